/** One bridge of any kind, its finished state, and its whole structure. */
package dev.bridgecable.bridge;
