/** What is asked of a structure: loads, traffic, stages, and the measures to read. */
package dev.bridgecable.structure;
