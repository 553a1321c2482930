/** Building a bridge: its set-out, its cutting lists and its stages. */
package dev.bridgecable.erection;
