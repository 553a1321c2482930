package dev.bridgecable.internal.traffic;

import dev.bridgecable.model.Require;
import dev.bridgecable.structure.Action;
import dev.bridgecable.structure.Loads;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * Loads where they are worst.
 *
 * @param severity their effect times the sign that was sought, so never negative
 */
public record PlacedLoads(double severity, List<Force> points, List<Patch> patches) {
    /** A force, positive down. At a jump of the line it stands 1e-6 to the worse side. */
    public record Force(double x, double force, double y) {}

    /** A uniform load per length of x, positive down. */
    public record Patch(double from, double to, double load, double y) {}

    static final PlacedLoads EMPTY = new PlacedLoads(0, List.of(), List.of());

    /** Compares with a margin for rounding, so that the first of two mirror images wins on every machine. */
    public static boolean isWorse(double severity, double than) {
        return severity > than * (1 + 1e-10);
    }

    /** Returns the effect itself, for the sign that was sought. */
    public double value(int sign) {
        return sign * severity + 0.0;
    }

    /** Returns the effect of the loads as they stand. */
    public double effect(InfluenceSurface surface) {
        return points.stream()
                        .mapToDouble(point ->
                                point.force * surface.at(point.y).line().at(point.x))
                        .sum()
                + patches.stream()
                        .mapToDouble(
                                patch -> patch.load * surface.at(patch.y).line().area(patch.from, patch.to))
                        .sum();
    }

    PlacedLoads plus(PlacedLoads other) {
        return new PlacedLoads(severity + other.severity, joined(points, other.points), joined(patches, other.patches));
    }

    private static <T> List<T> joined(List<T> some, List<T> more) {
        return some.isEmpty()
                ? more
                : more.isEmpty()
                        ? some
                        : Stream.concat(some.stream(), more.stream()).toList();
    }

    /** Sums lanes. Their patches on one length become the resultant, as a strip of deck does not bend across. */
    static PlacedLoads abreast(List<PlacedLoads> lanes) {
        PlacedLoads all = lanes.stream().reduce(EMPTY, PlacedLoads::plus);
        if (lanes.size() == 1) {
            return all;
        }
        Map<List<Double>, Patch> resultants = new LinkedHashMap<>();
        for (Patch patch : all.patches) {
            resultants.merge(List.of(patch.from, patch.to), patch, (one, other) -> {
                double load = one.load + other.load;
                return new Patch(one.from, one.to, load, one.y + (other.y - one.y) * other.load / load);
            });
        }
        return new PlacedLoads(all.severity, all.points, List.copyOf(resultants.values()));
    }

    PlacedLoads times(double factor) {
        return factor == 1 ? this : changed(factor, 0);
    }

    /** Moves loads from the axis to a y. */
    PlacedLoads at(double y) {
        return y == 0 ? this : changed(1, y);
    }

    private PlacedLoads changed(double factor, double shift) {
        List<Force> forces = new ArrayList<>(points.size());
        points.forEach(point -> forces.add(new Force(point.x, point.force * factor, point.y + shift)));
        List<Patch> loads = new ArrayList<>(patches.size());
        patches.forEach(patch -> loads.add(new Patch(patch.from, patch.to, patch.load * factor, patch.y + shift)));
        return new PlacedLoads(Require.noOverflow(severity * factor), forces, loads);
    }

    PlacedLoads orWorse(PlacedLoads other) {
        return isWorse(other.severity, severity) ? other : this;
    }

    /** Returns them as a load case, with each force's x changed by a function. */
    public Loads loads(String name, DoubleUnaryOperator standing) {
        return new Loads(
                name,
                Stream.<Action>concat(
                                patches.stream()
                                        .map(patch ->
                                                new Loads.DeckPatch(patch.from, patch.to, patch.load, patch.y, 0, 0)),
                                points.stream()
                                        .map(point -> new Loads.DeckPoint(
                                                standing.applyAsDouble(point.x), point.force, point.y, 0, 0)))
                        .toList());
    }
}
