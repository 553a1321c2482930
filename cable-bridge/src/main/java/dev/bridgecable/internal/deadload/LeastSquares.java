package dev.bridgecable.internal.deadload;

import dev.bridgecable.model.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A sum of squares {@code |A x + b|²}, reduced to {@code |R (x - x₀)|²} by Householder's reflections. The normal equations
 * of a beam would lose digits with the fourth power of its cables; these lose them with the square.
 *
 * <p>A beam's A is a staircase, whose zeros this skips, and it may lack rank. EJML's decompositions use neither fact.
 */
final class LeastSquares {
    /** A column that keeps less than this share of its size, beside those before it, is a combination of them. */
    private static final double DEPENDENT = 1e-11;

    /** The size of the rows that break ties, beside R's least pivot. They move a state that has limits by its square, and rounding moves a tie by 1e-15 over that. */
    private static final double TIE_BREAK = 3e-4;

    /** The x₀ at which the sum is least. */
    final double[] minimum;

    /** R⁻¹, by rows. */
    final double[][] inverse;

    private final int size;

    /**
     * Reduces the sum. Where several x tie, x₀ has the least {@code Σ (tieWeight x)²}.
     *
     * @param rows those of A, each with its b at the end; overwritten
     * @param damping further such rows, which play no part in what ties; overwritten
     */
    LeastSquares(double[][] rows, double[] tieWeight, List<double[]> damping) {
        size = tieWeight.length;
        int[] pivots = triangulate(rows, DEPENDENT);
        double[][] upper = rows;
        if (pivots.length < size) {
            upper = withTiesBroken(rows, pivots, tieWeight);
            triangulate(upper, 0);
        }
        if (!damping.isEmpty()) {
            upper = Stream.concat(Arrays.stream(upper, 0, size), damping.stream())
                    .toArray(double[][]::new);
            triangulate(upper, 0);
        }
        minimum = new double[size];
        inverse = new double[size][size];
        for (int i = size - 1; i >= 0; i--) {
            double sum = upper[i][size];
            inverse[i][i] = 1 / upper[i][i];
            for (int k = i + 1; k < size; k++) {
                sum += upper[i][k] * minimum[k];
                addTo(inverse[i], -upper[i][k] * inverse[i][i], inverse[k], k);
            }
            minimum[i] = -sum / upper[i][i];
        }
    }

    /** Adds a multiple of one row to another, from a column on. The compiler vectorises this, and not a dot product. */
    static void addTo(double[] sum, double factor, double[] row, int from) {
        for (int j = from; j < sum.length; j++) {
            sum[j] += factor * row[j];
        }
    }

    static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int j = 0; j < first.length; j++) {
            sum += first[j] * second[j];
        }
        return sum;
    }

    /** Brings the rows to echelon form, and returns the column of each one's pivot. */
    private int[] triangulate(double[][] rows, double dependent) {
        int[] pivots = new int[size];
        int rank = 0;
        double[] mixed = new double[size + 1];
        for (int k = 0; k < size; k++) {
            Require.notInterrupted();
            double above = 0;
            for (int i = 0; i < rank; i++) {
                above += rows[i][k] * rows[i][k];
            }
            // The rows that have this column come first, and only they are reflected.
            double below = 0;
            int end = rank;
            for (int i = rank; i < rows.length; i++) {
                double[] row = rows[i];
                if (row[k] != 0) {
                    below += row[k] * row[k];
                    rows[i] = rows[end];
                    rows[end++] = row;
                }
            }
            if (below > dependent * dependent * above) {
                double pivot = -Math.copySign(Math.sqrt(below), rows[rank][k]);
                rows[rank][k] -= pivot;
                double scale = 1 / (pivot * rows[rank][k]);
                Arrays.fill(mixed, 0);
                for (int i = rank; i < end; i++) {
                    addTo(mixed, rows[i][k], rows[i], k + 1);
                }
                for (int i = rank; i < end; i++) {
                    addTo(rows[i], scale * rows[i][k], mixed, k + 1);
                }
                rows[rank][k] = pivot;
                pivots[rank++] = k;
            }
            for (int i = rank; i < end; i++) {
                rows[i][k] = 0;
            }
        }
        return Arrays.copyOf(pivots, rank);
    }

    /** Returns the echelon rows, and one more for each way in which x can change at no cost: its weighted part that way. */
    private double[][] withTiesBroken(double[][] rows, int[] pivots, double[] weight) {
        double[][] square = Arrays.copyOf(rows, size);
        double least = IntStream.range(0, pivots.length)
                .mapToDouble(i -> Math.abs(rows[i][pivots[i]]))
                .min()
                .orElse(1);
        List<double[]> ways = new ArrayList<>();
        for (int k = 0; k < size; k++) {
            if (Arrays.binarySearch(pivots, k) >= 0) {
                continue;
            }
            double[] way = new double[size];
            way[k] = 1;
            for (int i = pivots.length - 1; i >= 0; i--) {
                way[pivots[i]] = -dot(way, rows[i]) / rows[i][pivots[i]];
            }
            Arrays.setAll(way, j -> way[j] * weight[j]);
            ways.forEach(earlier -> addTo(way, -dot(way, earlier), earlier, 0));
            double norm = Math.sqrt(dot(way, way));
            Arrays.setAll(way, j -> way[j] / norm);
            double[] row = new double[size + 1];
            Arrays.setAll(row, j -> j < size ? TIE_BREAK * least * way[j] * weight[j] : 0);
            square[pivots.length + ways.size()] = row;
            ways.add(way);
        }
        return square;
    }
}
