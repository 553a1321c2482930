package dev.bridgecable.stayed.internal.spectrum;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Finds where a record is joined from pieces: packets of several sensors in turn, or packets with lost rows between
 * them. A vibration can be foretold from its past, but not across a seam. Seams that recur scatter each mode into a comb
 * of peaks, which passes for a series.
 */
final class Seams {
    /** How many earlier samples foretell one. */
    private static final int MEMORY = 64;

    private static final int FEWEST_PACKETS = 8;

    /** The share of the samples that count as surprises. */
    private static final double RARE = 0.1;

    /** In standard deviations of their count, past what chance gives among the places that are tried. */
    private static final double CROWDED = 3.6;

    /** In standard errors, from packet to packet. */
    private static final double STEADY = 3.5;

    /** Each sample less what the earlier ones foretold. */
    private final double[] errors;

    private final double usual;
    private final int[] surprises;

    /** Takes the samples from {@code from} to just before {@code to}, in each packet. */
    private record Place(int packet, int from, int to, double deviations) {}

    private Seams(double[] samples) {
        errors = errors(samples);
        usual = StatUtils.percentile(Arrays.stream(errors).map(Math::abs).toArray(), 100 * (1 - RARE));
        surprises = IntStream.range(0, errors.length)
                .filter(i -> Math.abs(errors[i]) > usual)
                .toArray();
    }

    /** Returns after how many samples a seam recurs. */
    static Optional<Integer> period(DoubleBuffer record, int longest) {
        double[] samples = new double[record.limit()];
        record.get(0, samples);
        Seams seams = new Seams(samples);
        int[] counts = new int[longest];
        return IntStream.rangeClosed(2, Math.min(longest, seams.errors.length / FEWEST_PACKETS))
                .mapToObj(packet -> seams.likeliest(packet, counts))
                .max(Comparator.comparingDouble(Place::deviations))
                .filter(seams::isSeam)
                .map(Place::packet);
    }

    /** Burg's lattice, which takes one more earlier sample into the forecast at each pass. */
    private static double[] errors(double[] samples) {
        double mean = StatUtils.mean(samples);
        double[] forward = Arrays.stream(samples).map(x -> x - mean).toArray();
        double[] backward = forward.clone();
        for (int order = 1; order <= MEMORY; order++) {
            double product = 0;
            double power = Double.MIN_NORMAL;
            for (int i = order; i < forward.length; i++) {
                product += forward[i] * backward[i - order];
                power += forward[i] * forward[i] + backward[i - order] * backward[i - order];
            }
            double reflection = 2 * product / power;
            for (int i = order; i < forward.length; i++) {
                double before = forward[i];
                forward[i] -= reflection * backward[i - order];
                backward[i - order] -= reflection * before;
            }
        }
        return Arrays.copyOfRange(forward, MEMORY, forward.length);
    }

    /** Returns the stretch of a packet in which surprises crowd most. Those of a seam last as long as the memory. */
    private Place likeliest(int packet, int[] counts) {
        Arrays.fill(counts, 0, packet, 0);
        int start = 0;
        for (int at : surprises) {
            while (at - start >= packet) {
                start += packet;
            }
            counts[at - start]++;
        }
        Place best = new Place(packet, 0, 1, 0);
        for (int width = 1; width <= Math.min(MEMORY, packet / 2); width *= 4) {
            int most = 0;
            int end = 0;
            int inside = 0;
            for (int i = 0; i < packet; i++) {
                inside += counts[i] - (i < width ? 0 : counts[i - width]);
                if (inside > most) {
                    most = inside;
                    end = i + 1;
                }
            }
            // The root of a count has a standard deviation of a half. Longer packets give chance more places.
            double deviations = 2 * (Math.sqrt(most) - Math.sqrt(surprises.length * (double) width / packet))
                    - 0.3 * Math.log(packet);
            best = deviations > best.deviations ? new Place(packet, Math.max(0, end - width), end, deviations) : best;
        }
        return best;
    }

    /** A blow surprises in one packet only, and a logger's tick by the same amount in all. */
    private boolean isSeam(Place place) {

        if (place.deviations < CROWDED) {
            return false;
        }
        int packets = errors.length / place.packet;
        double[] means = new double[place.packet];
        for (int i = 0; i < packets * place.packet; i++) {
            means[i % place.packet] += errors[i] / packets;
        }
        SummaryStatistics excess = new SummaryStatistics();
        for (int start = 0; start < packets * place.packet; start += place.packet) {
            double inside = 0;
            double all = 0;
            for (int i = 0; i < place.packet; i++) {
                double size = Math.min(2 * usual, Math.abs(errors[start + i] - means[i]));
                inside += i >= place.from && i < place.to ? size : 0;
                all += size;
            }
            excess.addValue(inside / (place.to - place.from) - all / place.packet);
        }
        return excess.getMean() * Math.sqrt(packets) > STEADY * excess.getStandardDeviation();
    }
}
