package dev.bridgecable.tools.internal.table;

import dev.bridgecable.internal.Problem;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.tools.internal.input.Refusal;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One row of data, with its numbers in kN, m and kN/m². */
public final class TableRow {
    private static final Pattern NOTHING = Pattern.compile("(?i)no|none|n|否|0(?:[.,]0*+)?");

    private final Layout layout;
    private final String file;
    private final String noun;
    private final int number;
    private final String name;
    private final Map<String, String> texts;
    private final Optional<String> watched;

    /** One for each of the layout's fields; NaN where the cell is empty. */
    final double[] values;
    /** The fields whose cells are filled, but cannot be used. */
    final BitSet unusable = new BitSet(0);

    TableRow(Layout layout, String file, String noun, Line line) {
        this.layout = layout;
        this.file = file;
        this.noun = noun;
        number = line.number();
        name = layout.nameIndex < 0
                ? "row " + number
                : line.cell(layout.nameIndex).text();
        texts = layout.texts.isEmpty()
                ? Map.of()
                : layout.texts.entrySet().stream()
                        .filter(place -> !line.cell(place.getValue()).isEmpty())
                        .collect(Collectors.toUnmodifiableMap(
                                Map.Entry::getKey,
                                place -> line.cell(place.getValue()).text()));
        values = new double[layout.fields.size()];
        watched = layout.watched.isEmpty()
                ? Optional.empty()
                : layout.watched.entrySet().stream()
                        .filter(place -> !line.cell(place.getKey()).isVoid()
                                && !NOTHING.matcher(line.cell(place.getKey()).text())
                                        .matches())
                        .map(Map.Entry::getValue)
                        .findFirst();
    }

    /** Returns the heading of a {@linkplain InputTable#watch watched} column that has more than a no or a 0 here. */
    public Optional<String> watched() {
        return watched;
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

    public boolean isSetAside(Column column) {
        return hasColumn(column) && unusable.get(layout.find(column.key()));
    }

    /** Returns the cell of a column of words, or an empty text. */
    public String text(Column column) {
        return texts.getOrDefault(column.key(), "");
    }

    /** Returns a value that the row must have. */
    public double get(Column column) {
        if (!has(column)) {
            throw Problem.of("the cell is empty. Give {} a value.", column.key())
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
    public Problem locate(Diagnostic diagnostic) {
        return Problem.from(diagnostic).unplaced().in(where(layout.find(diagnostic.quantity())));
    }

    public String describe(Diagnostic diagnostic) {
        return locate(diagnostic).toString();
    }

    /** Returns the file and row, with the name. */
    public String place() {
        return where(-1);
    }

    /** Returns the place of a field, or with -1 of the whole row. */
    String where(int field) {
        return file + ", row " + number
                + (layout.nameIndex < 0 || name.isEmpty() ? "" : ", " + noun + " " + Refusal.shorten(name))
                + (field < 0 ? "" : ", column " + layout.fields.get(field).label());
    }
}
