package dev.bridgecable.model;

import static dev.bridgecable.model.Dimension.LENGTH;

/**
 * A position [length].
 *
 * @param x along the bridge
 * @param y across it
 * @param z up
 */
public record Point(
        @In(LENGTH) double x,
        @In(LENGTH) double y,
        @In(LENGTH) double z) {
    /** Where the axes meet. */
    public static final Point ORIGIN = new Point(0, 0, 0);

    /** Returns its image about y = 0. */
    public Point mirrored() {
        return new Point(x, -y, z);
    }
}
