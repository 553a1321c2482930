package dev.bridgecable.selfanchored.deflection.internal.theory;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The functions from which every solution of {@code w'''' - λ w'' = p} on one span is summed, with {@code w = EI η} and
 * {@code λ = N/EI}. An {@code order} is a number of derivatives; a negative one integrates.
 *
 * <p>The textbook's {@code Nη = M0 - M} cancels as {@code kl → 0}, and its sinh overflows for large {@code kl}. So
 * power series serve up to {@code kl = 3} and for compression, and decaying exponentials beyond.
 */
abstract class SpanKernel {
    static SpanKernel of(double length, double lambda) {
        return lambda * length * length > 9 ? new Decaying(length, lambda) : new Series(length, lambda);
    }

    /** Returns the response at {@code u} from a unit load on an endless beam; {@code side} is the sign of u. */
    abstract double source(int order, double u, int side);

    /** Returns the sum of the even and odd free solutions and that for a uniform load, at t from mid-span. */
    abstract double smooth(int order, double t, double even, double odd, double uniform);

    private static final class Series extends SpanKernel {
        private static final int MOST_TERMS = 17;
        private static final double[] INVERSE_FACTORIALS = DoubleStream.concat(
                        DoubleStream.of(1),
                        IntStream.rangeClosed(1, 2 * MOST_TERMS + 5)
                                .mapToDouble(n -> 1
                                        / IntStream.rangeClosed(1, n)
                                                .asDoubleStream()
                                                .reduce(1, (a, b) -> a * b)))
                .toArray();

        private final double lambda;
        private final int lastTerm;

        Series(double length, double lambda) {
            this.lambda = lambda;
            double ratio = Math.abs(lambda) * length * length;
            int last = 0;
            for (double next = ratio / 2; next > 1e-18 && last < MOST_TERMS; ) {
                last++;
                next *= ratio / ((2 * last + 1) * (2 * last + 2));
            }
            lastTerm = last;
        }

        @Override
        double source(int order, double u, int side) {
            return 0.5 * side * power(3 - order, u);
        }

        @Override
        double smooth(int order, double t, double even, double odd, double uniform) {
            return even * power(2 - order, t) + odd * power(3 - order, t) + uniform * power(4 - order, t);
        }

        /** {@code Σ λ^j t^(n+2j) / (n+2j)!}, whose derivative is the same sum for n - 1. */
        private double power(int n, double t) {
            if (n < 0) {
                return lambda * power(n + 2, t);
            }
            double square = lambda * t * t;
            double sum = INVERSE_FACTORIALS[n + 2 * lastTerm];
            for (int j = lastTerm - 1; j >= 0; j--) {
                sum = sum * square + INVERSE_FACTORIALS[n + 2 * j];
            }
            for (int i = 0; i < n; i++) {
                sum *= t;
            }
            return sum;
        }
    }

    private static final class Decaying extends SpanKernel {
        private static final int LOWEST_ORDER = -2;

        private final double half;
        private final double lambda;
        private final double k;
        private final double[] powers = new double[9];

        Decaying(double length, double lambda) {
            this.lambda = lambda;
            half = length / 2;
            k = Math.sqrt(lambda);
            powers[0] = 1 / lambda;
            for (int i = 1; i < powers.length; i++) {
                powers[i] = powers[i - 1] * k;
            }
        }

        @Override
        double source(int order, double u, int side) {
            double away = side * u;
            double string = switch (order) {
                case -2 -> away * away * away / 12 + away / (2 * lambda);
                case -1 -> away * away / 4 + 1 / (2 * lambda);
                case 0 -> away / 2;
                case 1 -> 0.5;
                default -> 0;
            };
            double layer = powers[order - LOWEST_ORDER] * Math.exp(-k * away) / (2 * k);
            return ((order & 1) == 0 ? -(string + layer) : side * (layer - string)) / lambda;
        }

        @Override
        double smooth(int order, double t, double even, double odd, double uniform) {
            double right = (even + odd) * Math.exp(k * (t - half));
            double left = (even - odd) * Math.exp(-k * (t + half));
            double string = switch (order) {
                case -1 -> t * t * t / 6;
                case 0 -> t * t / 2;
                case 1 -> t;
                case 2 -> 1;
                default -> 0;
            };
            return powers[order - LOWEST_ORDER] * ((order & 1) == 0 ? right + left : right - left)
                    - uniform * string / lambda;
        }
    }
}
