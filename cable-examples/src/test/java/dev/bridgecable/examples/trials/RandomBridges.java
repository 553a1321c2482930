package dev.bridgecable.examples.trials;

import java.util.ArrayList;
import java.util.List;

/** Runs seeded random bridges of every kind, 10,000 of each unless an argument gives the count. */
public final class RandomBridges {
    private static final int FAILURES_SHOWN = 10;

    private RandomBridges() {}

    public static void main(String[] arguments) {
        int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 10_000;

        List<Trial> trials = new ArrayList<>(List.of(
                new SuspensionTrial(),
                new SelfAnchoredTrial(),
                new SuspendedGirderTrial(),
                new AnchoredGirderTrial(),
                new CableStayedTrial(),
                new DeflectionTrial(),
                new StayTrial()));
        trials.addAll(ServiceTrial.ofEachKind());
        run(trials, count);
    }

    /** Prints each trial's tally, and exits with 1 if any failed. */
    static void run(List<Trial> trials, int count) {
        boolean failed = false;
        for (Trial trial : trials) {
            Tally tally = Tally.of(trial, count);
            System.out.println(trial.name() + ": " + tally.solved() + " solved, " + tally.refused()
                    + " refused for a confirmed reason, " + tally.failures().size() + " failed");
            tally.failures().stream().limit(FAILURES_SHOWN).forEach(failure -> System.out.println("  " + failure));
            failed |= !tally.failures().isEmpty();
        }
        System.exit(failed ? 1 : 0);
    }
}
