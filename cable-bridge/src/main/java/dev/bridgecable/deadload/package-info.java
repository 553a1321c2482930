/** A bridge's parts in their finished state, under dead load. */
package dev.bridgecable.deadload;
