package dev.bridgecable.internal;

import java.util.function.DoubleUnaryOperator;

/** Derivatives by finite differences. */
public final class Differences {
    private Differences() {}

    /** Returns a function's slope at zero, by a central difference of fourth order. */
    public static double slope(DoubleUnaryOperator function, double step) {
        double near = function.applyAsDouble(step) - function.applyAsDouble(-step);
        double far = function.applyAsDouble(2 * step) - function.applyAsDouble(-2 * step);
        return (8 * near - far) / (12 * step);
    }
}
