package dev.bridgecable.parts;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A whole tower or pier that is a member, in a bridge of any kind: one shaft, or a frame of two legs.
 * A main cable's support of the same name stands on it.
 *
 * <pre>{@code
 * Tower.of("T", 120, 0, 125, shaft)
 * Tower.at("T", 120).withLeg(0, 14, leg).withLeg(110, 14, leg).withCrossBeam(25, beam).withCrossBeam(105, beam)
 * }</pre>
 *
 * @param x its chainage [length]. Its fans, and a bearing of its name, are placed from there
 * @param legs the +y leg from its base up, straight between its points. It has a mirror image at -y, which it joins
 *     rigidly where y = 0; between two such points they are one shaft
 * @param foundation springs under each foot, in its level axes [force/length, or force · length a radian]. It is held in
 *     the other freedoms
 * @param carriesBearing whether the bearing of its name stands on it, and not on the ground. A pier's always does
 */
public record Tower(
        String name,
        double x,
        List<LegPoint> legs,
        List<CrossBeam> crossBeams,
        Map<Freedom, Double> foundation,
        boolean carriesBearing) {
    private static final int MOST_POINTS = 200;

    /**
     * A point of a leg's axis [length]. Two at one place make a step in the section.
     *
     * @param dx from the tower's x
     * @param section of one leg, or of that whole shaft, with its weight per unit of the member's length. Each of its
     *     values is linear in z between two points. Its inertia resists bending in the plane of the leg and x
     */
    public record LegPoint(double z, double y, double dx, Section section) {
        /** Refuses a value that no leg can have. */
        public LegPoint {
            Require.finite("z", z);
            if (Require.finite("y", y) < 0) {
                throw Diagnostic.of(
                                "at y = {} the leg would cross its twin. Give the +y leg, with y = 0 where the two join.",
                                Amount.length(y))
                        .about("y", y)
                        .invalid();
            }
            Require.finite("dx", dx);
            section.requireInertia("tower", "section");
        }
    }

    /** A level beam between the legs' axes, at a z [length]. Its inertia resists bending in its vertical plane. */
    public record CrossBeam(double z, Section section) {
        /** Refuses a value that no beam can have. */
        public CrossBeam {
            Require.finite("z", z);
            section.requireInertia("cross-beam", "section");
        }
    }

    /** Refuses a leg that does not rise. The bridge that takes the tower checks the rest. */
    public Tower {
        Objects.requireNonNull(name, "name");
        Require.finite("x", x);
        legs = List.copyOf(legs);
        crossBeams = List.copyOf(crossBeams);
        foundation = Freedom.springs(foundation);
        Limits.require(
                "legs", "points and cross-beams of a tower", (long) legs.size() + crossBeams.size(), MOST_POINTS);
        for (int i = 1; i < legs.size(); i++) {
            LegPoint below = legs.get(i - 1);
            LegPoint point = legs.get(i);
            if (point.z < below.z || (point.z == below.z && (point.y != below.y || point.dx != below.dx))) {
                throw Diagnostic.of(
                                "the leg does not rise from z = {} to {}. List its points from the base up; two at one level must be at one place.",
                                Amount.length(below.z),
                                Amount.length(point.z))
                        .about("z", point.z)
                        .at(Place.key("legs[" + i + "]"))
                        .invalid();
            }
        }
    }

    /** Returns an upright shaft at an x, between two levels [length]. As a tower it leaves its bearing on the ground. */
    public static Tower of(String name, double x, double baseZ, double topZ, Section section) {
        if (!(Require.finite("base_z", baseZ) < Require.finite("top_z", topZ))) {
            throw Diagnostic.of(
                            "the tower's base, at z = {}, is not below its top, at z = {}. Lower base_z.",
                            Amount.length(baseZ),
                            Amount.length(topZ))
                    .about("base_z", baseZ)
                    .invalid();
        }
        return new Tower(
                name,
                x,
                List.of(new LegPoint(baseZ, 0, 0, section), new LegPoint(topZ, 0, 0, section)),
                List.of(),
                Map.of(),
                false);
    }

    /** Starts a tower at an x [length], which needs two points of its legs or more. It carries its bearing. */
    public static Tower at(String name, double x) {
        return new Tower(name, x, List.of(), List.of(), Map.of(), true);
    }

    /** Adds the next point of the +y leg [length], in the tower's own plane. */
    public Tower withLeg(double z, double y, Section section) {
        return with(new LegPoint(z, y, 0, section));
    }

    /** Adds the next point of the +y leg. */
    public Tower with(LegPoint point) {
        return new Tower(
                name,
                x,
                Stream.concat(legs.stream(), Stream.of(point)).toList(),
                crossBeams,
                foundation,
                carriesBearing);
    }

    /** Adds a cross-beam at a level [length]. */
    public Tower withCrossBeam(double z, Section section) {
        return new Tower(
                name,
                x,
                legs,
                Stream.concat(crossBeams.stream(), Stream.of(new CrossBeam(z, section)))
                        .toList(),
                foundation,
                carriesBearing);
    }

    /** Puts a spring under each foot, in place of the hold in one freedom. It carries its dead load in the design geometry. */
    public Tower withFoundation(Freedom freedom, double stiffness) {
        return new Tower(name, x, legs, crossBeams, freedom.added(foundation, stiffness), carriesBearing);
    }

    /** Leans it from its base, so that its top is at this x [length]. */
    public Tower withTopX(double topX) {
        double lean = Require.finite("top_x", topX) - x;
        return new Tower(
                name,
                x,
                legs.stream()
                        .map(point -> new LegPoint(
                                point.z, point.y, lean * ((point.z - baseZ()) / (topZ() - baseZ())), point.section))
                        .toList(),
                crossBeams,
                foundation,
                carriesBearing);
    }

    /** Returns the level of its base [length]. */
    public double baseZ() {
        return legs.get(0).z;
    }

    /** Returns the level of its top [length]. */
    public double topZ() {
        return legs.get(legs.size() - 1).z;
    }

    /** Returns whether it has two legs anywhere. */
    public boolean isFrame() {
        return legs.stream().anyMatch(point -> point.y > 0);
    }

    @Override
    public String toString() {
        return "Tower[" + name + " at x = " + x + ", " + (isFrame() ? "two legs" : "a shaft") + " through z = "
                + legs.stream().map(LegPoint::z).toList()
                + (crossBeams.isEmpty()
                        ? ""
                        : ", cross-beams at "
                                + crossBeams.stream().map(CrossBeam::z).toList()) + "]";
    }
}
