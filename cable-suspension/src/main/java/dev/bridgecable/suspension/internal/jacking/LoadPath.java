package dev.bridgecable.suspension.internal.jacking;

import dev.bridgecable.suspension.internal.setting.HungCable;
import dev.bridgecable.suspension.internal.setting.Seat;
import dev.bridgecable.suspension.internal.setting.Setting;
import dev.bridgecable.suspension.internal.setting.SpanCable;
import dev.bridgecable.suspension.internal.setting.StagePlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The loads from the free cable to the last stage. Between two stages they change in proportion. */
final class LoadPath {
    private record Fraction(int stage, double share) {}

    final Job job;
    final Effort effort = new Effort();
    final int stageCount;

    /** The free cable, and then each stage. */
    private final List<LoadPoint> ends = new ArrayList<>();

    private final Map<Fraction, LoadPoint> between = new HashMap<>();

    LoadPath(Job job, List<StagePlan> stages) {
        this.job = job;
        stageCount = stages.size();
        HungCable state = job.free();
        ends.add(new LoadPoint(job, effort, stages.get(0).with(state.setting), state));
        for (StagePlan stage : stages) {
            state = stage.solve(state);
            ends.add(new LoadPoint(job, effort, stage, state));
        }
    }

    /** Returns the load after some of a stage's equal steps; after none it is that of the stage before. */
    LoadPoint at(int stage, int step, int steps) {
        if (step == 0 || step == steps) {
            return ends.get(step == 0 ? stage : stage + 1);
        }
        return between.computeIfAbsent(new Fraction(stage, (double) step / steps), fraction -> {
            HungCable from = ends.get(stage).free;
            LoadPoint to = ends.get(stage + 1);
            StagePlan plan = to.plan.with(partWay(from, to.free, fraction.share));
            return new LoadPoint(job, effort, plan, plan.solve(fraction.share < 0.5 ? from : to.free));
        });
    }

    /** A pull-back is let go with the load, and a saddle that either stage locks is moved with it. */
    private static Setting partWay(HungCable from, HungCable to, double share) {
        SpanCable[] cables = new SpanCable[to.setting.spanCount()];
        Arrays.setAll(cables, i -> from.setting.cables[i].toward(to.setting.cables[i], share));
        Seat[] seats = to.setting.seats.clone();
        double[] locks = to.setting.locks.clone();
        for (int i = 0; i < seats.length; i++) {
            seats[i] = seats[i].with(
                    seats[i].saddle(), (1 - share) * from.setting.seats[i].pull() + share * seats[i].pull());
            if (from.setting.isLocked(i) || to.setting.isLocked(i)) {
                locks[i] = from.movements[i] + share * (to.movements[i] - from.movements[i]);
            }
        }
        return new Setting(cables, seats, locks);
    }
}
