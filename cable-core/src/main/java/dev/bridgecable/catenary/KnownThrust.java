package dev.bridgecable.catenary;

import dev.bridgecable.internal.Brackets;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.NoSolutionException;
import java.util.function.DoubleUnaryOperator;

/**
 * The unstressed length from a horizontal force. With {@code e = β/u}, the half turn is {@code u = |w| l/(2H (1 + e))}
 * and the two-point equation becomes {@code e = H R/(EA l)}, where {@code R = L0 (1 + e)} hardly depends on e.
 */
final class KnownThrust {
    private final double axialStiffness;
    private final double weight;
    private final double span;
    private final double rise;
    private final double horizontal;

    /** {@code (1 + e)/(1 + e u coth u)} and {@code u coth u}, as {@link #stretchedLength} last left them. */
    private double steepening;

    private double uCoth;

    KnownThrust(double axialStiffness, double weight, double span, double rise, double horizontal) {
        this.axialStiffness = axialStiffness;
        this.weight = weight;
        this.span = span;
        this.rise = rise;
        this.horizontal = horizontal;
    }

    CatenaryShape shape() {
        double strainPerLength = horizontal / (axialStiffness * span);
        double e = strainPerLength * Math.sqrt(span * span + rise * rise);
        double stretched = stretchedLength(e);
        for (int i = 0; !(Math.abs(strainPerLength * stretched - e) <= 1e-15 * (e + 0.01)); i++) {
            if (i == 8) {
                e = bracketed(strainPerLength);
                stretched = stretchedLength(e);
                break;
            }
            e = strainPerLength * stretched;
            stretched = stretchedLength(e);
        }
        double length = stretched / (1 + e);
        double verticalStart = horizontal * rise / span * steepening * uCoth - weight * length / 2;
        if (!(length > 0 && length < 1e100 && horizontal > 0 && horizontal + Math.abs(verticalStart) < 1e150)) {
            throw outOfRange();
        }
        return new CatenaryShape(Catenary.of(length, axialStiffness, weight), span, rise, horizontal, verticalStart);
    }

    /** For a deep, soft cable, where substitution is slow or diverges. */
    private double bracketed(double strainPerLength) {
        DoubleUnaryOperator miss = e -> Math.log(e / (strainPerLength * stretchedLength(e)));
        double high = strainPerLength * span;
        while (miss.applyAsDouble(high) < 0) {
            high *= 2;
        }
        if (!(miss.applyAsDouble(high) >= 0 && miss.applyAsDouble(high / 2) <= 0)) {
            throw outOfRange();
        }
        return Brackets.root(miss, high / 2, high);
    }

    private double stretchedLength(double e) {
        double u = Math.abs(weight) * span / (2 * horizontal * (1 + e));
        double sinhOverU;
        if (u <= 1) {
            sinhOverU = 1 + Hyperbolic.sinhExcess(u * u);
            uCoth = 1 + Hyperbolic.coshExcess(u * u) / sinhOverU;
        } else {
            // Capped, so that a trial far from the root stays finite.
            double capped = Math.min(u, 300);
            sinhOverU = Math.sinh(capped) / capped;
            uCoth = u / Math.tanh(u);
        }
        steepening = (1 + e) / (1 + e * uCoth);
        double level = span * sinhOverU;
        double upright = rise * steepening;
        return Math.sqrt(level * level + upright * upright);
    }

    private NoSolutionException outOfRange() {
        return Diagnostic.of(
                        "a horizontal force of {} needs a length that is out of the range of numbers."
                                + " Check the values and their units.",
                        Amount.force(horizontal))
                .about("horizontal_force", horizontal)
                .noSolution();
    }
}
