package dev.bridgecable.suspension.internal.jacking;

import dev.bridgecable.internal.Brackets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.jspecify.annotations.Nullable;

/**
 * For a run of stages and a choice of when each saddle moves, finds the offsets that use least of the limits. Between
 * two moves a saddle rests at one offset, which is one unknown. The greatest share is lowered by linear programs on the
 * linearised stages, within a trust region (Madsen's minimax method).
 */
final class OffsetFit {
    private static final int MOST_STEPS = 60;
    private static final int CENTRING_SWEEPS = 4;
    private static final double FIRST_RADIUS = 1e-3;

    private final JackingLimits limits;
    private final int first;
    private final int saddleCount;
    private final double length;

    /** For each stage of the run and each saddle: its unknown, or -1 where its offset is given. */
    private final int[][] unknownOf;

    private double[][] offsets;
    private double[][] shares;
    private int unknownCount;
    private boolean contradictory;

    /**
     * Sets the run up.
     *
     * @param moves bit {@code stage * saddles + saddle} is set where that saddle may move at the start of that stage
     * @param initial the offsets before the first stage of all
     * @param length the bridge's, as a scale
     */
    OffsetFit(JackingLimits limits, int first, int last, BitSet moves, double[] initial, double length) {
        this.limits = limits;
        this.first = first;
        this.length = length;
        saddleCount = initial.length;
        unknownOf = new int[last - first + 1][saddleCount];
        offsets = new double[unknownOf.length][saddleCount];
        for (int j = 0; j < saddleCount; j++) {
            int from = first;
            for (int stage = first + 1; stage <= last + 1; stage++) {
                if (stage > last || moves.get(stage * saddleCount + j)) {
                    rest(j, from, stage - 1, from == 0 && !moves.get(j), initial[j]);
                    from = stage;
                }
            }
        }
        shares = measure(offsets);
    }

    private void rest(int j, int from, int to, boolean neverMoved, double initial) {
        boolean toTheEnd = to == limits.stages.size() - 1;
        contradictory |= neverMoved && toTheEnd && Math.abs(initial) > JackingPlanner.negligibleTravel(length);
        int unknown = neverMoved || toTheEnd ? -1 : unknownCount++;
        double middle = (limits.balanced[from][j] + limits.balanced[to][j]) / 2;
        for (int stage = from; stage <= to; stage++) {
            unknownOf[stage - first][j] = unknown;
            offsets[stage - first][j] = toTheEnd ? 0 : neverMoved ? initial : middle;
        }
    }

    double[][] offsets() {
        return offsets;
    }

    double[] shares(int stage) {
        return shares[stage - first];
    }

    /** Improves the offsets until they use no more than a share of the limits, or can do no better. */
    boolean reaches(double enough) {
        double radius = FIRST_RADIUS * length;
        double worst = worst(shares);
        for (int step = 0; step < MOST_STEPS && worst > enough && unknownCount > 0 && Double.isFinite(worst); step++) {
            PointValuePair best = linearProgram(worst, radius);
            if (best == null) {
                break;
            }
            double[][] trial = stepped(best.getPoint(), radius);
            double[][] trialShares = measure(trial);
            double promised = best.getValue();
            double gained = worst - worst(trialShares);
            if (gained > 0) {
                offsets = trial;
                shares = trialShares;
                worst -= gained;
            }
            boolean trusted = Math.abs(gained - promised) < 0.25 * promised;
            if (promised < 1e-7 || (worst > 1 && promised < 0.02 * (worst - 1) && step > 0)) {
                break;
            }
            radius *= trusted ? 2 : gained > 0 ? 0.5 : 0.25;
        }
        return !contradictory && worst <= 1;
    }

    /**
     * The greatest share fixes only the tightest rests, and leaves the others anywhere under it. This moves each in
     * turn to where the sum of its stages' shares, to the eighth power, is least, while none passes the greatest.
     */
    void centre() {
        double worst = worst(shares);
        for (int sweep = 0; sweep < CENTRING_SWEEPS; sweep++) {
            for (int unknown = 0; unknown < unknownCount; unknown++) {
                int rest = unknown;
                DoubleUnaryOperator cost = shift -> cost(rest, shift, worst);
                double shift = Brackets.minimum(cost, -FIRST_RADIUS * length, FIRST_RADIUS * length);
                double[][] moved = shifted(rest, shift);
                if (cost.applyAsDouble(shift) < cost.applyAsDouble(0) && worst(sharesDuring(rest, moved)) <= worst) {
                    offsets = moved;
                }
            }
        }
        shares = measure(offsets);
    }

    private double cost(int unknown, double shift, double worst) {
        double[][] during = sharesDuring(unknown, shifted(unknown, shift));
        double over = worst(during) - worst;
        return over > 0
                ? during.length * during[0].length * (1 + Math.min(over, 1e6))
                : Stream.of(during)
                        .flatMapToDouble(DoubleStream::of)
                        .map(share -> Math.pow(share, 8))
                        .sum();
    }

    private double[][] shifted(int unknown, double shift) {
        double[] step = new double[2 * unknownCount];
        step[2 * unknown] = 1;
        return stepped(step, shift);
    }

    private double[][] sharesDuring(int unknown, double[][] trial) {
        return IntStream.range(0, trial.length)
                .filter(stage -> IntStream.of(unknownOf[stage]).anyMatch(other -> other == unknown))
                .mapToObj(stage -> limits.shares(first + stage, trial[stage]))
                .toArray(double[][]::new);
    }

    /** Maximises the drop of the greatest share. Unknown i moves by {@code (v[2i] - v[2i + 1])} radii. */
    private @Nullable PointValuePair linearProgram(double worst, double radius) {
        int size = 2 * unknownCount + 1;
        List<LinearConstraint> rows = new ArrayList<>();
        for (int stage = 0; stage < offsets.length; stage++) {
            double[][] slopes = slopes(stage, radius);
            for (int i = 0; i < shares[stage].length; i++) {
                for (int sign = -1; sign <= 1; sign += 2) {
                    double[] row = new double[size];
                    for (int j = 0; j < saddleCount; j++) {
                        if (unknownOf[stage][j] >= 0) {
                            row[2 * unknownOf[stage][j]] = sign * slopes[j][i];
                            row[2 * unknownOf[stage][j] + 1] = -sign * slopes[j][i];
                        }
                    }
                    row[size - 1] = 1;
                    if (!DoubleStream.of(row).allMatch(Double::isFinite)) {
                        return null;
                    }
                    rows.add(new LinearConstraint(row, Relationship.LEQ, worst - sign * shares[stage][i]));
                }
            }
        }
        for (int v = 0; v < size - 1; v++) {
            rows.add(new LinearConstraint(unit(size, v), Relationship.LEQ, 1));
        }
        try {
            return new SimplexSolver(1e-9)
                    .optimize(
                            MaxIter.unlimited(),
                            new LinearObjectiveFunction(unit(size, size - 1), 0),
                            new LinearConstraintSet(rows),
                            GoalType.MAXIMIZE,
                            new NonNegativeConstraint(true),
                            PivotSelectionRule.BLAND);
        } catch (MathIllegalStateException lostInRounding) {
            // Standing still is always feasible, so only shares of absurd size end here.
            return null;
        }
    }

    /** Returns each share's change for one radius of each saddle's offset. */
    private double[][] slopes(int stage, double radius) {
        double probe = 1e-8 * length;
        double[][] slopes = new double[saddleCount][shares[stage].length];
        for (int j = 0; j < saddleCount; j++) {
            if (unknownOf[stage][j] >= 0) {
                double[] moved = offsets[stage].clone();
                moved[j] += probe;
                double[] probed = limits.shares(first + stage, moved);
                Arrays.setAll(slopes[j], i -> (probed[i] - shares[stage][i]) * radius / probe);
            }
        }
        return slopes;
    }

    private double[][] stepped(double[] step, double radius) {
        double[][] trial = new double[offsets.length][saddleCount];
        for (int stage = 0; stage < trial.length; stage++) {
            for (int j = 0; j < saddleCount; j++) {
                int unknown = unknownOf[stage][j];
                trial[stage][j] =
                        offsets[stage][j] + (unknown < 0 ? 0 : radius * (step[2 * unknown] - step[2 * unknown + 1]));
            }
        }
        return trial;
    }

    private double[][] measure(double[][] trial) {
        double[][] measured = new double[trial.length][];
        Arrays.setAll(measured, stage -> limits.shares(first + stage, trial[stage]));
        return measured;
    }

    private static double worst(double[][] shares) {
        return Stream.of(shares)
                .flatMapToDouble(DoubleStream::of)
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    private static double[] unit(int size, int index) {
        double[] unit = new double[size];
        unit[index] = 1;
        return unit;
    }
}
