package dev.bridgecable.selfanchored.deflection.internal.report;

import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.selfanchored.deflection.internal.report.QuantityNames.dimension;
import static dev.bridgecable.selfanchored.deflection.internal.report.QuantityNames.key;

import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.report.Tables;
import dev.bridgecable.selfanchored.deflection.Effect.Quantity;
import dev.bridgecable.selfanchored.deflection.SpanResponse;
import dev.bridgecable.selfanchored.deflection.internal.theory.Stations;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/** Reads the spans of several results as the rows of one table: by result, span and station. */
final class StationRows {
    private final List<List<SpanResponse>> results;
    private final int spans;
    private final int stations;

    StationRows(List<List<SpanResponse>> results) {
        this.results = results;
        spans = results.isEmpty() ? 0 : results.get(0).size();
        stations = results.isEmpty() ? 0 : results.get(0).get(0).x().length;
    }

    TableBuilder<Integer> table(String name, String title, IntFunction<String> resultName) {
        return Tables.indexed(name, title, results.size() * spans * stations)
                .detail()
                .text("name", row -> resultName.apply(row / stations / spans))
                .count("span", row -> row / stations % spans + 1)
                .number("x", LENGTH, column(SpanResponse::x));
    }

    void addColumn(TableBuilder<Integer> table, Quantity quantity, String suffix) {
        table.number(key(quantity) + suffix, dimension(quantity), column(span -> Stations.values(span, quantity)));
    }

    private ToDoubleFunction<Integer> column(Function<SpanResponse, double[]> values) {
        List<double[]> bySpan =
                results.stream().flatMap(List::stream).map(values).toList();
        return row -> bySpan.get(row / stations)[row % stations];
    }
}
