package dev.bridgecable.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** Numbers as text, the same in every locale, and the choices among them that every report makes. */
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
    public static OptionalDouble when(boolean applies, double value) {
        return applies ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Returns the one of the larger size, with its sign. */
    public static double larger(double one, double other) {
        return Math.abs(other) > Math.abs(one) ? other : one;
    }

    /** Returns the item of the greatest size. Mirror images agree to 1e-7, and of those it is the first on every machine. */
    public static <T> Optional<T> worst(List<T> items, ToDoubleFunction<? super T> size) {
        T worst = null;
        double most = 0;
        for (T item : items) {
            double own = size.applyAsDouble(item);
            if (worst == null || own > most + 1e-7 * Math.abs(most)) {
                worst = item;
                most = own;
            }
        }
        return Optional.ofNullable(worst);
    }
}
