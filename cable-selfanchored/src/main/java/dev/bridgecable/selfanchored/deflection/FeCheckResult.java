package dev.bridgecable.selfanchored.deflection;

import dev.bridgecable.selfanchored.deflection.internal.FeComparer;
import dev.bridgecable.selfanchored.deflection.internal.report.FeTables;
import java.util.List;
import java.util.stream.Stream;

/** The theory beside a geometrically nonlinear FE model of the same bridge under the same loads. Immutable. */
public final class FeCheckResult {
    private final List<FeComparison> loadCases;
    private final List<FeComparison> envelopes;

    FeCheckResult(List<FeComparer.Figures> loadCases, List<FeComparer.Figures> envelopes) {
        this.loadCases = loadCases.stream().map(FeComparison::new).toList();
        this.envelopes = envelopes.stream().map(FeComparison::new).toList();
    }

    /** Returns one comparison for each load case. */
    public List<FeComparison> loadCases() {
        return loadCases;
    }

    /** Returns one comparison for each traffic. */
    public List<FeComparison> envelopes() {
        return envelopes;
    }

    List<FeComparison> comparisons() {
        return Stream.concat(loadCases.stream(), envelopes.stream()).toList();
    }

    @Override
    public String toString() {
        return FeTables.text(comparisons());
    }
}
