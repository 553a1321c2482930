package dev.bridgecable.deadload;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.History;
import dev.bridgecable.model.In;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Unlisted;
import dev.bridgecable.model.Vector;
import dev.bridgecable.report.Tables;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One span of the main cable on the +y side, in one state. Its tension vector (H, Y, V) points toward +x, so V is negative
 * where the cable falls. It runs between its saddles' tangent points, or its anchors.
 *
 * @param cutLength the {@link #unstressedLength}, unless the method finds none
 * @param horizontalForce H, the part along x
 * @param verticalForceStart V at its left end
 * @param verticalForceEnd V at its right end
 * @param transverseForceStart Y at its left end, if the cable is spatial: positive where y grows with x
 * @param transverseForceEnd Y at its right end
 * @param midSpanZ the level at the x midway between the finished supports
 * @param sag the depth of that below the chord between this state's own supports
 * @param nodes the clamps' positions, from the left
 * @param segments the cable between them: one more than there are nodes
 * @param hangers one for each node
 * @param points to plot, from end to end: every node, and enough between them for the curve
 * @param history the course of its own solve, if it had one. Its evaluations are marches
 */
public record SpanState(
        @Unlisted Section section,
        @In(value = LENGTH, key = "unstressed_length") OptionalDouble cutLength,
        @In(FORCE) double horizontalForce,
        @In(FORCE) double verticalForceStart,
        @In(FORCE) double verticalForceEnd,
        @In(FORCE) OptionalDouble transverseForceStart,
        @In(FORCE) OptionalDouble transverseForceEnd,
        @In(LENGTH) double midSpanZ,
        @In(LENGTH) double sag,
        List<Point> nodes,
        List<Segment> segments,
        List<Hanger> hangers,
        @Unlisted List<Point> points,
        Optional<History> history) {
    /**
     * The cable between two clamps, or between a clamp and a support. It lies in one vertical plane.
     *
     * @param cutLength the {@link #unstressedLength}, unless the method finds none
     * @param freeLength the unstressed length that hangs clear of the saddles, at this state's temperature
     */
    public record Segment(
            @In(value = LENGTH, key = "unstressed_length") OptionalDouble cutLength,
            @Unlisted OptionalDouble freeLength,
            @In(FORCE) OptionalDouble transverseForce,
            @In(FORCE) double verticalForceStart,
            @In(FORCE) double verticalForceEnd,
            @In(FORCE) double maxTension) {
        /** Returns its length as cut, at the design temperature, with any arc on a saddle [length]. */
        public double unstressedLength() {
            return known(cutLength);
        }
    }

    /**
     * One hanger with its clamp, in the plane of its node's x. In a stage its forces are its share of the finished ones.
     *
     * @param name the one that it was given, or an empty text
     * @param x with {@code deckY} and {@code deckZ}, the design place of its foot, where that is known
     * @param force P, the vertical pull at its foot
     * @param transverseForce Q, if the cable is spatial. It has the sign of the node's y less the foot's
     * @param topTension at the cable
     * @param slidingForce the part of that along the cable: what its clamp must grip, never negative
     * @param nodeLoad all that it hangs on the cable, downward, with its clamp's weight and any gantry
     * @param unstressedLength its length as cut, from its foot to the cable's axis, if it has a section and the method finds one
     * @param footZ in a stage, the level of its foot, if it is up and has a section
     * @param kink in a stage, the change of the deck's slope at its foot, less the finished one, positive sagging. It needs
     *     deck on this hanger and both its neighbours
     * @param jointOpening the kink times the deck's depth, if that is known: the joint's gap at the bottom flange
     */
    public record Hanger(
            String name,
            @Unlisted Optional<Section> section,
            @Unlisted double x,
            @In(LENGTH) OptionalDouble deckY,
            @In(LENGTH) OptionalDouble deckZ,
            @In(FORCE) double force,
            @In(FORCE) OptionalDouble transverseForce,
            @In(FORCE) double topTension,
            @In(FORCE) double slidingForce,
            @Unlisted double nodeLoad,
            @In(LENGTH) OptionalDouble unstressedLength,
            @In(LENGTH) OptionalDouble footZ,
            @In(ANGLE) OptionalDouble kink,
            @In(LENGTH) OptionalDouble jointOpening) {
        /** Returns where it holds the deck, or refuses a hanger whose deck's level is not known. */
        public Point foot() {
            return new Point(x, Require.given("deck_z", deckY), Require.given("deck_z", deckZ));
        }

        /** Returns the top tension over the area, if it has a section. */
        @In(STRESS)
        public OptionalDouble maxStress() {
            return section.map(rope -> OptionalDouble.of(topTension / rope.area()))
                    .orElse(OptionalDouble.empty());
        }

        /** Returns the strength over the stress, if it has a strength and a load. */
        @In(value = NONE, decimals = 2)
        public OptionalDouble safetyFactor() {
            return section.map(rope -> rope.safetyFactor(topTension)).orElse(OptionalDouble.empty());
        }

        @Override
        public String toString() {
            return Tables.of("hanger", "Hanger", List.of(this), Hanger.class)
                    .build()
                    .toString();
        }
    }

    /**
     * Returns the length to cut between the supports' fixed points, at the design temperature [length].
     *
     * @throws InvalidInputException by Wang's simplified method, which finds none
     */
    public double unstressedLength() {
        return known(cutLength);
    }

    /** Returns the left tangent point, or the support. */
    public Point start() {
        return points.get(0);
    }

    /** Returns the right tangent point, or the support. */
    public Point end() {
        return points.get(points.size() - 1);
    }

    /** Returns the tension vector at its left end [force]. */
    public Vector pullAtStart() {
        return new Vector(horizontalForce, transverseForceStart.orElse(0), verticalForceStart);
    }

    /** Returns the tension vector at its right end [force]. */
    public Vector pullAtEnd() {
        return new Vector(horizontalForce, transverseForceEnd.orElse(0), verticalForceEnd);
    }

    /** Returns the greatest tension. V only grows along a span, so a plane cable's is at an end. */
    @In(FORCE)
    public double maxTension() {
        return transverseForceStart.isEmpty()
                ? Math.max(pullAtStart().length(), pullAtEnd().length())
                : segments.stream().mapToDouble(Segment::maxTension).max().orElseThrow();
    }

    /** Returns the greatest tension over the area. */
    @In(STRESS)
    public double maxStress() {
        return maxTension() / section.area();
    }

    /** Returns the strength over the greatest stress, if the section has a strength. */
    @In(value = NONE, decimals = 2)
    public OptionalDouble safetyFactor() {
        return section.safetyFactor(maxTension());
    }

    /** Returns the compacted diameter, if the section was given by its wires. */
    @In(LENGTH)
    public OptionalDouble diameter() {
        return section.diameter();
    }

    private static double known(OptionalDouble length) {
        return length.orElseThrow(
                () -> Diagnostic.of("the simplified method finds no unstressed lengths. Use the catenary method.")
                        .about("method")
                        .invalid());
    }

    @Override
    public String toString() {
        return Tables.of("span", "Span", List.of(this), SpanState.class).build().toString();
    }
}
