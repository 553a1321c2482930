package dev.bridgecable.internal.traffic;

import dev.bridgecable.internal.Checks;
import java.util.List;
import java.util.stream.Stream;

/**
 * Loads where they are worst.
 *
 * @param severity their effect times the sign that was sought, so never negative
 */
public record PlacedLoads(double severity, List<Force> points, List<Patch> patches) {
    /** A force, positive down. At a jump of the line it stands 1e-6 to the worse side. */
    public record Force(double x, double force) {}

    /** A uniform load per length of x, positive down. */
    public record Patch(double from, double to, double load) {}

    static final PlacedLoads EMPTY = new PlacedLoads(0, List.of(), List.of());

    /** Compares with a margin for rounding, so that the first of two mirror images wins on every machine. */
    public static boolean isWorse(double severity, double than) {
        return severity > than * (1 + 1e-10);
    }

    /** Returns the effect itself, for the sign that was sought. */
    public double value(int sign) {
        return sign * severity + 0.0;
    }

    PlacedLoads plus(PlacedLoads other) {
        return new PlacedLoads(
                severity + other.severity,
                Stream.concat(points.stream(), other.points.stream()).toList(),
                Stream.concat(patches.stream(), other.patches.stream()).toList());
    }

    PlacedLoads times(double factor) {
        if (factor == 1) {
            return this;
        }
        return new PlacedLoads(
                Checks.noOverflow(severity * factor),
                points.stream()
                        .map(point -> new Force(point.x(), point.force() * factor))
                        .toList(),
                patches.stream()
                        .map(patch -> new Patch(patch.from(), patch.to(), patch.load() * factor))
                        .toList());
    }

    PlacedLoads orWorse(PlacedLoads other) {
        return isWorse(other.severity, severity) ? other : this;
    }
}
