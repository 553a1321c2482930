package dev.bridgecable.examples.trials;

import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Finds the tensions of simulated records, and counts how they came out. Arguments: how many, and the first seed. */
public final class RecordTrials {
    /** How one record came out. Only the last is a fault. */
    public enum Grade {
        WITHIN_1_PERCENT,
        WITHIN_5_PERCENT,
        REFUSED,
        FURTHER_OUT
    }

    private RecordTrials() {}

    public static void main(String[] arguments) {
        int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1000;
        run(arguments.length > 1 ? Long.parseLong(arguments[1]) : 1, count)
                .forEach((grade, seeds) -> System.out.println(
                        grade + ": " + seeds.size() + (seeds.size() <= 30 ? ", seeds " + seeds : "")));
    }

    /** Returns the seeds of each grade. */
    public static Map<Grade, List<Long>> run(long first, int count) {
        return LongStream.range(first, first + count)
                .parallel()
                .boxed()
                .collect(Collectors.groupingBy(RecordTrials::grade, TreeMap::new, Collectors.toList()));
    }

    private static Grade grade(long seed) {
        SimulatedRecord record = new SimulatedRecord(seed);
        try {
            double error = Math.abs(record.cable().solve().tension() / record.tension() - 1);
            return error <= 0.01 ? Grade.WITHIN_1_PERCENT : error <= 0.05 ? Grade.WITHIN_5_PERCENT : Grade.FURTHER_OUT;
        } catch (InvalidInputException | NoSolutionException e) {
            return Grade.REFUSED;
        }
    }
}
