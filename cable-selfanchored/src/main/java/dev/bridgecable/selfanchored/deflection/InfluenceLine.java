package dev.bridgecable.selfanchored.deflection;

import dev.bridgecable.model.Require;
import dev.bridgecable.selfanchored.deflection.internal.report.TrafficTables;
import dev.bridgecable.selfanchored.deflection.internal.theory.ClosedFormLine;
import dev.bridgecable.selfanchored.deflection.internal.theory.LinearBridge;
import java.util.Arrays;
import java.util.List;

/**
 * The value of one effect as a unit load crosses the girder. Ordinates are per unit force: a length for a moment, a
 * length per force for a deflection, else a pure number. Axial terms are taken at the dead load's Hg. Immutable.
 */
public final class InfluenceLine {
    private final Effect effect;
    private final ClosedFormLine line;
    private final int divisions;

    InfluenceLine(LinearBridge bridge, int divisions, Effect effect) {
        this.effect = effect;
        this.divisions = divisions;
        line = new ClosedFormLine(bridge, effect.on(bridge.layout()));
    }

    /** Returns the quantity and its place. */
    public Effect effect() {
        return effect;
    }

    /** Returns the stations of all spans [length], with each support once. */
    public double[] x() {
        return line.layout().stations(divisions);
    }

    /** Returns the ordinates at {@link #x}. */
    public double[] ordinates() {
        return Arrays.stream(x()).map(this::ordinate).toArray();
    }

    /** Returns the effect of a unit load at any x on the girder, in closed form. */
    public double ordinate(double x) {
        return Require.noOverflow(line.ordinate(line.layout().requireOnGirder("x", x)));
    }

    ClosedFormLine line() {
        return line;
    }

    @Override
    public String toString() {
        return "\n" + TrafficTables.lineSummary(List.of(this), InfluenceLine::line);
    }
}
