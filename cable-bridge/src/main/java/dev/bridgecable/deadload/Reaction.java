package dev.bridgecable.deadload;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.model.In;
import dev.bridgecable.parts.Bearing;
import dev.bridgecable.parts.Freedom;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * What one bearing or joint exerts on the girder, in the axes of its chainage. Moments are right-handed. Each optional
 * one is there if the bearing holds that way, or has a spring.
 *
 * @param reaction upward: 0 if it does not hold z, and negative where the girder must be held down
 * @param longitudinal toward +x
 * @param lateral toward +y
 * @param reactions the upward forces of a pair, +y first
 * @param opening by which an expansion joint has widened since the finished state
 */
public record Reaction(
        String name,
        @In(FORCE) double reaction,
        @In(FORCE) OptionalDouble longitudinal,
        @In(FORCE) OptionalDouble lateral,
        @In(MOMENT) OptionalDouble twistMoment,
        @In(MOMENT) OptionalDouble pitchMoment,
        @In(MOMENT) OptionalDouble planMoment,
        @In(FORCE) Optional<List<Double>> reactions,
        @In(LENGTH) OptionalDouble opening) {
    /** Returns one that has each freedom's force or moment from a function. */
    public static Reaction of(Bearing bearing, Function<Freedom, OptionalDouble> part, OptionalDouble opening) {
        double upward = part.apply(Freedom.Z).orElse(0);
        OptionalDouble twist = part.apply(Freedom.TWIST);
        return new Reaction(
                bearing.name(),
                upward,
                part.apply(Freedom.X),
                part.apply(Freedom.Y),
                twist,
                part.apply(Freedom.PITCH),
                part.apply(Freedom.PLAN),
                bearing.y().stream()
                        .map(y -> twist.orElse(0) / y)
                        .mapToObj(couple -> List.of((upward + couple) / 2, (upward - couple) / 2))
                        .findAny(),
                opening);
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

    /** Returns the less of a pair's upward forces. */
    @In(FORCE)
    public OptionalDouble leastOfPair() {
        return reactions.stream().mapToDouble(Collections::min).findAny();
    }
}
