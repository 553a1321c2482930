package dev.bridgecable.stayed.internal.spectrum;

import dev.bridgecable.stayed.internal.spectrum.Density.Peak;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * The false peaks that blank samples raise: those that are lost, held or clipped. The record is the vibration times a
 * gate that shuts at each of them, so every peak comes again at each of the gate's own frequencies to either side of it.
 */
final class Sidebands {
    /** Sidebands may add in step, and a held sample can be further out than a lost one. */
    private static final double MARGIN = 4;

    /** The gate's density above its floor, over the square of its mean, in even bins from 0 to half the rate. */
    private final double[] gate;

    private final double sampleRate;

    private Sidebands(double[] gate, double sampleRate) {
        this.gate = gate;
        this.sampleRate = sampleRate;
    }

    /** Takes the gate from the first blank on. Memory bounds how much of it is heard. */
    static final class Gate {
        private static final int LONGEST = 3 << 15;

        private final Welch welch = new Welch();
        private double open;

        /** Takes the share of the vibration that the next sample lets through. */
        void add(double passed) {
            if ((passed < 1 || welch.samples() > 0) && welch.samples() < LONGEST) {
                welch.add(passed);
                open += passed;
            }
        }

        Sidebands finish(double sampleRate) {
            if (welch.samples() < Welch.FEWEST_SAMPLES || open == 0) {
                return new Sidebands(new double[1], sampleRate);
            }
            double[] bins = welch.finish(sampleRate);
            // Blanks that come at random raise the floor, and no peak.
            double floor = new Median().evaluate(bins);
            double scale = Math.pow(welch.samples() / open, 2);
            return new Sidebands(
                    Arrays.stream(bins).map(bin -> scale * (bin - floor)).toArray(), sampleRate);
        }
    }

    /** Returns whether stronger peaks could have raised one. No sideband has half the power of its peak. */
    boolean explain(Peak peak, List<Peak> peaks) {
        double power = 0;
        for (Peak other : peaks) {
            if (other.power() > 2 * peak.power()) {
                double reach = Math.hypot(peak.error(), other.error());
                power += other.power()
                        * (share(peak.frequency() - other.frequency(), reach)
                                + share(peak.frequency() + other.frequency(), reach));
            }
        }
        return MARGIN * power > peak.power();
    }

    /** Returns whether blanks recur at a frequency. */
    boolean recurAt(double frequency) {
        return share(frequency, 0) > 1e-6;
    }

    /** Returns the share of a peak's power that lands so far from it. Each side gets half of the gate's. */
    private double share(double distance, double reach) {
        double width = sampleRate / (2 * gate.length);
        double folded = Density.folded(distance, sampleRate);
        double sum = 0;
        int last = (int) Math.min(gate.length - 1, (folded + reach) / width + 1.5);
        for (int bin = (int) Math.max(1, (folded - reach) / width - 0.5); bin <= last; bin++) {
            sum += gate[bin];
        }
        return Math.max(0, sum) * width / 2;
    }
}
