package dev.bridgecable.examples.trials;

import dev.bridgecable.examples.trials.DeflectionSample.Part;
import dev.bridgecable.parts.Group;
import dev.bridgecable.selfanchored.deflection.LoadCaseResult;
import dev.bridgecable.selfanchored.deflection.SpanResponse;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Checks a solved load case by statics and numerical integration, where the solver has closed forms: the moments against
 * the loads, the deflections against the moments, the slopes over the supports, the cable's length and the reactions.
 */
final class DeflectionBalance {
    /** Of the largest term in each equation. Quadrature is good to 1e-11, and a chainage of 1,000 km costs 1e-10. */
    private static final double TOLERANCE = 1e-8;

    private static final double INNER = Math.sqrt(5 - 2 * Math.sqrt(10.0 / 7)) / 3;
    private static final double OUTER = Math.sqrt(5 + 2 * Math.sqrt(10.0 / 7)) / 3;
    private static final double[] GAUSS_POINTS = {-OUTER, -INNER, 0, INNER, OUTER};
    private static final double INNER_WEIGHT = (322 + 13 * Math.sqrt(70)) / 900;
    private static final double OUTER_WEIGHT = (322 - 13 * Math.sqrt(70)) / 900;
    private static final double[] GAUSS_WEIGHTS = {OUTER_WEIGHT, INNER_WEIGHT, 128.0 / 225, INNER_WEIGHT, OUTER_WEIGHT};

    private final DeflectionSample bridge;
    private final LoadCaseResult result;
    private final Loads loads;
    private final double live;
    private final double forceScale;
    private final double[] reactions;
    private double misfit;
    private double misfitScale;
    private double lastSlope;
    private double lastSlopeScale;

    private DeflectionBalance(DeflectionSample bridge, LoadCaseResult result) {
        this.bridge = bridge;
        this.result = result;
        loads = result.loads();
        live = result.horizontalForce();
        reactions = new double[bridge.parts.size() + 1];
        forceScale = Math.abs(live)
                + loads.points().stream()
                        .mapToDouble(point -> Math.abs(point.force()))
                        .sum()
                + loads.patches().stream()
                        .mapToDouble(patch -> Math.abs(patch.load()) * (patch.to() - patch.from()))
                        .sum();
    }

    static void check(DeflectionSample bridge, LoadCaseResult result) {
        new DeflectionBalance(bridge, result).check();
    }

    private void check() {
        for (int span = 0; span < bridge.parts.size(); span++) {
            checkSpan(span);
        }
        for (double[] stay : bridge.backstays) {
            addCable(stay[0], stay[1] / stay[0]);
        }
        Trial.requireClose("the cable's misfit", misfit, 0, TOLERANCE * misfitScale);
        for (int i = 0; i < reactions.length; i++) {
            double x = i < bridge.parts.size() ? bridge.parts.get(i).left() : bridge.end();
            double standing = loads.points().stream()
                    .filter(point -> point.x() == x)
                    .mapToDouble(Loads.DeckPoint::force)
                    .sum();
            Trial.requireClose(
                    "reaction " + i, result.reactions().get(i), reactions[i] + standing, TOLERANCE * forceScale);
        }
    }

    private void checkSpan(int span) {
        Part part = bridge.parts.get(span);
        double length = part.length();
        double stiffness = bridge.modulus * part.inertia();
        double axial = bridge.axialSign(part) * (bridge.deadForce + live);
        SpanResponse stations = result.spans().get(span);
        double[] x = stations.x().stream().mapToDouble(Double::doubleValue).toArray();
        double leftMoment = stations.moment().get(0);
        double rightMoment = stations.moment().get(x.length - 1);

        // By virtual work: the two end slopes and the deflections, from the curvature M/EI alone.
        double[] slopes = new double[2];
        double[] deflections = new double[x.length];
        double slopeScale = 1e-3 * forceScale * length * length / (stiffness + Math.abs(axial) * length * length);
        for (double[] node : nodes(part, x, Math.sqrt(Math.abs(axial) / stiffness))) {
            double share = (node[0] - part.left()) / length;
            double moment = result.value(Measure.moment(node[0]));
            double deflection = result.value(Measure.deflection(node[0]));
            double statics = freeMoment(part, node[0]) + leftMoment * (1 - share) + rightMoment * share;
            Trial.requireClose("M + Nη", moment + axial * deflection, statics, TOLERANCE * forceScale * length);
            double turn = moment / stiffness * node[1];
            slopes[0] += turn * (1 - share);
            slopes[1] -= turn * share;
            slopeScale += Math.abs(turn);
            for (int i = 0; i < x.length; i++) {
                deflections[i] += turn * unitMoment(part, node[0], x[i]);
            }
            addMisfit(-bridge.curvature(part) * deflection * node[1]);
            if (part.cabled()) {
                addCable(node[1], part.cableSlope(node[0]));
            }
        }
        for (int i = 0; i < x.length; i++) {
            Trial.requireClose("η", stations.deflection().get(i), deflections[i], TOLERANCE * slopeScale * length);
        }
        if (part.hingedLeft()) {
            Trial.requireClose("M at a hinge", leftMoment, 0, 0);
        } else {
            Trial.requireClose("the slope", slopes[0], lastSlope, TOLERANCE * (slopeScale + lastSlopeScale));
            double before = result.spans().get(span - 1).moment().get(x.length - 1);
            Trial.requireClose("M over a support", leftMoment, before, TOLERANCE * forceScale * length);
        }
        lastSlope = slopes[1];
        lastSlopeScale = slopeScale;
        if (bridge.pressed(part)) {
            addMisfit(live * length / (bridge.modulus * part.area()));
            addMisfit(-DeflectionSample.EXPANSION * loads.temperatureChange(Group.GIRDER) * length);
        }
        addEndForces(span, axial, slopes, (rightMoment - leftMoment) / length);
    }

    private void addEndForces(int span, double axial, double[] slopes, double fromMoments) {
        Part part = bridge.parts.get(span);
        for (int end = 0; end < 2; end++) {
            double x = end == 0 ? part.left() : part.right();
            double shear = freeShear(part, end) + fromMoments - axial * slopes[end];
            double given = result.spans().get(span).shear().get(end * DeflectionSample.DIVISIONS);
            Trial.requireClose("V", given, shear, TOLERANCE * forceScale);
            int beyond = span + 2 * end - 1;
            boolean anchored = beyond < 0
                    || beyond == bridge.parts.size()
                    || !bridge.parts.get(beyond).cabled();
            if (bridge.pressed(part)) {
                shear += live * part.deckSlope(x) + (anchored ? axial * slopes[end] - live * part.cableSlope(x) : 0);
            }
            reactions[span + end] += end == 0 ? shear : -shear;
        }
    }

    private void addCable(double run, double slope) {
        double square = 1 + slope * slope;
        addMisfit(live * run * square * Math.sqrt(square) / (bridge.modulus * bridge.cableArea));
        addMisfit(DeflectionSample.EXPANSION * loads.temperatureChange(Group.CABLE) * run * square);
    }

    private void addMisfit(double term) {
        misfit += term;
        misfitScale += Math.abs(term);
    }

    /** Returns the moment at x in a simple span without axial force. */
    private double freeMoment(Part part, double x) {
        return forces(part, x).stream()
                .mapToDouble(force -> force.force() * unitMoment(part, force.x(), x))
                .sum();
    }

    private double freeShear(Part part, int end) {
        return forces(part, part.left()).stream()
                .mapToDouble(force -> force.force() * ((part.right() - force.x()) / part.length() - end))
                .sum();
    }

    /** Returns the loads inside a span and the cable's lift, each uniform one as a resultant on either side of x. */
    private List<Loads.DeckPoint> forces(Part part, double x) {
        List<Loads.DeckPatch> patches = new ArrayList<>(loads.patches());
        patches.add(new Loads.DeckPatch(part.left(), part.right(), -bridge.curvature(part) * live, 0, 0, 0));
        List<Loads.DeckPoint> forces = new ArrayList<>(loads.points());
        forces.removeIf(point -> point.x() <= part.left() || point.x() >= part.right());
        for (Loads.DeckPatch patch : patches) {
            for (double[] side : new double[][] {{part.left(), x}, {x, part.right()}}) {
                double from = Math.max(patch.from(), side[0]);
                double to = Math.min(patch.to(), side[1]);
                if (to > from) {
                    forces.add(new Loads.DeckPoint((from + to) / 2, patch.load() * (to - from), 0, 0, 0));
                }
            }
        }
        return forces;
    }

    private static double unitMoment(Part part, double load, double x) {
        return (Math.min(load, x) - part.left()) * (part.right() - Math.max(load, x)) / part.length();
    }

    /** Returns Gauss points and weights, on panels that end at each load and station and are no longer than 1/k. */
    private List<double[]> nodes(Part part, double[] stations, double k) {
        double[] breaks = Stream.of(
                        Arrays.stream(stations),
                        loads.points().stream().mapToDouble(Loads.DeckPoint::x),
                        loads.patches().stream().flatMapToDouble(patch -> DoubleStream.of(patch.from(), patch.to())))
                .flatMapToDouble(stream -> stream)
                .filter(x -> x >= part.left() && x <= part.right())
                .sorted()
                .toArray();
        List<double[]> nodes = new ArrayList<>();
        for (int i = 1; i < breaks.length; i++) {
            double run = breaks[i] - breaks[i - 1];
            int panels = (int) Math.ceil(run * Math.max(k, 6 / part.length()));
            for (int panel = 0; panel < panels; panel++) {
                for (int g = 0; g < GAUSS_POINTS.length; g++) {
                    double x = breaks[i - 1] + run * (panel + (1 + GAUSS_POINTS[g]) / 2) / panels;
                    nodes.add(new double[] {x, GAUSS_WEIGHTS[g] * run / (2 * panels)});
                }
            }
        }
        return nodes;
    }
}
