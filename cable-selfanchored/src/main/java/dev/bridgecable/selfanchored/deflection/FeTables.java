package dev.bridgecable.selfanchored.deflection;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.table.Tables;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Table;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The tables of the FE check: one for each figure, since a column has one dimension. */
final class FeTables {
    private FeTables() {}

    static List<Table> of(List<FeComparison> rows) {
        return List.of(
                table("moment_max", "greatest moment", MOMENT, rows, FeComparison::momentMax),
                table("moment_min", "least moment", MOMENT, rows, FeComparison::momentMin),
                table("deflection_max", "greatest deflection", LENGTH, rows, FeComparison::deflectionMax),
                table("horizontal_force", "cable's live horizontal force", FORCE, rows, FeComparison::horizontalForce));
    }

    static String text(List<FeComparison> rows) {
        return of(rows).stream().map(Table::toString).collect(Collectors.joining("\n\n", "\n", ""));
    }

    private static Table table(
            String key,
            String title,
            Dimension dimension,
            List<FeComparison> rows,
            Function<FeComparison, FeValue> figure) {
        return Tables.of("fe_" + key, "Theory beside FE: " + title, rows)
                .text("name", FeComparison::name)
                .number("theory", dimension, row -> figure.apply(row).theory())
                .number("fe", dimension, row -> figure.apply(row).fe())
                .optional("difference", NONE, row -> figure.apply(row).difference())
                .build();
    }
}
