package dev.bridgecable.selfanchored.internal.formfinding;

import dev.bridgecable.internal.span.FunicularPolygon;
import dev.bridgecable.internal.span.PlanPolygon;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Control;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A span's start forces from its funicular polygon and the plan equation, repeated until the weights of cable and
 * hangers settle. Short inclined hangers magnify any error in a march's start many thousand times, so it must be close.
 */
final class StartingPolygon extends FunicularPolygon {
    private static final int MOST_ROUNDS = 12;

    double horizontal;
    double transverse;
    double vertical;

    /** How much the H that meets the control grows, through the pulls, with each unit of H on the girder. */
    double feedback;

    private final SpatialLayout span;
    private final double[] spring;
    private double[] y;

    private StartingPolygon(SpatialLayout span, double horizontal) {
        super(span.cable, span.hangers.x, span.length, span.rise);
        this.span = span;
        this.horizontal = horizontal;
        spring = new double[span.count()];
        y = new double[span.count() + 2];
        Arrays.setAll(y, i -> span.across * span.x[i] / span.length);
        Arrays.setAll(nodeZ, i -> span.rise * x(i) / span.length);
    }

    /** Returns the polygon of a known H. */
    static StartingPolygon withForce(SpatialLayout span, double[] pull, double horizontal) {
        return new StartingPolygon(span, horizontal).settle(pull, new double[pull.length], null);
    }

    /**
     * Returns the polygon that meets a control, where each pull is {@code pull + 2H perThrust}. If no positive H does,
     * it returns that of the first term alone.
     */
    static StartingPolygon through(Control.Target target, SpatialLayout span, double[] pull, double[] perThrust) {
        StartingPolygon polygon = new StartingPolygon(span, 0);
        Arrays.fill(polygon.lengths, 0);
        System.arraycopy(perThrust, 0, polygon.nodeLoads, 0, perThrust.length);
        polygon.weigh();
        polygon.feedback = 2 * polygon.moment(target.x(), true) / target.depth();
        return polygon.settle(pull, perThrust, target);
    }

    /** Returns how many times the hangers magnify an error in the start's slope by the far end; 1 with none. */
    double magnification() {
        double slope = 1;
        double off = span.run[0];
        for (int i = 0; i < span.count(); i++) {
            slope += spring[i] * off / horizontal;
            off += slope * span.run[i + 1];
        }
        return off / span.length;
    }

    private StartingPolygon settle(double[] pull, double[] perThrust, Control.@Nullable Target target) {
        int count = span.count();
        double[] before = new double[count];
        double change = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && change > 1e-7 * span.length; round++) {
            Require.notInterrupted();
            cut(horizontal, y);
            Arrays.setAll(nodeLoads, i -> pull[i] + span.hangers.clampWeight[i] + hangerWeight(i, pull[i]));
            weigh();
            double thrust = 0;
            if (target != null) {
                double uncoupled = moment(target.x(), true) / target.depth();
                double coupled = uncoupled / (1 - feedback);
                boolean exists = coupled > 0 && Double.isFinite(coupled);
                horizontal = exists ? coupled : Math.abs(uncoupled);
                thrust = exists ? 2 * coupled : 0;
            }
            for (int i = 0; i < count; i++) {
                nodeLoads[i] += thrust * perThrust[i];
            }
            weigh();
            System.arraycopy(nodeZ, 0, before, 0, count);
            hang(horizontal);
            change = 0;
            for (int i = 0; i < count; i++) {
                change = Math.max(change, Math.abs(nodeZ[i] - before[i]));
                double atFoot = pull[i] + thrust * perThrust[i];
                double mean = Math.max(0, atFoot) + hangerWeight(i, atFoot) / 2;
                spring[i] = mean / height(i);
            }
            y = PlanPolygon.solve(span.run, span.footY, span.across, horizontal, spring);
        }
        transverse = horizontal * y[1] / span.run[0];
        vertical = horizontal * span.rise / span.length - leftReaction();
        return this;
    }

    private double hangerWeight(int i, double pull) {
        Section hanger = span.hangers.sections.get(i);
        double across = y[i + 1] - span.footY[i];
        double chord = Math.sqrt(across * across + height(i) * height(i));
        return hanger.weight() * chord / (1 + Math.max(0, pull) / hanger.axialStiffness());
    }

    /** Kept positive, so that a node under its foot still has a place in plan. */
    private double height(int i) {
        return Math.max(nodeZ[i] - span.footZ[i], 1e-9 * span.length);
    }
}
