package dev.bridgecable.suspension.internal.jacking;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The fewest bits that meet each of some sets. It branches on the unmet set that ends first, and remembers each
 * remainder: the sets are short runs of stages, so few remainders occur and the search is a dynamic program.
 */
final class HittingSet {
    private final List<BitSet> sets;
    private final Map<BitSet, BitSet> known = new HashMap<>();
    private final Effort effort;

    /** For each bit, the sets that have it. */
    private final Map<Integer, BitSet> metBy = new HashMap<>();

    HittingSet(List<BitSet> sets, Effort effort) {
        this.sets =
                sets.stream().sorted(Comparator.comparingInt(BitSet::length)).toList();
        this.effort = effort;
        for (int i = 0; i < sets.size(); i++) {
            int index = i;
            this.sets.get(i).stream()
                    .forEach(bit ->
                            metBy.computeIfAbsent(bit, none -> new BitSet()).set(index));
        }
    }

    BitSet smallest() {
        BitSet all = new BitSet();
        all.set(0, sets.size());
        return smallest(all);
    }

    private BitSet smallest(BitSet unmet) {
        BitSet best = unmet.isEmpty() ? new BitSet() : known.get(unmet);
        if (best != null) {
            return best;
        }

        BitSet choices = sets.get(unmet.nextSetBit(0));
        List<BitSet> tried = new ArrayList<>();
        for (int bit = choices.length() - 1; bit >= 0; bit = choices.previousSetBit(bit - 1)) {
            effort.spend(2 + sets.size() / 500.0 + tried.size() / 2.0);
            BitSet rest = without(unmet, bit);
            if (tried.stream().noneMatch(other -> contains(rest, other))) {
                tried.add(rest);
                BitSet found = (BitSet) smallest(rest).clone();
                found.set(bit);
                best = best == null || found.cardinality() < best.cardinality() ? found : best;
            }
        }
        known.put(unmet, Objects.requireNonNull(best));
        return best;
    }

    private BitSet without(BitSet unmet, int bit) {
        BitSet rest = (BitSet) unmet.clone();
        rest.andNot(Objects.requireNonNull(metBy.get(bit)));
        return rest;
    }

    private static boolean contains(BitSet outer, BitSet inner) {
        BitSet outside = (BitSet) inner.clone();
        outside.andNot(outer);
        return outside.isEmpty();
    }
}
