package dev.bridgecable.selfanchored;

import dev.bridgecable.internal.span.CableWarnings;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.selfanchored.internal.formfinding.SpatialCable;
import dev.bridgecable.selfanchored.internal.report.SelfAnchoredTables;
import java.util.OptionalDouble;

/** One hanger, in the plane of its node's x. Its tension vector at the foot is (0, Q, P). Immutable. */
public final class SpatialHanger {
    private final SpatialCable cable;
    private final int index;

    SpatialHanger(SpatialCable cable, int index) {
        this.cable = cable;
        this.index = index;
    }

    /** Returns the name that it was given, or an empty text. */
    public String name() {
        return cable.span.hangers.name(index);
    }

    /** Returns where it holds the deck. */
    public Point foot() {
        return cable.span.foot(index);
    }

    /** Returns P, the vertical pull at the foot [force], positive. */
    public double force() {
        return cable.pull[index];
    }

    /** Returns Q [force], which has the sign of the node's y less the foot's. */
    public double transverseForce() {
        return cable.hangerTransverse[index];
    }

    /** Returns the tension at the cable [force]; by the simplified method, that of a weightless hanger. */
    public double topTension() {
        return Math.sqrt(transverseForce() * transverseForce() + cable.hangerTop[index] * cable.hangerTop[index]);
    }

    /** Returns the length to cut, from the foot to the cable's axis [length]; nothing by the simplified method. */
    public OptionalDouble unstressedLength() {
        return cable.isExact() ? OptionalDouble.of(cable.hangerLengths[index]) : OptionalDouble.empty();
    }

    /** Returns its section. */
    public Section section() {
        return cable.span.hangers.sections.get(index);
    }

    /** Returns the tension at the cable over the area [force/length²]. */
    public double maxStress() {
        return topTension() / section().area();
    }

    /** Returns the section's strength over {@link #maxStress}; nothing if it has none. */
    public OptionalDouble safetyFactor() {
        return CableWarnings.safetyFactor(section(), topTension());
    }

    @Override
    public String toString() {
        return SelfAnchoredTables.hanger(this).toString();
    }
}
