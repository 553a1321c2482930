package dev.bridgecable.internal.fe.solve;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * The largest positive μ of {@code B v = μ K v}, where K is a stable tangent, by shift-and-invert Lanczos with full
 * reorthogonalisation. With {@code K = C Cᵀ} it works on the symmetric {@code C⁻¹ B C⁻ᵀ}.
 *
 * <p>One run finds only one of two twins. By Sylvester's law {@code K - B/μ} has as many negative pivots as there are
 * values above μ, so runs are added, square to all that was found, until that count is met.
 */
final class Lanczos {
    /** A value and its vector, which has {@code vᵀKv = 1}. */
    @SuppressWarnings("ArrayRecordComponent")
    record Pair(double value, double[] vector) {}

    /** The residual of an accepted pair, as a share of its value. The value's error is about the square. */
    private static final double RESIDUAL = 1e-8;

    /** The count is taken this share under the last value wanted, clear of the factor's rounding. */
    private static final double MARGIN = 1e-4;

    /** Values under this share of the largest are freedoms that B does not reach. */
    private static final double NOTHING = 1e-12;

    private final Skyline stiffness;
    private final Skyline other;
    private final UnaryOperator<double[]> timesOther;
    private final double[] overRoots;
    private final SplittableRandom random = new SplittableRandom(1);
    private final List<Pair> found = new ArrayList<>();

    /** The size of the operator, from the steps so far. */
    private double scale;

    Lanczos(Skyline stiffness, Skyline other) {
        this.stiffness = stiffness;
        this.other = other;
        timesOther = other.product();
        overRoots = new double[stiffness.first.length];
        Arrays.setAll(overRoots, i -> 1 / Math.sqrt(stiffness.pivot(i)));
    }

    /** Returns the largest values, from the largest down; fewer if there are no more. */
    List<Pair> largest(int wanted) {
        for (int missing = wanted; missing > 0; ) {
            int before = found.size();
            run(missing);
            found.sort(Comparator.comparingDouble(pair -> -pair.value));
            if (found.size() == before && before < wanted) {
                break;
            }
            if (found.size() < wanted) {
                missing = wanted - found.size();
                continue;
            }
            double floor = found.get(wanted - 1).value * (1 - MARGIN);
            long above = found.stream().filter(pair -> pair.value > floor).count();
            missing = (int) (countAbove(floor) - above);
            if (missing < 0 || (missing > 0 && found.size() == before)) {
                throw Diagnostic.of(
                                "the modes found do not match the count of pivots, so the model is too ill-conditioned"
                                        + " to trust. Look for very short or very stiff members.")
                        .noSolution();
            }
        }
        return found.stream()
                .limit(wanted)
                .map(pair -> new Pair(pair.value, movement(pair.vector)))
                .toList();
    }

    private int countAbove(double value) {
        return stiffness.less(1 / value, other).decompose(0);
    }

    /** Runs from a new start until its largest values have settled or it has spanned all that is left. */
    private void run(int wanted) {
        List<double[]> basis = new ArrayList<>();
        int room = overRoots.length - found.size();
        double[] diagonal = new double[room];
        double[] beside = new double[room];
        double[] next = random.doubles(overRoots.length, -1, 1).toArray();
        double length = squareOff(next, basis);
        int nextLook = wanted + Math.max(8, wanted);
        for (int step = 0; step < room; step++) {
            Require.notInterrupted();
            double[] current = next;
            double divisor = length;
            Arrays.setAll(current, i -> current[i] / divisor);
            next = apply(current);
            diagonal[step] = Skyline.dot(current, next);
            Skyline.subtract(next, diagonal[step], current);
            if (step > 0) {
                Skyline.subtract(next, beside[step - 1], basis.get(step - 1));
            }
            basis.add(current);
            length = squareOff(next, basis);
            beside[step] = length;
            scale = Math.max(scale, Math.abs(diagonal[step]) + length);
            boolean spent = step == room - 1 || length <= NOTHING * scale;
            if (spent || step + 1 >= nextLook) {
                if (accept(basis, diagonal, beside, wanted, spent)) {
                    return;
                }
                nextLook = step + 1 + Math.max(6, step / 4);
            }
        }
    }

    /** Keeps the run's largest pairs if they have all settled, and those next in line that have too. */
    private boolean accept(List<double[]> basis, double[] diagonal, double[] beside, int wanted, boolean spent) {
        int steps = basis.size();
        EigenDecomposition small =
                new EigenDecomposition(Arrays.copyOf(diagonal, steps), Arrays.copyOf(beside, steps - 1));
        int settled = 0;
        while (settled < steps && small.getRealEigenvalue(settled) > NOTHING * scale) {
            double residual =
                    Math.abs(beside[steps - 1] * small.getEigenvector(settled).getEntry(steps - 1));
            if (!spent && residual > RESIDUAL * small.getRealEigenvalue(settled)) {
                break;
            }
            settled++;
        }
        boolean noMore = (settled == steps || small.getRealEigenvalue(settled) <= NOTHING * scale)
                && countAbove(1e3 * NOTHING * scale) <= found.size() + settled;
        if (settled < wanted && !spent && !noMore) {
            return false;
        }
        for (int k = 0; k < settled; k++) {
            double[] vector = new double[overRoots.length];
            double[] shares = small.getEigenvector(k).toArray();
            for (int j = 0; j < steps; j++) {
                Skyline.subtract(vector, -shares[j], basis.get(j));
            }
            found.add(new Pair(small.getRealEigenvalue(k), vector));
        }
        return true;
    }

    /** Makes a vector square to the basis and to what was found, twice if it loses most of itself; returns its length. */
    private double squareOff(double[] vector, List<double[]> basis) {
        double length = Math.sqrt(Skyline.dot(vector, vector));
        for (int pass = 0; pass < 2; pass++) {
            double before = length;
            found.forEach(pair -> Skyline.subtract(vector, Skyline.dot(vector, pair.vector), pair.vector));
            basis.forEach(earlier -> Skyline.subtract(vector, Skyline.dot(vector, earlier), earlier));
            length = Math.sqrt(Skyline.dot(vector, vector));
            if (length > before / 2) {
                break;
            }
        }
        return length;
    }

    private double[] apply(double[] vector) {
        double[] forces = timesOther.apply(movement(vector));
        stiffness.forward(forces);
        Arrays.setAll(forces, i -> forces[i] * overRoots[i]);
        return forces;
    }

    private double[] movement(double[] vector) {
        double[] movement = new double[vector.length];
        Arrays.setAll(movement, i -> vector[i] * overRoots[i]);
        stiffness.backward(movement);
        return movement;
    }
}
