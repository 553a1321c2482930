package dev.bridgecable.examples.trials;

import java.util.ArrayList;
import java.util.List;

/**
 * The outcome of many trials.
 *
 * @param failures each with its seed and cause
 */
public record Tally(int solved, int refused, List<String> failures) {
    /** Runs the seeds from 0 up to the count. */
    public static Tally of(Trial trial, int count) {
        int solved = 0;
        List<String> failures = new ArrayList<>();
        for (int seed = 0; seed < count; seed++) {
            try {
                solved += trial.run(seed) == Trial.Verdict.SOLVED ? 1 : 0;
            } catch (RuntimeException e) {
                failures.add("seed " + seed + ": " + e);
            }
        }
        return new Tally(solved, count - solved - failures.size(), List.copyOf(failures));
    }
}
