package dev.bridgecable.suspension.internal.jacking;

import dev.bridgecable.model.Require;

/** Counts a search's work, in catenaries hung, so that where it is cut short depends on no machine or clock. */
final class Effort {
    /** Ends the search for the fewest moves. */
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private double done;
    private double most = Double.POSITIVE_INFINITY;

    double done() {
        return done;
    }

    /** Makes {@link #spend} throw after this much more work. */
    void allow(double work) {
        most = done + work;
    }

    void spend(double work) {
        Require.notInterrupted();
        done += work;
        if (done > most) {
            throw new Spent();
        }
    }
}
