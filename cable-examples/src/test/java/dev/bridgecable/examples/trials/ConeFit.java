package dev.bridgecable.examples.trials;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The nearest that non-negative multiples of some vectors come to a target, by Lawson and Hanson's method. */
final class ConeFit {
    private ConeFit() {}

    /** Returns the distance that is left, as a share of the target's length. */
    static double miss(List<RealVector> vectors, RealVector target) {
        List<RealVector> units = vectors.stream()
                .filter(vector -> vector.getNorm() > 0)
                .map(RealVector::unitVector)
                .toList();
        List<RealVector> used = new ArrayList<>();
        RealVector shares = new ArrayRealVector();
        RealVector left = target;
        for (int round = 0; round < 10 * units.size() && used.size() < target.getDimension(); round++) {
            RealVector rest = left;
            Optional<RealVector> best = units.stream()
                    .filter(unit -> unit.dotProduct(rest) > 1e-14 * target.getNorm())
                    .sorted(Comparator.<RealVector>comparingDouble(rest::dotProduct)
                            .reversed())
                    .filter(unit -> new QRDecomposition(
                                    matrix(Stream.concat(used.stream(), Stream.of(unit))
                                            .toList()),
                                    1e-10)
                            .getSolver()
                            .isNonSingular())
                    .findFirst();
            if (best.isEmpty()) {
                break;
            }
            used.add(best.get());
            shares = refit(used, shares.append(0), target);
            left = used.isEmpty() ? target : target.subtract(matrix(used).operate(shares));
        }
        return left.getNorm() / target.getNorm();
    }

    /** Moves toward the free fit, and drops each vector whose share reaches zero on the way. */
    private static RealVector refit(List<RealVector> used, RealVector start, RealVector target) {
        RealVector shares = start;
        while (!used.isEmpty()) {
            RealVector free = new QRDecomposition(matrix(used)).getSolver().solve(target);
            double step = 1;
            int leaving = -1;
            for (int k = 0; k < used.size(); k++) {
                double toZero = shares.getEntry(k) / (shares.getEntry(k) - free.getEntry(k));
                if (free.getEntry(k) < 0 && toZero <= step) {
                    step = toZero;
                    leaving = k;
                }
            }
            if (leaving < 0) {
                return free;
            }
            shares = shares.combine(1 - step, step, free);
            used.remove(leaving);
            shares = shares.getSubVector(0, leaving).append(shares.getSubVector(leaving + 1, used.size() - leaving));
        }
        return shares;
    }

    private static RealMatrix matrix(List<RealVector> columns) {
        return new Array2DRowRealMatrix(
                        columns.stream().map(RealVector::toArray).toArray(double[][]::new), false)
                .transpose();
    }
}
