package dev.bridgecable.suspension.internal.jacking;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Searches for the fewest moves that keep the limits. Each choice of slots that fails yields a conflict: a set of slots
 * of which every plan must use one. The fewest slots that meet all known conflicts are a lower bound, so the first such
 * choice that works is a best plan.
 */
final class FewestMoves {
    private record Run(int first, int last, BitSet moves) {}

    private final Steps steps;
    private final Map<Run, Boolean> verdicts = new HashMap<>();
    private int lowerBound;

    FewestMoves(Steps steps) {
        this.steps = steps;
    }

    /** Returns the moves, or nothing if that takes more than some work. */
    Optional<BitSet> search(double work) {
        steps.effort.allow(work);
        try {
            List<BitSet> conflicts = new ArrayList<>();
            BitSet moves = new BitSet();
            for (List<BitSet> found = conflicts(moves); !found.isEmpty(); found = conflicts(moves)) {
                if (found.stream().anyMatch(BitSet::isEmpty)) {
                    return Optional.empty();
                }
                conflicts.addAll(found);
                moves = new HittingSet(conflicts, steps.effort).smallest();
                lowerBound = moves.cardinality();
            }
            return Optional.of(moves);
        } catch (Effort.Spent cutShort) {
            return Optional.empty();
        } finally {
            steps.effort.allow(Double.POSITIVE_INFINITY);
        }
    }

    /** Returns a count of moves that no plan can go below, by the search so far and by the stroke. */
    int lowerBound() {
        double byStroke = DoubleStream.of(steps.initial)
                .map(offset -> Math.ceil((Math.abs(offset) - steps.job.negligibleTravel())
                        / steps.job.rules().maxStroke()))
                .sum();
        return Math.max(lowerBound, (int) byStroke);
    }

    /** Returns conflicts from the shortest runs of steps that fail, or none if the moves make a plan. */
    private List<BitSet> conflicts(BitSet moves) {
        int count = steps.last() + 1;
        List<BitSet> found = new ArrayList<>();
        for (int length = 1; ; length = Math.min(count, length < 4 ? length + 1 : length * 3 / 2)) {
            for (int first = 0; first + length <= count; first++) {
                int last = first + length - 1;
                if (!works(first, last, moves)) {
                    found.add(conflict(first, last, moves));
                    first = Math.max(first, last - 1);
                }
            }
            if (!found.isEmpty() || length == count) {
                return found;
            }
        }
    }

    /** Allows every further move with which the run still fails; the slots that are left are the conflict. */
    private BitSet conflict(int first, int last, BitSet moves) {
        BitSet allowed = (BitSet) moves.clone();
        BitSet conflict = new BitSet();
        for (int slot = firstSlot(first); slot < steps.slot(last + 1, 0); slot++) {
            if (!allowed.get(slot)) {
                allowed.set(slot);
                if (works(first, last, allowed)) {
                    allowed.clear(slot);
                    conflict.set(slot);
                }
            }
        }
        return conflict;
    }

    private boolean works(int first, int last, BitSet moves) {
        steps.effort.spend(2);
        if (first == 0 && last == steps.last() && Rest.strandsASaddle(steps, moves)) {
            return false;
        }
        Run run = new Run(first, last, moves.get(firstSlot(first), steps.slot(last + 1, 0)));
        return verdicts.computeIfAbsent(
                run,
                key -> OffsetFit.of(steps, Rest.of(steps, first, last, moves)).reaches(1));
    }

    /** A later run starts from any offsets, so the moves of its own first step make no difference. */
    private int firstSlot(int first) {
        return first == 0 ? 0 : steps.slot(first + 1, 0);
    }
}
