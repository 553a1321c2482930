package dev.bridgecable.structure;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Require;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One load case on a whole bridge, on top of its dead load. Every load keeps its direction. Immutable.
 *
 * <pre>{@code
 * Loads.named("one side").withPatch(300, 750, 60, 6).withPoint(520, 1200).withCableTemperatureChange(30)
 * }</pre>
 */
public final class Loads {
    private static final int MOST_LOADS = 10_000;

    /**
     * A load on each unit of x between two x [length].
     *
     * @param load downward [force/length]
     * @param y where that acts across the deck [length]; off the axis it adds a torque about x
     * @param lateral toward +y, on the axis [force/length]
     * @param longitudinal toward +x, on the axis [force/length]
     */
    public record DeckPatch(double from, double to, double load, double y, double lateral, double longitudinal) {
        /** Refuses a value that is not finite, and ends in the wrong order. */
        public DeckPatch {
            requireFinite("load", load, y, lateral, longitudinal);
            if (!(Require.finite("to", to) > Require.finite("from", from))) {
                throw Diagnostic.of(
                                "to = {} is not to the right of from = {}. Give the left end first.",
                                Amount.length(to),
                                Amount.length(from))
                        .about("to", to)
                        .invalid();
            }
        }
    }

    /** A load at an x [length]. Its parts [force] and its y are as in a {@link DeckPatch}. */
    public record DeckPoint(double x, double force, double y, double lateral, double longitudinal) {
        /** Refuses a value that is not finite. */
        public DeckPoint {
            Require.finite("x", x);
            requireFinite("force", force, y, lateral, longitudinal);
        }
    }

    private record Warmth(double cable, double girder, double tower) {
        static final Warmth NONE = new Warmth(0, 0, 0);
    }

    private final String name;
    private final List<DeckPatch> patches;
    private final List<DeckPoint> points;
    private final Warmth warmth;

    private Loads(String name, List<DeckPatch> patches, List<DeckPoint> points, Warmth warmth) {
        this.name = name;
        this.patches = patches;
        this.points = points;
        this.warmth = warmth;
    }

    /** Starts a case with no loads yet. To rename one, use {@link #withName}. */
    public static Loads named(String name) {
        return new Loads(Objects.requireNonNull(name, "name"), List.of(), List.of(), Warmth.NONE);
    }

    /** Returns the same loads under another name. */
    public Loads withName(String other) {
        return new Loads(Objects.requireNonNull(other, "name"), patches, points, warmth);
    }

    /** Adds a downward load [force/length] on the axis, between two x [length]. */
    public Loads withPatch(double from, double to, double load) {
        return withPatch(from, to, load, 0);
    }

    /** Adds the same at a y [length]. */
    public Loads withPatch(double from, double to, double load, double y) {
        return with(new DeckPatch(from, to, load, y, 0, 0));
    }

    /** Adds a load along the girder, in any direction. */
    public Loads with(DeckPatch patch) {
        return new Loads(name, appended("patches", patches, patch), points, warmth);
    }

    /** Adds a downward force [force] on the axis, at an x [length]. */
    public Loads withPoint(double x, double force) {
        return withPoint(x, force, 0);
    }

    /** Adds the same at a y [length]. */
    public Loads withPoint(double x, double force, double y) {
        return with(new DeckPoint(x, force, y, 0, 0));
    }

    /** Adds a load at a point, in any direction. */
    public Loads with(DeckPoint point) {
        return new Loads(name, patches, appended("points", points, point), warmth);
    }

    /** Warms the main cables, hangers and stays [temperature]. */
    public Loads withCableTemperatureChange(double change) {
        return with(new Warmth(Require.finite("cable_temperature_change", change), warmth.girder, warmth.tower));
    }

    /** Warms the girder [temperature]. */
    public Loads withGirderTemperatureChange(double change) {
        return with(new Warmth(warmth.cable, Require.finite("girder_temperature_change", change), warmth.tower));
    }

    /** Warms the towers that are members [temperature]. */
    public Loads withTowerTemperatureChange(double change) {
        return with(new Warmth(warmth.cable, warmth.girder, Require.finite("tower_temperature_change", change)));
    }

    /** Returns its name. */
    public String name() {
        return name;
    }

    /** Returns the loads along the girder. */
    public List<DeckPatch> patches() {
        return patches;
    }

    /** Returns the loads at points. */
    public List<DeckPoint> points() {
        return points;
    }

    /** Returns what {@link #withCableTemperatureChange} set, or 0. */
    public double cableTemperatureChange() {
        return warmth.cable;
    }

    /** Returns what {@link #withGirderTemperatureChange} set, or 0. */
    public double girderTemperatureChange() {
        return warmth.girder;
    }

    /** Returns what {@link #withTowerTemperatureChange} set, or 0. */
    public double towerTemperatureChange() {
        return warmth.tower;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Loads that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "Loads[" + name + (patches.isEmpty() ? "" : ", " + patches) + (points.isEmpty() ? "" : ", " + points)
                + (warmth.equals(Warmth.NONE)
                        ? ""
                        : ", temperature changes: cable " + warmth.cable + ", girder " + warmth.girder + ", tower "
                                + warmth.tower)
                + "]";
    }

    private List<Object> values() {
        return List.of(name, patches, points, warmth);
    }

    private Loads with(Warmth other) {
        return new Loads(name, patches, points, other);
    }

    private static <T> List<T> appended(String key, List<T> items, T item) {
        Limits.require(key, key, items.size() + 1L, MOST_LOADS);
        return Stream.concat(items.stream(), Stream.of(Objects.requireNonNull(item, key)))
                .toList();
    }

    private static void requireFinite(String key, double downward, double y, double lateral, double longitudinal) {
        Require.finite(key, downward);
        Require.finite("y", y);
        Require.finite("lateral", lateral);
        Require.finite("longitudinal", longitudinal);
    }
}
