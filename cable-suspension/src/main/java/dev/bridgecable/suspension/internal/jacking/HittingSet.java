package dev.bridgecable.suspension.internal.jacking;

import dev.bridgecable.internal.Checks;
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
    private final int budget;

    /** Past its budget of remainders, the search takes each set's last bit alone, and may miss the fewest. */
    HittingSet(List<BitSet> sets, int budget) {
        this.sets =
                sets.stream().sorted(Comparator.comparingInt(BitSet::length)).toList();
        this.budget = budget;
    }

    BitSet smallest() {
        BitSet all = new BitSet();
        all.set(0, sets.size());
        return smallest(all);
    }

    boolean wasExhaustive() {
        return known.size() < budget;
    }

    private BitSet smallest(BitSet unmet) {
        BitSet best = unmet.isEmpty() ? new BitSet() : known.get(unmet);
        if (best != null) {
            return best;
        }
        Checks.notInterrupted();
        BitSet choices = sets.get(unmet.nextSetBit(0));
        List<BitSet> tried = new ArrayList<>();
        for (int bit = choices.length() - 1;
                bit >= 0 && (best == null || wasExhaustive());
                bit = choices.previousSetBit(bit - 1)) {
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
        BitSet rest = new BitSet();
        unmet.stream().filter(index -> !sets.get(index).get(bit)).forEach(rest::set);
        return rest;
    }

    private static boolean contains(BitSet outer, BitSet inner) {
        return inner.stream().allMatch(outer::get);
    }
}
