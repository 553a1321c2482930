package dev.bridgecable.suspension.internal.design;

import dev.bridgecable.internal.span.HangerLayout;
import dev.bridgecable.internal.span.HangerLoads;
import dev.bridgecable.internal.span.Piece;
import dev.bridgecable.suspension.internal.layout.LaidSpan;
import java.util.Arrays;

/**
 * One span's finished shape as {@code chord - M/H}, where M is the moment of a simple beam under its loads. The loads
 * depend on the shape, through the cable's and the hangers' weight, so it is reshaped until they settle.
 */
final class Funicular {
    /** Where the loads are taken to act. */
    enum Lumping {
        /** Half of each straight bar's weight at each end (Dong et al. 2020, eqs 12 to 16). */
        BARS,
        /** All of them evenly over the span (eqs 1 to 4). */
        EVEN,
        /** Each segment's weight evenly along it: the start for the exact method. */
        SEGMENTS
    }

    final double[] nodeZ;
    final double[] lengths;
    final double[] nodeLoads;
    final double[] hangerLengths;
    double horizontal;

    private final LaidSpan span;
    private final Lumping lumping;
    private final double[] nodeX;
    private final double[] moments;
    private double leftReaction;
    private double totalLoad;

    Funicular(LaidSpan span, Lumping lumping) {
        this.span = span;
        this.lumping = lumping;
        nodeX = span.hangers().x;
        int count = nodeX.length;
        nodeZ = new double[count];
        lengths = new double[count + 1];
        nodeLoads = new double[count];
        hangerLengths = new double[count];
        moments = new double[count];
        double secant = span.chord() / span.run();
        for (int i = 0; i <= count; i++) {
            lengths[i] = (x(i) - x(i - 1)) * secant;
        }
        Arrays.setAll(nodeLoads, i -> span.hangers().pull[i] + span.hangers().clampWeight[i]);
        weigh();
    }

    double leftReaction() {
        return leftReaction;
    }

    double rightReaction() {
        return totalLoad - leftReaction;
    }

    double verticalStart() {
        return horizontal * span.rise() / span.run() - leftReaction;
    }

    double verticalEnd() {
        return verticalStart() + totalLoad;
    }

    double z(double at) {
        return span.rise() * at / span.run() - moment(at) / horizontal;
    }

    double moment(double at) {
        if (lumping == Lumping.EVEN) {
            return totalLoad / span.run() * at * (span.run() - at) / 2;
        }
        int found = Arrays.binarySearch(nodeX, at);
        int i = found < 0 ? -found - 1 : found;
        double share = (at - x(i - 1)) / (x(i) - x(i - 1));
        double straight = (i > 0 ? moments[i - 1] : 0) * (1 - share) + (i < nodeX.length ? moments[i] : 0) * share;
        double own = span.section().weight() * lengths[i] * (at - x(i - 1)) * (1 - share) / 2;
        return lumping == Lumping.BARS ? straight : straight + own;
    }

    /** Takes the shape that a force gives, and from it new lengths and loads. */
    void reshape(double force) {
        horizontal = force;
        HangerLayout hangers = span.hangers();
        double slope = span.rise() / span.run();
        double overForce = 1 / force;
        for (int i = 0; i < nodeX.length; i++) {
            nodeZ[i] = lumping == Lumping.EVEN ? z(nodeX[i]) : slope * nodeX[i] - moments[i] * overForce;
            if (hangers.hasSections()) {
                double height = nodeZ[i] + span.left().z() - hangers.deckZ[i];
                hangerLengths[i] =
                        HangerLoads.uprightLength(hangers.sections.get(i), hangers.pull[i], Math.max(0, height));
                nodeLoads[i] = hangers.pull[i]
                        + hangers.clampWeight[i]
                        + hangers.sections.get(i).weight() * hangerLengths[i];
            }
        }
        double strain = force / span.section().axialStiffness();
        for (int i = 0; i < lengths.length; i++) {
            double run = x(i) - x(i - 1);
            if (lumping == Lumping.EVEN) {
                lengths[i] = parabolicLength(x(i - 1), run, strain);
            } else {
                double rise = (i < nodeZ.length ? nodeZ[i] : span.rise()) - (i > 0 ? nodeZ[i - 1] : 0);
                double chord = Math.sqrt(run * run + rise * rise);
                lengths[i] = chord * run / (run + strain * chord);
            }
        }
        weigh();
    }

    /** The parabola's exact arc, less its stretch {@code H/EA ∫(1 + z'²) dx}. */
    private double parabolicLength(double from, double run, double strain) {
        double curvature = totalLoad / (span.run() * horizontal);
        double first = span.rise() / span.run() + curvature * (from - span.run() / 2);
        double last = first + curvature * run;
        // The arc is ∫T dV/(qH): a catenary of unit H and length whose V runs over the same slopes gives the integral.
        double arc = run * new Piece().hang(1, first, 1, 0, last - first).tensionIntegral();
        return arc - strain * run * (1 + (first * first + first * last + last * last) / 3);
    }

    private void weigh() {
        double weight = span.section().weight();
        double aboutRight = 0;
        double run = span.run();
        double total = 0;
        for (int i = 0; i < lengths.length; i++) {
            double load = i < nodeLoads.length ? nodeLoads[i] : 0;
            total += weight * lengths[i] + load;
            aboutRight += weight * lengths[i] * (run - (x(i - 1) + x(i)) / 2) + load * (run - x(i));
        }
        totalLoad = total;
        leftReaction = lumping == Lumping.EVEN ? totalLoad / 2 : aboutRight / span.run();
        double shear = leftReaction;
        double moment = 0;
        for (int i = 0; i < nodeX.length; i++) {
            moment += (shear - weight * lengths[i] / 2) * (x(i) - x(i - 1));
            shear -= weight * lengths[i] + nodeLoads[i];
            moments[i] = moment;
        }
    }

    /** The x of node i, where -1 and n are the supports. */
    private double x(int i) {
        return i < 0 ? 0 : i < nodeX.length ? nodeX[i] : span.run();
    }
}
