package dev.bridgecable.stayed;

import java.util.OptionalInt;

/** A peak of a {@link Spectrum}. Immutable. */
public final class SpectralPeak {
    private final double frequency;
    private final double height;
    private final OptionalInt mode;

    SpectralPeak(double frequency, double height, OptionalInt mode) {
        this.frequency = frequency;
        this.height = height;
        this.mode = mode;
    }

    /** Returns where it is [1/time]. */
    public double frequency() {
        return frequency;
    }

    /** Returns its density over that of the floor around it. */
    public double height() {
        return height;
    }

    /** Returns its number in the series, from 1; empty for a peak of the deck, the mains or chance. */
    public OptionalInt mode() {
        return mode;
    }

    @Override
    public String toString() {
        return "SpectralPeak[frequency=" + frequency + ", height=" + height
                + (mode.isPresent() ? ", mode=" + mode.getAsInt() : "") + "]";
    }
}
