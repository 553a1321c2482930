package dev.bridgecable.stayed;

/** One frequency of a surveyed cable, beside the model's at the fitted tension. Immutable. */
public final class MeasuredMode {
    private final int mode;
    private final double measured;
    private final double fitted;

    MeasuredMode(int mode, double measured, double fitted) {
        this.mode = mode;
        this.measured = measured;
        this.fitted = fitted;
    }

    /** Returns its rank in the cable's plane, from 1. */
    public int mode() {
        return mode;
    }

    /** Returns the frequency that was read [1/time]. */
    public double measured() {
        return measured;
    }

    /** Returns the model's frequency [1/time]. */
    public double fitted() {
        return fitted;
    }

    @Override
    public String toString() {
        return "MeasuredMode[mode=" + mode + ", measured=" + measured + ", fitted=" + fitted + "]";
    }
}
