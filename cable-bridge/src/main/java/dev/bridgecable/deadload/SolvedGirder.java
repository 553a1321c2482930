package dev.bridgecable.deadload;

import dev.bridgecable.internal.deadload.GirderView;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A whole girder under dead load. It has a node at every bearing, support, hanger, stay and end of a part, and more where
 * a chord would miss its profile, and is straight in between. Its extremes are those of its whole length, between the nodes
 * too and on both sides of each. Immutable. Methods may be added.
 */
public sealed interface SolvedGirder permits GirderView {
    /** Returns the length to build along the axis [length]. */
    double unstressedLength();

    /** Returns the greatest axial force [force], positive in compression. */
    double maxCompression();

    /** Returns the least sagging moment [force · length]: negative where it hogs. */
    double minMoment();

    /** Returns the greatest sagging moment [force · length]. */
    double maxMoment();

    /** Returns the least {@link GirderNode#camber} [length]: zero or negative. */
    double minCamber();

    /** Returns the greatest {@link GirderNode#camber} [length]: zero or positive. */
    double maxCamber();

    /** Returns the nodes, from the left. */
    List<GirderNode> nodes();

    /** Returns the nodes and the points between them at which the structure gives its results, from the left. */
    List<GirderNode> stations();

    /** Returns the segments, one fewer than the nodes. */
    List<GirderSegment> segments();

    /** Returns what each bearing carries, from the left. */
    List<BearingReaction> bearings();

    /** A point of the axis. */
    sealed interface GirderNode permits GirderView.NodeView {
        /** Returns its place along the bridge [length]. */
        double x();

        /** Returns its design level [length]. */
        double z();

        /** Returns the sagging moment [force · length] just right of it; at the girder's right end, just left. */
        double moment();

        /**
         * Returns the level to fabricate less the design level [length]: {@code camber'' = -M/EI}, with zero at the girder's
         * ends and hinges.
         */
        double camber();
    }

    /** The girder between two neighbouring nodes. */
    sealed interface GirderSegment permits GirderView.SegmentView {
        /** Returns C, the mean axial force [force], positive in compression. */
        double compression();

        /** Returns its finished length over {@code 1 - C/EA} [length]. */
        double unstressedLength();

        /** Returns the largest sagging moment along it [force · length]. The least is at one of its ends. */
        double maxMoment();
    }

    /** What one bearing carries. */
    sealed interface BearingReaction permits GirderView.ReactionView {
        /** Returns the bearing's name. */
        String name();

        /** Returns its upward force on the girder [force]: 0 if it does not hold z, and the tower's at a joint. */
        double reaction();

        /** Returns its force on the girder toward +x [force], if it holds x or is a joint. */
        OptionalDouble longitudinal();
    }
}
