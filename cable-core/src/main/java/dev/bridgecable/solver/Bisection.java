package dev.bridgecable.solver;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.HistoryLog;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Require;
import java.util.function.DoubleUnaryOperator;

/** Halves a bracket. Slow, but it needs only the function's sign. */
public final class Bisection {
    private Bisection() {}

    /**
     * Iterates until the function is no larger than the tolerance. An infinite value counts by its sign.
     *
     * @throws NoSolutionException with the history, if the sign is the same at both ends or jumps without a root
     */
    public static Root solve(DoubleUnaryOperator function, double low, double high, double tolerance) {
        Require.positive("high - low", high - low, NONE);
        Require.positive("tolerance", tolerance, NONE);
        HistoryLog log = new HistoryLog("bisection");
        double atLow = sample(function, low, log);
        if (Math.abs(atLow) <= tolerance) {
            return new Root(new double[] {low}, log.history());
        }
        double at = high;
        double value = sample(function, at, log);
        if (Math.abs(value) > tolerance && (value > 0) == (atLow > 0)) {
            throw Diagnostic.of("the function has the same sign at {} and {}. Widen the bracket.", low, high)
                    .noSolution(log.history());
        }
        while (Math.abs(value) > tolerance) {
            if ((value > 0) == (atLow > 0)) {
                low = at;
            } else {
                high = at;
            }
            at = low + (high - low) / 2;
            if (at <= low || at >= high) {
                throw Diagnostic.of("the function jumps at {} without coming within {} of zero.", at, tolerance)
                        .noSolution(log.history());
            }
            value = sample(function, at, log);
        }
        return new Root(new double[] {at}, log.history());
    }

    private static double sample(DoubleUnaryOperator function, double at, HistoryLog log) {
        Require.notInterrupted();
        double value = function.applyAsDouble(at);
        log.countEvaluations(1);
        if (Double.isNaN(value)) {
            throw Diagnostic.of("the function has no value at {}.", at).noSolution(log.history());
        }
        if (Double.isFinite(value)) {
            log.add(at, Math.abs(value));
        }
        return value;
    }
}
