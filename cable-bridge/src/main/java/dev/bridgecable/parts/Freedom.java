package dev.bridgecable.parts;

/** One of the six ways in which a point can move, and a support may hold it. */
public enum Freedom {
    /** Along the bridge. */
    X,
    /** Across it. */
    Y,
    /** Up. */
    Z,
    /** The rotation about x. */
    TWIST,
    /** The rotation about y. */
    PITCH,
    /** The rotation about z. */
    PLAN;

    /** Returns whether it is a rotation. */
    public boolean turns() {
        return compareTo(TWIST) >= 0;
    }

    /** Returns 0, 1 or 2 for a movement along, or a rotation about, x, y or z. */
    public int axis() {
        return switch (this) {
            case X, TWIST -> 0;
            case Y, PITCH -> 1;
            case Z, PLAN -> 2;
        };
    }
}
