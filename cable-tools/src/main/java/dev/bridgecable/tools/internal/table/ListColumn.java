package dev.bridgecable.tools.internal.table;

import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Limits;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.input.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One column of a table, asked for by its heading. The table's other columns may hold anything. */
public final class ListColumn {
    private static final int LONGEST_HEADING = 200;

    private final String heading;
    private final Column column;
    private final String blank;

    private ListColumn(String heading, Column column, String blank) {
        this.heading = heading;
        this.column = column;
        this.blank = blank;
    }

    /**
     * Takes a heading with or without its unit. That is kept out of the word to look for, so that it is read as a unit.
     *
     * @param blank a word that counts as an empty cell, or an empty text
     */
    public static ListColumn ofNumbers(String heading, Dimension dimension, String blank) {
        for (int end = 1; end < Math.min(heading.length(), LONGEST_HEADING); end++) {
            Column start = column(heading.substring(0, end), dimension, false);
            Heading read = Heading.read(heading, List.of(start));
            if (read != null && read.unit().isStated()) {
                return new ListColumn(heading, start, blank);
            }
        }
        return new ListColumn(heading, column(heading, dimension, false), blank);
    }

    public static ListColumn ofWords(String heading) {
        return new ListColumn(heading, column(heading, Dimension.NONE, true), "");
    }

    /** The quotes keep a column of words apart from the names' own key. */
    private static Column column(String word, Dimension dimension, boolean isText) {
        String folded = Column.fold(UnitLabel.plain(word));
        return new Column(
                isText ? "'" + word + "'" : Refusal.shorten(word),
                dimension,
                isText,
                folded.isEmpty() ? List.of() : List.of(new Column.Word(folded, 0, "")),
                List.of());
    }

    public String heading() {
        return heading;
    }

    public Column column() {
        return column;
    }

    /** Returns a table's rows, with this column and some others, and with any of some more that it has. */
    public List<TableRow> read(TableFile file, List<ListColumn> others, List<ListColumn> optional, int mostRows) {
        List<ListColumn> wanted =
                Stream.concat(Stream.of(this), others.stream()).toList();
        List<Column> columns = Stream.concat(
                        Stream.concat(wanted.stream(), optional.stream()).map(ListColumn::column),
                        Stream.of(Column.NAME, Column.SERIAL))
                .toList();
        InputTable table =
                file.table("name", columns, (sheet, best) -> wanted.stream().allMatch(one -> one.isIn(sheet)));
        Header header = table.header;
        wanted.forEach(one -> one.require(header));
        table.require(List.of(column), "");
        if (!optional.isEmpty()) {
            requireAllKnown(
                    header, Stream.concat(wanted.stream(), optional.stream()).toList());
        }
        for (Layout.Field field : table.layout.fields) {
            if (!field.unit().isStated() && column.key().equals(heading) && heading.matches("(?s).*[(\\[/（].*")) {
                throw Refusal.at(
                        header.where(header.line), Refusal.quote(heading) + " has no known unit. Give it one.");
            }
        }
        List<TableRow> rows = new ArrayList<>();
        table.asList(blank).forEachRow(rows::add, (done, all) -> {
            if (all > mostRows) {
                throw Refusal.at(
                        header.grid.name(),
                        "the table has " + all + " rows. The limit is " + Limits.CABLE_NODES + " cable nodes.");
            }
        });
        return rows;
    }

    /** Where columns may be left out, a misspelt one would silently be taken for that. */
    private static void requireAllKnown(Header header, List<ListColumn> known) {
        List<String> headings = known.stream().map(ListColumn::heading).toList();
        for (int i = 0; i < header.texts.size(); i++) {
            String text = header.texts.get(i);
            if (header.headings.get(i) == null
                    && !text.isEmpty()
                    && !plain(text).matches("(note|remark|comment)s?|备注")) {
                throw Refusal.at(
                        header.where(header.line),
                        "the column " + Refusal.quote(text) + " is not known." + Spelling.suggestion(text, headings)
                                + " The columns are name, " + String.join(", ", headings) + " and note.");
            }
        }
    }

    private void require(Header header) {
        if (!isIn(header)) {
            List<String> known =
                    header.texts.stream().filter(text -> !text.isEmpty()).toList();
            String doubt = known.stream()
                    .flatMap(text -> Stream.ofNullable(Heading.doubt(text, List.of(column))))
                    .findFirst()
                    .map(text -> " Note: " + text + ".")
                    .orElse("");
            throw Refusal.at(
                    header.where(header.line),
                    "there is no column " + Refusal.quote(heading) + ". The headings are "
                            + Refusal.printable(String.join(", ", known)) + "." + doubt + header.unfound());
        }
    }

    /** A heading that was asked for with a unit must have that very unit. */
    private boolean isIn(Header header) {
        boolean whole = column.isText() || column.key().equals(Refusal.shorten(heading));
        return IntStream.range(0, header.headings.size()).anyMatch(i -> {
            Heading found = header.headings.get(i);
            return found != null
                    && found.column().equals(column)
                    && (whole || plain(header.texts.get(i)).endsWith(plain(heading)));
        });
    }

    private static String plain(String text) {
        return Column.fold(UnitLabel.plain(text));
    }
}
