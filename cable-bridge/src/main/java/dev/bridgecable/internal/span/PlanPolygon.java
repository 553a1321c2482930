package dev.bridgecable.internal.span;

import dev.bridgecable.internal.Tridiagonal;
import java.util.Arrays;

/** A cable in plan, pulled toward the feet by straight hangers (Wang et al. 2010, eq. 7). */
public final class PlanPolygon {
    private PlanPolygon() {}

    /**
     * Returns y at the n + 2 stations, from {@code H (slope right - slope left) = Q = spring (y - foot y)}. Every y is measured from the left support.
     *
     * @param run each segment's length along x
     * @param across the right support's y
     * @param spring each hanger's pull over its height [force/length]
     */
    public static double[] solve(double[] run, double[] footY, double across, double horizontal, double[] spring) {
        int count = footY.length;
        double[] link = new double[count + 1];
        Arrays.setAll(link, i -> -horizontal / run[i]);
        double[] diagonal = new double[count + 2];
        double[] y = new double[count + 2];
        for (int i = 0; i < count; i++) {
            diagonal[i + 1] = spring[i] - link[i] - link[i + 1];
            y[i + 1] = spring[i] * footY[i];
        }
        y[count + 1] = across;
        Tridiagonal.solve(link, diagonal, y, 0, count + 1);
        return y;
    }
}
