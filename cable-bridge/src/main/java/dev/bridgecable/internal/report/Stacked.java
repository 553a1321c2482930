package dev.bridgecable.internal.report;

import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Numbered;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.report.Tables;
import java.util.List;
import java.util.function.Function;

/**
 * Starts tables that have the parts of several states, one state under the other.
 *
 * @param noun the column of the states' names; a {@code stage} also has its number
 */
public record Stacked<S>(String noun, List<S> states, Function<S, String> name) {
    public <T> TableBuilder<Numbered<T>> table(String key, String title, Function<S, List<T>> parts) {
        TableBuilder<Numbered<T>> table = Tables.of(key, title, Numbered.flatten(states, parts));
        return (noun.equals("stage") ? table.count("stage_number", Numbered::groupNumber) : table)
                .text(noun, row -> name.apply(of(row)));
    }

    /** Returns a table of detail with a column for each of the parts' keys. */
    public <T> Table detail(String key, String title, Function<S, List<T>> parts, Keys<T> keys) {
        return table(key, title, parts).detail().columns(Numbered::item, keys).build();
    }

    /** Returns a row's state. */
    public S of(Numbered<?> row) {
        return states.get(row.group());
    }
}
