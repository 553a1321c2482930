package dev.bridgecable.selfanchored.deflection.internal.theory;

import dev.bridgecable.internal.Brackets;
import dev.bridgecable.model.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A length of a deflected span with no source inside it. */
record SmoothPiece(DeflectedSpan shape, double from, double to) {
    /** Returns the deflection or a derivative, on this piece's side of its two ends. */
    double at(int order, double x) {
        return shape.at(order, x, x - from < to - x ? 1 : -1);
    }

    /** Returns the two ends and the zeros between them, of a derivative that is monotonic between the bounds. */
    List<Double> zeros(int order, List<Double> bounds) {
        double tolerance = shape.tolerance();
        List<Double> zeros = new ArrayList<>(List.of(from));
        double before = at(order, from);
        for (int i = 1; i < bounds.size(); i++) {
            double after = at(order, bounds.get(i));
            if ((before < 0) != (after < 0)) {
                double size = Require.noOverflow(Math.max(Math.abs(before), Math.abs(after)));
                // Rounding noise counts as zero, which ends the search and keeps Brent's products from underflow.
                DoubleUnaryOperator scaled = x -> {
                    double share = at(order, x) / size;
                    return Math.abs(share) < 1e-14 ? 0 : share;
                };
                double zero = Brackets.root(scaled, bounds.get(i - 1), bounds.get(i));
                if (zero > zeros.get(zeros.size() - 1) + tolerance && zero < to - tolerance) {
                    zeros.add(zero);
                }
            }
            before = after;
        }
        zeros.add(to);
        return zeros;
    }
}
