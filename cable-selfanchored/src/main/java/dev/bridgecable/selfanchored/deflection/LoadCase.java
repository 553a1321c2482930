package dev.bridgecable.selfanchored.deflection;

import dev.bridgecable.internal.traffic.PlacedLoads;
import dev.bridgecable.model.Require;
import dev.bridgecable.selfanchored.deflection.internal.report.LoadTables;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Loads and temperature changes that act together, on top of the dead load. Immutable. */
public final class LoadCase {
    private final String name;
    private final List<PointLoad> points;
    private final List<PatchLoad> patches;
    private final double cableTemperatureChange;
    private final double girderTemperatureChange;

    private LoadCase(Builder builder) {
        name = builder.name;
        points = List.copyOf(builder.points);
        patches = List.copyOf(builder.patches);
        cableTemperatureChange = builder.cableTemperatureChange;
        girderTemperatureChange = builder.girderTemperatureChange;
    }

    /** Starts a case with no load. */
    public static Builder builder(String name) {
        return new Builder(name);
    }

    /** Returns a builder that holds this case, to add to it. */
    public Builder toBuilder() {
        Builder copy = new Builder(name);
        copy.points.addAll(points);
        copy.patches.addAll(patches);
        return copy.cableTemperatureChange(cableTemperatureChange).girderTemperatureChange(girderTemperatureChange);
    }

    static LoadCase of(String name, PlacedLoads placement) {
        Builder builder = new Builder(name);
        placement.points().forEach(point -> builder.point(point.x(), point.force()));
        placement.patches().forEach(patch -> builder.patch(patch.from(), patch.to(), patch.load()));
        return builder.build();
    }

    /** Returns the user's name for the case. */
    public String name() {
        return name;
    }

    /** Returns the concentrated loads. */
    public List<PointLoad> points() {
        return points;
    }

    /** Returns the uniform loads. */
    public List<PatchLoad> patches() {
        return patches;
    }

    /** Returns how much warmer the cable is than under dead load [temperature]. */
    public double cableTemperatureChange() {
        return cableTemperatureChange;
    }

    /** Returns how much warmer the girder is than under dead load [temperature]. */
    public double girderTemperatureChange() {
        return girderTemperatureChange;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LoadCase that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    private List<Object> values() {
        return List.of(name, points, patches, cableTemperatureChange, girderTemperatureChange);
    }

    @Override
    public String toString() {
        return "\n" + LoadTables.loads("loads", "Loads", List.of(this));
    }

    /** Collects the loads of a case. */
    public static final class Builder {
        private final String name;
        private final List<PointLoad> points = new ArrayList<>();
        private final List<PatchLoad> patches = new ArrayList<>();
        private double cableTemperatureChange;
        private double girderTemperatureChange;

        private Builder(String name) {
            this.name = Objects.requireNonNull(name, "name");
        }

        /** Adds a force [force] at x, positive down. */
        public Builder point(double x, double force) {
            points.add(new PointLoad(x, force));
            return this;
        }

        /** Adds a uniform load [force/length] between two values of x, positive down. */
        public Builder patch(double from, double to, double load) {
            patches.add(new PatchLoad(from, to, load));
            return this;
        }

        /** Warms the cable, backstays included [temperature]. */
        public Builder cableTemperatureChange(double change) {
            cableTemperatureChange = Require.finite("cable_temperature_change", change);
            return this;
        }

        /** Warms the girder evenly [temperature]. Only a self-anchored cable feels it. */
        public Builder girderTemperatureChange(double change) {
            girderTemperatureChange = Require.finite("girder_temperature_change", change);
            return this;
        }

        /** Returns the case. */
        public LoadCase build() {
            return new LoadCase(this);
        }
    }
}
