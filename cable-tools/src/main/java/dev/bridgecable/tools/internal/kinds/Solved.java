package dev.bridgecable.tools.internal.kinds;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.tools.internal.kinds.structure.Findings;
import dev.bridgecable.tools.internal.output.Json;
import java.util.List;
import java.util.function.Consumer;

/**
 * What a kind hands to the writers.
 *
 * @param title of the report's chapter
 * @param method how it was solved, a paragraph a line
 * @param figures the few numbers for the report's first page
 * @param result the library's result
 * @param comparison the tables of {@code --compare}; one named {@code compare_spans} is {@code compare.spans} in JSON
 * @param comparisonWarnings those that only the comparison raised
 * @param analyses of the whole structure
 * @param json writes the result's keys into the open root object
 */
public record Solved(
        String title,
        String method,
        List<KeyFigure> figures,
        Result result,
        List<Table> comparison,
        List<Diagnostic> comparisonWarnings,
        List<Findings> analyses,
        Consumer<Json> json) {}
