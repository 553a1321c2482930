package dev.bridgecable.report;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.History;
import dev.bridgecable.model.Units;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Starts tables, and holds those that every bridge type has. */
public final class Tables {
    private Tables() {}

    /** Starts a table with one row for each item. */
    public static <T> TableBuilder<T> of(String name, String title, List<T> rows) {
        return new TableBuilder<>(name, title, rows.size(), rows::get);
    }

    /** Starts a table whose cells are functions of the row's index. */
    public static TableBuilder<Integer> indexed(String name, String title, int rowCount) {
        return new TableBuilder<>(name, title, rowCount, row -> row);
    }

    /** Returns a table of records, with a column for each of their single values. */
    public static <R extends Record> TableBuilder<R> of(String name, String title, List<R> rows, Class<R> type) {
        return of(name, title, rows).columns(Keys.of(type));
    }

    /** Returns the tables of some lists that have rows, with the summaries ahead of the details. */
    @SafeVarargs
    public static List<Table> summariesFirst(List<Table>... lists) {
        List<Table> all = new ArrayList<>();
        for (List<Table> list : lists) {
            all.addAll(list);
        }
        return all.stream()
                .filter(table -> table.rowCount() > 0)
                .sorted(Comparator.comparing(Table::isDetail))
                .toList();
    }

    /** Returns one row for each state, in the map's order. */
    public static Table closure(Map<String, Closure> states) {
        return of("closure", "Closure, recomputed from the results", List.copyOf(states.entrySet()))
                .text("state", Map.Entry::getKey)
                .columns(Map.Entry::getValue, Keys.of(Closure.class))
                .build();
    }

    /** Returns one row for each iterate; {@code estimate} is the dimension of the first unknown. */
    public static Table history(String name, String title, History history, Dimension estimate) {
        return indexed(
                        name,
                        title + " (" + history.method() + ")",
                        history.residuals().size())
                .detail()
                .count("iteration", row -> row)
                .number("estimate", estimate, history.estimates()::get)
                .digits(12)
                .number("residual", NONE, history.residuals()::get)
                .digits(3)
                .build();
    }

    /** Returns the text of a result's {@code toString()}: its summary tables, then its warnings and what was not checked. */
    public static String summary(Result result) {
        Units units = result.units();
        StringJoiner text = new StringJoiner("\n\n", "\n", "");
        result.tables().stream().filter(table -> !table.isDetail()).forEach(table -> text.add(table.start(units)));
        result.warnings().stream().limit(10).forEach(warning -> text.add("Warning: " + warning.message(units)));
        result.notChecked().forEach(what -> text.add("Not checked: " + what + "."));
        return text.toString();
    }
}
