package dev.bridgecable.report;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.History;
import dev.bridgecable.model.Units;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.WeakHashMap;

/** Starts tables, and holds those that every bridge type has. */
public final class Tables {
    /** The results that are known to be in kN and m. A result is held weakly, and carries no units of its own. */
    private static final Set<Result> FROM_FILES =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    private Tables() {}

    /** Lets a result that came from a file print its units. */
    public static Result fromFile(Result result) {
        FROM_FILES.add(result);
        return result;
    }

    /** Starts a table with one row for each item. */
    public static <T> TableBuilder<T> of(String name, String title, List<T> rows) {
        return new TableBuilder<>(name, title, rows.size(), rows::get);
    }

    /** Starts a table whose cells are functions of the row's index. */
    public static TableBuilder<Integer> indexed(String name, String title, int rowCount) {
        return new TableBuilder<>(name, title, rowCount, row -> row);
    }

    /** Returns one row for each state, in the map's order. */
    public static Table closure(Map<String, Closure> states) {
        return of("closure", "Closure, recomputed from the results", List.copyOf(states.entrySet()))
                .text("state", Map.Entry::getKey)
                .columns(Map.Entry::getValue, Keys.CLOSURE)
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
        Units units = FROM_FILES.contains(result) ? Units.KILONEWTON_METRE : Units.UNSTATED;
        StringJoiner text = new StringJoiner("\n\n", "\n", "");
        result.tables().stream()
                .filter(table -> !table.isDetail())
                .forEach(table -> text.add(table.start(units)));
        result.warnings().stream().limit(10).forEach(warning -> text.add("Warning: " + warning.message(units)));
        result.notChecked().forEach(what -> text.add("Not checked: " + what + "."));
        return text.toString();
    }
}
