package dev.bridgecable.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private static final double[] POWERS = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};

    private Numbers() {}

    /** Rounds to significant digits and drops trailing zeros; very large and small values get an exponent. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -5 && exponent < 12
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** Rounds to 0 to 9 decimals, and never gives a negative zero. */
    public static String fixed(double value, int decimals) {
        double scaled = value * POWERS[decimals];
        return Math.abs(scaled) < 1e17
                ? BigDecimal.valueOf(Math.round(scaled), decimals).toPlainString()
                : significant(value, 9);
    }

/** Returns a value if it applies, and else nothing. */
 public static OptionalDouble when(boolean applies, double value) { return applies ? OptionalDouble.of(value) : OptionalDouble.empty(); }
}
