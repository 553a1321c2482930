package dev.bridgecable.tools.internal.table;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.tools.internal.input.Refusal;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;

/** One row of data, with its numbers in kN, m and kN/m². */
public final class TableRow {
    private final Layout layout;
    private final Grid grid;
    private final String noun;
    private final int number;
    private final String name;
    private final Map<String, String> texts;
    private final Sections.Section section;

    /** One for each of the layout's fields; NaN where the cell is empty. */
    final double[] values;

    final UnitSource[] sources;

    /** The cells that are not read, by their headings, if the command has asked for them. */
    Map<String, String> unread = Map.of();

    TableRow(Layout layout, Grid grid, String noun, Line line, String name, Sections.Section section) {
        this.layout = layout;
        this.grid = grid;
        this.noun = noun;
        this.name = name;
        this.section = section;
        number = line.number();
        texts = layout.texts.isEmpty()
                ? Map.of()
                : layout.texts.entrySet().stream()
                        .filter(place -> !line.cell(place.getValue()).isEmpty())
                        .collect(Collectors.toUnmodifiableMap(
                                Map.Entry::getKey,
                                place -> line.cell(place.getValue()).text()));
        values = new double[layout.fields.size()];
        sources = new UnitSource[values.length];
    }

    /** Returns the filled cells of the columns that are not read, by their headings; see {@link InputTable#keepUnread}. */
    public Map<String, String> unread() {
        return unread;
    }

    /** Returns the number of the first row under its sub-heading. */
    public int section() {
        return section.firstRow();
    }

    /** Returns its sub-heading, or for the first rows the last line of the title. */
    public String subheading() {
        return section.title();
    }

    /** Returns where the unit of a value that the row has was found. */
    public UnitSource unitSource(Column column) {
        return sources[layout.find(column.key())];
    }

    /** Returns the sentence that asks for the unit of one of the row's columns. */
    public String unitRemedy(Column column) {
        return layout.fields.get(layout.find(column.key())).remedy();
    }

    /** Returns the row as a spreadsheet calls it. */
    public String line() {
        return grid.line(number);
    }

    public String name() {
        return name;
    }

    /** Returns the row's number, as a spreadsheet shows it. */
    public int number() {
        return number;
    }

    public boolean has(Column column) {
        int field = layout.find(column.key());
        return field >= 0 ? !Double.isNaN(values[field]) : texts.containsKey(column.key());
    }

    /** Returns whether the table has a column of numbers, whatever this row holds in it. */
    public boolean hasColumn(Column column) {
        return layout.find(column.key()) >= 0;
    }

    /** Returns the cell of a column of words, or an empty text. */
    public String text(Column column) {
        return texts.getOrDefault(column.key(), "");
    }

    /** Returns a value that the row must have. */
    public double get(Column column) {
        if (!has(column)) {
            throw Diagnostic.of("the cell is empty. Give {} a value.", column.key())
                    .about(column.key())
                    .invalid();
        }
        return values[layout.find(column.key())];
    }

    public void ifPresent(Column column, DoubleConsumer reader) {
        if (has(column)) {
            reader.accept(get(column));
        }
    }

    /** Returns a diagnostic's message, with the file, row, name and column in place of its own place. */
    public Diagnostic locate(Diagnostic diagnostic) {
        return diagnostic.unplaced().in(where(layout.find(diagnostic.quantity())));
    }

    /** Returns the file and row, with the name. */
    public String place() {
        return where(-1);
    }

    /** Returns the place of a field, or with -1 of the whole row. */
    String where(int field) {
        return grid.name() + ", " + line()
                + (layout.nameIndex < 0 || name.isEmpty() ? "" : ", " + noun + " " + Refusal.shorten(name))
                + (field < 0
                        ? ""
                        : (grid instanceof TurnedGrid ? ", row " : ", column ")
                                + layout.fields.get(field).label());
    }
}
