/** Influence lines, and the envelopes of traffic that is placed on them. */
package dev.bridgecable.traffic;
