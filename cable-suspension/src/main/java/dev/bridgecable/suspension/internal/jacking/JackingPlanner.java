package dev.bridgecable.suspension.internal.jacking;

import dev.bridgecable.internal.Numbers;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import dev.bridgecable.suspension.internal.setting.HungCable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds the fewest saddle moves that keep the limits. A slot is one saddle in one stage. Each choice of slots that
 * fails yields a conflict: a set of slots of which every plan must use one. The fewest slots that meet all known
 * conflicts are a lower bound, so the first such choice that works is a best plan.
 */
final class JackingPlanner {
    private static final int MOST_SOLVES = 1_000_000;
    private static final int MOST_REMAINDERS = 200_000;

    private record Run(int first, int last, BitSet moves) {}

    private final JackingLimits limits;
    private final CableLayout layout;
    private final double[] initial;
    private final int stageCount;
    private final Map<Run, Boolean> verdicts = new HashMap<>();
    private boolean fewest = true;

    JackingPlanner(JackingLimits limits, CableLayout layout, HungCable free) {
        this.limits = limits;
        this.layout = layout;
        initial = limits.offsets(free);
        stageCount = limits.stages.size();
    }

    /** Returns the travel that is no move: the middle saddle of a symmetric bridge is at zero but for rounding. */
    static double negligibleTravel(double bridgeLength) {
        return 1e-9 * bridgeLength;
    }

    /** Returns whether the search ran to its end, so that no plan has fewer moves. */
    boolean provedFewest() {
        return fewest;
    }

    /** Returns each planned saddle's offset in each stage. */
    double[][] plan() {
        for (int stage = 0; stage < stageCount; stage++) {
            requirePossible(stage);
        }
        List<BitSet> conflicts = new ArrayList<>();
        BitSet moves = new BitSet();
        for (List<BitSet> found = conflicts(moves); !found.isEmpty(); found = conflicts(moves)) {
            conflicts.addAll(found);
            if (fewest && limits.solves <= MOST_SOLVES) {
                HittingSet search = new HittingSet(conflicts, MOST_REMAINDERS);
                moves = search.smallest();
                fewest = search.wasExhaustive();
            } else {
                fewest = false;
                moves.or(new HittingSet(found, MOST_REMAINDERS).smallest());
            }
        }
        OffsetFit fit = fit(0, stageCount - 1, moves);
        fit.reaches(0);
        fit.centre();
        return fit.offsets();
    }

    private void requirePossible(int stage) {
        BitSet all = new BitSet();
        all.set(0, stageCount * initial.length);
        OffsetFit fit = fit(stage, stage, all);
        if (fit.reaches(1)) {
            return;
        }
        double[] shares = DoubleStream.of(fit.shares(stage)).map(Math::abs).toArray();
        int worst = IntStream.range(0, shares.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> shares[i]))
                .orElseThrow();
        int first = worst - worst % JackingLimits.SHARES;
        String limit = worst == first ? "max_tower_deflection" : "min_slip_safety";
        Problem problem = Double.isFinite(shares[worst])
                ? Problem.of(
                        "no jacking plan exists: {}, saddle {} misses {} by a factor of {}.",
                        stage == stageCount - 1
                                ? "with the saddles at zero, as the last stage needs"
                                : "at the best offsets",
                        layout.supports()
                                .get(limits.saddles[worst / JackingLimits.SHARES])
                                .name(),
                        shares[first] > 1 && shares[first + 1] > 1 ? "max_tower_deflection and min_slip_safety" : limit,
                        Numbers.significant(shares[worst], 3))
                : Problem.of("no jacking plan exists: with the saddles at zero this last stage has no equilibrium.");
        throw problem.about(limit).at(limits.stages.get(stage).place()).noSolution();
    }

    /** Returns conflicts from the shortest runs of stages that fail, or none if the moves make a plan. */
    private List<BitSet> conflicts(BitSet moves) {
        List<BitSet> found = new ArrayList<>();
        for (int length = 1; ; length = Math.min(stageCount, length < 4 ? length + 1 : length * 3 / 2)) {
            for (int first = 0; first + length <= stageCount; first++) {
                int last = first + length - 1;
                if (!works(first, last, moves)) {
                    found.add(conflict(first, last, moves));
                    first = Math.max(first, last - 1);
                }
            }
            if (!found.isEmpty() || length == stageCount) {
                return found;
            }
        }
    }

    /** Allows every further move with which the run still fails; the slots that are left are the conflict. */
    private BitSet conflict(int first, int last, BitSet moves) {
        BitSet allowed = (BitSet) moves.clone();
        BitSet conflict = new BitSet();
        for (int slot = firstSlot(first); slot < (last + 1) * initial.length; slot++) {
            if (!allowed.get(slot)) {
                allowed.set(slot);
                if (works(first, last, allowed)) {
                    allowed.clear(slot);
                    conflict.set(slot);
                }
            }
        }
        if (conflict.isEmpty()) {
            throw Problem.of("no jacking plan was found that keeps max_tower_deflection and min_slip_safety.")
                    .at(limits.stages.get(last).place())
                    .noSolution();
        }
        return conflict;
    }

    private boolean works(int first, int last, BitSet moves) {
        Run run = new Run(first, last, moves.get(firstSlot(first), (last + 1) * initial.length));
        return verdicts.computeIfAbsent(run, key -> fit(first, last, moves).reaches(1));
    }

    /** A later run starts from any offsets, so the moves of its own first stage make no difference. */
    private int firstSlot(int first) {
        return first == 0 ? 0 : (first + 1) * initial.length;
    }

    private OffsetFit fit(int first, int last, BitSet moves) {
        return new OffsetFit(limits, first, last, moves, initial, layout.length());
    }
}
