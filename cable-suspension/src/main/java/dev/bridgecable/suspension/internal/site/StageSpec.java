package dev.bridgecable.suspension.internal.site;

import dev.bridgecable.internal.Problem;
import dev.bridgecable.suspension.internal.design.Design;
import dev.bridgecable.suspension.internal.setting.Setting;
import dev.bridgecable.suspension.internal.setting.SpanCable;
import dev.bridgecable.suspension.internal.setting.StagePlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One erection stage as it was given.
 *
 * @param locks by saddle: its offset or rotation, or {@link Setting#FREE}
 */
public record StageSpec(
        String name, List<Load> loads, Map<String, Double> locks, double temperatureChange, boolean finishedWeight) {
    /** Spans and hangers count from 1, and both ends are included. */
    public record Load(int span, int from, int to, double share) {}

    /** Returns each stage with all that the earlier ones left in force. */
    public static List<StagePlan> plans(Design design, List<StageSpec> stages) {
        List<StagePlan> plans = new ArrayList<>();
        Setting setting = design.bare(0);
        for (StageSpec stage : stages) {
            Setting before = setting;
            setting = Problem.within(StagePlan.place(plans.size(), stage.name), () -> stage.after(before, design));
            plans.add(new StagePlan(plans.size(), stage.name, setting));
        }
        return plans;
    }

    private Setting after(Setting before, Design design) {
        SpanCable[] cables = new SpanCable[before.spanCount()];
        for (int i = 0; i < cables.length; i++) {
            SpanCable cut = design.spans().get(i).cable;
            double[] hung = before.cables[i].loads.clone();
            for (Load load : loads) {
                for (int node = load.from - 1; load.span == i + 1 && node < load.to; node++) {
                    hung[node] = load.share * cut.loads[node];
                }
            }
            double weight = finishedWeight ? cut.weight : cut.span.section().bareWeight();
            cables[i] = new SpanCable(cut.span, cut.lengths, hung, weight, cut.compliance, temperatureChange);
        }
        double[] held = before.locks.clone();
        locks.forEach((saddle, lock) -> held[design.layout().saddle(saddle)] = lock);
        return new Setting(cables, before.seats, held);
    }
}
