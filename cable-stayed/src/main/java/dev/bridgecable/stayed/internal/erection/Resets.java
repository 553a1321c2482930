package dev.bridgecable.stayed.internal.erection;

import dev.bridgecable.internal.deadload.LeastCost;
import dev.bridgecable.internal.deadload.LeastCost.Limit;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Finds few resets of stays that keep all stresses within their limits, on a linear model of every stage. Every stay ends at
 * its finished length, so its extension in a stage is the sum of what later resets take in. Putting it in at that is free.
 *
 * <p>The least sum of the resets' sizes is sparse already. It is found again with the small ones made dearer (Candès, Wakin
 * and Boyd, 2008), and then each that the rest can do without is dropped.
 */
final class Resets {
    private static final double PENALTY = 1e5;
    private static final int REWEIGHINGS = 4;

    /** Multiplications after which no more resets are saved, and after which a search stops: some 3 s and 20 s. */
    private static final double WORK_TO_THIN = 3e9;

    private static final double MOST_WORK = 2e10;

    /** One stay's reset in one stage, both from 0. */
    record Reset(int stay, int stage) {}

    /** One side of the limits, for one stay in one stage. */
    record Bound(int stay, int stage, boolean upper) {}

    /** One stage's stresses, as shares of a usual one: {@code atZero + rates × extensions}, by stay. */
    static final class Linear {
        final int[] present;
        final double[] atZero;

        /** By the stay that is extended, and then by the one that feels it. */
        final double[][] rates;

        Linear(int[] present, int stays) {
            this.present = present;
            atZero = new double[stays];
            rates = new double[stays][stays];
        }
    }

    /**
     * Resets with their sizes.
     *
     * @param excess by how much a limit is still broken, as a share
     */
    record Found(Map<Reset, Double> sizes, double excess, Optional<Bound> obstacle) {
        boolean keepsLimits() {
            return excess <= LeastCost.MET;
        }
    }

    private final List<Linear> stages;
    private final double least;
    private final double most;

    /** The multiplications so far, with those of earlier passes. */
    private double work;

    /** Extensions are in the units of the rates, in which 1 is large. */
    Resets(List<Linear> stages, double least, double most, double workBefore) {
        work = workBefore;
        this.stages = stages;
        this.least = least;
        this.most = most;
    }

    double work() {
        return work;
    }

    boolean hasTimeToThin() {
        return work < WORK_TO_THIN;
    }

    boolean isExhausted() {
        return work > MOST_WORK;
    }

    Found fewest(List<Reset> allowed) {
        Found best = solve(allowed, reset -> 1);
        if (!best.keepsLimits()) {
            return best;
        }
        Found latest = best;
        best = pruned(best);
        for (int pass = 0; pass < REWEIGHINGS && hasTimeToThin(); pass++) {
            Map<Reset, Double> sizes = latest.sizes;
            double floor = 0.1
                    * sizes.values().stream().mapToDouble(Math::abs).average().orElse(1);
            latest = solve(allowed, reset -> floor / (floor + Math.abs(sizes.getOrDefault(reset, 0.0))));
            if (!latest.keepsLimits() || latest.sizes.keySet().equals(sizes.keySet())) {
                break;
            }
            Found thinned = pruned(latest);
            best = thinned.sizes.size() < best.sizes.size() ? thinned : best;
        }
        return best;
    }

    /** Returns the smallest sizes of these resets alone. */
    Found using(Collection<Reset> resets) {
        return solve(List.copyOf(resets), reset -> 1);
    }

    private Found pruned(Found found) {
        Found kept = found;
        for (Reset reset : found.sizes.keySet().stream()
                .sorted(Comparator.comparingDouble(each -> Math.abs(found.sizes.getOrDefault(each, 0.0))))
                .toList()) {
            if (kept.sizes.containsKey(reset) && hasTimeToThin()) {
                Found without = using(kept.sizes.keySet().stream()
                        .filter(other -> !other.equals(reset))
                        .toList());
                kept = without.keepsLimits() ? without : kept;
            }
        }
        return kept;
    }

    /** The unknowns are what each reset takes in, then what each lets out, and last the excess. */
    private Found solve(List<Reset> resets, ToDoubleFunction<Reset> cost) {
        int count = resets.size();
        double[] costs = new double[2 * count + 1];
        Arrays.setAll(costs, j -> j == 2 * count ? PENALTY : cost.applyAsDouble(resets.get(j % count)));
        LeastCost<Bound> program = LeastCost.within(costs, unknowns -> worst(resets, unknowns));
        double[] unknowns = program.values();
        return new Found(sizes(resets, unknowns), unknowns[2 * count], program.dearest());
    }

    private static Map<Reset, Double> sizes(List<Reset> resets, double[] unknowns) {
        Map<Reset, Double> sizes = new LinkedHashMap<>();
        for (int j = 0; j < resets.size(); j++) {
            double size = unknowns[j] - unknowns[resets.size() + j];
            if (Math.abs(size) > 1e-3 * LeastCost.MET) {
                sizes.put(resets.get(j), size);
            }
        }
        return sizes;
    }

    /** Returns each stay's extension in a stage. */
    static double[] extensions(Map<Reset, Double> sizes, int stage, int stays) {
        double[] extensions = new double[stays];
        sizes.forEach((reset, size) -> extensions[reset.stay] += reset.stage > stage ? size : 0);
        return extensions;
    }

    private Optional<Limit<Bound>> worst(List<Reset> resets, double[] unknowns) {
        Map<Reset, Double> sizes = sizes(resets, unknowns);
        work += sizes.size() * (unknowns.length + 0.5 * stages.size() * stages.get(0).atZero.length);
        if (isExhausted()) {
            return Optional.empty();
        }
        Bound worst = null;
        double largest = 0;
        for (int stage = 0; stage < stages.size(); stage++) {
            Linear model = stages.get(stage);
            double[] stresses = model.atZero.clone();
            double[] extensions = extensions(sizes, stage, stresses.length);
            for (int extended : model.present) {
                for (int stay = 0; stay < stresses.length && extensions[extended] != 0; stay++) {
                    stresses[stay] += model.rates[extended][stay] * extensions[extended];
                }
            }
            for (int stay : model.present) {
                double beyond = Math.max(stresses[stay] - most, least - stresses[stay]);
                if (beyond > largest) {
                    largest = beyond;
                    worst = new Bound(stay, stage, stresses[stay] > most);
                }
            }
        }
        return Optional.ofNullable(worst).map(bound -> limit(resets, bound));
    }

    private Limit<Bound> limit(List<Reset> resets, Bound bound) {
        Linear model = stages.get(bound.stage);
        int count = resets.size();
        double sign = bound.upper ? 1 : -1;
        double[] row = new double[2 * count + 1];
        for (int j = 0; j < count; j++) {
            row[j] = resets.get(j).stage > bound.stage ? sign * model.rates[resets.get(j).stay][bound.stay] : 0;
            row[count + j] = -row[j];
        }
        row[2 * count] = -1;
        return new Limit<>(row, sign * ((bound.upper ? most : least) - model.atZero[bound.stay]), bound);
    }
}
