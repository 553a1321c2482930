package dev.bridgecable.selfanchored;

import dev.bridgecable.deadload.SolvedGirder;
import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.deadload.GirderView;
import dev.bridgecable.internal.report.GirderKeys;
import dev.bridgecable.internal.report.GirderTables;
import dev.bridgecable.report.Tables;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/** The whole girder under dead load. It is straight between its nodes, which are those of a {@link SolvedGirder}. Immutable. */
public final class GirderState {
    private final DeadLoadState state;
    private final SolvedGirder girder;

    GirderState(DeadLoadState state) {
        this.state = state;
        girder = new GirderView(state);
    }

    /** Returns the length to build along the axis, from end to end [length]. */
    public double unstressedLength() {
        return girder.unstressedLength();
    }

    /** Returns the greatest axial force anywhere [force], positive in compression. */
    public double maxCompression() {
        return girder.maxCompression();
    }

    /** Returns the least sagging moment anywhere [force · length]: negative where it hogs. */
    public double minMoment() {
        return girder.minMoment();
    }

    /** Returns the greatest sagging moment anywhere [force · length]. */
    public double maxMoment() {
        return girder.maxMoment();
    }

    /** Returns the least camber anywhere [length]: zero or negative. */
    public double minCamber() {
        return girder.minCamber();
    }

    /** Returns the greatest camber anywhere [length]: zero or positive. */
    public double maxCamber() {
        return girder.maxCamber();
    }

    /** Returns the nodes, from the left. */
    public List<Node> nodes() {
        return wrapped(girder.nodes(), Node::new);
    }

    /** Returns the nodes and the points between them at which the structure gives its results, from the left. */
    public List<Node> stations() {
        return wrapped(girder.stations(), Node::new);
    }

    /** Returns the segments, one fewer than the nodes. */
    public List<Segment> segments() {
        return wrapped(girder.segments(), Segment::new);
    }

    /** Returns the bearings, from the left: one at each support, and any others that the girder lists. */
    public List<Bearing> bearings() {
        return wrapped(girder.bearings(), Bearing::new);
    }

    @Override
    public String toString() {
        return GirderTables.girder(state) + "\n" + GirderTables.bearings(girder.bearings());
    }

    private static <T, W> List<W> wrapped(List<T> items, Function<T, W> wrapper) {
        return new ComputedList<>(items.size(), i -> wrapper.apply(items.get(i)));
    }

    /** A point of the girder's axis. */
    public static final class Node {
        private final SolvedGirder.GirderNode node;

        private Node(SolvedGirder.GirderNode node) {
            this.node = node;
        }

        /** Returns its place along the bridge [length]. */
        public double x() {
            return node.x();
        }

        /** Returns its level [length]. */
        public double z() {
            return node.z();
        }

        /** Returns the bending moment [force · length], positive when sagging; where it jumps, just right of the node. */
        public double moment() {
            return node.moment();
        }

        /** Returns the level to fabricate less the design level [length]. */
        public double camber() {
            return node.camber();
        }

        @Override
        public String toString() {
            return GirderTables.nodes(List.of(node)).toString();
        }
    }

    /** The girder between two neighbouring nodes. */
    public static final class Segment {
        private final SolvedGirder.GirderSegment segment;

        private Segment(SolvedGirder.GirderSegment segment) {
            this.segment = segment;
        }

        /** Returns C, the axial force at its middle [force], positive in compression. */
        public double compression() {
            return segment.compression();
        }

        /** Returns its finished length over {@code 1 - C/EA} [length] (Wang et al. 2010, eq. 3). */
        public double unstressedLength() {
            return segment.unstressedLength();
        }

        /** Returns the largest moment along it [force · length], positive when sagging. The least is at a node. */
        public double maxMoment() {
            return segment.maxMoment();
        }

        @Override
        public String toString() {
            return Tables.of("girder_segment", "Girder segment", List.of(segment))
                    .columns(GirderKeys.SEGMENT)
                    .build()
                    .toString();
        }
    }

    /** What holds the girder vertically. It does not load the tower. */
    public static final class Bearing {
        private final SolvedGirder.BearingReaction bearing;

        private Bearing(SolvedGirder.BearingReaction bearing) {
            this.bearing = bearing;
        }

        /** Returns its name, which at a support is the support's. */
        public String name() {
            return bearing.name();
        }

        /** Returns the upward force on the girder [force]; negative where it must be held down. */
        public double reaction() {
            return bearing.reaction();
        }

        /** Returns the force on the girder toward +x [force], if it holds x. */
        public OptionalDouble longitudinal() {
            return bearing.longitudinal();
        }

        @Override
        public String toString() {
            return GirderTables.bearings(List.of(bearing)).toString();
        }
    }
}
