/** Pictures of results, as SVG. */
package dev.bridgecable.drawing;
