package dev.bridgecable.stayed.internal.spectrum;

import static dev.bridgecable.model.Dimension.FREQUENCY;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.stayed.internal.spectrum.Density.Peak;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * The peaks that are no vibration, and form a series all the same.
 *
 * @param tickRate how often a logger's fault recurs [1/time]
 */
record FalsePeaks(Sidebands sidebands, OptionalDouble tickRate, Optional<Overtones> overtones) {
    List<Peak> without(List<Peak> peaks) {
        return withoutLines(peaks).stream()
                .filter(peak -> !isDistortion(peak, peaks))
                .toList();
    }

    /** Leaves out the multiples of a tick and of the mains, which keep their frequency to about 0.2%. */
    List<Peak> withoutLines(List<Peak> peaks) {
        return peaks.stream()
                .filter(peak -> DoubleStream.concat(DoubleStream.of(50, 60), tickRate.stream())
                        .noneMatch(rate -> isMultiple(peak, rate)))
                .toList();
    }

    /** Returns what to do if these peaks give no series. */
    Diagnostic remedy(List<Peak> peaks) {
        if (peaks.stream().filter(peak -> isDistortion(peak, peaks)).count() > 1) {
            return Diagnostic.of(
                    "Some of its peaks come from clipping or from lost samples, and are no modes. Check the"
                            + " sensor's range and the logger, and record again.");
        }
        return tickRate.isPresent()
                ? Diagnostic.of(
                        "The peaks at multiples of {} keep time with the samples, and are no modes. Check the logger.",
                        new Amount(tickRate.getAsDouble(), FREQUENCY))
                : Diagnostic.of("Record for longer, further from the anchorage, or while the cable is shaken.");
    }

    private boolean isDistortion(Peak peak, List<Peak> peaks) {
        return sidebands.explain(peak, peaks)
                || overtones.filter(clipped -> clipped.explain(peak)).isPresent();
    }

    private static boolean isMultiple(Peak peak, double rate) {
        return Density.folded(peak.frequency(), rate) < 1.5 * peak.error();
    }
}
