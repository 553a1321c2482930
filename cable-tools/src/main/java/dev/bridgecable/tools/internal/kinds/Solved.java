package dev.bridgecable.tools.internal.kinds;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Result;
import dev.bridgecable.model.Table;
import dev.bridgecable.tools.internal.kinds.structure.Findings;
import dev.bridgecable.tools.internal.output.Json;
import java.util.List;
import java.util.function.Consumer;

/**
 * What a kind hands to the writers.
 *
 * @param method a sentence or two on how it was solved, for the report
 * @param result the library's result
 * @param comparison the tables of {@code --compare}; one named {@code compare_spans} is {@code compare.spans} in JSON
 * @param comparisonWarnings those that only the comparison raised
 * @param analyses of the whole structure
 * @param json writes the result's keys into the open root object
 */
public record Solved(
        String method,
        Result result,
        List<Table> comparison,
        List<Diagnostic> comparisonWarnings,
        List<Findings> analyses,
        Consumer<Json> json) {

    /** For a kind that has no structure. */
    public Solved(
            String method,
            Result result,
            List<Table> comparison,
            List<Diagnostic> comparisonWarnings,
            Consumer<Json> json) {
        this(method, result, comparison, comparisonWarnings, List.of(), json);
    }
}
