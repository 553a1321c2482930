package dev.bridgecable.selfanchored.deflection;

import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.internal.table.TableBuilder;
import dev.bridgecable.internal.table.Tables;
import dev.bridgecable.selfanchored.deflection.Effect.Quantity;
import java.util.List;
import java.util.function.IntFunction;

/** Reads the spans of several results as the rows of one table: by result, span and station. */
final class StationRows {
    private final List<List<SpanResponse>> results;
    private final int spans;
    private final int stations;

    StationRows(List<List<SpanResponse>> results) {
        this.results = results;
        spans = results.isEmpty() ? 0 : results.get(0).size();
        stations = results.isEmpty() ? 0 : results.get(0).get(0).count();
    }

    TableBuilder<Integer> table(String name, String title, IntFunction<String> resultName) {
        return Tables.indexed(name, title, results.size() * spans * stations)
                .detail()
                .text("name", row -> resultName.apply(row / stations / spans))
                .count("span", row -> row / stations % spans + 1)
                .number("x", LENGTH, row -> span(row).station(row % stations));
    }

    void addColumn(TableBuilder<Integer> table, Quantity quantity, String suffix) {
        table.number(
                quantity.key() + suffix, quantity.dimension(), row -> span(row).value(quantity, row % stations));
    }

    private SpanResponse span(int row) {
        return results.get(row / stations / spans).get(row / stations % spans);
    }
}
