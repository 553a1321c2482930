package dev.bridgecable.selfanchored.deflection;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.model.Dimension;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The theory beside a geometrically nonlinear FE model of the same bridge, for each load case and each traffic. */
public record FeCheckResult(List<FeComparison> loadCases, List<FeComparison> envelopes) {
    /** One table for each figure, since a column has one dimension. */
    List<Table> tables() {
        return List.of(
                table("moment_max", "greatest moment", MOMENT, FeComparison::momentMax),
                table("moment_min", "least moment", MOMENT, FeComparison::momentMin),
                table("deflection_max", "greatest deflection", LENGTH, FeComparison::deflectionMax),
                table("horizontal_force", "cable's live horizontal force", FORCE, FeComparison::horizontalForce));
    }

    private Table table(String key, String title, Dimension dimension, Function<FeComparison, FeValue> value) {
        return Tables.of(
                        "fe_" + key,
                        "Theory beside FE: " + title,
                        Stream.concat(loadCases.stream(), envelopes.stream()).toList())
                .text("name", FeComparison::name)
                .number("theory", dimension, row -> value.apply(row).theory())
                .number("fe", dimension, row -> value.apply(row).fe())
                .optional("difference", NONE, row -> value.apply(row).difference())
                .build();
    }

    @Override
    public String toString() {
        return tables().stream().map(Table::toString).collect(Collectors.joining("\n\n", "\n", ""));
    }
}
