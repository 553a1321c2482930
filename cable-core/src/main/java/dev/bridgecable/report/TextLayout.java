package dev.bridgecable.report;

import dev.bridgecable.internal.Letters;
import dev.bridgecable.model.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Aligns a table for a terminal. Headings are stacked word by word to keep columns narrow. */
final class TextLayout {
    private final Table table;
    private final Units units;
    private final int rows;
    private final int[] widths;
    private final boolean[] leftAligned;
    private final List<List<String>> headings = new ArrayList<>();

    TextLayout(Table table, Units units, int rows) {
        this.table = table;
        this.units = units;
        this.rows = rows;
        List<String> names = table.columns();
        widths = new int[names.size()];
        leftAligned = new boolean[names.size()];
        for (int column = 0; column < widths.length; column++) {
            widths[column] = Letters.width(units.symbol(table.dimension(column)));
            for (int row = 0; row < rows; row++) {
                widths[column] = Math.max(widths[column], Letters.width(text(row, column)));
                leftAligned[column] |= table.isText(row, column);
            }
            headings.add(stack(names.get(column), column));
        }
    }

    void forEachLine(Consumer<String> out) {
        out.accept(printable(table.title()));
        int depth = headings.stream().mapToInt(List::size).max().orElse(0);
        for (int level = depth; level > 0; level--) {
            int fromBottom = level;
            out.accept(line(column -> {
                List<String> words = headings.get(column);
                return fromBottom > words.size() ? "" : words.get(words.size() - fromBottom);
            }));
        }
        String symbols = line(column -> units.symbol(table.dimension(column)));
        if (!symbols.isEmpty()) {
            out.accept(symbols);
        }
        for (int row = 0; row < rows; row++) {
            int current = row;
            out.accept(line(column -> text(current, column)));
        }
    }

    private List<String> stack(String name, int column) {
        String[] words = name.split("_", -1);
        for (String word : words) {
            widths[column] = Math.max(widths[column], Letters.width(word));
        }
        List<String> lines = new ArrayList<>();
        for (String word : words) {
            int last = lines.size() - 1;
            if (last >= 0 && Letters.width(lines.get(last) + " " + word) <= widths[column]) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }

    private String line(IntFunction<String> cells) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < widths.length; column++) {
            String cell = cells.apply(column);
            String padding = " ".repeat(widths[column] - Letters.width(cell));
            line.append("  ").append(leftAligned[column] ? cell + padding : padding + cell);
        }
        return line.toString().stripTrailing();
    }

    private String text(int row, int column) {
        return printable(table.cellText(row, column, units));
    }

    /** A line break or an escape code in a name must not reach the terminal. */
    private static String printable(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = Character.isISOControl(letters[i]) ? ' ' : letters[i];
        }
        return new String(letters);
    }
}
