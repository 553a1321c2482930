package dev.bridgecable.internal.deadload;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What a program on the stays' tangents lacks of Newton's method: the term {@code Σ D (x - x₀)²/2} of the Lagrangian, since
 * each stay's end forces curve with its tension. It is tiny, but so is the bending that tells close neighbours apart, and
 * without it they overshoot where D is positive, and creep where it is negative. It vanishes where the search settles, so
 * it changes the way there and not the conditions that the state meets.
 */
final class StayCurvature {
    static final StayCurvature NONE = new StayCurvature(new double[0], new double[0]);

    /** D falls with the cube of a tension, so it holds only within about this share of it. */
    private static final double TRUSTED = 0.25;

    /** The share of its gradient's square that a descent may leave. */
    private static final double LEFT = 1e-8;

    private final double[] curvature;
    private final double[] centre;

    /** Takes D and x₀ for each unknown. */
    StayCurvature(double[] curvature, double[] centre) {
        this.curvature = curvature;
        this.centre = centre;
    }

    /** Returns the positive terms, as rows to be squared. */
    List<double[]> rows() {
        List<double[]> rows = new ArrayList<>();
        for (int k = 0; k < curvature.length; k++) {
            if (curvature[k] > 0) {
                double[] row = new double[curvature.length + 1];
                row[k] = Math.sqrt(curvature[k]);
                row[curvature.length] = -row[k] * centre[k];
                rows.add(row);
            }
        }
        return rows;
    }

    /**
     * Returns the solution of a program that had the {@link #rows}, moved on for the negative terms, which are no squares.
     * These are conjugate gradients along what its active limits leave free. As in Steihaug's method, they stop at the edge
     * of what is allowed, and go straight there if the sum curves downward.
     */
    double[] descend(QuadraticProgram program) {
        double[] point = program.x.clone();
        if (curvature.length == 0 || !program.conflict.isEmpty()) {
            return point;
        }
        double[][] free = program.freeWays();
        double[] offset = point.clone();
        LeastSquares.addTo(offset, -1, centre, 0);
        double[] residual = softening(free, offset);
        double[] way = residual.clone();
        double square = LeastSquares.dot(residual, residual);
        double enough = LEFT * square;
        for (int i = 0; i < free.length && square > enough; i++) {
            double[] direction = new double[point.length];
            for (int k = 0; k < free.length; k++) {
                LeastSquares.addTo(direction, way[k], free[k], 0);
            }
            double[] image = way.clone();
            LeastSquares.addTo(image, -1, softening(free, direction), 0);
            double step = square / Math.max(0, LeastSquares.dot(way, image));
            double room = Math.min(program.room(point, direction), trusted(program.x, point, direction));
            LeastSquares.addTo(point, Math.min(step, room), direction, 0);
            if (room <= step) {
                break;
            }
            LeastSquares.addTo(residual, -step, image, 0);
            double growth = LeastSquares.dot(residual, residual) / square;
            Arrays.setAll(way, k -> residual[k] + growth * way[k]);
            square *= growth;
        }
        return point;
    }

    /** Returns what the negative terms take from the gradient along each free way, for a change of the unknowns. */
    private double[] softening(double[][] free, double[] change) {
        double[] gradient = new double[change.length];
        Arrays.setAll(gradient, k -> Math.max(0, -curvature[k]) * change[k]);
        return Arrays.stream(free)
                .mapToDouble(way -> LeastSquares.dot(way, gradient))
                .toArray();
    }

    /** Returns how many times a direction may be added to a point before a tension is too far from its start. */
    private double trusted(double[] start, double[] point, double[] direction) {
        double room = Double.POSITIVE_INFINITY;
        for (int k = 0; k < point.length; k++) {
            if (curvature[k] < 0 && direction[k] != 0) {
                double edge = start[k] + Math.copySign(TRUSTED * start[k], direction[k]);
                room = Math.min(room, (edge - point[k]) / direction[k]);
            }
        }
        return room;
    }
}
