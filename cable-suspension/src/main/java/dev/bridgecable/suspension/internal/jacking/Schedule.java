package dev.bridgecable.suspension.internal.jacking;

import dev.bridgecable.suspension.internal.layout.CableLayout;
import dev.bridgecable.suspension.internal.setting.HungCable;
import dev.bridgecable.suspension.internal.setting.StagePlan;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A jacking plan: the stages with the planned saddles locked, and the moves between them. */
public record Schedule(List<StagePlan> stages, List<Move> moves, boolean provedFewest) {
    /** One saddle's move in one stage. */
    public record Move(StagePlan stage, String saddle, double travel, double offset, double force) {}

    public static Schedule plan(
            List<StagePlan> written,
            int[] saddles,
            CableLayout layout,
            HungCable free,
            JackingRules rules,
            double friction) {
        JackingLimits limits =
                new JackingLimits(written, saddles, free, rules.maxTowerDeflection(), friction / rules.minSlipSafety());
        JackingPlanner planner = new JackingPlanner(limits, layout, free);
        double[][] offsets = planner.plan();
        List<StagePlan> stages = IntStream.range(0, offsets.length)
                .mapToObj(i -> limits.locked(i, offsets[i]))
                .toList();
        return new Schedule(stages, moves(layout, stages, saddles, free), planner.provedFewest());
    }

    /** A jack's force is the larger at the two ends of its travel, both under the stage's own loads. */
    private static List<Move> moves(CableLayout layout, List<StagePlan> plans, int[] saddles, HungCable free) {
        List<Move> moves = new ArrayList<>();
        HungCable earlier = free;
        for (StagePlan plan : plans) {
            HungCable after = plan.solve(earlier);
            double[] unmoved = plan.setting().locks.clone();
            for (int saddle : saddles) {
                unmoved[saddle] = earlier.movements[saddle];
            }
            HungCable before = plan.withLocks(unmoved).solve(after);
            for (int saddle : saddles) {
                double travel = after.movements[saddle] - unmoved[saddle];
                if (Math.abs(travel) > JackingPlanner.negligibleTravel(layout.length())) {
                    double force =
                            Math.max(Math.abs(before.unbalancedForce(saddle)), Math.abs(after.unbalancedForce(saddle)));
                    moves.add(new Move(
                            plan, layout.supports().get(saddle).name(), travel, after.movements[saddle], force));
                }
            }
            earlier = after;
        }
        return moves;
    }
}
