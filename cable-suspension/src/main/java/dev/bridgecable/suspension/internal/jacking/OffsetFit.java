package dev.bridgecable.suspension.internal.jacking;

import dev.bridgecable.internal.deadload.LeastCost;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * For a run of steps and its rests, finds the offsets that use least of the limits and the stroke. The greatest share
 * is lowered by linear programs on the linearised steps, within a trust region (Madsen's minimax method).
 */
final class OffsetFit {
    private static final int MOST_ITERATIONS = 60;

    /** As a share of the bridge's length. */
    static final double FIRST_RADIUS = 1e-3;

    private final Steps steps;
    private final int first;
    private final double @Nullable [] before;
    private final double stroke;

    /** For each step of the run and each saddle: its unknown, or -1 where its offset is given. */
    private final int[][] unknownOf;

    private int unknownCount;
    private double[][] offsets;
    private double worst;

    /**
     * Sets the run up.
     *
     * @param rests they cover the run, for every saddle
     * @param before the offsets from which its first moves start, or null if they may start anywhere
     */
    OffsetFit(Steps steps, List<Rest> rests, double @Nullable [] before) {
        this.steps = steps;
        this.before = before;
        stroke = steps.job.rules().maxStroke();
        first = rests.get(0).from();
        unknownOf = new int[rests.get(rests.size() - 1).to() - first + 1][steps.saddleCount];
        offsets = new double[unknownOf.length][steps.saddleCount];
        for (Rest rest : rests) {
            int unknown = rest.free() ? unknownCount++ : -1;
            for (int i = rest.from() - first; i <= rest.to() - first; i++) {
                unknownOf[i][rest.saddle()] = unknown;
                offsets[i][rest.saddle()] = rest.offset();
            }
        }
        worst = measure(offsets);
    }

    /** Starts from the free cable if the run does, and else from anywhere. */
    static OffsetFit of(Steps steps, List<Rest> rests) {
        return new OffsetFit(steps, rests, rests.get(0).from() == 0 ? steps.initial : null);
    }

    /** Returns each saddle's offset in each step of the run. */
    double[][] offsets() {
        return offsets;
    }

    double worst() {
        return worst;
    }

    /** Improves the offsets until they use no more than a share of the limits, or can do no better. True if they keep them. */
    boolean reaches(double enough) {
        double radius = FIRST_RADIUS * steps.job.layout().length();
        for (int i = 0; i < MOST_ITERATIONS && worst > enough && unknownCount > 0 && Double.isFinite(worst); i++) {
            List<Share> shares = shares(radius);
            double[] step = bestStep(shares);
            double promised = worst
                    - shares.stream()
                            .mapToDouble(share -> Math.abs(share.after(step)))
                            .max()
                            .orElseThrow();
            if (!(promised >= 1e-7)) {
                break;
            }
            double[][] trial = stepped(step, radius);
            double gained = worst - measure(trial);
            if (gained > 0) {
                offsets = trial;
                worst = measure(trial);
            }
            if (worst > 1 && promised < 0.02 * (worst - 1) && i > 0) {
                break;
            }
            // The region shrinks from the step that was taken, which may have been well inside it.
            double taken = radius * DoubleStream.of(step).map(Math::abs).max().orElseThrow();
            radius = Math.abs(gained - promised) < 0.25 * promised
                    ? Math.max(radius, 2 * taken)
                    : taken * (gained > 0 ? 0.5 : 0.25);
        }
        return worst <= 1;
    }

    /** Returns every share, with its change for one radius of each unknown. */
    private List<Share> shares(double radius) {
        List<Share> rows = new ArrayList<>();
        for (int i = 0; i < offsets.length; i++) {
            for (LoadPoint load : newlyMet(i)) {
                LoadPoint.Reading reading = load.at(offsets[i]);
                for (int check = 0; check < reading.shares.length; check++) {
                    double[] slopes = new double[unknownCount];
                    for (int j = 0; j < steps.saddleCount; j++) {
                        if (unknownOf[i][j] >= 0) {
                            slopes[unknownOf[i][j]] = reading.rates()[check][j] * radius;
                        }
                    }
                    rows.add(new Share(reading.shares[check], slopes));
                }
            }
            double[] from = i > 0 ? offsets[i - 1] : before;
            for (int j = 0; from != null && Double.isFinite(stroke) && j < steps.saddleCount; j++) {
                double[] slopes = new double[unknownCount];
                if (unknownOf[i][j] >= 0) {
                    slopes[unknownOf[i][j]] += radius / stroke;
                }
                if (i > 0 && unknownOf[i - 1][j] >= 0) {
                    slopes[unknownOf[i - 1][j]] -= radius / stroke;
                }
                rows.add(new Share((offsets[i][j] - from[j]) / stroke, slopes));
            }
        }
        steps.effort.spend(rows.size() * (unknownCount + 20) / 100.0);
        return rows;
    }

    /** A step in which nothing moves has met some of its loads already. */
    private List<LoadPoint> newlyMet(int i) {
        List<LoadPoint> met = steps.get(first + i).met();
        boolean resting =
                i > 0 && Arrays.equals(unknownOf[i], unknownOf[i - 1]) && Arrays.equals(offsets[i], offsets[i - 1]);
        return resting && met.size() > 1
                ? met.stream()
                        .filter(load -> !steps.get(first + i - 1).met().contains(load))
                        .toList()
                : met;
    }

    private double[][] stepped(double[] step, double radius) {
        double[][] trial = new double[offsets.length][steps.saddleCount];
        for (int i = 0; i < trial.length; i++) {
            for (int j = 0; j < steps.saddleCount; j++) {
                trial[i][j] = offsets[i][j] + (unknownOf[i][j] < 0 ? 0 : radius * step[unknownOf[i][j]]);
            }
        }
        return trial;
    }

    private double measure(double[][] trial) {
        double greatest = 0;
        for (int i = 0; i < trial.length && Double.isFinite(greatest); i++) {
            double[] from = i > 0 ? trial[i - 1] : before;
            greatest = Math.max(greatest, from == null ? 0 : LoadPoint.distance(from, trial[i]) / stroke);
            for (LoadPoint load : steps.get(first + i).met()) {
                greatest = Math.max(greatest, load.at(trial[i]).worst());
            }
        }
        steps.effort.spend(trial.length);
        return greatest;
    }

    /** A share of a limit, and its derivatives by the unknowns. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Share(double now, double[] slopes) {
        double after(double[] step) {
            double sum = now;
            for (int i = 0; i < step.length; i++) {
                sum += slopes[i] * step[i];
            }
            return sum;
        }
    }

    /**
     * Returns the step, of up to one radius in each unknown, that leaves the largest share least. The program's unknowns are
     * each step forward, each backward, and that share. A step costs a little, so one that makes no difference is not taken.
     */
    private double[] bestStep(List<Share> shares) {
        double[] costs = new double[2 * unknownCount + 1];
        Arrays.fill(costs, 1e-9);
        costs[2 * unknownCount] = 1;
        return net(LeastCost.<Void>within(costs, values -> Optional.of(mostBroken(shares, values)))
                .values());
    }

    private double[] net(double[] values) {
        double[] step = new double[unknownCount];
        Arrays.setAll(step, i -> values[i] - values[unknownCount + i]);
        return step;
    }

    private LeastCost.Limit<Void> mostBroken(List<Share> shares, double[] values) {
        steps.effort.spend(shares.size() * (unknownCount + 10) / 200.0);
        double[] row = new double[values.length];
        for (int i = 0; i < 2 * unknownCount; i++) {
            if (values[i] > 1 + 2 * LeastCost.MET) {
                row[i] = 1;
                return new LeastCost.Limit<>(row, 1, null);
            }
        }
        double[] step = net(values);
        Share largest = shares.get(0);
        double value = 0;
        for (Share share : shares) {
            double after = share.after(step);
            if (Math.abs(after) > Math.abs(value)) {
                largest = share;
                value = after;
            }
        }
        double sign = Math.signum(value);
        for (int i = 0; i < unknownCount; i++) {
            row[i] = sign * largest.slopes[i];
            row[unknownCount + i] = -row[i];
        }
        row[2 * unknownCount] = -1;
        return new LeastCost.Limit<>(row, -sign * largest.now, null);
    }
}
