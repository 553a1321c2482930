package dev.bridgecable.internal.fe.solve;

import dev.bridgecable.internal.fe.element.Response;
import java.util.Arrays;

/** How a small change of the equations' unknowns moves one element's coordinates: a sum of terms. A scratch pad. */
final class Terms {
    private int[] equations = new int[32];
    private int[] coordinates = new int[32];
    private double[] factors = new double[32];
    private int count;

    Terms clear() {
        count = 0;
        return this;
    }

    void add(int equation, int coordinate, double factor) {
        if (equation == Numbering.HELD || factor == 0) {
            return;
        }
        if (count == equations.length) {
            equations = Arrays.copyOf(equations, 2 * count);
            coordinates = Arrays.copyOf(coordinates, 2 * count);
            factors = Arrays.copyOf(factors, 2 * count);
        }
        equations[count] = equation;
        coordinates[count] = coordinate;
        factors[count++] = factor;
    }

    /** Fills in the coordinates' change. */
    double[] gather(double[] change, double[] into) {
        Arrays.fill(into, 0);
        for (int a = 0; a < count; a++) {
            into[coordinates[a]] += factors[a] * change[equations[a]];
        }
        return into;
    }

    /** Adds a multiple of an element's matrix to the structure's. */
    void scatter(Response response, double multiple, Entries matrix) {
        for (int a = 0; a < count; a++) {
            int row = coordinates[a] * response.size;
            double factor = multiple * factors[a];
            for (int b = 0; b < count; b++) {
                if (equations[b] <= equations[a]) {
                    matrix.add(equations[a], equations[b], factor * factors[b] * response.matrix[row + coordinates[b]]);
                }
            }
        }
    }

    /** Returns the gauge that reads a weighted sum of the coordinates. */
    Gauge weighed(double[] weights) {
        double[] products = new double[count];
        Arrays.setAll(products, a -> factors[a] * weights[coordinates[a]]);
        return new Gauge(Arrays.copyOf(equations, count), products);
    }
}
