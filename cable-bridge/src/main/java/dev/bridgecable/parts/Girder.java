package dev.bridgecable.parts;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * The girder of a bridge of any kind, with its dead load. It runs from its first bearing to its last, and its values are
 * for the whole width of the bridge. Where it curves in plan, every x is a chainage.
 *
 * <pre>{@code
 * Girder.builder().section(box).gradePoint(0, 30).gradePoint(300, 33).
 *     bearing("P1", 0).bearing("T").bearing("P2", 300).fixedAt("T").patch(0, 20, 250).build()
 * }</pre>
 *
 * @param section the one that it has wherever no other is given
 * @param profile its grade points, by rising x
 * @param plan its arcs, by rising x
 * @param fixedAt the bearing that also holds x
 * @param points its further dead loads at points
 * @param patches its further dead loads along it
 * @param cableY where an earth-anchored bridge's cables lie [length]
 */
public record Girder(
        Optional<Section> section,
        List<GradePoint> profile,
        List<Arc> plan,
        List<Part> parts,
        List<Bearing> bearings,
        Optional<String> fixedAt,
        List<PointWeight> points,
        List<PatchWeight> patches,
        OptionalDouble cableY) {
    /** Of each: bearings, parts, points and patches. */
    private static final int MOST_ITEMS = 10_000;

    /** A point of the axis [length], rounded off by a parabola that is {@code curve} long and centred on it. */
    public record GradePoint(double x, double z, double curve) {}

    /** A length of the girder between two x [length] that has its own section. */
    public record Part(double from, double to, Section section) {}

    /** A further dead load at an x [length], downward [force]. */
    public record PointWeight(double x, double force) {}

    /** A further dead load between two x [length], downward, per unit of x [force/length]. */
    public record PatchWeight(double from, double to, double load) {}

    /** A circular curve in plan between two x [length]. Its radius [length] is positive where it turns toward +y. */
    public record Arc(double from, double to, double radius) {}

    /** Copies the lists. The {@link #builder} checks each value. */
    public Girder {
        profile = List.copyOf(profile);
        plan = List.copyOf(plan);
        parts = List.copyOf(parts);
        bearings = List.copyOf(bearings);
        points = List.copyOf(points);
        patches = List.copyOf(patches);
    }

    /** Starts a girder. The bridge that takes it checks that it fits. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that holds this girder. */
    public Builder toBuilder() {
        Builder copy = new Builder();
        copy.section = section;
        copy.plan.addAll(plan);
        copy.profile.addAll(profile);
        copy.parts.addAll(parts);
        copy.bearings.addAll(bearings);
        copy.fixedAt = fixedAt;
        copy.points.addAll(points);
        copy.patches.addAll(patches);
        copy.cableY = cableY;
        return copy;
    }

    @Override
    public String toString() {
        return "Girder[" + profile.size() + " grade points, " + parts.size() + " parts, bearings "
                + bearings.stream().map(Bearing::name).toList() + ", " + (points.size() + patches.size())
                + " further loads]";
    }

    /** Collects a girder, and refuses each bad value at once. */
    public static final class Builder {
        private Optional<Section> section = Optional.empty();
        private final List<Arc> plan = new ArrayList<>();
        private final List<GradePoint> profile = new ArrayList<>();
        private final List<Part> parts = new ArrayList<>();
        private final List<Bearing> bearings = new ArrayList<>();
        private Optional<String> fixedAt = Optional.empty();
        private final List<PointWeight> points = new ArrayList<>();
        private final List<PatchWeight> patches = new ArrayList<>();
        private OptionalDouble cableY = OptionalDouble.empty();

        private Builder() {}

        /** Sets the section, which needs an inertia. Its weight is all deck load, per unit of x. */
        public Builder section(Section value) {
            section = Optional.of(
                    Diagnostic.within(Place.key("girder"), () -> value.requireInertia("girder", "section")));
            return this;
        }

        /** Adds the next grade point of the axis [length]. The points must cover the girder. */
        public Builder gradePoint(double x, double z) {
            return gradePoint(x, z, 0);
        }

        /** Adds an inner grade point, rounded off by a parabola of the given length along x, centred on it. */
        public Builder gradePoint(double x, double z, double curve) {
            Limits.require("profile", "grade points", profile.size() + 1L, Limits.CABLE_NODES);
            profile.add(Diagnostic.within(
                    Place.gradePoint(profile.size()),
                    () -> new GradePoint(
                            Require.finite("x", x),
                            Require.finite("z", z),
                            Require.notNegative("curve", curve, LENGTH))));
            return this;
        }

        /** Adds the next circular curve in plan, for a bridge with stays alone. Elsewhere the girder is straight. */
        public Builder arc(double from, double to, double radius) {
            return add(plan, "arc", "plan", () -> {
                if (!plan.isEmpty() && from < plan.get(plan.size() - 1).to()) {
                    throw Diagnostic.of("it starts before the arc before it ends. List the arcs by rising x.")
                            .about("from", from)
                            .invalid();
                }
                if (!(Require.rightOf(from, to) - from < Math.PI * Math.abs(Require.finite("radius", radius)))) {
                    throw Diagnostic.of(
                                    "with a radius of {} it turns by over 180°. Check the radius and its unit.",
                                    Amount.length(radius))
                            .about("radius", radius)
                            .invalid();
                }
                return new Arc(from, to, radius);
            });
        }

        /** Gives the girder another section between two x [length]. Parts may not overlap. */
        public Builder part(double from, double to, Section value) {
            return add(
                    parts,
                    "part",
                    "parts",
                    () -> new Part(from, Require.rightOf(from, to), value.requireInertia("girder", "section")));
        }

        /** Adds a usual bearing under the support or tower of that name. */
        public Builder bearing(String support) {
            return bearing(Bearing.under(support));
        }

        /** Adds a usual bearing on a pier of its own at an x [length]. */
        public Builder bearing(String name, double x) {
            return bearing(Bearing.at(name, x));
        }

        /** Adds a bearing. They may come in any order. */
        public Builder bearing(Bearing bearing) {
            return add(bearings, "bearing", "bearings", () -> Objects.requireNonNull(bearing, "bearing"));
        }

        /** Names the bearing that also holds x. */
        public Builder fixedAt(String bearing) {
            fixedAt = Optional.of(bearing);
            return this;
        }

        /** Adds a dead load, such as ballast, at an x [length]: downward [force], zero or more. */
        public Builder point(double x, double force) {
            return add(
                    points,
                    "point",
                    "points",
                    () -> new PointWeight(Require.finite("x", x), Require.notNegative("force", force, FORCE)));
        }

        /** Adds a dead load between two x [length]: downward, per unit of x [force/length], zero or more. */
        public Builder patch(double from, double to, double load) {
            return add(
                    patches,
                    "patch",
                    "patches",
                    () -> new PatchWeight(
                            from, Require.rightOf(from, to), Require.notNegative("load", load, FORCE_PER_LENGTH)));
        }

        /** Puts an earth-anchored bridge's two cables, their saddles and the hangers' feet at ± this y [length]. */
        public Builder cableY(double y) {
            cableY = OptionalDouble.of(
                    Diagnostic.within(Place.key("girder"), () -> Require.notNegative("cable_y", y, LENGTH)));
            return this;
        }

        /** Returns the girder. */
        public Girder build() {
            return new Girder(section, profile, plan, parts, bearings, fixedAt, points, patches, cableY);
        }

        private <T> Builder add(List<T> items, String noun, String key, Supplier<T> item) {
            Limits.require("girder", key, items.size() + 1L, MOST_ITEMS);
            items.add(Diagnostic.within(Place.ofGirder(noun, key, items.size()), item));
            return this;
        }
    }
}
