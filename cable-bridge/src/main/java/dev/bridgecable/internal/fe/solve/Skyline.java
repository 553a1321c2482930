package dev.bridgecable.internal.fe.solve;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * A symmetric matrix, stored by rows from each row's first entry to the diagonal, and its factor {@code L D Lᵀ}. EJML's
 * Cholesky factor stops at a negative pivot, and their count is what proves that no mode was missed.
 */
final class Skyline implements Entries {
    /** The most shift that a factor's rounding could need. */
    static final double ROUNDING = 1e-13;

    /** For each equation, the first one that it meets. */
    final int[] first;

    /** For each equation, where its entry with equation 0 would be stored. */
    final int[] origin;

    final double[] matrix;

    /** L below the diagonal, and D on it. */
    final double[] factor;

    Skyline(int[] first) {
        this.first = first;
        origin = new int[first.length];
        int entries = 0;
        for (int i = 0; i < first.length; i++) {
            origin[i] = entries - first[i];
            entries = Math.addExact(entries, i - first[i] + 1);
        }
        matrix = new double[entries];
        factor = new double[entries];
    }

    void clear() {
        Arrays.fill(matrix, 0);
    }

    @Override
    public void add(int row, int column, double value) {
        matrix[origin[row] + column] += value;
    }

    double diagonal(int equation) {
        return matrix[origin[equation] + equation];
    }

    double pivot(int equation) {
        return factor[origin[equation] + equation];
    }

    /** Factors the matrix with its diagonal {@code 1 + shift} times as large; returns how many pivots are not positive. */
    int decompose(double shift) {
        double[] overPivots = new double[first.length];
        int negative = 0;
        for (int i = 0; i < first.length; i++) {
            int row = origin[i];
            // The row first holds L D, which its later entries need.
            for (int j = first[i]; j < i; j++) {
                int from = Math.max(first[i], first[j]);
                factor[row + j] = matrix[row + j] - dot(factor, row + from, factor, origin[j] + from, j - from);
            }
            double pivot = matrix[row + i] * (1 + shift);
            for (int j = first[i]; j < i; j++) {
                double ratio = factor[row + j] * overPivots[j];
                pivot -= ratio * factor[row + j];
                factor[row + j] = ratio;
            }
            factor[row + i] = pivot;
            overPivots[i] = 1 / pivot;
            negative += pivot > 0 ? 0 : 1;
        }
        return negative;
    }

    /** Returns this matrix less a multiple of another of its shape, not yet factored. */
    Skyline less(double multiple, Skyline other) {
        Skyline difference = new Skyline(first);
        Arrays.setAll(difference.matrix, i -> matrix[i] - multiple * other.matrix[i]);
        return difference;
    }

    /** Turns forces into movements, in place. */
    void solve(double[] vector) {
        forward(vector);
        Arrays.setAll(vector, i -> vector[i] / pivot(i));
        backward(vector);
    }

    /** Multiplies by {@code L⁻¹}. */
    void forward(double[] vector) {
        for (int i = 0; i < first.length; i++) {
            vector[i] -= dot(factor, origin[i] + first[i], vector, first[i], i - first[i]);
        }
    }

    /** Multiplies by {@code L⁻ᵀ}. */
    void backward(double[] vector) {
        for (int i = first.length - 1; i > 0; i--) {
            double known = vector[i];
            for (int j = first[i], row = origin[i]; j < i; j++) {
                vector[j] -= factor[row + j] * known;
            }
        }
    }

    /** Solves for many forces at once, given by equation, so that the processor takes several in one instruction. */
    void solve(double[][] rows) {
        int loaded = 0;
        while (loaded < rows.length && Arrays.stream(rows[loaded]).allMatch(force -> force == 0)) {
            loaded++;
        }
        for (int i = loaded; i < first.length; i++) {
            for (int j = Math.max(loaded, first[i]); j < i; j++) {
                subtract(rows[i], factor[origin[i] + j], rows[j]);
            }
        }
        for (int i = loaded; i < first.length; i++) {
            double[] row = rows[i];
            double overPivot = 1 / pivot(i);
            for (int k = 0; k < row.length; k++) {
                row[k] *= overPivot;
            }
        }
        for (int i = first.length - 1; i > 0; i--) {
            for (int j = first[i]; j < i; j++) {
                subtract(rows[j], factor[origin[i] + j], rows[i]);
            }
        }
    }

    /** Returns the product of the matrix, as it now is, with any vector. It skips the zeros that only a factor fills. */
    UnaryOperator<double[]> product() {
        int[] columns = new int[matrix.length];
        double[] values = new double[matrix.length];
        int[] starts = new int[first.length + 1];
        double[] diagonal = new double[first.length];
        for (int i = 0, kept = 0; i < first.length; i++) {
            for (int j = first[i]; j < i; j++) {
                columns[kept] = j;
                values[kept] = matrix[origin[i] + j];
                kept += values[kept] == 0 ? 0 : 1;
            }
            starts[i + 1] = kept;
            diagonal[i] = diagonal(i);
        }
        return vector -> {
            double[] product = new double[vector.length];
            for (int i = 0; i < vector.length; i++) {
                double sum = diagonal[i] * vector[i];
                for (int k = starts[i]; k < starts[i + 1]; k++) {
                    sum += values[k] * vector[columns[k]];
                    product[columns[k]] += values[k] * vector[i];
                }
                product[i] = sum;
            }
            return product;
        };
    }

    static void subtract(double[] from, double factor, double[] other) {
        if (factor != 0) {
            for (int k = 0; k < from.length; k++) {
                from[k] -= factor * other[k];
            }
        }
    }

    static double dot(double[] a, double[] b) {
        return dot(a, 0, b, 0, a.length);
    }

    /** Four sums, so that each addition need not wait for the last. */
    private static double dot(double[] a, int fromA, double[] b, int fromB, int count) {
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        int k = 0;
        for (; k + 3 < count; k += 4) {
            sum0 += a[fromA + k] * b[fromB + k];
            sum1 += a[fromA + k + 1] * b[fromB + k + 1];
            sum2 += a[fromA + k + 2] * b[fromB + k + 2];
            sum3 += a[fromA + k + 3] * b[fromB + k + 3];
        }
        for (; k < count; k++) {
            sum0 += a[fromA + k] * b[fromB + k];
        }
        return (sum0 + sum1) + (sum2 + sum3);
    }
}
