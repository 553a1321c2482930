package dev.bridgecable.model;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;

/**
 * How well a result closes, recomputed from its own output.
 *
 * @param force the largest force out of balance [force]
 * @param position the largest gap between where a piece ends and where it should [length]
 */
public record Closure(
        @In(value = FORCE, decimals = -2) double force,
        @In(value = LENGTH, decimals = -2) double position) {
    /** That of a result with nothing to close. */
    public static final Closure EXACT = new Closure(0, 0);

    /** Returns the larger of each figure. */
    public Closure worse(Closure other) {
        return new Closure(Math.max(force, other.force), Math.max(position, other.position));
    }
}
