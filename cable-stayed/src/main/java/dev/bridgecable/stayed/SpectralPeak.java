package dev.bridgecable.stayed;

import java.util.OptionalInt;

/**
 * A peak of a {@link Spectrum}.
 *
 * @param frequency [1/time]
 * @param height its density over that of the floor around it
 * @param mode its number in the series, or empty for a peak of the deck, the mains or chance
 */
public record SpectralPeak(double frequency, double height, OptionalInt mode) {}
