package dev.bridgecable.deadload;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.In;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.report.Tables;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A whole girder under dead load. It has a node at every bearing, support, hanger, stay and end of a part, and more where
 * a chord would miss its profile or its curve, and is straight in between. Its extremes are those of its whole length,
 * between the nodes too and on both sides of each.
 *
 * @param unstressedLength the length to build along the axis
 * @param maxCompression the greatest axial force, positive in compression
 * @param minMoment the least sagging moment: negative where it hogs
 * @param maxMoment the greatest sagging moment
 * @param minCamber the least {@link Node#camber}: zero or negative
 * @param maxCamber the greatest {@link Node#camber}: zero or positive
 * @param nodes from the left
 * @param stations the nodes, and the points between them at which the structure gives its results
 * @param segments one fewer than the nodes
 * @param bearings what each carries, from the left
 */
public record SolvedGirder(
        @In(LENGTH) double unstressedLength,
        @In(FORCE) double maxCompression,
        @In(MOMENT) double minMoment,
        @In(MOMENT) double maxMoment,
        @In(LENGTH) OptionalDouble minCamber,
        @In(LENGTH) OptionalDouble maxCamber,
        List<Node> nodes,
        List<Node> stations,
        List<Segment> segments,
        List<Reaction> bearings) {
    /**
     * A point of the axis. Its forces are those just right of it, in the axes of that straight piece; at the girder's right
     * end, just left.
     *
     * @param x its chainage
     * @param z its design level
     * @param moment positive when sagging
     * @param knownCamber the {@link #camber}, unless the girder curves in plan
     * @param lateralMoment what the right part exerts, right-handed about the upward normal; if the bridge is not its own mirror image
     * @param torque the same about the axis
     * @param planX with {@code planY}, where it lies if the girder curves
     */
    public record Node(
            @In(LENGTH) double x,
            @In(LENGTH) double z,
            @In(MOMENT) double moment,
            @In(value = LENGTH, key = "camber") OptionalDouble knownCamber,
            @In(MOMENT) OptionalDouble lateralMoment,
            @In(MOMENT) OptionalDouble torque,
            @In(LENGTH) OptionalDouble planX,
            @In(LENGTH) OptionalDouble planY) {
        /**
         * Returns the level to fabricate less the design level [length]: {@code camber'' = -M/EI}, with zero at the girder's ends and hinges.
         *
         * @throws InvalidInputException if the girder curves in plan
         */
        public double camber() {
            return knownCamber.orElseThrow(() -> Diagnostic.of(
                            "a girder that curves in plan has no camber here, as its twist moves its levels too.")
                    .about("camber")
                    .invalid());
        }
    }

    /**
     * The girder between two neighbouring nodes.
     *
     * @param compression C, the mean axial force
     * @param unstressedLength its finished length over {@code 1 - C/EA} (Wang et al. 2010, eq. 3)
     * @param maxMoment the largest sagging moment along it. The least is at one of its ends
     */
    public record Segment(
            @In(FORCE) double compression,
            @In(LENGTH) double unstressedLength,
            @In(MOMENT) double maxMoment) {}

    @Override
    public String toString() {
        return Tables.of("girder", "Girder", List.of(this), SolvedGirder.class).build() + "\n"
                + Tables.of("bearings", "Bearings", bearings, Reaction.class).build();
    }
}
