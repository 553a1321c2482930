package dev.bridgecable.examples.trials;

import dev.bridgecable.deadload.Reaction;
import dev.bridgecable.deadload.SolvedGirder;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Bearing;
import dev.bridgecable.parts.Freedom;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * Checks a dead-load state by free bodies, with none of the solver's code: that it is in equilibrium, keeps its limits and
 * meets the Karush–Kuhn–Tucker conditions for least bending; or, by Farkas's lemma, that its limits conflict.
 */
final class BalanceCheck {
    /**
     * A cable or one force of a bearing.
     *
     * @param row a found cable's span or fan; {@link #GIVEN}, {@link #BEARING} or {@link #ALONG_X} for the others
     * @param area a cable's; for a bearing, 1 if a limit of bearings applies to it
     */
    private record Item(int row, double value, double area, DoubleFunction<List<FreeBodies.Force>> forces) {
        Rate rate(double scale) {
            double step = row == BEARING || row == ALONG_X ? scale : 1e-4 * value;
            List<FreeBodies.Force> more = forces.apply(value + step);
            List<FreeBodies.Force> less = forces.apply(value - step);
            return new Rate(more, less, 2 * step);
        }
    }

    /** A linear function of forces. */
    private interface Sum {
        double of(List<FreeBodies.Force> forces);
    }

    /** An unknown's forces on either side of its value, for central differences. */
    private record Rate(List<FreeBodies.Force> more, List<FreeBodies.Force> less, double step) {
        double of(Sum sum) {
            return (sum.of(more) - sum.of(less)) / step;
        }
    }

    /** {@code normal · change ≥ lack}, where the change is that of the unknowns from their values. */
    private record Condition(RealVector normal, double lack) {}

    static final int GIVEN = -1;
    private static final int BEARING = -2;
    private static final int ALONG_X = -3;

    /** Of the girder's weight. */
    private static final double BALANCED = 1e-9;

    /** Of the sizes of the terms in the energy's gradient. */
    private static final double STATIONARY = 1e-7;

    final FreeBodies bodies;
    private final Balance limits;
    private final double weight;
    private final List<Item> unknowns = new ArrayList<>();
    private final List<FreeBodies.Force> loads = new ArrayList<>();
    private final List<FreeBodies.Cut> momentFree = new ArrayList<>();
    private final FreeBodies.Cut pastEnd;

    BalanceCheck(FreeBodies bodies, Balance limits) {
        this.bodies = bodies;
        this.limits = limits;
        pastEnd = bodies.cut(bodies.nodes[bodies.nodes.length - 1], 1);
        momentFree.add(pastEnd);
        weight = -onGirder(bodies.weights(pastEnd), FreeBodies.Force::fz);
    }

    /** Adds the next cable, with what it and its twin do to girder and tower at any force. */
    void cable(int row, double force, double area, DoubleFunction<List<FreeBodies.Force>> forces) {
        add(new Item(row, force, area, forces));
    }

    void hanger(int row, double x, double force, double area) {
        cable(row, force, area, pull -> List.of(new FreeBodies.Force("", x, x, 0, 0, 2 * pull, 0)));
    }

    void hold(FreeBodies.Force force) {
        loads.add(force);
    }

    /**
     * Adds a bearing with the forces that the solver claims for it.
     *
     * @param anchor 1 at a self-anchored bridge's first anchor, -1 at its last, or 0
     */
    void bearing(Bearing bearing, double x, int anchor, Reaction claimed) {
        double z = bodies.level(x);
        String tower = bearing.name();
        BiFunction<double[], Double, List<FreeBodies.Force>> forces = (unit, size) -> Stream.of(
                        new FreeBodies.Force("", x, x, z, size * unit[0], size * unit[1], size * unit[2]),
                        new FreeBodies.Force(tower, z, x, z, -size * unit[0], -size * unit[1], -size * unit[2]))
                .limit(bearing.isJoined() ? 2 : 1)
                .toList();
        if (bearing.isJoined() || bearing.holds().contains(Freedom.Z)) {
            add(new Item(
                    BEARING,
                    claimed.reaction(),
                    anchor == 0 && !bearing.isJoined() ? 1 : 0,
                    size -> forces.apply(new double[] {0, 1, 0}, size)));
        }
        if (bearing.isJoined() || bearing.holds().contains(Freedom.X)) {
            add(new Item(
                    ALONG_X,
                    claimed.longitudinal().orElseThrow(),
                    bearing.isJoined() ? 0 : 1,
                    size -> forces.apply(new double[] {1, 0, 0}, size)));
        }
        if (bearing.isJoined() || bearing.holds().contains(Freedom.PITCH)) {
            add(new Item(
                    BEARING,
                    -claimed.pitchMoment().orElseThrow() / bodies.length,
                    0,
                    size -> forces.apply(new double[] {0, 0, bodies.length}, size)));
        }
        if (bearing.hasHinge()) {
            momentFree.add(bodies.cut(x, anchor > 0 ? -1 : 1));
        }
    }

    /** Fails unless the state is in equilibrium, within its limits and of least bending, and was reported so. */
    void requireBest(List<SolvedGirder.Node> nodes, double bendingEnergy) {
        Trial.requireClose("the count of nodes", nodes.size(), bodies.nodes.length, 0);
        for (int i = 0; i < nodes.size(); i++) {
            requireMoment(nodes.get(i).moment(), bodies.cut(bodies.nodes[i], i + 1 < nodes.size() ? 1 : -1));
        }
        List<RealVector> binding = new ArrayList<>();
        for (Condition condition : conditions()) {
            Trial.requireClose("what a limit or a balance lacks", Math.max(0, condition.lack), 0, BALANCED * weight);
            if (condition.lack > -BALANCED * weight) {
                binding.add(condition.normal);
            }
        }
        List<Rate> rates = rates();
        RealVector gradient = new ArrayRealVector(unknowns.size());
        double terms = 0;
        double energy = 0;
        for (FreeBodies.Cut cut : bodies.gaussPoints) {
            double moment = moment(cut);
            RealVector change = derivative(rates, forces -> FreeBodies.moment(cut, forces));
            gradient.combineToSelf(1, cut.weight() * moment, change);
            terms += cut.weight() * Math.abs(moment) * change.getNorm();
            energy += cut.weight() * moment * moment;
        }
        Trial.requireClose("the bending energy", bendingEnergy, energy, 1e-6 * energy);
        if (gradient.getNorm() > STATIONARY * terms) {
            Trial.requireClose(
                    "the gradient that no limit holds",
                    ConeFit.miss(binding, gradient) * gradient.getNorm() / terms,
                    0,
                    STATIONARY);
        }
    }

    void requireMoment(double reported, FreeBodies.Cut cut) {
        Trial.requireClose("the moment at " + cut, reported, moment(cut), BALANCED * weight * bodies.length);
    }

    /** Fails unless some of the conditions add up to {@code 0 ≥ 1}. */
    void requireConflict() {
        List<RealVector> rows = conditions().stream()
                .map(condition -> condition.normal.append(condition.lack / weight))
                .toList();
        Trial.requireClose(
                "the proof of a conflict", ConeFit.miss(rows, new ArrayRealVector(unknowns.size()).append(1)), 0, 1e-6);
    }

    private void add(Item item) {
        loads.addAll(item.forces.apply(item.value));
        unknowns.add(item.row == GIVEN ? new Item(GIVEN, 1, 0, force -> List.of()) : item);
    }

    private double moment(FreeBodies.Cut cut) {
        return FreeBodies.moment(cut, loads) + FreeBodies.moment(cut, bodies.weights(cut));
    }

    private List<Condition> conditions() {
        List<Condition> conditions = new ArrayList<>();
        List<Rate> rates = rates();
        BiConsumer<FreeBodies.Cut, Sum> equation = (cut, sum) -> {
            double value = sum.of(loads) + sum.of(bodies.weights(cut));
            conditions.add(new Condition(derivative(rates, sum), -value));
            conditions.add(new Condition(derivative(rates, sum).mapMultiply(-1), value));
        };
        equation.accept(pastEnd, forces -> onGirder(forces, FreeBodies.Force::fx));
        equation.accept(pastEnd, forces -> onGirder(forces, FreeBodies.Force::fz));
        momentFree.forEach(cut -> equation.accept(cut, forces -> FreeBodies.moment(cut, forces) / bodies.length));
        for (int k = 0; k < unknowns.size(); k++) {
            addLimits(conditions, k);
        }
        return conditions;
    }

    private void addLimits(List<Condition> conditions, int k) {
        Item item = unknowns.get(k);
        if (item.row == BEARING && item.area > 0) {
            limits.minReaction().ifPresent(least -> conditions.add(limit(k, 1, 0, least)));
        }
        if (item.row == ALONG_X && item.area > 0) {
            limits.maxLongitudinal()
                    .ifPresent(most -> conditions.addAll(List.of(limit(k, 1, 0, -most), limit(k, -1, 0, -most))));
        }
        if (item.row >= 0) {
            limits.minForce().ifPresent(least -> conditions.add(limit(k, 1, 0, least)));
            limits.maxForce().ifPresent(most -> conditions.add(limit(k, -1, 0, -most)));
            limits.minStress().ifPresent(least -> conditions.add(limit(k, 1, 0, least * item.area)));
            limits.maxStress().ifPresent(most -> conditions.add(limit(k, -1, 0, -most * item.area)));
            if (k + 1 < unknowns.size() && unknowns.get(k + 1).row == item.row) {
                limits.maxStep()
                        .ifPresent(share -> conditions.addAll(List.of(
                                limit(k, share / 2 - 1, share / 2 + 1, 0), limit(k, share / 2 + 1, share / 2 - 1, 0))));
            }
        }
    }

    private Condition limit(int k, double own, double next, double bound) {
        RealVector normal = new ArrayRealVector(unknowns.size());
        normal.setEntry(k, own);
        if (next != 0) {
            normal.setEntry(k + 1, next);
        }
        return new Condition(
                normal, bound - own * unknowns.get(k).value - (next == 0 ? 0 : next * unknowns.get(k + 1).value));
    }

    private List<Rate> rates() {
        return unknowns.stream().map(item -> item.rate(weight)).toList();
    }

    private static RealVector derivative(List<Rate> rates, Sum effect) {
        return new ArrayRealVector(
                rates.stream().mapToDouble(rate -> rate.of(effect)).toArray(), false);
    }

    private static double onGirder(List<FreeBodies.Force> forces, ToDoubleFunction<FreeBodies.Force> part) {
        return forces.stream()
                .filter(force -> force.tower().isEmpty())
                .mapToDouble(part)
                .sum();
    }
}
