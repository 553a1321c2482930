/** A structure's natural modes, and its elastic buckling. */
package dev.bridgecable.dynamics;
