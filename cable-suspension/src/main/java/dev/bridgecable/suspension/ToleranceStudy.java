package dev.bridgecable.suspension;

import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.report.Table;
import dev.bridgecable.suspension.internal.tolerance.Study;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** How far the built cable may lie from its design, estimated twice: from derivatives, and from samples. Immutable. */
public final class ToleranceStudy {
    private final Study study;

    ToleranceStudy(Study study) {
        this.study = study;
    }

    /** Returns the number of samples drawn. */
    public int samples() {
        return study.samples();
    }

    /** Returns how many of them had no equilibrium, and are left out of the sampled figures. */
    public int failedSamples() {
        return study.failed();
    }

    /** Returns the mid-span levels, saddle movements and horizontal forces: of the free cable, then finished. */
    public List<Spread> spreads() {
        return study.scatters().stream().map(Spread::new).toList();
    }

    @Override
    public String toString() {
        return SiteTables.tolerances(this).stream()
                .filter(table -> !table.isDetail())
                .map(Table::toString)
                .collect(Collectors.joining("\n\n", "\n", ""));
    }

    /** The scatter of one quantity. Its values have that quantity's {@link #dimension}. */
    public static final class Spread {
        private final Study.Scatter scatter;

        private Spread(Study.Scatter scatter) {
            this.scatter = scatter;
        }

        /** Returns {@code free_cable} or {@code finished}. */
        public String state() {
            return scatter.output().finished() ? "finished" : "free_cable";
        }

        /** Returns {@code mid_span_z}, {@code offset}, {@code rotation}, {@code pull_back} or {@code horizontal_force}. */
        public String quantity() {
            return scatter.output().quantity();
        }

        /** Returns the saddle's name, or {@code span 3}. */
        public String place() {
            return scatter.output().place();
        }

        /** Returns the quantity's dimension. */
        public Dimension dimension() {
            return scatter.output().dimension();
        }

        /** Returns the value without errors. */
        public double nominal() {
            return scatter.nominal();
        }

        /** Returns the standard deviation from derivatives. */
        public double linearDeviation() {
            return Math.sqrt(variance());
        }

        /** Returns each kind of error's share of that variance, by its key in files. They add up to 1, or are all 0. */
        public Map<String, Double> shares() {
            double whole = variance();
            Map<String, Double> shares = new LinkedHashMap<>(scatter.variances());
            shares.replaceAll((input, variance) -> whole == 0 ? 0 : variance / whole);
            return Collections.unmodifiableMap(shares);
        }

        /** Returns the samples' mean. */
        public double sampledMean() {
            return scatter.mean();
        }

        /** Returns the samples' standard deviation. */
        public double sampledDeviation() {
            return scatter.deviation();
        }

        private double variance() {
            return scatter.variances().values().stream()
                    .mapToDouble(Double::doubleValue)
                    .sum();
        }

        @Override
        public String toString() {
            return state() + " " + quantity() + " of " + place() + ": " + Numbers.significant(nominal(), 7) + " ± "
                    + Numbers.significant(sampledDeviation(), 3);
        }
    }
}
