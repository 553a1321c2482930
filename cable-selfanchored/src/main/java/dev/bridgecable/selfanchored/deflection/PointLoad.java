package dev.bridgecable.selfanchored.deflection;

import dev.bridgecable.model.Require;

/**
 * A concentrated load on the girder.
 *
 * @param x where it stands [length]
 * @param force its size [force], positive down
 */
public record PointLoad(double x, double force) {
    /** Refuses a value that is not finite. */
    public PointLoad {
        Require.finite("x", x);
        Require.finite("force", force);
    }
}
