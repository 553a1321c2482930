package dev.bridgecable.suspension.internal.jacking;

import java.util.BitSet;
import java.util.List;

/**
 * Takes moves out of a plan that works, from the first to the last, wherever the rests nearby can make up for it. It is
 * quick and always leaves a plan, though not always the one with the fewest moves.
 */
final class Thinning {
    /** How many steps on each side of a move are fitted again. */
    private static final int NEARBY = 3;

    /** Another saddle's rest is fitted again if it began no further back. */
    private static final int LONGEST_NEIGHBOUR = 20;

    private Thinning() {}

    /** Changes the offsets of a plan in which every saddle may move in every step, and returns the moves that are left. */
    static BitSet thin(Steps steps, double[][] offsets) {
        BitSet moves = steps.allMoves();
        for (int step = 0; step <= steps.last(); step++) {
            for (int j = 0; j < steps.saddleCount; j++) {
                moves.clear(steps.slot(step, j));
                boolean stranded = step == steps.last() && Rest.strandsASaddle(steps, moves);
                if (stranded || !refit(steps, moves, step, j, offsets)) {
                    moves.set(steps.slot(step, j));
                }
            }
        }
        return moves;
    }

    private static boolean refit(Steps steps, BitSet moves, int step, int saddle, double[][] offsets) {
        int earliest = step - NEARBY;
        for (int j = 0; j < steps.saddleCount; j++) {
            int from = step;
            while (from > 0 && !moves.get(steps.slot(from, j))) {
                from--;
            }
            earliest = j == saddle || step - from <= LONGEST_NEIGHBOUR ? Math.min(earliest, from) : earliest;
        }
        int first = Math.max(0, earliest - 1);
        int last = Math.min(steps.last(), step + NEARBY + 1);
        // The rests at the run's two ends are held, and join it to the steps outside.
        List<Rest> rests = Rest.of(steps, first, last, moves).stream()
                .map(rest -> {
                    double now = offsets[rest.from()][rest.saddle()];
                    boolean joins = (rest.from() == first && first > 0) || (rest.to() == last && last < steps.last());
                    return joins && rest.free() ? rest.heldAt(now) : rest.startingAt(now);
                })
                .toList();
        OffsetFit fit = OffsetFit.of(steps, rests);
        boolean works = fit.reaches(1);
        if (works) {
            System.arraycopy(fit.offsets(), 0, offsets, first, last - first + 1);
        }
        return works;
    }
}
