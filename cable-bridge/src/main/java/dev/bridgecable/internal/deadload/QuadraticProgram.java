package dev.bridgecable.internal.deadload;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Require;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The least of a sum of squares under linear constraints, by the dual active-set method of Goldfarb and Idnani (1983). It
 * starts from the free minimum and takes in one broken constraint at a time, so it needs no feasible start, and where
 * there is none it holds the very constraints that conflict.
 */
final class QuadraticProgram {
    /** {@code Σ factors[k] x[unknowns[k]] ≥ bound}, or equal to it. */
    static final class Constraint {
        final int[] unknowns;
        final double[] factors;
        final double bound;
        final boolean equality;

        Constraint(int[] unknowns, double[] factors, double bound, boolean equality) {
            this.unknowns = unknowns;
            this.factors = factors;
            this.bound = bound;
            this.equality = equality;
        }

        double of(double[] x) {
            double sum = 0;
            for (int k = 0; k < unknowns.length; k++) {
                sum += factors[k] * x[unknowns[k]];
            }
            return sum;
        }

        /** Returns the size of its terms, against which its rounding is judged. */
        double size(double[] x) {
            double sum = 0;
            for (int k = 0; k < unknowns.length; k++) {
                sum += Math.abs(factors[k] * x[unknowns[k]]);
            }
            return sum;
        }
    }

    /** A constraint that is broken by less than this share of its terms holds. */
    private static final double HOLDS = 1e-12;

    /** The same, for one that the active ones decide, and that therefore has all their rounding. */
    private static final double HOLDS_BY_OTHERS = 1e-8;

    private static final double ROUNDING = 1e-13;

    final double[] x;

    /** The indices of the constraints that cannot all hold; empty if x is the solution. */
    final BitSet conflict = new BitSet();

    /** The indices of the constraints that x just keeps. */
    final BitSet active = new BitSet();

    private final List<Constraint> constraints;
    private final int size;
    private final BitSet implied = new BitSet();

    /** The columns of J, with {@code J Jᵀ} the inverse Hessian. Those from {@link #count} on keep the active constraints. */
    private final double[][] basis;

    /** The lengths of J's rows, which no rotation of its columns changes. */
    private final double[] rowLength;

    /** For each active constraint in turn: its index, its multiplier, and its column of the triangle {@code Jᵀ N}. */
    private final int[] order;

    private final double[] multiplier;
    private final double[][] triangle;
    private int count;

    /**
     * Solves the program.
     *
     * @param constraints the equalities first
     * @param likely those to try first: the active ones of a program much like this
     */
    QuadraticProgram(LeastSquares squares, List<Constraint> constraints, BitSet likely) {
        this.constraints = constraints;
        x = squares.minimum.clone();
        size = x.length;
        basis = new double[size][size];
        rowLength = new double[size];
        for (int i = 0; i < size; i++) {
            rowLength[i] = Math.sqrt(LeastSquares.dot(squares.inverse[i], squares.inverse[i]));
            for (int k = i; k < size; k++) {
                basis[k][i] = squares.inverse[i][k];
            }
        }
        order = new int[size];
        multiplier = new double[size];
        triangle = new double[size][];
        int steps = 0;
        for (int next = nextToEnforce(likely); next >= 0 && conflict.isEmpty(); next = nextToEnforce(likely)) {
            Require.notInterrupted();
            if (++steps > 100 * (size + constraints.size())) {
                throw Diagnostic.of("the search for the forces does not settle. Ease the limits a little.")
                        .about("balance")
                        .noSolution();
            }
            enforce(next);
        }
        removeDrift();
    }

    /** Returns how fast half the least sum grows with a constraint's bound. */
    double multiplier(int constraint) {
        for (int k = 0; k < count; k++) {
            if (order[k] == constraint) {
                return multiplier[k];
            }
        }
        return 0;
    }

    /** Returns the changes of x that keep the active constraints. Shares y of them add {@code |y|²} to the sum. */
    double[][] freeWays() {
        return Arrays.copyOfRange(basis, count, size);
    }

    /** Returns how many times a free direction may be added to a point before it breaks a constraint. */
    double room(double[] point, double[] direction) {
        double room = Double.POSITIVE_INFINITY;
        double rounding = HOLDS_BY_OTHERS * largest(direction);
        for (int i = active.nextClearBit(0); i < constraints.size(); i = active.nextClearBit(i + 1)) {
            Constraint constraint = constraints.get(i);
            double rate = constraint.of(direction);
            // One that the active ones decide changes only by rounding.
            if (rate < -rounding) {
                room = Math.min(room, Math.max(0, (constraint.bound - constraint.of(point)) / rate));
            }
        }
        return room;
    }

    private int nextToEnforce(BitSet likely) {
        int worst = -1;
        double worstLack = 0;
        for (int i = active.nextClearBit(0); i < constraints.size(); i = active.nextClearBit(i + 1)) {
            Constraint constraint = constraints.get(i);
            if (implied.get(i)) {
                continue;
            }
            if (constraint.equality) {
                return i;
            }
            double lack = constraint.bound - constraint.of(x);
            if (lack > 0
                    && lack > HOLDS * constraint.size(x)
                    && (worst < 0 || (likely.get(i) == likely.get(worst) ? lack > worstLack : likely.get(i)))) {
                worst = i;
                worstLack = lack;
            }
        }
        return worst;
    }

    /** Moves x until a constraint holds, and lets go of each active one whose multiplier falls to zero on the way. */
    private void enforce(int index) {
        Constraint constraint = constraints.get(index);
        double gained = 0;
        while (true) {
            double[] image = new double[size];
            Arrays.setAll(image, k -> constraint.of(basis[k]));
            double[] shares = sharesOfActive(image);
            double freeSquare = 0;
            for (int k = count; k < size; k++) {
                freeSquare += image[k] * image[k];
            }
            double noise = constraint.size(rowLength);
            double terms = scale(constraint) + Math.abs(constraint.bound);
            for (int k = 0; k < count; k++) {
                noise += Math.abs(shares[k]) * constraints.get(order[k]).size(rowLength);
                terms += Math.abs(shares[k] * constraints.get(order[k]).bound);
            }
            boolean independent = Math.sqrt(freeSquare) > ROUNDING * noise;
            double lack = constraint.bound - constraint.of(x);
            if (!independent && gained == 0 && Math.abs(lack) <= HOLDS_BY_OTHERS * terms) {
                implied.set(index);
                return;
            }
            double step = independent ? lack / freeSquare : Double.POSITIVE_INFINITY;
            int leaving = -1;
            for (int k = 0; k < count; k++) {
                Constraint other = constraints.get(order[k]);
                if (!other.equality
                        && shares[k] * other.size(rowLength) > ROUNDING * noise
                        && multiplier[k] / shares[k] < step) {
                    step = multiplier[k] / shares[k];
                    leaving = k;
                }
            }
            if (!independent && leaving < 0) {
                conflict.set(index);
                for (int k = 0; k < count; k++) {
                    conflict.set(
                            order[k], Math.abs(shares[k]) * scale(constraints.get(order[k])) > HOLDS_BY_OTHERS * terms);
                }
                return;
            }
            double[] direction = new double[size];
            for (int k = count; independent && k < size; k++) {
                LeastSquares.addTo(direction, image[k], basis[k], 0);
            }
            LeastSquares.addTo(x, step, direction, 0);
            for (int k = 0; k < count; k++) {
                multiplier[k] -= step * shares[k];
            }
            gained += step;
            if (leaving < 0) {
                add(index, gained, image, Math.sqrt(freeSquare), direction);
                return;
            }
            drop(leaving);
        }
    }

    /** A force that is held at zero has no size of its own, but it has the rounding of the others. */
    private double scale(Constraint constraint) {
        return constraint.unknowns.length == 1 && constraint.bound == 0 ? largest(x) : constraint.size(x);
    }

    private static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    /** Returns how much of each active constraint a constraint holds, from its image {@code Jᵀ n}. */
    private double[] sharesOfActive(double[] image) {
        double[] shares = Arrays.copyOf(image, count);
        for (int k = count - 1; k >= 0; k--) {
            double[] column = triangle[k];
            double share = shares[k] / column[k];
            shares[k] = share;
            for (int j = 0; j < k; j++) {
                shares[j] -= share * column[j];
            }
        }
        return shares;
    }

    /** Reflects the free columns so that only the first of them changes the new constraint. */
    private void add(int index, double gained, double[] image, double freeLength, double[] direction) {
        double pivot = -Math.copySign(freeLength, image[count]);
        LeastSquares.addTo(direction, -pivot, basis[count], 0);
        image[count] -= pivot;
        double scale = 1 / (pivot * image[count]);
        for (int k = count; k < size; k++) {
            LeastSquares.addTo(basis[k], scale * image[k], direction, 0);
        }
        image[count] = pivot;
        triangle[count] = image;
        multiplier[count] = gained;
        order[count++] = index;
        active.set(index);
    }

    /** Takes a column out of the triangle, and rotates the rest back into one. */
    private void drop(int position) {
        active.clear(order[position]);
        implied.clear();
        count--;
        for (int k = position; k < count; k++) {
            order[k] = order[k + 1];
            multiplier[k] = multiplier[k + 1];
            triangle[k] = triangle[k + 1];
        }
        for (int k = position; k < count; k++) {
            double length = Math.hypot(triangle[k][k], triangle[k][k + 1]);
            double cos = triangle[k][k] / length;
            double sin = triangle[k][k + 1] / length;
            for (int j = k; j < count; j++) {
                double upper = triangle[j][k];
                triangle[j][k] = cos * upper + sin * triangle[j][k + 1];
                triangle[j][k + 1] = cos * triangle[j][k + 1] - sin * upper;
            }
            double[] first = basis[k];
            double[] second = basis[k + 1];
            for (int j = 0; j < size; j++) {
                double upper = first[j];
                first[j] = cos * upper + sin * second[j];
                second[j] = cos * second[j] - sin * upper;
            }
        }
    }

    /** The steps leave their rounding in the active constraints. One more takes it out, and bounds are then met exactly. */
    private void removeDrift() {
        double[] steps = new double[size];
        for (int k = 0; k < count; k++) {
            Constraint constraint = constraints.get(order[k]);
            steps[k] = (constraint.bound - constraint.of(x) - LeastSquares.dot(steps, triangle[k])) / triangle[k][k];
        }
        for (int k = 0; k < count; k++) {
            LeastSquares.addTo(x, steps[k], basis[k], 0);
        }
        for (int i = 0; conflict.isEmpty() && i < constraints.size(); i++) {
            Constraint constraint = constraints.get(i);
            if (constraint.unknowns.length == 1 && (active.get(i) || constraint.of(x) < constraint.bound)) {
                x[constraint.unknowns[0]] = constraint.bound / constraint.factors[0];
            }
        }
    }
}
