package dev.bridgecable.report;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Phrase;
import dev.bridgecable.model.Units;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Named columns of results, which every writer reads. Numbers are in the model's units, and angles in radians. It reads
 * its cells from the result on demand, so it takes no memory of its own.
 */
public final class Table {
    record Column(String name, Dimension dimension, int decimals, IntFunction<@Nullable Object> cells) {}

    /** The decimals that mark a column of texts as numbers. */
    static final int NUMERAL = Integer.MAX_VALUE;

    private final String name;
    private final String title;
    private final boolean detail;
    private final int rowCount;
    private final List<Column> columns;

    Table(String name, String title, boolean detail, int rowCount, List<Column> columns) {
        this.name = name;
        this.title = title;
        this.detail = detail;
        this.rowCount = rowCount;
        this.columns = List.copyOf(columns);
    }

    /** Returns it as one that is left out of summaries. */
    public Table asDetail() {
        return new Table(name, title, true, rowCount, columns);
    }

    /** Returns a name in snake case that is unique in its result and fit for a file name. */
    public String name() {
        return name;
    }

    /** Returns the heading for a reader. */
    public String title() {
        return title;
    }

    /** Returns whether the table has a row for each node, hanger or station, and so is left out of summaries. */
    public boolean isDetail() {
        return detail;
    }

    /** Returns the columns' names, in snake case. */
    public List<String> columns() {
        return columns.stream().map(Column::name).toList();
    }

    /** Returns the dimension of a column, counted from 0. */
    public Dimension dimension(int column) {
        return columns.get(column).dimension();
    }

    /** Returns the number of rows. */
    public int rowCount() {
        return rowCount;
    }

    /** Returns a {@code String}, an {@code Integer}, a finite {@code Double}, or null for an empty cell. */
    public @Nullable Object cell(int row, int column) {
        Object cell = content(row, column);
        if (cell instanceof Amount amount) {
            return amount.value();
        }
        return cell instanceof Phrase || cell instanceof Dimension ? shown(row, column, Units.UNSTATED) : cell;
    }

    /** Returns a cell in a reader's units, with every digit. Adding zero turns -0.0 into 0.0. */
    public @Nullable Object shown(int row, int column, Units units) {
        Object cell = content(row, column);
        if (cell instanceof Double number) {
            return units.shown(number, dimension(column)) + 0.0;
        }
        if (cell instanceof Amount amount) {
            return units.shown(amount.value(), amount.dimension()) + 0.0;
        }
        if (cell instanceof Dimension own) {
            return units.symbol(own);
        }
        return cell instanceof Phrase phrase ? phrase.text(units) : cell;
    }

    private @Nullable Object content(int row, int column) {
        Object cell = columns.get(column).cells().apply(Objects.checkIndex(row, rowCount));
        double number = cell instanceof Double plain ? plain : cell instanceof Amount amount ? amount.value() : 0;
        if (!Double.isFinite(number)) {
            throw new IllegalStateException(name + "." + columns.get(column).name() + " is " + number);
        }
        return cell;
    }

    /** Returns the decimals shown to a reader; if negative, that many significant digits. */
    public int decimals(int column) {
        return columns.get(column).decimals();
    }

    /** Returns whether a cell is words, which align to the left. */
    public boolean isText(int row, int column) {
        return decimals(column) != NUMERAL && cell(row, column) instanceof String;
    }

    /** Returns a cell rounded for a reader. */
    public String cellText(int row, int column, Units units) {
        Object cell = shown(row, column, units);
        if (cell instanceof Double shown) {
            int decimals = decimals(column);
            return decimals < 0 ? Numbers.significant(shown, -decimals) : Numbers.fixed(shown, decimals);
        }
        return cell == null ? "" : cell.toString();
    }

    /** Returns the title and all rows as aligned text. */
    public String toText(Units units) {
        StringBuilder text = new StringBuilder();
        new TextLayout(this, units, rowCount)
                .forEachLine(line -> text.append(line).append('\n'));
        return text.toString();
    }

    /** Passes on the text line by line, so that a long table is never held whole. */
    public void forEachLine(Units units, Consumer<String> out) {
        new TextLayout(this, units, rowCount).forEachLine(out);
    }

    @Override
    public String toString() {
        return start(Units.UNSTATED);
    }

    /** Returns the first rows only, so that a table stays short in JShell. */
    public String start(Units units) {
        StringJoiner text = new StringJoiner("\n");
        int shown = Math.min(rowCount, 30);
        new TextLayout(this, units, shown).forEachLine(text::add);
        if (shown < rowCount) {
            text.add("  ... and " + (rowCount - shown) + " more rows");
        }
        return text.toString();
    }
}
