/** What a bridge is made of, as its designer gives it. */
package dev.bridgecable.parts;
