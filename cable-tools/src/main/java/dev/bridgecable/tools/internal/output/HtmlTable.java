package dev.bridgecable.tools.internal.output;

import dev.bridgecable.drawing.Markup;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Table;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Writes a table for the report, rounded as on the terminal. One too wide for a page is cut into blocks of columns. */
final class HtmlTable {
    static final int MOST_ROWS = 1000;
    /** The digits of a wide font that fit across a printed page, and what a cell's padding takes of them. */
    private static final int PAGE_LETTERS = 112;

    private static final int PADDING_LETTERS = 2;
    /** A longer text wraps. */
    private static final int LONG_TEXT = 32;
    /** A table this short is not split between pages. */
    private static final int SHORT_ROWS = 25;

    private final Table table;
    private final Units units;
    private final int rows;
    private final List<String> names;
    private final int[] letters;
    private final boolean[] text;

    HtmlTable(Table source, Units units) {
        this.units = units;
        table = source;
        rows = Math.min(table.rowCount(), MOST_ROWS);
        names = table.columns();
        letters = new int[names.size()];
        text = new boolean[names.size()];
        for (int column = 0; column < letters.length; column++) {
            letters[column] = units.symbol(table.dimension(column)).length();
            for (String word : names.get(column).split("_", -1)) {
                letters[column] = Math.max(letters[column], word.length() + 1);
            }
            for (int row = 0; row < rows; row++) {
                int length = table.cellText(row, column, units).length();
                letters[column] = Math.max(letters[column], Math.min(LONG_TEXT, length));
                text[column] |= table.isText(row, column);
            }
        }
    }

    void write(Writer out) throws IOException {
        String title = Markup.escape(table.title());
        for (List<Integer> block : blocks()) {
            out.write("<div class=\"table" + (rows <= SHORT_ROWS ? " short" : "") + "\">\n");
            write(title, block, out);
            if (rows < table.rowCount()) {
                out.write("<p class=\"note alert\">The first " + rows + " of " + table.rowCount() + " rows. All are in "
                        + (table.name().equals("input")
                                ? "the input file"
                                : Markup.escape(table.name()) + ".csv and results.xlsx")
                        + ".</p>\n");
            }
            out.write("</div>\n");
            title = Markup.escape(table.title()) + ", continued";
        }
    }

    /** The title is a row of the heading, so that each printed page repeats it. */
    private void write(String title, List<Integer> block, Writer out) throws IOException {
        out.write("<table><thead><tr><th class=\"title\" colspan=\"" + block.size() + "\"><h3>" + title
                + "</h3></th></tr>\n<tr>");
        boolean anyUnit = block.stream()
                .anyMatch(column -> !units.symbol(table.dimension(column)).isEmpty());
        for (int column : block) {
            String unit = units.symbol(table.dimension(column));
            out.write("<th" + style(column) + ">"
                    + Markup.escape(names.get(column).replace('_', ' '))
                    + (anyUnit ? "<span>" + (unit.isEmpty() ? " " : unit) + "</span>" : "") + "</th>");
        }
        out.write("</tr></thead><tbody>\n");
        for (int row = 0; row < rows; row++) {
            out.write(fails(row) ? "<tr class=\"fails\">" : "<tr>");
            for (int column : block) {
                out.write("<td" + style(column) + ">" + Markup.escape(table.cellText(row, column, units)) + "</td>");
            }
            out.write("</tr>\n");
        }
        out.write("</tbody></table>");
    }

    private boolean fails(int row) {
        return table.name().equals("checks") && Synopsis.FAILS.equals(table.cell(row, names.indexOf("verdict")));
    }

    private String style(int column) {
        return !text[column] ? "" : letters[column] == LONG_TEXT ? " class=\"text long\"" : " class=\"text\"";
    }

    /** Shares the columns evenly among as few blocks as fit. Each repeats the columns that identify a row. */
    private List<List<Integer>> blocks() {
        if (Synopsis.NAMES.contains(table.name())) {
            return List.of(IntStream.range(0, names.size()).boxed().toList());
        }
        int keys = 1;
        while (keys < Math.min(3, names.size())
                && !(table.cell(0, keys) instanceof Double)
                && table.cell(0, keys) != null
                && !table.name().equals("input")) {
            keys++;
        }
        int room = Math.max(LONG_TEXT, PAGE_LETTERS - width(0, keys));
        double whole = width(keys, names.size());
        double share = whole / Math.ceil(whole / room);
        List<List<Integer>> blocks = new ArrayList<>();
        int first = keys;
        do {
            int end = Math.min(first + 1, names.size());
            while (end < names.size() && width(first, end) < share && width(first, end + 1) <= room) {
                end++;
            }
            blocks.add(IntStream.concat(IntStream.range(0, keys), IntStream.range(first, end))
                    .boxed()
                    .toList());
            first = end;
        } while (first < names.size());
        return blocks;
    }

    private int width(int first, int end) {
        return Arrays.stream(letters, first, end).sum() + PADDING_LETTERS * (end - first);
    }
}
