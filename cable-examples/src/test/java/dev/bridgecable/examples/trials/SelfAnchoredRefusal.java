package dev.bridgecable.examples.trials;

import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Point;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Confirms why a drawn bridge was refused, from a string of straight bars over the stiffness-method girder. */
final class SelfAnchoredRefusal {
    private static final Pattern HANGER = Pattern.compile("span (\\d+), hanger (\\d+)");

    /** What straight bars, which leave out the cable's slant in plan, may be off by: a share of the sag, or of a pull. */
    private static final double ROUGHNESS = 5e-3;

    private final SelfAnchoredDraw bridge;

    private SelfAnchoredRefusal(SelfAnchoredDraw bridge) {
        this.bridge = bridge;
    }

    /** Throws the refusal again, unless the hanger that it names would indeed push or lie under its foot. */
    static void confirm(SelfAnchoredDraw bridge, NoSolutionException refusal) {
        Matcher place = HANGER.matcher(refusal.diagnostic().place());
        if (!place.matches()) {
            throw refusal;
        }
        int span = Integer.parseInt(place.group(1)) - 1;
        int hanger = Integer.parseInt(place.group(2)) - 1;
        SelfAnchoredRefusal check = new SelfAnchoredRefusal(bridge);
        double horizontal = check.horizontalForce();
        double[] pull = check.pulls(span, horizontal);
        double x = bridge.bays.get(span).x()[hanger + 1];
        double depth = check.depth(span, pull, horizontal, x);
        double height = check.chord(span, x) - depth - bridge.axis(x) - bridge.footHeight;
        boolean confirmed = switch (refusal.diagnostic().quantity()) {
            case "force" ->
                pull[hanger]
                        <= ROUGHNESS
                                * Arrays.stream(pull).map(Math::abs).average().orElseThrow();
            case "deck_z" -> height <= ROUGHNESS * depth;
            default -> false;
        };
        if (!confirmed) {
            throw new IllegalStateException(
                    "the check finds a pull of " + pull[hanger] + " and a height of " + height + ", but " + refusal);
        }
    }

    /** Bisects on the control's depth. */
    private double horizontalForce() {
        if (bridge.givenForce > 0) {
            return bridge.givenForce;
        }
        int span = bridge.controlled;
        double wanted = chord(span, bridge.controlX) - bridge.controlZ;
        double weight = bridge.bays.get(span).girder().weight() * bridge.mainSpan;
        double low = weight / 50;
        double high = weight * 500;
        while (high > low * (1 + 1e-5)) {
            double middle = Math.sqrt(low * high);
            if (depth(span, pulls(span, middle), middle, bridge.controlX) < wanted) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private double[] pulls(int span, double horizontal) {
        int first = bridge.bays.stream()
                .limit(span)
                .mapToInt(bay -> bay.hangers() + 1)
                .sum();
        return new TrialGirder(bridge, 2 * horizontal).pulls(bridge.bays.get(span), first);
    }

    /** Returns the depth below the chord at an x. Each bar's weight is spread evenly along it. */
    private double depth(int span, double[] pull, double horizontal, double at) {
        SelfAnchoredDraw.Bay bay = bridge.bays.get(span);
        double[] x = bay.x();
        double[] z = Arrays.stream(x).map(station -> chord(span, station)).toArray();
        double[] nodeLoad = new double[x.length];
        double[] barLoad = new double[x.length];
        for (int round = 0; round < 6; round++) {
            for (int i = 0; i + 1 < x.length; i++) {
                double bar = Math.hypot(x[i + 1] - x[i], z[i + 1] - z[i]);
                double strain =
                        horizontal * bar / (x[i + 1] - x[i]) / bay.cable().axialStiffness();
                barLoad[i] = bay.cable().weight() * bar / (1 + strain);
                double height = Math.max(0, z[i] - bridge.axis(x[i]) - bridge.footHeight);
                nodeLoad[i] =
                        i == 0 ? 0 : pull[i - 1] + bay.clamp() + bay.hanger().weight() * height;
            }
            Arrays.setAll(z, i -> chord(span, x[i]) - moment(x, nodeLoad, barLoad, x[i]) / horizontal);
        }
        return moment(x, nodeLoad, barLoad, at) / horizontal;
    }

    /** Sums each load times the influence line of a simple beam's moment. */
    private static double moment(double[] x, double[] nodeLoad, double[] barLoad, double at) {
        double start = x[0];
        double end = x[x.length - 1];
        DoubleUnaryOperator influence =
                load -> (Math.min(load, at) - start) * (end - Math.max(load, at)) / (end - start);
        double sum = 0;
        for (int i = 0; i + 1 < x.length; i++) {
            double peak = Math.max(x[i], Math.min(x[i + 1], at));
            double area = (peak - x[i]) * influence.applyAsDouble((x[i] + peak) / 2)
                    + (x[i + 1] - peak) * influence.applyAsDouble((peak + x[i + 1]) / 2);
            sum += nodeLoad[i] * influence.applyAsDouble(x[i]) + barLoad[i] * area / (x[i + 1] - x[i]);
        }
        return sum;
    }

    private double chord(int span, double x) {
        Point left = bridge.supports.get(span);
        Point right = bridge.supports.get(span + 1);
        return left.z() + (right.z() - left.z()) * (x - left.x()) / (right.x() - left.x());
    }
}
