package dev.bridgecable.stayed.internal.spectrum;

import dev.bridgecable.stayed.internal.vibration.Reading;
import java.util.List;

/**
 * Peaks that lie at {@code n f √(1 + B n²)}, as a stiff string's do.
 *
 * @param spacing f
 * @param readings the peaks with their n, ascending
 * @param evidence the logarithm of how much likelier they are as this series than as chance
 * @param among all the peaks that were searched
 */
public record PeakSeries(double spacing, List<Reading> readings, double evidence, List<Density.Peak> among) {
    /** Three peaks that fall in line by chance seldom reach this. */
    static final double LEAST_EVIDENCE = 1;

    /** Under this, chance is not ruled out. */
    static final double SURE = 7;

    /** A series that is no more than 20 times less likely than the best is its rival. */
    static final double NEARLY = 3;
}
