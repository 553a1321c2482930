package dev.bridgecable.deadload;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.model.In;
import dev.bridgecable.parts.Freedom;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * What one bearing or joint exerts on the girder, in the axes of its chainage. Moments are right-handed. Each optional
 * one is there if the bearing holds that way; in a finished state, only if dead load could move the girder so.
 *
 * @param reaction upward: 0 if it does not hold z, and negative where the girder must be held down
 * @param longitudinal toward +x
 * @param lateral toward +y
 */
public record Reaction(
        String name,
        @In(FORCE) double reaction,
        @In(FORCE) OptionalDouble longitudinal,
        @In(FORCE) OptionalDouble lateral,
        @In(MOMENT) OptionalDouble twistMoment,
        @In(MOMENT) OptionalDouble pitchMoment,
        @In(MOMENT) OptionalDouble planMoment) {
    /** Returns one that has each freedom's force or moment from a function. */
    public static Reaction of(String name, Function<Freedom, OptionalDouble> part) {
        return new Reaction(
                name,
                part.apply(Freedom.Z).orElse(0),
                part.apply(Freedom.X),
                part.apply(Freedom.Y),
                part.apply(Freedom.TWIST),
                part.apply(Freedom.PITCH),
                part.apply(Freedom.PLAN));
    }

    /** Returns the force along an axis, or the moment about one. */
    public OptionalDouble reaction(Freedom freedom) {
        return switch (freedom) {
            case X -> longitudinal;
            case Y -> lateral;
            case Z -> OptionalDouble.of(reaction);
            case TWIST -> twistMoment;
            case PITCH -> pitchMoment;
            case PLAN -> planMoment;
        };
    }
}
