package dev.bridgecable.internal;

/** Symmetric, positive definite tridiagonal equations, which need no pivoting. EJML has no banded solver. */
public final class Tridiagonal {
    private Tridiagonal() {}

    /**
     * Fills in the values between two known ones from {@code link[i-1] v[i-1] + diagonal[i] v[i] + link[i] v[i+1] = right
     * side[i]}.
     *
     * @param diagonal overwritten
     * @param values on entry, the known values at {@code first} and {@code last}, with the right sides between them
     */
    public static void solve(double[] link, double[] diagonal, double[] values, int first, int last) {
        for (int i = first + 1; i < last; i++) {
            double factor = i == first + 1 ? link[first] : link[i - 1] / diagonal[i - 1];
            values[i] -= factor * values[i - 1];
            diagonal[i] -= i == first + 1 ? 0 : factor * link[i - 1];
        }
        for (int i = last - 1; i > first; i--) {
            values[i] = (values[i] - link[i] * values[i + 1]) / diagonal[i];
        }
    }
}
