package dev.bridgecable.model;

import static dev.bridgecable.model.Dimension.LENGTH;

/**
 * How far a point has moved [length].
 *
 * @param dx along the bridge
 * @param dy across it
 * @param dz up
 */
public record Displacement(
        @In(LENGTH) double dx,
        @In(LENGTH) double dy,
        @In(LENGTH) double dz) {
    /** Returns the distance moved [length]. */
    public double length() {
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }
}
