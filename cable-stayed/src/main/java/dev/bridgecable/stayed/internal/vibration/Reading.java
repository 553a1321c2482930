package dev.bridgecable.stayed.internal.vibration;

/**
 * A measured frequency in a cable's plane.
 *
 * @param mode its rank, from 1
 * @param weight its relative miss is multiplied by this in a fit: 1, or less for a peak that a spectrum blurs
 */
public record Reading(double frequency, int mode, double weight) {
    public Reading(double frequency, int mode) {
        this(frequency, mode, 1);
    }

    public Reading scaled(double factor) {
        return new Reading(frequency * factor, mode, weight);
    }

    public Reading numbered(int rank) {
        return new Reading(frequency, rank, weight);
    }
}
