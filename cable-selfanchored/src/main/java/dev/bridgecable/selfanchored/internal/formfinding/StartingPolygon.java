package dev.bridgecable.selfanchored.internal.formfinding;

import dev.bridgecable.internal.Checks;
import dev.bridgecable.internal.span.Control;
import dev.bridgecable.model.Section;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A span's start forces from its funicular polygon and the plan equation, repeated until the weights of cable and
 * hangers settle. Short inclined hangers magnify any error in a march's start many thousand times, so it must be close.
 */
final class StartingPolygon {
    private static final int MOST_ROUNDS = 12;

    double horizontal;
    double transverse;
    double vertical;

    /** How much the H that meets the control grows, through the pulls, with each unit of H on the girder. */
    double feedback;

    /** For each hanger, from the left support. */
    final double[] nodeZ;

    private final SpatialLayout span;
    private final double[] lineLoad;
    private final double[] nodeLoad;
    private final double[] moment;
    private final double[] spring;
    private final double[] z;
    private double[] y;

    private StartingPolygon(SpatialLayout span, double horizontal) {
        this.span = span;
        this.horizontal = horizontal;
        int count = span.count();
        nodeZ = new double[count];
        spring = new double[count];
        lineLoad = new double[count + 1];
        nodeLoad = new double[count + 2];
        moment = new double[count + 2];
        y = new double[count + 2];
        z = new double[count + 2];
        Arrays.setAll(y, i -> span.across * span.x[i] / span.length);
        Arrays.setAll(z, i -> span.rise * span.x[i] / span.length);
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
        System.arraycopy(perThrust, 0, polygon.nodeLoad, 1, perThrust.length);
        polygon.feedback = 2 * polygon.momentAt(target.x()) / target.depth();
        return polygon.settle(pull, perThrust, target);
    }

    double magnification() {
        return PlanPolygon.magnification(span, horizontal, spring);
    }

    private StartingPolygon settle(double[] pull, double[] perThrust, Control.@Nullable Target target) {
        int count = span.count();
        double change = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && change > 1e-7 * span.length; round++) {
            Checks.notInterrupted();
            weigh(pull);
            double thrust = 0;
            if (target != null) {
                double uncoupled = momentAt(target.x()) / target.depth();
                double coupled = uncoupled / (1 - feedback);
                boolean exists = coupled > 0 && Double.isFinite(coupled);
                horizontal = exists ? coupled : Math.abs(uncoupled);
                thrust = exists ? 2 * coupled : 0;
            }
            for (int i = 0; i < count; i++) {
                nodeLoad[i + 1] += thrust * perThrust[i];
            }
            SimpleBeam.moments(span.run, lineLoad, nodeLoad, 0, count + 1, moment);
            change = 0;
            for (int i = 0; i < count; i++) {
                nodeZ[i] = span.rise * span.x[i + 1] / span.length - moment[i + 1] / horizontal;
                change = Math.max(change, Math.abs(nodeZ[i] - z[i + 1]));
                z[i + 1] = nodeZ[i];
                double atFoot = pull[i] + thrust * perThrust[i];
                double mean = Math.max(0, atFoot) + hangerWeight(i, atFoot) / 2;
                spring[i] = mean / height(i);
            }
            y = PlanPolygon.solve(span, horizontal, spring);
        }
        transverse = horizontal * y[1] / span.run[0];
        vertical = horizontal * z[1] / span.run[0] - lineLoad[0] * span.run[0] / 2;
        return this;
    }

    private void weigh(double[] pull) {
        double strainPerSecant = horizontal / span.cable.axialStiffness();
        for (int i = 0; i < lineLoad.length; i++) {
            double dy = (y[i + 1] - y[i]) / span.run[i];
            double dz = (z[i + 1] - z[i]) / span.run[i];
            double secant = Math.sqrt(1 + dy * dy + dz * dz);
            lineLoad[i] = span.cable.weight() * secant / (1 + strainPerSecant * secant);
        }
        for (int i = 0; i < pull.length; i++) {
            nodeLoad[i + 1] = pull[i] + span.hangers.clampWeight[i] + hangerWeight(i, pull[i]);
        }
    }

    private double hangerWeight(int i, double pull) {
        Section hanger = span.hangers.sections.get(i);
        double across = y[i + 1] - span.footY[i];
        double chord = Math.sqrt(across * across + height(i) * height(i));
        return hanger.weight() * chord / (1 + Math.max(0, pull) / hanger.axialStiffness());
    }

    /** Kept positive, so that a node under its foot still has a place in plan. */
    private double height(int i) {
        return Math.max(z[i + 1] - span.footZ[i], 1e-9 * span.length);
    }

    private double momentAt(double x) {
        SimpleBeam.moments(span.run, lineLoad, nodeLoad, 0, span.run.length, moment);
        int found = Arrays.binarySearch(span.x, x);
        int i = found >= 0 ? found : -found - 2;
        return SimpleBeam.within(moment[i], moment[i + 1], lineLoad[i], span.run[i], (x - span.x[i]) / span.run[i]);
    }
}
