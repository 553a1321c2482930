package dev.bridgecable.report;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Declares a table's columns as functions of its rows. */
public final class TableBuilder<T> {
    private final String name;
    private final String title;
    private final int rowCount;
    private final IntFunction<T> rows;
    private final List<Table.Column> columns = new ArrayList<>();
    private boolean detail;

    TableBuilder(String name, String title, int rowCount, IntFunction<T> rows) {
        this.name = name;
        this.title = title;
        this.rowCount = rowCount;
        this.rows = rows;
    }

    /** Leaves the table out of summaries. */
    public TableBuilder<T> detail() {
        detail = true;
        return this;
    }

    /** Adds the named keys of the rows as columns, or all their single values if none is named. */
    public TableBuilder<T> columns(Keys<T> keys, String... names) {
        return columns(row -> row, keys, names);
    }

    /** The same, for the keys of a part of each row. A key that no row has gets no column. */
    public <P> TableBuilder<T> columns(Function<T, P> part, Keys<P> keys, String... names) {
        List<Keys.Key<P>> chosen = names.length == 0
                ? keys.all().stream().filter(Keys.Key::column).toList()
                : Stream.of(names).map(keys::get).toList();
        for (Keys.Key<P> key : chosen) {
            IntFunction<@Nullable Object> cells = row -> {
                Object cell = key.value().apply(part.apply(rows.apply(row)));
                return cell instanceof Boolean flag ? (flag ? "yes" : "no") : cell;
            };
            if (rowCount == 0 || IntStream.range(0, rowCount).anyMatch(row -> cells.apply(row) != null)) {
                columns.add(new Table.Column(key.name(), key.dimension(), key.decimals(), cells));
            }
        }
        return this;
    }

    public TableBuilder<T> text(String column, Function<T, String> cell) {
        return add(column, NONE, row -> cell.apply(rows.apply(row)));
    }

    /** Adds a column of numbers that are already texts, as where each row has its own unit. They align as numbers do. */
    public TableBuilder<T> numeral(String column, Function<T, String> cell) {
        return text(column, cell).decimals(Table.NUMERAL);
    }

    /** Adds a column of texts that hold amounts. */
    public TableBuilder<T> phrase(String column, Function<T, Phrase> cell) {
        return add(column, NONE, row -> cell.apply(rows.apply(row)));
    }

    /** Adds a column in which each number has a dimension of its own, or is missing. Add {@link #unit} beside it. */
    public TableBuilder<T> amount(String column, Function<T, Optional<Amount>> cell) {
        return add(column, NONE, row -> cell.apply(rows.apply(row)).orElse(null));
    }

    /** Adds the column {@code unit}, with each row's symbol. */
    public TableBuilder<T> unit(Function<T, Dimension> cell) {
        return add("unit", NONE, row -> cell.apply(rows.apply(row)));
    }

    public TableBuilder<T> count(String column, ToIntFunction<T> cell) {
        return add(column, NONE, row -> cell.applyAsInt(rows.apply(row)));
    }

    public TableBuilder<T> number(String column, Dimension dimension, ToDoubleFunction<T> cell) {
        return add(column, dimension, row -> cell.applyAsDouble(rows.apply(row)));
    }

    /** Adds a column with empty cells, or no column if all of them are empty. */
    public TableBuilder<T> optional(String column, Dimension dimension, Function<T, OptionalDouble> cell) {
        if (IntStream.range(0, rowCount)
                .allMatch(row -> cell.apply(rows.apply(row)).isEmpty())) {
            return this;
        }
        return add(column, dimension, row -> {
            OptionalDouble value = cell.apply(rows.apply(row));
            return value.isPresent() ? value.getAsDouble() : null;
        });
    }

    /** Shows the last column with this many decimals, in place of its dimension's usual number. */
    public TableBuilder<T> decimals(int decimals) {
        Table.Column last = columns.remove(columns.size() - 1);
        columns.add(new Table.Column(last.name(), last.dimension(), decimals, last.cells()));
        return this;
    }

    /** Shows the last column to significant digits, for values of any size. */
    public TableBuilder<T> digits(int digits) {
        return decimals(-digits);
    }

    /** Heads the last column with a unit: its texts hold numbers that are already in the reader's units. */
    public TableBuilder<T> in(Dimension dimension) {
        Table.Column last = columns.remove(columns.size() - 1);
        columns.add(new Table.Column(last.name(), dimension, last.decimals(), last.cells()));
        return this;
    }

    public Table build() {
        return new Table(name, title, detail, rowCount, columns);
    }

    private TableBuilder<T> add(String column, Dimension dimension, IntFunction<@Nullable Object> cells) {
        columns.add(new Table.Column(column, dimension, Keys.usualDecimals(dimension), cells));
        return this;
    }
}
