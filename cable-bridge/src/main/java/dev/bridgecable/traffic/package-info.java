/** Moving loads, your own or a code's, which any kind of bridge places on its influence lines. */
package dev.bridgecable.traffic;
