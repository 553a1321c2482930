package dev.bridgecable.selfanchored.deflection.internal.report;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.model.Dimension;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.selfanchored.deflection.FeComparison;
import dev.bridgecable.selfanchored.deflection.FeValue;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The FE check's keys, and its tables: one for each figure, since a column has one dimension. */
public final class FeTables {
    private record Figure(String key, String title, Dimension dimension, Function<FeComparison, FeValue> value) {
        Keys<FeValue> keys() {
            return Keys.<FeValue>of()
                    .number("theory", dimension, FeValue::theory)
                    .number("fe", dimension, FeValue::fe)
                    .optional("difference", NONE, FeValue::difference);
        }

        Table table(List<FeComparison> rows) {
            return Tables.of("fe_" + key, "Theory beside FE: " + title, rows)
                    .columns(COMPARISON, "name")
                    .columns(value, keys())
                    .build();
        }
    }

    private static final List<Figure> FIGURES = List.of(
            new Figure("moment_max", "greatest moment", MOMENT, FeComparison::momentMax),
            new Figure("moment_min", "least moment", MOMENT, FeComparison::momentMin),
            new Figure("deflection_max", "greatest deflection", LENGTH, FeComparison::deflectionMax),
            new Figure("horizontal_force", "cable's live horizontal force", FORCE, FeComparison::horizontalForce));

    static final Keys<FeComparison> COMPARISON = comparison();

    private FeTables() {}

    private static Keys<FeComparison> comparison() {
        Keys<FeComparison> keys = Keys.<FeComparison>of().text("name", FeComparison::name);
        for (Figure figure : FIGURES) {
            keys = keys.object(figure.key, figure.value, figure.keys());
        }
        return keys;
    }

    public static List<Table> of(List<FeComparison> rows) {
        return FIGURES.stream().map(figure -> figure.table(rows)).toList();
    }

    public static String text(List<FeComparison> rows) {
        return of(rows).stream().map(Table::toString).collect(Collectors.joining("\n\n", "\n", ""));
    }
}
