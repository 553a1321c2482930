/** Combinations, design codes, fatigue and the loss of a cable. */
package dev.bridgecable.verification;
