package dev.bridgecable.examples.trials;

import java.util.SplittableRandom;

/** Draws one seeded, buildable bridge of a kind, solves it, and checks it with code that the solver does not share. */
public interface Trial {
    /** The two good outcomes. */
    enum Verdict {
        /** It solved, and the check finds it in equilibrium. */
        SOLVED,
        /** It was refused, and the check confirms the physical reason. */
        REFUSED
    }

    /**
     * Runs the bridge of one seed.
     *
     * @throws RuntimeException of any kind if the solver or the check fails
     */
    Verdict run(long seed);

    /** Returns what a tally calls it. */
    default String name() {
        return getClass().getSimpleName();
    }

    /** Fails a trial unless two numbers agree. NaN never does. */
    static void requireClose(String what, double got, double wanted, double tolerance) {
        if (!(Math.abs(got - wanted) <= tolerance)) {
            throw new IllegalStateException(what + " is " + got + ", not " + wanted + " within " + tolerance);
        }
    }

    /** Draws a number whose logarithm is uniform, so that small bridges are as common as large ones. */
    static double logUniform(SplittableRandom random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }
}
