package dev.bridgecable.tools.internal.table;

import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.tools.internal.input.Quantities;
import dev.bridgecable.tools.internal.input.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Where a table keeps each known column, and in which unit. */
final class Layout {
    private static final Pattern OTHER_UNIT =
            Pattern.compile("(?<![A-Za-z])(?:mm|cm|ft|kips?|ksi|MN|GPa|tf|kg)(?![A-Za-z])|毫米|厘米|吨");
    private static final int MOST_NAMED = 10;

    /**
     * A column of numbers.
     *
     * @param label the column as messages name it
     * @param unit empty if the table states none
     * @param scale one of its plain numbers in the library's units
     */
    record Field(Column column, int index, String label, String unit, double scale) {}

    final List<Field> fields = new ArrayList<>();

    /** The columns of words, by key. */
    final Map<String, Integer> texts = new LinkedHashMap<>();

    /** The names' column, or -1. */
    final int nameIndex;

    /** The last row before the data. */
    final int lastHeadingRow;

    private final Header header;
    private final List<String> ignored = new ArrayList<>();

    Layout(Header header, List<Column> columns) {
        this.header = header;
        Map<Column, Integer> places = new LinkedHashMap<>();
        for (int i = 0; i < header.headings.size(); i++) {
            Heading heading = header.headings.get(i);
            Integer earlier = heading == null ? null : places.putIfAbsent(heading.column(), i);
            if (heading != null && earlier != null && heading.word().newer() != isNewer(earlier)) {
                places.put(heading.column(), heading.word().newer() ? earlier : i);
            } else if (heading != null && earlier != null && !heading.column().isText() && !isNewer(i)) {
                throw refuse(
                        header.line,
                        "columns " + letters(earlier) + " (" + Refusal.quote(header.texts.get(earlier))
                                + ") and " + letters(i) + " (" + Refusal.quote(header.texts.get(i)) + ") are both "
                                + heading.column().key() + ". Rename or remove one.");
            }
        }
        int literal = header.texts.stream().map(Column::fold).toList().indexOf(Column.NAME.key());
        nameIndex = literal >= 0 ? literal : places.getOrDefault(Column.NAME, places.getOrDefault(Column.SERIAL, -1));
        places.keySet().removeIf(Column::isName);
        places.forEach((column, index) -> {
            if (column.isText()) {
                texts.put(column.key(), index);
            }
        });
        places.keySet().removeIf(Column::isText);
        Line units = header.next != null && isUnitRow(header.next, places) ? header.next : null;
        lastHeadingRow = (units == null ? header.line : units).number();
        places.forEach((column, index) -> fields.add(field(column, index, units)));
        for (int i = 0; i < header.texts.size(); i++) {
            String text = header.texts.get(i);
            if (i != nameIndex && !places.containsValue(i) && !texts.containsValue(i) && !text.isEmpty()) {
                String doubt = Heading.doubt(text, columns);
                ignored.add(Refusal.quote(text) + (doubt == null ? "" : " (" + doubt + ")"));
            }
        }
    }

    /** Returns the place of a column in {@link #fields}, or -1. */
    int find(String key) {
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).column().key().equals(key)) {
                return i;
            }
        }
        return -1;
    }

    private boolean isNewer(int index) {
        return Objects.requireNonNull(header.headings.get(index)).word().newer();
    }

    boolean hasHeading(int index) {
        return index < header.texts.size() && !header.texts.get(index).isEmpty();
    }

    /** Returns a sentence on the columns that are not read, or an empty text. */
    String ignored() {
        return ignored.isEmpty()
                ? ""
                : "Ignored " + (ignored.size() == 1 ? "column: " : "columns: ")
                        + String.join(", ", ignored.subList(0, Math.min(ignored.size(), MOST_NAMED)))
                        + (ignored.size() > MOST_NAMED ? " and " + (ignored.size() - MOST_NAMED) + " more." : ".");
    }

    /** Tells of what is above the headings and may have been meant to count. */
    void noteTitles(Consumer<String> notes) {
        boolean plainColumns = fields.stream()
                .anyMatch(field -> field.unit().isEmpty() && field.column().dimension() != Dimension.NONE);
        for (Line title : header.titles) {
            String text = title.cells().stream().map(Cell::text).collect(Collectors.joining(" "));
            if (title.numbers() >= 3) {
                notes.accept(where(title) + ": it has numbers but stands above the headings, so it is not read.");
            } else if (plainColumns
                    && !text.startsWith("#")
                    && OTHER_UNIT.matcher(text).find()) {
                notes.accept(
                        where(title) + ": a unit in a title is not read. Columns without one are in m, kN and MPa.");
            }
        }
    }

    /** Returns a column's name in a spreadsheet: A to Z, then AA. */
    static String letters(int index) {
        return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('A' + index % 26);
    }

    private static boolean isUnitRow(Line line, Map<Column, Integer> places) {
        boolean anyUnit = false;
        for (Map.Entry<Column, Integer> place : places.entrySet()) {
            Cell cell = line.cell(place.getValue());
            if (cell.looksNumeric()) {
                return false;
            }
            anyUnit |=
                    !cell.isEmpty() && Heading.unit(cell.text(), place.getKey().dimension()) != null;
        }
        return anyUnit;
    }

    private Field field(Column column, int index, @Nullable Line units) {
        String text = header.texts.get(index);
        String label = Column.fold(text).startsWith(Column.fold(column.key()))
                ? column.key()
                : column.key() + " (" + Refusal.quote(text) + ")";
        Heading heading = Objects.requireNonNull(header.headings.get(index));
        String unit = heading.unit();
        double scale = Quantities.size(unit.isEmpty() ? heading.word().plainUnit() : unit, column.dimension());
        if (units == null) {
            return new Field(column, index, label, unit, scale);
        }
        String typed = units.cell(index).text();
        String below = Heading.unit(typed, column.dimension());
        if (below == null) {
            throw refuse(units, "in this row of units, " + Refusal.quote(typed) + " is not a unit of " + label + ".");
        }
        if (below.isEmpty()) {
            return new Field(column, index, label, unit, scale);
        }
        double scaleBelow = Quantities.size(below, column.dimension());
        if (!unit.isEmpty() && Math.abs(scaleBelow - scale) > 1e-12 * scale) {
            throw refuse(units, label + " is in " + unit + " by its heading, but in " + below + " here. Keep one.");
        }
        return new Field(column, index, label, below, scaleBelow);
    }

    private String where(Line line) {
        return header.grid.name() + ", row " + line.number();
    }

    private InvalidInputException refuse(Line line, String message) {
        return Refusal.at(where(line), message);
    }
}
