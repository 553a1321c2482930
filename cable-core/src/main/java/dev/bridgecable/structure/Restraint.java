package dev.bridgecable.structure;

/** One of the six movements of a point that a support may hold. */
public enum Restraint {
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
