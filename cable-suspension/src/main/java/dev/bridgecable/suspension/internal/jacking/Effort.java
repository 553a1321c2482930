package dev.bridgecable.suspension.internal.jacking;

import dev.bridgecable.internal.Checks;

/** Counts a search's work, in catenaries hung, so that where it is cut short depends on no machine or clock. */
final class Effort {
    /** Ends the search for the fewest moves. */
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private double left = Double.POSITIVE_INFINITY;

    void allow(double work) {
        left = work;
    }

    void spend(double work) {
        Checks.notInterrupted();
        left -= work;
        if (left < 0) {
            throw new Spent();
        }
    }
}
