/** A structure as the files of other programs. */
package dev.bridgecable.export;
