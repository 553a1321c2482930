package dev.bridgecable.internal.traffic;

import dev.bridgecable.model.Units;

/**
 * What the codes and the search need to know of a bridge.
 *
 * @param length of the girder that carries the traffic
 * @param longestSpan the codes' L
 * @param corners about how many places of one influence line have a jump or a kink
 * @param step of the search for vehicles; on a {@link CubicLine}, its least
 * @param units null where they were not stated, which refuses the codes' loads
 * @param unitsCall the call that states them, which that refusal names
 */
public record Roadway(
        double length, int spans, double longestSpan, int corners, double step, Units units, String unitsCall) {
    private static final int MOST_STEPS = 50_000;

    /** Describes a bridge whose lines are {@link CubicLine}s, each of which finds its own step. */
    public static Roadway ofCubics(double length, int spans, double longestSpan, Units units) {
        return new Roadway(
                length,
                spans,
                longestSpan,
                3,
                length / MOST_STEPS,
                units,
                "withUnits(Units.KILONEWTON_METRE), or the one that applies, on its structure");
    }
}
