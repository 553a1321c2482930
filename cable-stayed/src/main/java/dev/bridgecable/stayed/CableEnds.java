package dev.bridgecable.stayed;

/** How a vibrating cable is held. It matters only with a bending stiffness, and most on a short cable. */
public enum CableEnds {
    /** Both ends are free to turn. */
    PINNED,
    /** Neither end turns, which raises every frequency. */
    CLAMPED;

    static CableEnds of(boolean clamped) {
        return clamped ? CLAMPED : PINNED;
    }
}
