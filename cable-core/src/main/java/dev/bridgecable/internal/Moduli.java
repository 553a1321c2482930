package dev.bridgecable.internal;

/** The moduli that real members have [MPa]. One outside them is nearly always a slip of a unit. */
public enum Moduli {
    /** From fibre rope to the stiffest carbon fibre. */
    CABLE(40_000),
    /** From timber. */
    BEAM(5_000);

    public static final double MOST = 650_000;

    public final double least;

    Moduli(double least) {
        this.least = least;
    }

    public boolean include(double megapascals) {
        return megapascals >= least && megapascals <= MOST;
    }
}
