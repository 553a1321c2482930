package dev.bridgecable.tools.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Gives a merged cell's content to every cell that it covers, as a sheet's rows pass in order. */
final class Merges {
    /** Rows count from 1 and columns from 0. Both ends are inside. */
    record Range(int top, int left, int bottom, int right) {
        static Range of(String reference) throws IOException {
            String first =
                    reference.substring(0, reference.contains(":") ? reference.indexOf(':') : reference.length());
            String last = reference.substring(reference.indexOf(':') + 1);
            return new Range(row(first), SheetGrid.column(first), row(last), SheetGrid.column(last));
        }

        private static int row(String address) throws IOException {
            return Xml.index(address.replaceFirst("^[A-Z]+", ""), Integer.MAX_VALUE);
        }
    }

    private record Open(Range range, Cell content) {}

    private final List<Range> ranges;
    private final int width;
    private final List<Open> open = new ArrayList<>();
    private int next;

    /** Takes the width of the sheet's widest row: a title may be merged far beyond it. */
    Merges(List<Range> ranges, int width) {
        this.ranges =
                ranges.stream().sorted(Comparator.comparingInt(Range::top)).toList();
        this.width = width;
    }

    void fill(int row, List<Cell> cells) throws IOException {
        for (; next < ranges.size() && ranges.get(next).top <= row; next++) {
            Range range = ranges.get(next);
            boolean filled = range.top == row && range.left < cells.size();
            open.add(new Open(range, filled ? cells.get(range.left) : Cell.EMPTY));
        }
        open.removeIf(merge -> merge.range.bottom < row);
        int covered = open.size();
        for (Open merge : open) {
            Range range = merge.range;
            Cell copy = merge.content.from(row > range.top ? Cell.Origin.ABOVE : Cell.Origin.LEFT);
            for (int i = range.left + (row > range.top ? 0 : 1); i <= Math.min(range.right, width - 1); i++) {
                SheetGrid.put(cells, i, copy);
                covered++;
            }
            if (covered > 2 * Grid.MOST_COLUMNS) {
                throw new IOException("merged cells overlap");
            }
        }
    }
}
