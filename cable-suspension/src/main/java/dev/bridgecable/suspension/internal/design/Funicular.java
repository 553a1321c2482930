package dev.bridgecable.suspension.internal.design;

import dev.bridgecable.internal.Piece;
import dev.bridgecable.internal.deadload.HangerLayout;
import dev.bridgecable.internal.span.FunicularPolygon;
import dev.bridgecable.internal.span.HangerLoads;
import dev.bridgecable.model.Section;
import dev.bridgecable.suspension.internal.layout.LaidSpan;
import java.util.Arrays;

/** The polygon of one earth-anchored span with its upright hangers, under one of three ways to lump its loads. */
final class Funicular extends FunicularPolygon {
    /** Where the loads are taken to act. */
    enum Lumping {
        /** Half of each straight bar's weight at each end (Dong et al. 2020, eqs 12 to 16). */
        BARS,
        /** All of them evenly over the span (eqs 1 to 4). */
        EVEN,
        /** Each segment's weight evenly along it: the start for the exact method. */
        SEGMENTS
    }

    final double[] hangerLengths;
    double horizontal;

    private final LaidSpan span;
    private final Lumping lumping;

    Funicular(LaidSpan span, Lumping lumping) {
        super(span.section(), span.hangers().x, span.run(), span.rise());
        this.span = span;
        this.lumping = lumping;
        hangerLengths = new double[nodeZ.length];
        Arrays.setAll(nodeLoads, i -> span.hangers().pull[i] + span.hangers().clampWeight[i]);
        weigh();
    }

    @Override
    public double leftReaction() {
        return lumping == Lumping.EVEN ? totalLoad() / 2 : super.leftReaction();
    }

    double rightReaction() {
        return totalLoad() - leftReaction();
    }

    double verticalStart() {
        return horizontal * span.rise() / span.run() - leftReaction();
    }

    double verticalEnd() {
        return verticalStart() + totalLoad();
    }

    double z(double at) {
        return span.rise() * at / span.run() - moment(at) / horizontal;
    }

    double moment(double at) {
        return lumping == Lumping.EVEN
                ? totalLoad() / span.run() * at * (span.run() - at) / 2
                : moment(at, lumping == Lumping.SEGMENTS);
    }

    /** Takes the shape that a force gives, and from it new lengths and loads. */
    void reshape(double force) {
        horizontal = force;
        if (lumping == Lumping.EVEN) {
            Arrays.setAll(nodeZ, i -> z(x(i)));
            Arrays.setAll(
                    lengths,
                    i -> parabolicLength(
                            x(i - 1), x(i) - x(i - 1), force / span.section().axialStiffness()));
        } else {
            hang(force);
            cut(force);
        }
        HangerLayout hangers = span.hangers();
        for (int i = 0; i < hangers.sections.size(); i++) {
            Section section = hangers.sections.get(i);
            double height = nodeZ[i] + span.left().z() - hangers.deckZ[i];
            hangerLengths[i] = HangerLoads.uprightLength(section, hangers.pull[i], Math.max(0, height));
            nodeLoads[i] = hangers.pull[i] + hangers.clampWeight[i] + section.weight() * hangerLengths[i];
        }
        weigh();
    }

    /** The parabola's exact arc, less its stretch {@code H/EA ∫(1 + z'²) dx}. */
    private double parabolicLength(double from, double run, double strain) {
        double curvature = totalLoad() / (span.run() * horizontal);
        double first = span.rise() / span.run() + curvature * (from - span.run() / 2);
        double last = first + curvature * run;
        // The arc is ∫T dV/(qH): a catenary of unit H and length whose V runs over the same slopes gives the integral.
        double arc = run * new Piece().hang(1, first, 1, 0, last - first).tensionIntegral();
        return arc - strain * run * (1 + (first * first + first * last + last * last) / 3);
    }
}
