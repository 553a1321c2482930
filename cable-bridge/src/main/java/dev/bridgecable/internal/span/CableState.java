package dev.bridgecable.internal.span;

/**
 * A point of a cable and its tension vector toward +x, each with its derivative by three unknowns of the caller's
 * choice. A scratch pad: the caller seeds the derivatives at the start, and a march carries them to the end.
 */
public final class CableState {
    public static final int UNKNOWNS = 3;

    public double x;
    public double y;
    public double z;
    public double horizontal;
    public double transverse;
    public double vertical;

    public final double[] xBy = new double[UNKNOWNS];
    public final double[] yBy = new double[UNKNOWNS];
    public final double[] zBy = new double[UNKNOWNS];
    public final double[] horizontalBy = new double[UNKNOWNS];
    public final double[] transverseBy = new double[UNKNOWNS];
    public final double[] verticalBy = new double[UNKNOWNS];

    /** Sets the values, and every derivative to zero. */
    public CableState reset(double x, double y, double z, double horizontal, double transverse, double vertical) {
        this.x = x;
        this.y = y;
        this.z = z;
        this.horizontal = horizontal;
        this.transverse = transverse;
        this.vertical = vertical;
        for (int k = 0; k < UNKNOWNS; k++) {
            xBy[k] = 0;
            yBy[k] = 0;
            zBy[k] = 0;
            horizontalBy[k] = 0;
            transverseBy[k] = 0;
            verticalBy[k] = 0;
        }
        return this;
    }

    void copy(CableState other) {
        reset(other.x, other.y, other.z, other.horizontal, other.transverse, other.vertical);
        for (int k = 0; k < UNKNOWNS; k++) {
            xBy[k] = other.xBy[k];
            yBy[k] = other.yBy[k];
            zBy[k] = other.zBy[k];
            horizontalBy[k] = other.horizontalBy[k];
            transverseBy[k] = other.transverseBy[k];
            verticalBy[k] = other.verticalBy[k];
        }
    }
}
