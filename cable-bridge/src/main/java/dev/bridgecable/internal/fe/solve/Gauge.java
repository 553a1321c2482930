package dev.bridgecable.internal.fe.solve;

import java.util.Arrays;

/**
 * A linear reading of a small movement from an equilibrium. By reciprocity it is also the load whose movements are that
 * reading's influence line.
 */
public final class Gauge {
    public static final Gauge NONE = new Gauge(new int[0], new double[0]);

    final int[] equations;
    final double[] weights;

    Gauge(int[] equations, double[] weights) {
        this.equations = equations;
        this.weights = weights;
    }

    public Gauge plus(Gauge other) {
        int[] all = Arrays.copyOf(equations, equations.length + other.equations.length);
        double[] allWeights = Arrays.copyOf(weights, all.length);
        System.arraycopy(other.equations, 0, all, equations.length, other.equations.length);
        System.arraycopy(other.weights, 0, allWeights, equations.length, other.equations.length);
        return new Gauge(all, allWeights);
    }

    public Gauge times(double factor) {
        double[] products = new double[weights.length];
        Arrays.setAll(products, i -> factor * weights[i]);
        return factor == 0 ? NONE : new Gauge(equations, products);
    }
}
