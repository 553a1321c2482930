package dev.bridgecable.tools.internal.table;

import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Units;
import dev.bridgecable.tools.internal.input.Quantities;
import dev.bridgecable.tools.internal.input.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where a table keeps each known column, and in which unit. */
final class Layout {
    private static final int MOST_NAMED = 10;
    private static final Pattern OF_UNITS = Pattern.compile("(?is)|.*(?:\\bunits?|_units?|单位)");

    /**
     * A column of numbers.
     *
     * @param label the column as messages name it
     * @param unit what the table states for the whole column
     * @param scale one of its plain numbers in the library's units
     */
    record Field(Heading heading, int index, String label, UnitLabel unit, double scale) {
        Column column() {
            return heading.column();
        }

        /** Returns the unit of a plain number, for messages. */
        String unitName() {
            String plain = heading.word().plainUnit();
            return unit.isStated()
                    ? unit.toString()
                    : plain.isEmpty() ? Units.KILONEWTON_METRE.symbol(column().dimension()) : plain;
        }
    }

    final List<Field> fields = new ArrayList<>();

    /** The columns of words, by key. */
    final Map<String, Integer> texts = new LinkedHashMap<>();

    /** The names' column, or -1. */
    final int nameIndex;

    final ColumnUnits units;

    /** The headings of the unread columns that a command wants to hear of, by place. */
    final Map<Integer, String> watched = new TreeMap<>();

    /** Whether the known headings run down the first column. */
    final boolean isTurned;

    private final Header header;
    private final Map<Integer, Dimension> unitColumns = new HashMap<>();
    private final Map<Integer, String> whyIgnored = new HashMap<>();
    private final List<String> ignored = new ArrayList<>();

    Layout(Header header, List<Column> columns) {
        this.header = header;
        Map<Column, Integer> places = places();
        int literal = header.texts.stream().map(Column::fold).toList().indexOf(Column.NAME.key());
        int name = places.getOrDefault(Column.NAME, -1);
        int serial = places.getOrDefault(Column.SERIAL, -1);
        // A table of nothing but the words that were asked for is named by them.
        int words = columns.get(0).isText() ? places.getOrDefault(columns.get(0), -1) : -1;
        nameIndex = literal >= 0
                ? literal
                : name < 0 && serial < 0
                        ? words
                        : name < 0 || (serial >= 0 && heading(name).newer() && header.isEstablished()) ? serial : name;
        TreeMap<Integer, Heading> numbers = new TreeMap<>();
        places.forEach((column, index) -> {
            if (!column.isText()) {
                numbers.put(index, heading(index));
            } else if (!column.isName()) {
                texts.put(column.key(), index);
            }
        });
        units = new ColumnUnits(header, numbers, nameIndex);
        numbers.forEach(this::addField);
        fields.forEach(this::findUnitColumn);
        isTurned = Stream.concat(Stream.of(header.line), header.below.stream())
                                .filter(line -> line.numbers() > 0
                                        && Heading.read(line.first().text(), columns) != null)
                                .count()
                        >= Header.CONVINCING
                && !header.isConvincing();
        for (int i = 0; i < header.texts.size(); i++) {
            if (!reads(i) && hasHeading(i) && !unitColumns.containsKey(i)) {
                String text = header.texts.get(i);
                String doubt = whyIgnored.containsKey(i) ? whyIgnored.get(i) : Heading.doubt(text, columns);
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

    boolean hasHeading(int index) {
        return index < header.texts.size() && !header.texts.get(index).isEmpty();
    }

    boolean reads(int index) {
        return index == nameIndex || texts.containsValue(index) || isField(index);
    }

    boolean isField(int index) {
        for (Field field : fields) {
            if (field.index == index) {
                return true;
            }
        }
        return false;
    }

    /** Returns a cell's text if it is the unit of the number on its left, or else an empty text. */
    String unitAt(Line line, int index) {
        Dimension dimension = unitColumns.get(index);
        String text = line.cell(index).text();
        return dimension != null && !text.isEmpty() && Quantities.isUnit(text, dimension) ? text : "";
    }

    /** A column is often hidden because one beside it has taken its place. */
    void reportHidden(Consumer<String> note, Consumer<String> warn) {
        for (Field field : fields) {
            if (header.grid.hides(field.index)) {
                String hidden =
                        header.grid.name() + ": column " + field.label + " is hidden, and is read like the others.";
                IntStream.range(0, header.texts.size())
                        .filter(i -> !reads(i) && !header.grid.hides(i))
                        .filter(i -> Heading.mentions(header.texts.get(i), field.column()))
                        .findFirst()
                        .ifPresentOrElse(
                                i -> warn.accept(
                                        hidden + " Column " + named(i)
                                                + " is not read. If it is the one meant, give it the hidden one's heading, and remove that."),
                                () -> note.accept(hidden));
            }
        }
    }

    /** Returns a sentence on the columns that are not read, or an empty text. */
    String ignored() {
        return ignored.isEmpty()
                ? ""
                : "Ignored " + (ignored.size() == 1 ? "column: " : "columns: ")
                        + String.join(", ", ignored.subList(0, Math.min(ignored.size(), MOST_NAMED)))
                        + (ignored.size() > MOST_NAMED ? " and " + (ignored.size() - MOST_NAMED) + " more." : ".");
    }

    /** Returns a column's name in a spreadsheet: A to Z, then AA. */
    static String letters(int index) {
        return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('A' + index % 26);
    }

    private Map<Column, Integer> places() {
        Map<Column, List<Integer>> claims = new LinkedHashMap<>();
        for (int i = 0; i < header.headings.size(); i++) {
            if (header.headings.get(i) != null) {
                claims.computeIfAbsent(heading(i).column(), column -> new ArrayList<>())
                        .add(i);
            }
        }
        Map<Column, Integer> places = new HashMap<>();
        claims.forEach((column, all) -> {
            List<Integer> older = all.stream().filter(i -> !heading(i).newer()).toList();
            List<Integer> rivals = older.isEmpty() ? all : older;
            if (rivals.size() == 1 || column.isName()) {
                places.put(column, rivals.get(0));
                all.stream()
                        .filter(i -> !i.equals(rivals.get(0)))
                        .forEach(i -> whyIgnored.put(i, "column " + letters(rivals.get(0)) + " gives " + column.key()));
            } else if (older.isEmpty()) {
                all.forEach(
                        i -> whyIgnored.put(i, "one of " + all.size() + " columns for " + column.key() + ": keep one"));
            } else {
                throw Refusal.at(
                        header.where(header.line),
                        "columns " + named(older.get(0)) + " and " + named(older.get(1)) + " are both " + column.key()
                                + ". Rename or remove one.");
            }
        });
        return places;
    }

    private void addField(int index, Heading heading) {
        Column column = heading.column();
        String text = header.texts.get(index);
        String label = Column.fold(text).startsWith(Column.fold(column.key()))
                ? column.key()
                : column.key() + " (" + Refusal.quote(text) + ")";
        ColumnUnits.Found found = units.of(index, label);
        if (found.fault() != null && !heading.newer()) {
            throw Refusal.at(header.where(found.line()), found.fault());
        }
        if (found.fault() != null) {
            whyIgnored.put(index, found.fault());
        } else if (heading.word().text().length() == 1
                && heading.newer()
                && !found.unit().isStated()) {
            whyIgnored.put(index, "a letter alone is read as " + column.key() + " only with its unit");
        } else {
            fields.add(
                    new Field(heading, index, label, found.unit(), found.unit().scale(heading)));
        }
    }

    /** With a second bare column of its kind, the units beside a column might be meant for both. */
    private void findUnitColumn(Field field) {
        Dimension dimension = field.column().dimension();
        int beside = field.index + 1;
        List<Field> bare = fields.stream()
                .filter(other -> other.column().dimension() == dimension && !other.unit.isStated())
                .toList();
        if (dimension != Dimension.NONE
                && bare.equals(List.of(field))
                && !reads(beside)
                && OF_UNITS.matcher(hasHeading(beside) ? header.texts.get(beside) : "")
                        .matches()) {
            unitColumns.put(beside, dimension);
            if (header.below.stream().allMatch(line -> unitAt(line, beside).isEmpty())) {
                unitColumns.remove(beside);
            }
        }
    }

    private Heading heading(int index) {
        return Objects.requireNonNull(header.headings.get(index));
    }

    private String named(int index) {
        return letters(index) + " (" + Refusal.quote(header.texts.get(index)) + ")";
    }
}
