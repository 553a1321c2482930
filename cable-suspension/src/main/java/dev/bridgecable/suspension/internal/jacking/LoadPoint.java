package dev.bridgecable.suspension.internal.jacking;

import dev.bridgecable.suspension.internal.setting.HungCable;
import dev.bridgecable.suspension.internal.setting.LockedCable;
import dev.bridgecable.suspension.internal.setting.StagePlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One state of load, and how much of the limits it uses with the planned saddles at any offsets. */
final class LoadPoint {
    private static final int REMEMBERED = 12;

    /** One set of offsets, with a share for each of the job's checks; they are infinite where there is no balance. */
    final class Reading {
        final double[] shares;
        private final double[] offsets;
        private final @Nullable LockedCable cable;
        private double @Nullable [][] rates;

        private Reading(double[] offsets, @Nullable LockedCable cable) {
            this.offsets = offsets.clone();
            this.cable = cable;
            shares = cable == null ? new double[] {Double.POSITIVE_INFINITY} : new double[checks.size()];
            if (cable != null) {
                Arrays.setAll(shares, i -> job.share(checks.get(i), cable.state));
            }
        }

        /** Returns each share's derivative by each offset. */
        double[][] rates() {
            if (rates == null) {
                effort.spend(cost / 2);
                LockedCable solved = Objects.requireNonNull(cable);
                rates = new double[shares.length][offsets.length];
                for (int i = 0; i < shares.length; i++) {
                    Job.Check check = checks.get(i);
                    Arrays.setAll(rates[i], j -> job.rate(check, solved, j));
                }
            }
            return rates;
        }

        double worst() {
            double worst = 0;
            for (double share : shares) {
                worst = Math.max(worst, Math.abs(share));
            }
            return worst;
        }

        Optional<HungCable> state() {
            return Optional.ofNullable(cable).map(solved -> solved.state);
        }
    }

    final StagePlan plan;

    /** The balance with the planned saddles free, and their offsets in it. */
    final HungCable free;

    final double[] balanced;

    private final Job job;
    private final Effort effort;
    private final List<Job.Check> checks;
    private final LockedCable origin;
    private final double cost;

    /** The last one read comes first. */
    private final List<Reading> recent = new ArrayList<>();

    LoadPoint(Job job, Effort effort, StagePlan plan, HungCable free) {
        this.job = job;
        this.effort = effort;
        this.plan = plan;
        this.free = free;
        checks = job.checks();
        balanced = job.offsets(free);
        origin = LockedCable.of(
                free, job.saddles().stream().mapToInt(Integer::intValue).toArray());
        // The dense equations of n spans cost about as much as 20 n + n³/2 catenaries.
        int spans = free.setting.spanCount();
        cost = free.setting.runCount() + 20.0 * spans + Math.pow(spans, 3) / 2;
    }

    Reading at(double[] offsets) {
        for (int i = 0; i < recent.size(); i++) {
            if (Arrays.equals(recent.get(i).offsets, offsets)) {
                Collections.rotate(recent.subList(0, i + 1), 1);
                return recent.get(0);
            }
        }
        LockedCable nearest = origin;
        double distance = distance(balanced, offsets);
        for (Reading other : recent) {
            if (other.cable != null && other.rates != null && distance(other.offsets, offsets) < distance) {
                nearest = other.cable;
                distance = distance(other.offsets, offsets);
            }
        }
        Reading reading = new Reading(offsets, nearest.at(offsets).orElse(null));
        effort.spend(reading.cable == null ? 10 * cost : cost);
        recent.add(0, reading);
        if (recent.size() > REMEMBERED) {
            recent.remove(REMEMBERED);
        }
        return reading;
    }

    /** Returns this load with the planned saddles locked at offsets. */
    StagePlan locked(double[] offsets) {
        double[] locks = plan.setting().locks.clone();
        for (int j = 0; j < offsets.length; j++) {
            locks[job.saddles().get(j)] = offsets[j];
        }
        return plan.withLocks(locks);
    }

    static double distance(double[] one, double[] other) {
        double distance = 0;
        for (int j = 0; j < one.length; j++) {
            distance = Math.max(distance, Math.abs(one[j] - other[j]));
        }
        return distance;
    }
}
