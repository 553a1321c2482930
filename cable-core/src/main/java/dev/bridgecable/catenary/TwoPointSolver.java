package dev.bridgecable.catenary;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;

/**
 * Forces from shape. With {@code x = l/L0}, {@code z = h/L0}, {@code W = |w| L0/2} and {@code β = W/EA}, one increasing
 * equation gives the half turn u, and u gives the forces:
 *
 * <pre>
 * (x sinh u/(u + β))² + (z/(1 + β coth u))² = 1      H = W x/(u + β)      mean V = W z/(tanh u + β)
 * </pre>
 *
 * It is solved in one form for {@code u ≤ 1} and in another above, each free of cancellation in its range.
 */
final class TwoPointSolver {
    private static final double SINH_1 = Math.sinh(1);
    private static final double COTH_1 = 1 / Math.tanh(1);
    private static final int MOST_ITERATIONS = 100;

    /** Halley's method triples the digits, so a relative step this small leaves only rounding. */
    private static final double LAST_STEP = 1e-5;

    private TwoPointSolver() {}

    /** H, and the mean of V0 and V1. */
    record Forces(double horizontal, double meanVertical) {}

    /** Returns forces that may have overflowed, or be NaN: the caller checks. */
    static Forces solve(double length, double axialStiffness, double weight, double span, double rise) {
        double halfWeight = 0.5 * Math.abs(weight) * length;
        double beta = halfWeight / axialStiffness;
        double overLength = 1 / length;
        double x = span * overLength;
        double z = rise * overLength;
        // δ = x² + z² - 1, with the larger side's square taken as an exact difference.
        double height = Math.abs(rise);
        double longer = span > height ? span : height;
        double shorter = span > height ? height : span;
        double delta = (shorter * shorter + (longer - length) * (longer + length)) * overLength * overLength;

        if (!(beta > 1e-100 && x >= 1e-100)) {
            requireReach(length, axialStiffness, delta);
            if (x < 1e-100 || weight == 0 || delta > 0) {
                return straight(axialStiffness, halfWeight, x, z, delta);
            }
        }
        // The equation's value at u = 1, multiplied out, picks the form.
        double level = x * SINH_1 * (1 + beta * COTH_1);
        double upright = z * (1 + beta);
        double whole = (1 + beta) * (1 + beta * COTH_1);
        if (level * level + upright * upright >= whole * whole) {
            return shallow(halfWeight * x, halfWeight * z, x * x, z * z, delta, beta);
        }
        double u = deepTurn(x, Math.abs(z), (length - height) * overLength, beta);
        return new Forces(halfWeight * x / (u + beta), halfWeight * z / (Math.tanh(u) + beta));
    }

    private static void requireReach(double length, double axialStiffness, double delta) {
        if (axialStiffness == Double.POSITIVE_INFINITY && delta >= 0) {
            throw Diagnostic.of(
                            "an inextensible cable of {} cannot reach its ends. It must be longer than its chord, {}.",
                            Amount.length(length),
                            Amount.length(length * Math.sqrt(1 + delta)))
                    .about("unstressed_length", length)
                    .noSolution();
        }
    }

    /** Vertical, weightless, or taut with a weight that is lost in rounding: a bar, unless it hangs folded. */
    private static Forces straight(double axialStiffness, double halfWeight, double x, double z, double delta) {
        double chord = Math.sqrt(1 + delta);
        double tensionOverChord = delta <= 0 ? 0 : axialStiffness * delta / ((chord + 1) * chord);
        if (x >= 1e-100) {
            return new Forces(x * tensionOverChord, z * tensionOverChord);
        }
        boolean folded = Math.abs(z * tensionOverChord) < halfWeight;
        return new Forces(0, folded ? halfWeight * z / (1 + halfWeight / axialStiffness) : z * tensionOverChord);
    }

    /**
     * Halley's method on {@code δ + x² s (2 + s) - z² q (2 - q) - e (2 + e) = 0}, where {@code e = β/u},
     * {@code s = sinh(u)/u - 1}, {@code m = cosh u - sinh(u)/u} and {@code q = e m/(1 + s + e cosh u)}.
     */
    private static Forces shallow(double weightX, double weightZ, double x2, double z2, double delta, double beta) {
        double u = refined(shallowStart(x2, delta, beta), x2, z2, delta, beta);
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            double u2 = u * u;
            double e = beta / u;
            double s = Hyperbolic.sinhExcess(u2);
            double m = Hyperbolic.coshExcess(u2);
            double sinhOverU = 1 + s;
            double cosh = sinhOverU + m;
            double overDivisor = 1 / (sinhOverU + e * cosh);
            double q = e * m * overDivisor;
            double value = delta + x2 * s * (2 + s) - e * (2 + e) - z2 * q * (2 - q);
            // Half the derivatives, times u and u²; q's second derivative is too small to matter.
            double qSlope = (e * (u2 * sinhOverU - 2 * m) - q * (m + e * (u2 * sinhOverU - cosh))) * overDivisor;
            double slope = x2 * sinhOverU * m + e * (1 + e) - z2 * (1 - q) * qSlope;
            double curvature = x2 * (m * m + sinhOverU * (u2 * sinhOverU - 2 * m)) - e * (2 + 3 * e);
            // The step is u times this fraction.
            double top = -2 * value * slope;
            double bottom = 4 * slope * slope - value * curvature;
            if (Math.abs(top) < LAST_STEP * bottom) {
                // The last step goes into the forces by the formula for tanh(u + d), and shares their divisions.
                double below = cosh * bottom + u2 * sinhOverU * top;
                double above = u * (sinhOverU * bottom + cosh * top);
                return new Forces(
                        weightX * bottom / ((u + beta) * bottom + u * top), weightZ * below / (above + beta * below));
            }
            // Far from the root the bottom can change sign.
            double step = bottom > 0 && top > -0.9 * bottom ? top / bottom : value > 0 ? -0.75 : 3;
            u = Math.min(1.01, u + u * step);
        }
        return new Forces(Double.NaN, Double.NaN);
    }

    /**
     * One cheap Halley step on the first terms of that equation's series, after which the exact step is nearly always
     * the last: {@code x² (u⁴/3 + 2u⁶/45 + u⁸/315) + δ u² - 2/3 z² β u³ - 2 β u - β² = 0}.
     */
    private static double refined(double u, double x2, double z2, double delta, double beta) {
        double u2 = u * u;
        double u4 = u2 * u2;
        double fourth = x2 * (1. / 3) * u4;
        double sixth = x2 * (2. / 45) * u2 * u4;
        double eighth = x2 * (1. / 315) * u4 * u4;
        double third = -z2 * beta * (2. / 3) * u * u2;
        double second = delta * u2;
        double first = -2 * beta * u;
        double value = (first - beta * beta + second) + (third + fourth) + (sixth + eighth);
        double slope = (first + 2 * second) + (3 * third + 4 * fourth) + (6 * sixth + 8 * eighth);
        double halfCurvature = (second + 3 * third) + (6 * fourth + 15 * sixth);
        double next = u - u * value * slope / (slope * slope - value * halfCurvature);
        return next > 0.5 * u && next < 1 ? next : u;
    }

    /** An approximate root of the cubic {@code a u³ + δ u = b} to which the equation tends for small u. */
    private static double shallowStart(double x2, double delta, double beta) {
        double a = x2 * (1. / 3);
        double b = beta * (delta < 0.1 ? 2 + 0.5 * delta : 1 + Math.sqrt(1 + delta));
        double top = a * b * b;
        double cube = delta * delta * delta;
        double u;
        if (delta > 0 && top <= cube) {
            u = b * (cube + 2 * top) / (delta * (cube + 3 * top));
            return u < 1 ? u : 1;
        } else if (delta < 0 && top <= -cube) {
            double root = Math.sqrt(-top / cube);
            u = Math.sqrt(-delta / a) * (4 + 5 * root) / (4 + 3 * root);
        } else {
            double t = RoughCubeRoot.of(b / a);
            // t - δ/(3 a t), with 1/(a t) taken as t²/b.
            u = t - delta / (3 * b) * t * t;
        }
        return u < 1 ? u : 1;
    }

    /**
     * Newton's method on the logarithm of {@code (x sinh u/(u + β))² = ζ² γ (2 + γ)/(1 + γ)² + (1 - ζ²)}, where
     * {@code ζ = z/(1 + β)}, {@code γ = β (coth u - 1)/(1 + β)}, and {@code 1 - ζ²} stands where it is positive.
     */
    private static double deepTurn(double x, double z, double oneLessZ, double beta) {
        double zeta2 = z * z / ((1 + beta) * (1 + beta));
        double gap = (oneLessZ + beta) * (1 + beta + z);
        double rest = gap / ((1 + beta) * (1 + beta));
        double quadratic = 4 * z * z * beta / (1 + beta);
        double root = Math.sqrt(gap * gap + quadratic * x * x);
        double startDecay = gap >= 0 ? x * x / (2 * (gap + root)) : (root - gap) / (2 * quadratic);
        double u = Math.max(1, -0.5 * Math.log(startDecay));
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            double decay = Math.exp(-2 * u);
            double cothLessOne = 2 * decay / (1 - decay);
            double overSinh2 = 2 * cothLessOne / (1 - decay);
            double gamma = beta * cothLessOne / (1 + beta);
            double left = x * x / (overSinh2 * (u + beta) * (u + beta));
            double right = zeta2 * gamma * (2 + gamma) / ((1 + gamma) * (1 + gamma));
            double leftSlope = 2 * left * (1 + cothLessOne - 1 / (u + beta));
            double rightSlope = -2 * zeta2 * beta * overSinh2 / ((1 + beta) * (1 + gamma) * (1 + gamma) * (1 + gamma));
            left += Math.max(0, -rest);
            right += Math.max(0, rest);
            double step = -Math.log(left / right) / (leftSlope / left - rightSlope / right);
            if (Math.abs(step) < 1e-7) {
                return u + step;
            }
            u = Math.max(0.99, u + step);
        }
        return Double.NaN;
    }
}
