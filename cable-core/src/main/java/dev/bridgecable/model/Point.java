package dev.bridgecable.model;

import static dev.bridgecable.model.Dimension.LENGTH;

/**
 * A position [length].
 *
 * @param x along the bridge
 * @param y across it
 * @param z up
 */
public record Point(@In(LENGTH) double x, @In(LENGTH) double y, @In(LENGTH) double z) {
/** Returns its image about y = 0. */
 public Point mirrored() { return new Point(x, -y, z); }
}
