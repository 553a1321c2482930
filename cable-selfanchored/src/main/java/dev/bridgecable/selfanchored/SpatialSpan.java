package dev.bridgecable.selfanchored;

import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.internal.span.CableWarnings;
import dev.bridgecable.model.History;
import dev.bridgecable.model.Point;
import dev.bridgecable.selfanchored.internal.formfinding.SpatialCable;
import dev.bridgecable.selfanchored.internal.report.SelfAnchoredTables;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** One span of the finished cable on the +y side. Its tension vector (H, Y, V) points toward +x. Immutable. */
public final class SpatialSpan {
    private static final int LEAST_POINTS = 48;

    private final SpatialCable cable;

    SpatialSpan(SpatialCable cable) {
        this.cable = cable;
    }

    /** Returns H, the part along x [force], which is the same in every span. */
    public double horizontalForce() {
        return cable.horizontal;
    }

    /** Returns Y at the left support [force], positive where y grows with x. */
    public double transverseForceStart() {
        return cable.transverse[0];
    }

    /** Returns Y at the right support [force]. */
    public double transverseForceEnd() {
        return cable.transverse[cable.pull.length];
    }

    /** Returns V at the left support [force], positive where the cable climbs. */
    public double verticalForceStart() {
        return cable.verticalStart[0];
    }

    /** Returns V at the right support [force]. */
    public double verticalForceEnd() {
        return cable.verticalEnd[cable.pull.length];
    }

    /** Returns the cable's level midway between the supports [length]. */
    public double midSpanZ() {
        return cable.midSpanZ();
    }

    /** Returns the length to cut between the supports [length]; nothing by the simplified method. */
    public OptionalDouble unstressedLength() {
        return cable.isExact() ? OptionalDouble.of(Arrays.stream(cable.lengths).sum()) : OptionalDouble.empty();
    }

    /** Returns the top of each hanger, from the left. */
    public List<Point> nodes() {
        return new ComputedList<>(cable.pull.length, i -> cable.point(i + 1));
    }

    /** Returns the segments, one more than the nodes. */
    public List<SpatialSegment> segments() {
        return new ComputedList<>(cable.lengths.length, i -> new SpatialSegment(cable, i));
    }

    /** Returns the hangers, from the left. */
    public List<SpatialHanger> hangers() {
        return new ComputedList<>(cable.pull.length, i -> new SpatialHanger(cable, i));
    }

    /**
     * Returns the solver's course; nothing by the simplified method. Its evaluations are marches, and its estimates are
     * Y at the left support. In a span controlled by its shape they are H, in the coupling's first pass.
     */
    public Optional<History> history() {
        return cable.history();
    }

    /** Returns points of the cable from support to support, to plot: every node, and 48 or more in all. */
    public List<Point> points() {
        int pieces = (LEAST_POINTS + cable.pull.length) / cable.lengths.length;
        return new ComputedList<>(
                pieces * cable.lengths.length + 1,
                k -> k % pieces == 0
                        ? cable.point(k / pieces)
                        : cable.pointOn(k / pieces, (double) (k % pieces) / pieces));
    }

    /** Returns the greatest tension [force]. */
    public double maxTension() {
        return segments().stream().mapToDouble(SpatialSegment::maxTension).max().orElseThrow();
    }

    /** Returns the greatest tension over the area [force/length²]. */
    public double maxStress() {
        return maxTension() / cable.span.cable.area();
    }

    /** Returns the section's strength over {@link #maxStress}; nothing if it has none. */
    public OptionalDouble safetyFactor() {
        return CableWarnings.safetyFactor(cable.span.cable, maxTension());
    }

    @Override
    public String toString() {
        return SelfAnchoredTables.span(this).toString();
    }
}
