package dev.bridgecable.tools.internal.table;

import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.tools.internal.input.Typography;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the headings among a grid's first rows: under any titles, and in one row or two. */
final class Header {
    static final int SEARCHED_ROWS = 100;

    /** Fewer known headings than this may be the words of a title. */
    private static final int CONVINCING = 3;

    /** Enough for any real heading, and few enough that a hundred wide rows are searched at once. */
    private static final int SEARCHED_CELLS = 200_000;

    final Grid grid;
    final List<Line> titles;
    final Line line;
    final @Nullable Line next;
    final List<String> texts;
    final List<@Nullable Heading> headings = new ArrayList<>();
    final int known;

    private Header(Grid grid, List<Line> top, int first, int last, List<Column> columns) {
        this.grid = grid;
        titles = top.subList(0, first);
        line = top.get(last);
        next = last + 1 < top.size() ? top.get(last + 1) : null;
        texts = first == last ? line.cells().stream().map(Cell::text).toList() : joined(top.get(first), line, columns);
        texts.forEach(text -> headings.add(text.isEmpty() ? null : Heading.read(text, columns)));
        known = (int) headings.stream()
                .filter(Objects::nonNull)
                .map(Heading::column)
                .distinct()
                .count();
    }

    /** Returns the first convincing headings, or else the best, or null if the grid has no row. */
    static @Nullable Header find(Grid grid, List<Column> columns) {
        List<Line> top = top(grid);
        Header best = null;
        int last = top.size() - 1;
        for (int row = 0; row <= last; row++) {
            Line line = top.get(row);
            if (isComment(line)) {
                continue;
            }
            best = better(best, new Header(grid, top, row, row, columns));
            if (row > 0
                    && !isComment(top.get(row - 1))
                    && line.numbers() + top.get(row - 1).numbers() == 0) {
                best = better(best, new Header(grid, top, row - 1, row, columns));
            }
            if (best.isConvincing() && best.line.numbers() == 0) {
                last = Math.min(last, top.indexOf(best.line) + 1);
            }
        }
        return best;
    }

    boolean isConvincing() {
        return known >= CONVINCING;
    }

    static Header better(@Nullable Header first, Header second) {
        return first == null || second.known > first.known ? second : first;
    }

    /** A lone # heads a column of serial numbers. */
    private static boolean isComment(Line line) {
        return line.cell(0).text().startsWith("# ");
    }

    private static List<Line> top(Grid grid) {
        List<Line> top = new ArrayList<>();
        int[] cells = {0};
        try {
            grid.scan(line -> {
                top.add(line);
                cells[0] += line.cells().size();
                return top.size() < SEARCHED_ROWS && cells[0] < SEARCHED_CELLS;
            });
        } catch (InvalidInputException e) {
            // Quotes look broken at the wrong separator. At the right one, reading the rows meets the fault again.
            if (top.isEmpty()) {
                throw e;
            }
        }
        return top;
    }

    /** Joins two rows. A merged cell, such as "deck" over x, y and z, is saved in its first column only. */
    private static List<String> joined(Line upper, Line lower, List<Column> columns) {
        List<String> texts = new ArrayList<>();
        String group = "";
        for (int i = 0; i < Math.max(upper.cells().size(), lower.cells().size()); i++) {
            String above = upper.cell(i).text();
            String below = lower.cell(i).text();
            group = above.isEmpty() ? group : above;
            // A group's unit goes behind its member: "deck (mm)" over "x" is "deck x (mm)".
            String[] parts = Typography.plain(group).split("(?=[(\\[])", 2);
            String unit = parts.length > 1 ? " " + parts[1] : "";
            String whole = (above + " " + below).strip();
            texts.add(
                    below.isEmpty()
                            ? above
                            : Stream.of(whole, parts[0] + " " + below + unit, below + unit, below)
                                    .skip(above.isEmpty() ? 1 : 0)
                                    .filter(text -> Heading.read(text, columns) != null)
                                    .findFirst()
                                    .orElse(whole));
        }
        return texts;
    }
}
