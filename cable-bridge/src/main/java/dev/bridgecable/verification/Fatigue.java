package dev.bridgecable.verification;

import static dev.bridgecable.model.Dimension.NONE;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.internal.Brackets;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Require;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * A check of each rope under lorries that cross alone, toward +x.
 *
 * @param y where they run across the deck [length]
 * @param crossings all of them in the bridge's life; without, the largest range is held to the strength
 * @param strength the detail's category, or the limit on a range [stress]
 * @param factor by which that is divided
 */
public record Fatigue(double y, List<Lorry> lorries, OptionalDouble crossings, double strength, double factor) {
    /** The cycles at which the category holds (EN 1993-1-11). */
    static final double CYCLES = 2e6;

    /** Refuses shares that do not add up to 1, and a value that is not positive. */
    public Fatigue {
        Require.finite("y", y);
        Require.between("lorries", lorries.size(), 1, 100);
        lorries = List.copyOf(lorries);
        Require.positive(crossings.isPresent() ? "category" : "limit", strength, STRESS);
        Require.positive("factor", factor, NONE);
        double shares = lorries.stream().mapToDouble(Lorry::share).sum();
        if (Math.abs(shares - 1) > 1e-6) {
            throw Diagnostic.of("the lorries' shares add up to {}. Make them add up to 1.", shares)
                    .about("lorries", shares)
                    .invalid();
        }
    }

    /** Returns Miner's sum for a detail's category [stress]. */
    public static Fatigue damage(
            double y, List<Lorry> lorries, double perYear, double years, double category, double factor) {
        return new Fatigue(
                y,
                lorries,
                OptionalDouble.of(Require.positive("per_year", perYear, NONE) * Require.positive("years", years, NONE)),
                category,
                factor);
    }

    /** Returns a limit on the largest range [stress], as PTI has. */
    public static Fatigue range(double y, List<Lorry> lorries, double limit, double factor) {
        return new Fatigue(y, lorries, OptionalDouble.empty(), limit, factor);
    }

    /** Returns the damage of each lorry's ranges of force, on an area. The slope is 4 above the category and 6 below, with no cut-off. */
    double damage(List<double[]> ranges, double area) {
        double sum = 0;
        for (int i = 0; i < lorries.size(); i++) {
            for (double range : ranges.get(i)) {
                double ratio = range * factor / (area * strength);
                double square = ratio * ratio;
                sum += lorries.get(i).share() * square * square * Math.min(1, square);
            }
        }
        return sum * crossings.orElse(0) / CYCLES;
    }

    /** Returns the least area that passes under them. */
    double neededArea(List<double[]> ranges) {
        double atStrength = largest(ranges) * factor / strength;
        return crossings.isEmpty() || atStrength == 0
                ? atStrength
                : atStrength
                        * Math.exp(Brackets.root(log -> Math.log(damage(ranges, atStrength * Math.exp(log))), -40, 40));
    }

    static double largest(List<double[]> ranges) {
        return ranges.stream().flatMapToDouble(DoubleStream::of).max().orElse(0);
    }
}
