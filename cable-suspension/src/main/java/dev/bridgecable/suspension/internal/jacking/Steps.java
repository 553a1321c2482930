package dev.bridgecable.suspension.internal.jacking;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The stages cut into steps. In each step the load changes once, and each saddle may move once. A slot is one saddle in
 * one step, and a choice of moves is a set of slots.
 */
final class Steps {
    /**
     * One of a stage's {@code count} equal steps, numbered from 1.
     *
     * @param met the loads under which this step's offsets must keep the limits
     */
    record Step(int stage, int number, int count, LoadPoint before, LoadPoint load, List<LoadPoint> met) {}

    final Job job;
    final Effort effort;
    final int saddleCount;

    /** The offsets before the first step. */
    final double[] initial;

    private final List<Step> steps = new ArrayList<>();

    /** Cuts each stage into its count of steps. */
    Steps(LoadPath path, int[] counts, boolean throughout) {
        job = path.job;
        effort = path.effort;
        initial = job.offsets(job.free());
        saddleCount = initial.length;
        for (int stage = 0; stage < counts.length; stage++) {
            for (int number = 1; number <= counts[stage]; number++) {
                LoadPoint before = path.at(stage, number - 1, counts[stage]);
                LoadPoint load = path.at(stage, number, counts[stage]);
                List<LoadPoint> met = new ArrayList<>(List.of(load));
                if (throughout) {
                    // A step's jacking may all come before its load, and the next load before the next jacking.
                    met.add(before);
                    if (!steps.isEmpty()) {
                        get(last()).met.add(load);
                    }
                }
                steps.add(new Step(stage, number, counts[stage], before, load, met));
            }
        }
    }

    Step get(int step) {
        return steps.get(step);
    }

    int last() {
        return steps.size() - 1;
    }

    int slot(int step, int saddle) {
        return step * saddleCount + saddle;
    }

    BitSet allMoves() {
        BitSet all = new BitSet();
        all.set(0, slot(steps.size(), 0));
        return all;
    }
}
