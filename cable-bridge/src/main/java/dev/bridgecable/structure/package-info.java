/** What every kind of whole bridge shares: its girder, the limits on its dead-load state, and their results. */
package dev.bridgecable.structure;
