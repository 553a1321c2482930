package dev.bridgecable.stayed.internal.spectrum;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Require;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * Welch's spectrum of a stream of evenly spaced samples: Hann windows that overlap by half, each without its mean and
 * drift. A segment is the largest power of two within a third of the record. Its length has a bound, so memory has too.
 */
final class Welch {
    /** Over 5 days at 200 Hz. */
    private static final long MOST_SAMPLES = 100_000_000;

    static final int FEWEST_SAMPLES = 256;

    private static final int LONGEST_SEGMENT = 1 << 17;

    private double[] waiting = new double[1024];
    private int held;
    private long samples;

    private double[] window = {};
    private double[] power = {};

    /** Two segments share a transform, as its real and imaginary parts. */
    private double[][] pair = {};

    private int segments;

    void add(double sample) {
        if (held == waiting.length) {
            makeRoom();
        }
        waiting[held++] = sample;
        if (++samples > MOST_SAMPLES) {
            throw Diagnostic.of("the record is over the limit of 100,000,000 samples. Split it.")
                    .about("record")
                    .invalid();
        }
    }

    static void requireEnough(long samples) {
        if (samples < FEWEST_SAMPLES) {
            throw Diagnostic.of("the record has {} samples, and a spectrum needs {} or more.", samples, FEWEST_SAMPLES)
                    .about("record")
                    .invalid();
        }
    }

    /** Ends the stream, and returns the one-sided density in even bins from 0 to half the rate. */
    double[] finish(double sampleRate) {
        requireEnough(samples);
        takeSegments();
        if (segments % 2 == 1) {
            Arrays.fill(pair[1], 0);
            transform();
        }
        int size = window.length;
        // The squares of a Hann window sum to 3/8 of its length.
        double scale = 1 / (segments * sampleRate * 0.375 * size);
        double[] bins = new double[size / 2];
        Arrays.setAll(bins, k -> scale * (power[k] + power[(size - k) % size]));
        return bins;
    }

    long samples() {
        return samples;
    }

    int segments() {
        return segments;
    }

    /** Returns the samples that are still held: all of a record of up to 393,216, and the end of a longer one. */
    DoubleBuffer latest() {
        return DoubleBuffer.wrap(waiting, 0, held);
    }

    private void makeRoom() {
        if (held < 3 * LONGEST_SEGMENT) {
            waiting = Arrays.copyOf(waiting, Math.min(2 * held, 3 * LONGEST_SEGMENT));
        } else {
            int taken = takeSegments();
            held -= taken;
            System.arraycopy(waiting, taken, waiting, 0, held);
        }
    }

    /** Returns how many samples no later segment needs. */
    private int takeSegments() {
        Require.notInterrupted();
        if (window.length == 0) {
            int size = Integer.highestOneBit(held / 3);
            window = new double[size];
            Arrays.setAll(window, i -> 0.5 - 0.5 * Math.cos(2 * Math.PI * i / size));
            power = new double[size];
            pair = new double[2][size];
        }
        int from = 0;
        for (; from + window.length <= held; from += window.length / 2) {
            taper(from, pair[segments++ % 2]);
            if (segments % 2 == 0) {
                transform();
            }
        }
        return from;
    }

    private void taper(int from, double[] segment) {
        int size = window.length;
        double middle = (size - 1) / 2.0;
        double first = waiting[from];
        double sum = 0;
        double moment = 0;
        for (int i = 0; i < size; i++) {
            segment[i] = waiting[from + i] - first;
            sum += segment[i];
            moment += (i - middle) * segment[i];
        }
        double mean = sum / size;
        double drift = 12 * moment / (size * ((double) size * size - 1));
        for (int i = 0; i < size; i++) {
            segment[i] = window[i] * (segment[i] - mean - drift * (i - middle));
        }
    }

    private void transform() {
        FastFourierTransformer.transformInPlace(pair, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int k = 0; k < power.length; k++) {
            power[k] += pair[0][k] * pair[0][k] + pair[1][k] * pair[1][k];
        }
    }
}
