package dev.bridgecable.internal.span;

import dev.bridgecable.model.Section;
import java.util.Arrays;

/**
 * A span's shape in elevation as {@code chord - M/H}, where M is the moment of a simple beam under its loads: the start of
 * every form-finding. The loads depend on the shape, so a caller hangs, cuts and weighs it in turn until they settle. A
 * scratch pad, measured from the left support.
 */
public class FunicularPolygon {
    /** For each of the n nodes. */
    public final double[] nodeZ;

    public final double[] nodeLoads;

    /** The unstressed length of each of the n + 1 segments; at first, along the chord. */
    public final double[] lengths;

    private final Section cable;
    private final double[] nodeX;
    private final double run;
    private final double rise;
    private final double[] moments;
    private double leftReaction;
    private double totalLoad;

    public FunicularPolygon(Section cable, double[] nodeX, double run, double rise) {
        this.cable = cable;
        this.nodeX = nodeX;
        this.run = run;
        this.rise = rise;
        nodeZ = new double[nodeX.length];
        nodeLoads = new double[nodeX.length];
        lengths = new double[nodeX.length + 1];
        moments = new double[nodeX.length];
        double secant = Math.sqrt(run * run + rise * rise) / run;
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = (x(i) - x(i - 1)) * secant;
        }
    }

    /** Returns the x of node i, where -1 and n are the supports. */
    public final double x(int i) {
        return i < 0 ? 0 : i < nodeX.length ? nodeX[i] : run;
    }

    /** Finds the simple beam's forces under the present lengths and node loads. */
    public final void weigh() {
        double weight = cable.weight();
        double aboutRight = 0;
        double total = 0;
        for (int i = 0; i < lengths.length; i++) {
            double load = i < nodeLoads.length ? nodeLoads[i] : 0;
            total += weight * lengths[i] + load;
            aboutRight += weight * lengths[i] * (run - (x(i - 1) + x(i)) / 2) + load * (run - x(i));
        }
        totalLoad = total;
        leftReaction = aboutRight / run;
        double shear = leftReaction;
        double moment = 0;
        for (int i = 0; i < nodeX.length; i++) {
            moment += (shear - weight * lengths[i] / 2) * (x(i) - x(i - 1));
            shear -= weight * lengths[i] + nodeLoads[i];
            moments[i] = moment;
        }
    }

    public final double totalLoad() {
        return totalLoad;
    }

    public double leftReaction() {
        return leftReaction;
    }

    /** Returns the simple beam's moment, with each segment's weight along it, or else half at each of its ends. */
    public final double moment(double at, boolean spread) {
        int found = Arrays.binarySearch(nodeX, at);
        int i = found < 0 ? -found - 1 : found;
        double share = (at - x(i - 1)) / (x(i) - x(i - 1));
        double straight = (i > 0 ? moments[i - 1] : 0) * (1 - share) + (i < nodeX.length ? moments[i] : 0) * share;
        return spread ? straight + cable.weight() * lengths[i] * (at - x(i - 1)) * (1 - share) / 2 : straight;
    }

    /** Puts the nodes where a horizontal force holds them. */
    public final void hang(double horizontal) {
        double slope = rise / run;
        double overForce = 1 / horizontal;
        for (int i = 0; i < nodeX.length; i++) {
            nodeZ[i] = slope * nodeX[i] - moments[i] * overForce;
        }
    }

    /**
     * Takes each length from its chord, less the stretch of a horizontal force.
     *
     * @param y at both supports and each node between them; empty for a plane cable
     */
    public final void cut(double horizontal, double... y) {
        double strain = horizontal / cable.axialStiffness();
        for (int i = 0; i < lengths.length; i++) {
            double along = x(i) - x(i - 1);
            double across = y.length == 0 ? 0 : y[i + 1] - y[i];
            double up = (i < nodeZ.length ? nodeZ[i] : rise) - (i > 0 ? nodeZ[i - 1] : 0);
            double chord = Math.sqrt(along * along + across * across + up * up);
            lengths[i] = chord * along / (along + strain * chord);
        }
    }
}
