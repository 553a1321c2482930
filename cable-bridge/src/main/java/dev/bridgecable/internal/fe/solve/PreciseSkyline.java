package dev.bridgecable.internal.fe.solve;

import java.util.Arrays;

/**
 * The same factor, summed and eliminated in 32 digits: each number is a double and its remainder (Dekker 1971). Only the
 * elimination cancels, so a solve needs the leading doubles alone. It serves plane girders of very many elements.
 */
final class PreciseSkyline extends Skyline {
    private static final double SPLITTER = 0x1p27 + 1;

    private final double[] matrixRest;
    private final double[] factorRest;

    PreciseSkyline(int[] first) {
        super(first);
        matrixRest = new double[matrix.length];
        factorRest = new double[matrix.length];
    }

    @Override
    void clear() {
        super.clear();
        Arrays.fill(matrixRest, 0);
    }

    @Override
    public void add(int row, int column, double value) {
        int at = origin[row] + column;
        double sum = matrix[at] + value;
        matrixRest[at] += lostInSum(matrix[at], value, sum);
        matrix[at] = sum;
    }

    @Override
    int decompose(double shift) {
        int negative = 0;
        for (int i = 0; i < first.length; i++) {
            int row = origin[i];
            // The row first holds L D, which the later entries of the row need.
            for (int j = first[i]; j < i; j++) {
                double sum = matrix[row + j];
                double rest = matrixRest[row + j];
                for (int k = Math.max(first[i], first[j]); k < j; k++) {
                    double term = -factor[row + k] * factor[origin[j] + k];
                    if (term != 0) {
                        rest += lostInSum(sum, term, sum + term) - productRest(row + k, origin[j] + k);
                        sum += term;
                    }
                }
                store(row + j, sum, rest);
            }
            store(row + i, matrix[row + i], matrixRest[row + i] + shift * matrix[row + i]);
            for (int j = first[i]; j < i; j++) {
                eliminate(row + j, origin[j] + j, row + i);
            }
            negative += factor[row + i] > 0 ? 0 : 1;
        }
        return negative;
    }

    /** Divides an entry of L D by its pivot, and takes its share off the row's own pivot. */
    private void eliminate(int entry, int pivot, int ownPivot) {
        double value = factor[entry];
        double valueRest = factorRest[entry];
        double ratio = value / factor[pivot];
        double back = ratio * factor[pivot];
        double ratioRest = (value - back - lostInProduct(ratio, factor[pivot]) + valueRest - ratio * factorRest[pivot])
                / factor[pivot];
        store(entry, ratio, ratioRest);
        double term = -ratio * value;
        double sum = factor[ownPivot] + term;
        double termRest = lostInProduct(ratio, value) + ratio * valueRest + ratioRest * value;
        store(ownPivot, sum, factorRest[ownPivot] + lostInSum(factor[ownPivot], term, sum) - termRest);
    }

    @Override
    double roundingShift() {
        return 1e-26;
    }

    private void store(int at, double value, double rest) {
        factor[at] = value + rest;
        factorRest[at] = lostInSum(value, rest, factor[at]);
    }

    private double productRest(int one, int other) {
        return lostInProduct(factor[one], factor[other])
                + factor[one] * factorRest[other]
                + factorRest[one] * factor[other];
    }

    private static double lostInSum(double a, double b, double sum) {
        double part = sum - a;
        return (a - (sum - part)) + (b - part);
    }

    /** By halves, because {@code Math.fma} is hundreds of times slower on a processor that lacks it. */
    private static double lostInProduct(double a, double b) {
        double aHigh = SPLITTER * a - (SPLITTER * a - a);
        double bHigh = SPLITTER * b - (SPLITTER * b - b);
        double aLow = a - aHigh;
        double bLow = b - bHigh;
        return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
    }
}
