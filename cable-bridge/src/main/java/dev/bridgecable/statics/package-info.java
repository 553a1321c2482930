/** A structure under load cases. */
package dev.bridgecable.statics;
