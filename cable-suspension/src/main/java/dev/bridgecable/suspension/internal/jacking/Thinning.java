package dev.bridgecable.suspension.internal.jacking;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Takes moves out of a plan that works, from the first to the last, wherever the rests nearby can make up for it. It is
 * quick and always leaves a plan, though not always the one with the fewest moves.
 */
final class Thinning {
    /** For how many steps on each side of a move its saddle is fitted again; the others are for one step. */
    private static final int NEARBY = 3;

    /** Another saddle's rest is fitted again if it began no further back. */
    private static final int LONGEST_NEIGHBOUR = 20;

    /** Past this {@link Effort}, a move is taken out only if no offset need change for it. */
    private static final double MOST_WORK = 2e7;

    private final Steps steps;
    private final double[][] offsets;
    private final BitSet moves;
    private final double end;

    private Thinning(Steps steps, double[][] offsets) {
        this.steps = steps;
        this.offsets = offsets;
        moves = steps.allMoves();
        end = steps.effort.done() + MOST_WORK;
    }

    /** Changes the offsets of a plan in which every saddle may move in every step, and returns the moves that are left. */
    static BitSet thin(Steps steps, double[][] offsets) {
        Thinning thinning = new Thinning(steps, offsets);
        BitSet moves = thinning.moves;
        for (int step = 0; step <= steps.last(); step++) {
            for (int j = 0; j < steps.saddleCount; j++) {
                moves.clear(steps.slot(step, j));
                if ((step == steps.last() && Rest.strandsASaddle(steps, moves)) || !thinning.refit(step, j)) {
                    moves.set(steps.slot(step, j));
                }
            }
        }
        return moves;
    }

    private boolean refit(int step, int saddle) {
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
        List<Rest> rests = new ArrayList<>();
        for (Rest rest : Rest.of(steps, first, last, moves)) {
            double now = offsets[rest.from()][rest.saddle()];
            int near = rest.saddle() == saddle ? NEARBY : 1;
            // The rests at the run's two ends join it to the steps outside.
            boolean held = (rest.from() == first && first > 0)
                    || (rest.to() == last && last < steps.last())
                    || rest.to() < step - near
                    || rest.from() > step + near
                    || steps.effort.done() > end;
            rests.add(held && rest.free() ? rest.heldAt(now) : rest.startingAt(now));
        }
        if (outOfStroke(rests.stream().filter(rest -> rest.saddle() == saddle).toList())) {
            return false;
        }
        OffsetFit fit = OffsetFit.of(steps, rests);
        boolean works = fit.reaches(1);
        if (works) {
            System.arraycopy(fit.offsets(), 0, offsets, first, last - first + 1);
        }
        return works;
    }

    /** Returns whether two of one saddle's held rests lie further apart than the moves between them can travel. */
    private boolean outOfStroke(List<Rest> rests) {
        for (int held = 0, i = 1; i < rests.size(); i++) {
            if (!rests.get(i).free()) {
                double apart = Math.abs(rests.get(i).offset() - rests.get(held).offset());
                if (!rests.get(held).free()
                        && apart > (i - held) * steps.job.rules().maxStroke()) {
                    return true;
                }
                held = i;
            }
        }
        return false;
    }
}
