package dev.bridgecable.examples.trials;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A drawn girder's profile, which finds its further nodes by search. It has one curve, so a chord's miss has one peak.
 *
 * @param metre in the bridge's unit
 */
record TrialProfile(DoubleUnaryOperator level, double metre) {
    /** Returns the nodes that the bridge needs, and those between them. */
    double[] nodes(double[] needed) {
        DoubleStream starts =
                IntStream.range(1, needed.length).boxed().flatMapToDouble(i -> starts(needed[i - 1], needed[i]));
        return DoubleStream.concat(starts, DoubleStream.of(needed[needed.length - 1]))
                .toArray();
    }

    private DoubleStream starts(double from, double to) {
        int parts = miss(from, to) <= 0.020 * metre
                ? 1
                : IntStream.iterate(2, count -> count + 1)
                        .filter(count -> follows(from, (to - from) / count, count))
                        .findFirst()
                        .orElseThrow();
        return IntStream.range(0, parts).mapToDouble(i -> from + (to - from) * i / parts);
    }

    private boolean follows(double from, double run, int parts) {
        return IntStream.range(0, parts).allMatch(i -> miss(from + i * run, from + (i + 1) * run) <= 0.002 * metre);
    }

    private double miss(double from, double to) {
        DoubleUnaryOperator off = share -> Math.abs(level.applyAsDouble(from + share * (to - from))
                - (1 - share) * level.applyAsDouble(from)
                - share * level.applyAsDouble(to));
        double low = 0;
        double high = 1;
        while (high - low > 1e-5) {
            double third = (high - low) / 3;
            if (off.applyAsDouble(low + third) < off.applyAsDouble(high - third)) {
                low += third;
            } else {
                high -= third;
            }
        }
        return off.applyAsDouble(low);
    }
}
