package dev.bridgecable.tools.internal.table;

import dev.bridgecable.model.InvalidInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the headings among a grid's first rows: under any titles, and in up to three rows. */
final class Header {
    static final int SEARCHED_ROWS = 100;

    /** Fewer known headings than this may be the words of a title. */
    static final int CONVINCING = 3;

    private static final int MOST_STACKED = 3;

    /** Enough for any real heading, and few enough that a hundred wide rows are searched at once. */
    private static final int SEARCHED_CELLS = 200_000;

    /** Older headings come first, so that newer ones never lead to another table than was read without them. */
    private static final Comparator<Header> MERIT = Comparator.<Header>comparingInt(
                    header -> header.isEstablished() ? header.older : 0)
            .thenComparingInt(header -> header.known);

    final Grid grid;

    /** All that stands above the last row of headings. */
    final List<Line> above;

    /** The number of the first row of headings. */
    final int firstRow;

    final Line line;
    final List<Line> below;
    final List<String> texts;
    final List<@Nullable Heading> headings;
    final int known;
    private final int older;

    private Header(Grid grid, List<Line> top, int first, int last, List<Column> columns) {
        this.grid = grid;
        above = top.subList(0, last);
        firstRow = top.get(first).number();
        line = top.get(last);
        below = top.subList(last + 1, top.size());
        StackedHeadings stacked = new StackedHeadings(top.subList(first, last + 1), columns);
        texts = stacked.texts;
        headings = stacked.headings;
        known = keys(heading -> true).size();
        older = keys(heading -> !heading.newer()).size();
    }

    /** Returns the first convincing headings, or else the best, or null if the grid has no row. */
    static @Nullable Header find(Grid grid, List<Column> columns) {
        List<Line> top = top(grid);
        Header best = null;
        int wordRows = 0;
        for (int row = 0; row < top.size(); row++) {
            Line line = top.get(row);
            wordRows = line.isComment() || line.numbers() > 0 ? 0 : wordRows + 1;
            boolean settled = best != null && best.isSettledAt(row, wordRows);
            if (settled && Objects.requireNonNull(best).isEstablished()) {
                break;
            }
            int deepest = line.isComment() ? 0 : Math.max(1, Math.min(wordRows, MOST_STACKED));
            for (int rows = 1; rows <= deepest; rows++) {
                Header header = new Header(grid, top, row - rows + 1, row, columns);
                best = settled && !header.isEstablished() ? best : better(best, header);
            }
        }
        return best;
    }

    String where(Line row) {
        return grid.name() + ", row " + row.number();
    }

    /** Returns whether a column has anything in its first rows. */
    boolean hasValues(int index) {
        return below.stream().anyMatch(row -> row.cell(index).isOwn());
    }

    boolean isConvincing() {
        return known >= CONVINCING;
    }

    /** Returns whether it convinces without any newer heading. */
    boolean isEstablished() {
        return older >= CONVINCING;
    }

    static Header better(@Nullable Header first, Header second) {
        if (first == null || second.extendsOn(first)) {
            return second;
        }
        return first.extendsOn(second) || MERIT.compare(second, first) <= 0 ? first : second;
    }

    /** Returns whether it shares a row with other headings, and knows all their columns and more. */
    private boolean extendsOn(Header other) {
        boolean overlaps =
                grid.equals(other.grid) && firstRow <= other.line.number() && other.firstRow <= line.number();
        return overlaps && known > other.known && keys(heading -> true).containsAll(other.keys(heading -> true));
    }

    /** Convincing headings can only be bettered by the rows of words directly under them. */
    private boolean isSettledAt(int row, int wordRows) {
        int under = row - above.size();
        return isConvincing() && line.numbers() == 0 && under > 0 && (under >= MOST_STACKED || wordRows < under);
    }

    private Set<String> keys(Predicate<Heading> counted) {
        return headings.stream()
                .filter(Objects::nonNull)
                .filter(counted)
                .map(heading -> heading.column().key())
                .collect(Collectors.toSet());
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
}
