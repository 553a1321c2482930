package dev.bridgecable.internal.fe.solve;

import dev.bridgecable.model.Require;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Solves with the tangent stiffness, or finds the movement that it does not resist. A span of n elements has a condition
 * number near n⁴, which is why a girder's stations are limited.
 */
final class Tangent {
    private final Assembly assembly;
    private final Skyline matrix;

    Tangent(Assembly assembly) {
        this.assembly = assembly;
        matrix = new Skyline(assembly.numbering.first);
    }

    /** Returns the matrix with its latest factor. */
    Skyline matrix() {
        return matrix;
    }

    /** Factors the assembly's present tangent; returns whether that is positive definite. */
    boolean factor() {
        matrix.clear();
        assembly.addTangent(matrix);
        return matrix.decompose(0) == 0;
    }

    /** Factors the present tangent; returns the movement that these forces cause, if it is stable. */
    Optional<double[]> solve(double[] forces) {
        return factor() ? Optional.of(movedBy(forces)) : Optional.empty();
    }

    /**
     * After a solve, pushes every freedom at once, to meet a mechanism that the real loads do not drive. Its pivot is
     * rounding, of either sign, so the factor claims an energy that the elements do not have.
     */
    boolean resistsEveryPush() {
        double[] push = everyPush();
        double[] movement = movedBy(push);
        Assembly.Energy energy = assembly.energy(movement);
        double claimed = Skyline.dot(push, movement);
        return push.length == 0
                || (Math.abs(energy.value() - claimed) <= 0.2 * claimed && energy.value() > 1e-14 * energy.terms());
    }

    /** After a failure, returns a movement that meets no stiffness, or a negative one, by inverse iteration. */
    double[] softestMode() {
        int count = assembly.numbering.count;
        for (int i = 0; i < count; i++) {
            if (!(matrix.diagonal(i) > 0)) {
                double[] alone = new double[count];
                alone[i] = 1;
                return alone;
            }
        }
        for (double shift = Skyline.ROUNDING; matrix.decompose(shift) > 0; shift *= 4) {
            Require.notInterrupted();
            if (shift == Double.POSITIVE_INFINITY) {
                throw new IllegalStateException("the tangent stiffness is not finite");
            }
        }
        double[] mode = movedBy(everyPush());
        for (int pass = 0; pass < 20; pass++) {
            double largest = Arrays.stream(mode).map(Math::abs).max().orElse(1);
            Arrays.setAll(mode, i -> matrix.diagonal(i) * mode[i] / largest);
            matrix.solve(mode);
        }
        return mode;
    }

    private double[] movedBy(double[] forces) {
        double[] movement = forces.clone();
        matrix.solve(movement);
        return movement;
    }

    private double[] everyPush() {
        SplittableRandom random = new SplittableRandom(1);
        double[] push = new double[assembly.numbering.count];
        Arrays.setAll(push, i -> Math.sqrt(matrix.diagonal(i)) * random.nextDouble(-1, 1));
        return push;
    }
}
