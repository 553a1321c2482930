package dev.bridgecable.stayed.internal.spectrum;

import dev.bridgecable.stayed.internal.spectrum.Density.Peak;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Finds the patterns that a logger ties to its count of samples, as no cable does. */
final class LoggerPatterns {
    /** The samples in a logger's packet. */
    private static final int SHORTEST_PACKET = 12;

    private static final int LONGEST_PACKET = 2048;
    private static final int MOST_SENSORS = 8;
    private static final int MOST_SAMPLES = 1 << 15;

    /** Normal noise passes this many median deviations in one sample of a million. */
    private static final double SPIKE = 7.3;

    /** The spectrum at its full resolution. */
    private final double[] values;

    private final DoubleBuffer samples;
    private final double sampleRate;
    private final OptionalDouble tickRate;

    LoggerPatterns(double[] bins, DoubleBuffer samples, double sampleRate) {
        values = bins;
        this.samples = samples.slice(0, Math.min(samples.limit(), MOST_SAMPLES));
        this.sampleRate = sampleRate;
        tickRate = findTicks();
    }

    /**
     * Returns how often a fault recurs [1/time]. One that comes every so many samples draws a line at each multiple of
     * that. So may a cable's modes, but they make no spike in the mean of all packets.
     */
    OptionalDouble tickRate() {
        return tickRate;
    }

    /** Returns after how many samples the record breaks off, and goes on from elsewhere. */
    Optional<Integer> seamPeriod() {
        return Seams.period(samples, LONGEST_PACKET);
    }

    private OptionalDouble findTicks() {
        int longest = Math.min(LONGEST_PACKET, values.length / 2);
        return IntStream.rangeClosed(SHORTEST_PACKET, longest)
                .filter(packet -> hasLines(packet, 0.5))
                .mapToObj(packet -> Map.entry(packet, spike(packet)))
                .filter(spike -> spike.getValue() > SPIKE)
                .max(Map.Entry.comparingByValue())
                .stream()
                // The spike may be clearest in a part of the packet, where the cable's own modes cancel.
                .mapToInt(spike -> IntStream.rangeClosed(2, longest / spike.getKey())
                        .map(parts -> parts * spike.getKey())
                        .filter(packet -> hasLines(packet, 0.25))
                        .max()
                        .orElse(spike.getKey()))
                .mapToDouble(packet -> sampleRate / packet)
                .findFirst();
    }

    /**
     * Samples that are taken from k sensors in turn differ in size by their turn. If they do not, each peak shows again,
     * shifted by the rate over k and folded.
     */
    boolean interleaves(List<Peak> peaks) {
        List<Peak> strongest = peaks.stream()
                .filter(peak -> peak.height() > 5)
                .sorted(Comparator.comparingDouble(Peak::power).reversed())
                .limit(12)
                .toList();
        return IntStream.rangeClosed(2, MOST_SENSORS)
                .anyMatch(sensors -> (tickRate.isEmpty() && differInSize(sensors))
                        || (strongest.size() >= 4
                                && strongest.stream()
                                                .filter(peak -> hasImage(peak, sensors))
                                                .count()
                                        > 0.8 * strongest.size()));
    }

    private boolean differInSize(int sensors) {
        double[] variances = byTurn(sensors, StatUtils::variance);
        return StatUtils.max(variances) > 6 * StatUtils.min(variances);
    }

    /** Returns how far the mean packet's furthest sample lies out, over how far its median one does. */
    private double spike(int packet) {
        double[] means = byTurn(packet, StatUtils::mean);
        double middle = StatUtils.percentile(means, 50);
        double[] apart =
                Arrays.stream(means).map(mean -> Math.abs(mean - middle)).toArray();
        return StatUtils.max(apart) / StatUtils.percentile(apart, 50);
    }

    /** Returns a statistic of the first samples of all turns, of the second ones, and so on. */
    private double[] byTurn(int period, ToDoubleFunction<double[]> statistic) {
        double[] column = new double[samples.limit() / period];
        return IntStream.range(0, period)
                .mapToDouble(place -> {
                    Arrays.setAll(column, turn -> samples.get(turn * period + place));
                    return statistic.applyAsDouble(column);
                })
                .toArray();
    }

    /** Two sensors on one cable add in a peak and cancel in its image, so a tall peak's may be a tenth of it. */
    private boolean hasImage(Peak peak, int sensors) {
        int bin = top(peak.frequency() / sampleRate, peak.error() / sampleRate);
        int image = top(Density.folded(bin / (2.0 * values.length) + 1.0 / sensors, 1), 0);
        double apart = Math.max(3, Math.min(peak.height() / 5, 10));
        return Math.abs(image - bin) > 2 && values[image] > values[bin] / apart && values[image] < apart * values[bin];
    }

    /** Looks at a few dozen of them, from the lowest to the highest. */
    private boolean hasLines(int packet, double mostAbsent) {
        int all = (packet - 1) / 2;
        int lines = Math.min(all, 32);
        int absent = 0;
        for (int line = 1; line <= lines && absent <= mostAbsent * lines; line++) {
            int multiple = line * all / lines;
            double at = multiple / (double) packet;
            double aside = Math.min(0.5 / packet, 2.0 / values.length);
            absent += values[top(at, 0)] > nearest(at - aside) + nearest(at + aside) ? 0 : 1;
        }
        return absent <= mostAbsent * lines;
    }

    private double nearest(double frequency) {
        return values[(int) Math.min(values.length - 1, Math.round(2 * values.length * frequency))];
    }

    /** Returns the highest bin at a frequency or within a reach of it, both in cycles a sample. */
    private int top(double frequency, double reach) {
        int last = Math.min(values.length - 1, (int) Math.ceil(2 * values.length * (frequency + reach)));
        int top = last;
        for (int bin = Math.max(0, (int) (2 * values.length * (frequency - reach))); bin < last; bin++) {
            top = values[bin] > values[top] ? bin : top;
        }
        return top;
    }
}
