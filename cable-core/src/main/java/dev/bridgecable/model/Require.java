package dev.bridgecable.model;

import static dev.bridgecable.model.Dimension.NONE;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;

/** Argument checks that return their value, or throw with the quantity's key and the value. */
public final class Require {
    private Require() {}

    public static double finite(String quantity, double value) {
        if (!Double.isFinite(value)) {
            throw refusal(quantity, "a finite number", value, NONE);
        }
        return value;
    }

    /** Checks a result in place of an argument. */
    public static double noOverflow(double result) {
        if (!Double.isFinite(result)) {
            throw Diagnostic.of("the results overflow. Check the sizes of the loads and sections, and their units.")
                    .invalid();
        }
        return result;
    }

    public static double positive(String quantity, double value, Dimension dimension) {
        if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
            throw refusal(quantity, "a positive number", value, dimension);
        }
        return value;
    }

    /** Allows infinity, for a stiffness that may be rigid. */
    public static double positiveOrInfinite(String quantity, double value, Dimension dimension) {
        if (!(value > 0)) {
            throw refusal(quantity, "a positive number", value, dimension);
        }
        return value;
    }

    public static double notNegative(String quantity, double value, Dimension dimension) {
        if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
            throw refusal(quantity, "zero or a positive number", value, dimension);
        }
        return value;
    }

    public static int between(String quantity, int value, int least, int most) {
        if (value < least || value > most) {
            throw refusal(quantity, "from " + least + " to " + most, value, NONE);
        }
        return value;
    }

    public static double given(String quantity, OptionalDouble value) {
        return value.orElseThrow(() -> Diagnostic.of("{} is missing. Give it a value.", quantity)
                .about(quantity)
                .invalid());
    }

    /** Refuses a list that has neither one value for all nor one for each; {@code things} is a plural. */
    public static void oneOrEach(String quantity, int given, int count, String things) {
        if (given != 1 && given != count) {
            throw Diagnostic.of(
                            "{} has {} values for {} {}. Give one for all, or one each.",
                            quantity,
                            given,
                            count,
                            things)
                    .about(quantity, given)
                    .invalid();
        }
    }

    /** Returns the index of a name among those of some things, or refuses it under the key {@code thing}. */
    public static int named(String thing, String name, List<String> names) {
        int index = names.indexOf(name);
        if (index < 0) {
            throw Diagnostic.of("there is no {} '{}'. Use one of: {}.", thing, name, String.join(", ", names))
                    .about(thing)
                    .invalid();
        }
        return index;
    }

    /** Stops long work when its thread is interrupted, and leaves the flag set for the host. */
    public static void notInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the thread was interrupted");
        }
    }

    private static InvalidInputException refusal(String quantity, String wanted, double value, Dimension dimension) {
        return Diagnostic.of("{} must be {}, but it is {}.", quantity, wanted, new Amount(value, dimension))
                .about(quantity, value)
                .invalid();
    }

    /** Returns the right end of a length, or refuses one that is not to the right of its left end [length]. */
    public static double rightOf(double from, double to) {
        if (!(finite("to", to) > finite("from", from))) {
            throw Diagnostic.of(
                            "to = {} is not to the right of from = {}. Give the left end first.",
                            Amount.length(to),
                            Amount.length(from))
                    .about("to", to)
                    .invalid();
        }
        return to;
    }
}
