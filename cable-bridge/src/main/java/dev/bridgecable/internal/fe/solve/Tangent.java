package dev.bridgecable.internal.fe.solve;

import dev.bridgecable.model.Require;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Solves with the tangent stiffness, or finds the movement that it does not resist.
 *
 * <p>A girder of n elements has a condition number near n⁴, so past some thousands a factor in doubles can be wrong in the
 * softest modes. In a plane model that fine, each solve is checked, and a {@link PreciseSkyline} takes over if one fails.
 */
final class Tangent {
    private static final int BEAMS_WITHOUT_CHECK = 1500;

    /** With more beams than this, doubles are not worth trying. */
    private static final int BEAMS_IN_DOUBLES = 40_000;

    /** The share by which a checked solve's energy may miss the elements'. Newton's method removes the rest. */
    private static final double MISS = 1e-3;

    private final Assembly assembly;
    private boolean checked;
    private Skyline matrix;

    Tangent(Assembly assembly) {
        this.assembly = assembly;
        long beams = Arrays.stream(assembly.present)
                .filter(member -> assembly.element(member).bends())
                .count();
        checked = assembly.mesh.isSymmetric() && beams > BEAMS_WITHOUT_CHECK;
        matrix = checked && beams > BEAMS_IN_DOUBLES ? precise() : new Skyline(assembly.numbering.first);
    }

    /** Returns the matrix with its latest factor. */
    Skyline matrix() {
        return matrix;
    }

    /** Factors the assembly's present tangent; returns whether that is positive definite. */
    boolean factor() {
        matrix.clear();
        assembly.addTangent(matrix);
        if (matrix.decompose(0) == 0) {
            return true;
        }
        return checked && refine();
    }

    /** Factors the present tangent; returns the movement that these forces cause, if it is stable. */
    Optional<double[]> solve(double[] forces) {
        if (!factor()) {
            return Optional.empty();
        }
        double[] movement = movedBy(forces);
        if (checked && !agrees(forces, movement, assembly.energy(movement), MISS)) {
            return refine() ? Optional.of(movedBy(forces)) : Optional.empty();
        }
        return Optional.of(movement);
    }

    /**
     * After a solve, pushes every freedom at once, to meet a mechanism that the real loads do not drive. Its pivot is
     * rounding, of either sign, so the factor claims an energy that the elements do not have.
     */
    boolean resistsEveryPush() {
        double[] push = everyPush();
        double[] movement = movedBy(push);
        Assembly.Energy energy = assembly.energy(movement);
        if (push.length == 0 || (agrees(push, movement, energy, 0.2) && energy.value() > 1e-14 * energy.terms())) {
            return true;
        }
        return checked && refine() && resistsEveryPush();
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
        for (double shift = matrix.roundingShift(); matrix.decompose(shift) > 0; shift *= 4) {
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

    private boolean refine() {
        matrix = precise();
        return factor();
    }

    private Skyline precise() {
        checked = false;
        return new PreciseSkyline(assembly.numbering.first);
    }

    private double[] movedBy(double[] forces) {
        double[] movement = forces.clone();
        matrix.solve(movement);
        return movement;
    }

    private static boolean agrees(double[] forces, double[] movement, Assembly.Energy energy, double share) {
        double claimed = Skyline.dot(forces, movement);
        return Math.abs(energy.value() - claimed) <= share * claimed;
    }

    private double[] everyPush() {
        SplittableRandom random = new SplittableRandom(1);
        double[] push = new double[assembly.numbering.count];
        Arrays.setAll(push, i -> Math.sqrt(matrix.diagonal(i)) * random.nextDouble(-1, 1));
        return push;
    }
}
