package dev.bridgecable.drawing;

import java.util.BitSet;

/** A coarse map of where a drawing's lines run, so that labels can keep clear of them. */
final class Ink {
    private static final int CELL = 3;
    private static final int CELLS = Viewport.PAGE_WIDTH / CELL;

    private final BitSet cells = new BitSet();

    void add(double x0, double y0, double x1, double y1) {
        int steps = (int) Math.min(2.0 * CELLS, Math.hypot(x1 - x0, y1 - y0) / CELL + 1);
        for (int i = 0; i <= steps; i++) {
            double x = x0 + (x1 - x0) * i / steps;
            double y = y0 + (y1 - y0) * i / steps;
            if (x >= 0 && x < Viewport.PAGE_WIDTH && y >= 0 && y < 4 * Viewport.PAGE_WIDTH) {
                cells.set(CELLS * (int) (y / CELL) + (int) (x / CELL));
            }
        }
    }

    /** Counts the inked cells in a rectangle on the page. */
    int within(double left, double top, double right, double bottom) {
        int count = 0;
        for (int row = (int) (top / CELL); row <= bottom / CELL; row++) {
            count += cells.get(CELLS * row + (int) (left / CELL), CELLS * row + (int) (right / CELL) + 1)
                    .cardinality();
        }
        return count;
    }
}
