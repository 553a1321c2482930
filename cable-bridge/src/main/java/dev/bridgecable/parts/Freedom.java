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
    PLAN
}
