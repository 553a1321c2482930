package dev.bridgecable.stayed.internal.stay;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Require;
import java.util.OptionalDouble;

/** The checks of a cable's numbers, each of which is NaN until it is given. */
public final class Sizes {
    /** No choice of units takes a real stay past this or its inverse, and within them no product overflows. */
    private static final double LARGEST = 1e20;

    private Sizes() {}

    public static OptionalDouble optional(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    public static double required(String quantity, double value) {
        return Require.given(quantity, optional(value));
    }

    public static double positive(String quantity, double value, Dimension dimension) {
        if (Require.positive(quantity, value, dimension) < 1 / LARGEST) {
            throw unreal(quantity, value);
        }
        return bounded(quantity, value);
    }

    public static double notNegative(String quantity, double value, Dimension dimension) {
        return bounded(quantity, Require.notNegative(quantity, value, dimension));
    }

    public static double bounded(String quantity, double value) {
        if (Math.abs(Require.finite(quantity, value)) > LARGEST) {
            throw unreal(quantity, value);
        }
        return value;
    }

    private static InvalidInputException unreal(String quantity, double value) {
        return Diagnostic.of("{} is beyond any real stay's. Sizes from 1e-20 to 1e20 are taken.", quantity)
                .about(quantity, value)
                .invalid();
    }
}
