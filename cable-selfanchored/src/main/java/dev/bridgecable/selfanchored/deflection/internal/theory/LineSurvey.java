package dev.bridgecable.selfanchored.deflection.internal.theory;

import dev.bridgecable.internal.Brackets;
import dev.bridgecable.internal.Checks;
import dev.bridgecable.internal.traffic.Influence;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A closed-form line as traffic needs it, with its zeros, peaks and areas, found to rounding error and without sampling.
 *
 * <p>Between supports and the section, the line's third derivative is a free solution of a second-order equation and
 * has at most one zero. So each lower derivative is monotonic between the zeros of the one above (Rolle).
 */
final class LineSurvey implements Influence {
    private final ClosedFormLine line;
    private final double tolerance;

    LineSurvey(ClosedFormLine line) {
        this.line = line;
        tolerance = line.layout().tolerance();
    }

    @Override
    public Outline outline() {
        Outline outline = new Outline(new ArrayList<>(), line.jumps(), new ArrayList<>());
        line.pieces().forEach(piece -> survey(piece, outline.lobes(), outline.peaks()));
        outline.peaks().add(end());
        return outline;
    }

    private void survey(ClosedFormLine.Piece piece, List<Lobe> lobes, List<Double> peaks) {
        List<Double> bounds = List.of(piece.from(), piece.to());
        for (int order = 3; order >= 0; order--) {
            if (order == 0) {
                peaks.addAll(bounds.subList(0, bounds.size() - 1));
            }
            int derivative = order;
            bounds = zeros(x -> piece.at(derivative, x), bounds);
        }
        for (int i = 1; i < bounds.size(); i++) {
            lobes.add(new Lobe(bounds.get(i - 1), bounds.get(i), piece.shape().area(bounds.get(i - 1), bounds.get(i))));
        }
    }

    /** Returns the two ends and the zeros between them, of a function that is monotonic between the bounds. */
    private List<Double> zeros(DoubleUnaryOperator function, List<Double> bounds) {
        double from = bounds.get(0);
        double to = bounds.get(bounds.size() - 1);
        List<Double> zeros = new ArrayList<>(List.of(from));
        double before = function.applyAsDouble(from);
        for (int i = 1; i < bounds.size(); i++) {
            double after = function.applyAsDouble(bounds.get(i));
            if ((before < 0) != (after < 0)) {
                double size = Checks.noOverflow(Math.max(Math.abs(before), Math.abs(after)));
                // Rounding noise counts as zero, which ends the search and keeps Brent's products from underflow.
                DoubleUnaryOperator scaled = x -> {
                    double share = function.applyAsDouble(x) / size;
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

    @Override
    public DoubleUnaryOperator table() {
        return new LineTable(line);
    }

    @Override
    public double start() {
        return line.layout().start();
    }

    @Override
    public double end() {
        return line.layout().end();
    }

    @Override
    public double at(double x) {
        return line.inside(x);
    }

    @Override
    public double step(double least) {
        return least;
    }

    @Override
    public double[] corners(double step) {
        return line.corners();
    }
}
