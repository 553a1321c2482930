package dev.bridgecable.selfanchored;

import dev.bridgecable.selfanchored.internal.formfinding.SpatialCable;
import dev.bridgecable.selfanchored.internal.report.SelfAnchoredTables;
import java.util.OptionalDouble;

/** A cable between two neighbouring nodes, or a node and a support. It lies in one vertical plane. Immutable. */
public final class SpatialSegment {
    private final SpatialCable cable;
    private final int index;

    SpatialSegment(SpatialCable cable, int index) {
        this.cable = cable;
        this.index = index;
    }

    /** Returns the length to cut [length]; nothing by the simplified method. */
    public OptionalDouble unstressedLength() {
        return cable.isExact() ? OptionalDouble.of(cable.lengths[index]) : OptionalDouble.empty();
    }

    /** Returns Y [force], positive where y grows with x. */
    public double transverseForce() {
        return cable.transverse[index];
    }

    /** Returns V at the left end [force], positive where the cable climbs. */
    public double verticalForceStart() {
        return cable.verticalStart[index];
    }

    /** Returns V at the right end [force], positive where the cable climbs. */
    public double verticalForceEnd() {
        return cable.verticalEnd[index];
    }

    /** Returns the tension at the steeper end [force]. */
    public double maxTension() {
        double vertical = Math.max(Math.abs(verticalForceStart()), Math.abs(verticalForceEnd()));
        return Math.sqrt(
                cable.horizontal * cable.horizontal + transverseForce() * transverseForce() + vertical * vertical);
    }

    @Override
    public String toString() {
        return SelfAnchoredTables.segment(this).toString();
    }
}
