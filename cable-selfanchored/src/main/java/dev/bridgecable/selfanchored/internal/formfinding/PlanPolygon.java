package dev.bridgecable.selfanchored.internal.formfinding;

import dev.bridgecable.internal.Tridiagonal;
import java.util.Arrays;

/** A cable in plan, pulled toward the feet by straight hangers (Wang et al. 2010, eq. 7). */
final class PlanPolygon {
    private PlanPolygon() {}

    /**
     * Returns y at the n + 2 stations, from {@code H (slope right - slope left) = Q = spring (y - foot y)}.
     *
     * @param spring each hanger's pull over its height [force/length]
     */
    static double[] solve(SpatialLayout span, double horizontal, double[] spring) {
        int count = span.count();
        double[] link = new double[count + 1];
        Arrays.setAll(link, i -> -horizontal / span.run[i]);
        double[] diagonal = new double[count + 2];
        double[] y = new double[count + 2];
        for (int i = 0; i < count; i++) {
            diagonal[i + 1] = spring[i] - link[i] - link[i + 1];
            y[i + 1] = spring[i] * span.footY[i];
        }
        y[count + 1] = span.across;
        Tridiagonal.solve(link, diagonal, y, 0, count + 1);
        return y;
    }

    /** Returns how many times the hangers magnify an error in the start's slope by the far end; 1 with none. */
    static double magnification(SpatialLayout span, double horizontal, double[] spring) {
        double slope = 1;
        double y = span.run[0];
        for (int i = 0; i < span.count(); i++) {
            slope += spring[i] * y / horizontal;
            y += slope * span.run[i + 1];
        }
        return y / span.length;
    }
}
