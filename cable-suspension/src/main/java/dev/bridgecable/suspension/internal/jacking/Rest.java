package dev.bridgecable.suspension.internal.jacking;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The steps, both included, for which one saddle stays at one offset.
 *
 * @param free whether the offset may be chosen
 */
record Rest(int saddle, int from, int to, double offset, boolean free) {
    /** Returns the rests that some moves leave in a run of steps, each midway between its balanced offsets. */
    static List<Rest> of(Steps steps, int first, int last, BitSet moves) {
        List<Rest> rests = new ArrayList<>();
        for (int j = 0; j < steps.saddleCount; j++) {
            for (int from = first, to = first; to <= last; to++) {
                if (to == last || moves.get(steps.slot(to + 1, j))) {
                    boolean neverMoved = from == 0 && !moves.get(steps.slot(0, j));
                    boolean toTheEnd = to == steps.last();
                    double middle =
                            (steps.get(from).load().balanced[j] + steps.get(to).load().balanced[j]) / 2;
                    rests.add(new Rest(
                            j,
                            from,
                            to,
                            toTheEnd ? 0 : neverMoved ? steps.initial[j] : middle,
                            !neverMoved && !toTheEnd));
                    from = to + 1;
                }
            }
        }
        return rests;
    }

    /** Returns whether some saddle is never moved, and so does not get from its first offset to zero. */
    static boolean strandsASaddle(Steps steps, BitSet moves) {
        return IntStream.range(0, steps.saddleCount)
                .anyMatch(j -> Math.abs(steps.initial[j]) > steps.job.negligibleTravel()
                        && IntStream.rangeClosed(0, steps.last()).noneMatch(step -> moves.get(steps.slot(step, j))));
    }

    /** Returns it starting from another offset, if that may be chosen. */
    Rest startingAt(double start) {
        return free ? new Rest(saddle, from, to, start, true) : this;
    }

    Rest heldAt(double held) {
        return new Rest(saddle, from, to, held, false);
    }
}
