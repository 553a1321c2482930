package dev.bridgecable.selfanchored.deflection.internal.theory;

import dev.bridgecable.model.Require;
import dev.bridgecable.selfanchored.deflection.internal.theory.DeflectedSpan.Beam;
import dev.bridgecable.selfanchored.deflection.internal.theory.Loading.Source;
import dev.bridgecable.structure.Quantity;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/**
 * The greatest and least moment, shear and deflection along a loaded length of girder, on both sides of every load, to
 * rounding error. Between two loads the deflection's fourth derivative has at most one zero, and each lower one is
 * monotonic between the zeros of the one above (Rolle). Nothing changes after it is made.
 */
public final class Peaks {
    /** Each value costs a sum over the sources, so a span with more than these is halved first. */
    private static final int FEW_SOURCES = 8;

    /** What a length of girder does at one end. */
    public record End(double moment, double deflection) {}

    private final DoubleSummaryStatistics moments = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics shears = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics deflections = new DoubleSummaryStatistics();

    Peaks(DeflectedSpan shape) {
        survey(shape);
    }

    /** Returns the greatest ({@code sign = 1}) or least ({@code -1}) of a quantity that varies along some lengths. */
    public static double extreme(List<Peaks> lengths, Quantity quantity, int sign) {
        double worst = Double.NEGATIVE_INFINITY;
        for (Peaks peaks : lengths) {
            DoubleSummaryStatistics range = quantity == Quantity.MOMENT
                    ? peaks.moments
                    : quantity == Quantity.SHEAR ? peaks.shears : peaks.deflections;
            worst = Math.max(worst, sign > 0 ? range.getMax() : -range.getMin());
        }
        return Require.noOverflow(sign * worst) + 0.0;
    }

    private void survey(DeflectedSpan shape) {
        Require.notInterrupted();
        Beam beam = shape.beam;
        double[] places = Stream.of(shape.sources)
                .mapToDouble(Source::x)
                .filter(x -> x > beam.left() + beam.tolerance() && x < beam.right() - beam.tolerance())
                .sorted()
                .toArray();
        if (places.length > 0 && shape.sources.length > FEW_SOURCES) {
            survey(shape.part(beam.left(), places[places.length / 2]));
            survey(shape.part(places[places.length / 2], beam.right()));
            return;
        }
        double from = beam.left();
        for (double x : places) {
            if (x > from + beam.tolerance()) {
                survey(new SmoothPiece(shape, from, x));
                from = x;
            }
        }
        survey(new SmoothPiece(shape, from, beam.right()));
    }

    private void survey(SmoothPiece piece) {
        DeflectedSpan shape = piece.shape();
        List<Double> shearPeaks = piece.zeros(4, List.of(piece.from(), piece.to()));
        shearPeaks.forEach(x -> shears.accept(-shape.beam.bendingStiffness() * piece.at(3, x)));
        List<Double> momentPeaks = piece.zeros(3, shearPeaks);
        momentPeaks.forEach(x -> moments.accept(shape.endAt(x).moment()));
        piece.zeros(1, piece.zeros(2, momentPeaks))
                .forEach(x -> deflections.accept(shape.endAt(x).deflection()));
    }
}
