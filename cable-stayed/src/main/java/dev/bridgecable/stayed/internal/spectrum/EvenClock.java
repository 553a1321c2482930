package dev.bridgecable.stayed.internal.spectrum;

import dev.bridgecable.model.Diagnostic;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Puts time-stamped samples on an even clock, as a spectrum needs them. Stamps may jitter, have gaps, or be so coarse
 * that several samples share one. A lost sample is a gap. The first samples set the clock, and the rest are passed on as they come.
 */
final class EvenClock {
    private static final int LEARNT_FROM = 1 << 16;

    /** An interval of more steps than this is a gap. */
    private static final int GAP = 4;

    /** A gap is filled up to this many samples, which keeps the phase. Past it, the record is joined up. */
    private static final int LONGEST_FILL = 4096;

    /** The most steps in a brief gap. */
    private static final int BRIEF = 512;

    /** The share of the vibration that a clipped sample is taken to keep. */
    private static final double CLIPPED = 0.3;

    private final Welch out;
    private final Sidebands.Gate gate;
    private double[] times = new double[1024];
    private double[] values = new double[1024];
    private int held;

    private double step = Double.NaN;
    private double meanStep;

    /** Stamps that are closer than this are of one packet. */
    private double burst;

    /** Whether several samples share each stamp. */
    private boolean coarse;

    private double paced;
    private double origin;
    private long ticks;
    private double lastTime = Double.NEGATIVE_INFINITY;
    private double lastValue;

    /** A slow mean, which fills gaps. */
    private double level;

    private long samples;

    /** The samples that were lost since the last one. */
    private long lost;

    /** The steps that are missing in brief gaps. */
    private double briefGaps;

    /** The samples that have changed, and then those that have not, since the last hold ended. */
    private int changed;

    private int unchanged;

    /** The samples in brief holds. A sensor that is merely slower than its logger never changes twice running. */
    private long frozen;

    EvenClock(Welch out, Sidebands.Gate gate) {
        this.out = out;
        this.gate = gate;
    }

    void add(double time, double value) {
        if (held > 0 && time < times[held - 1]) {
            throw Diagnostic.of(
                            "the time goes back, from {} to {}.", String.valueOf(times[held - 1]), String.valueOf(time))
                    .about("time", time)
                    .invalid();
        }
        if (held == times.length && held < LEARNT_FROM) {
            times = Arrays.copyOf(times, 2 * held);
            values = Arrays.copyOf(values, 2 * held);
        } else if (held == times.length) {
            passOn(false);
        }
        times[held] = time;
        values[held++] = value;
    }

    /** Ends the stream, and returns its sample rate. */
    double finish() {
        Welch.requireEnough(samples + held);
        passOn(true);
        return 1 / step;
    }

    /** Returns the share of the record that lies in short gaps, or stands still between bursts. */
    double brokenShare() {
        return (briefGaps + frozen) / (briefGaps + samples);
    }

    /** Returns the rate of all the stamps, lost rows or not. Rounded stamps can look like a faster clock's with gaps. */
    double meanRate() {
        return 1 / meanStep;
    }

    /** Until the end, the samples of the last stamp wait, as it may have more to come. */
    private void passOn(boolean atEnd) {
        joinBursts();
        int done = 0;
        int first = 0;
        int stamps = 0;
        for (int next = 1; next < held; next++) {
            if (times[next] > times[done]) {
                double interval = (times[next] - times[done]) / (next - done);
                for (int i = done + 1; i < next; i++) {
                    times[i] = times[done] + (i - done) * interval;
                }
                first = done == 0 ? next : first;
                done = next;
                stamps++;
            }
        }
        if (done == 0 && (held == LEARNT_FROM || Double.isNaN(step))) {
            throw Diagnostic.of("the time does not advance.").about("time").invalid();
        }
        if (Double.isNaN(step)) {
            learn(first, done);
            coarse = done > 4 * stamps;
            paced = times[0] - step;
        }
        for (int last = done; atEnd && done < held; done++) {
            times[done] += (done - last) * step;
        }
        SampleScreen screen = new SampleScreen(values, Math.max(1, done));
        for (int i = 0; i < done; i++) {
            // Coarse stamps place a sample only to within a step, so the clock keeps its pace as far as they allow.
            paced = coarse ? Math.max(times[i] - step, Math.min(paced + step, times[i] + step)) : times[i];
            if (screen.isLost(values[i])) {
                lost++;
            } else {
                resample(paced, values[i], screen.isClipped(values[i]) ? CLIPPED : values[i] == lastValue ? 0 : 1);
            }
        }
        held -= done;
        System.arraycopy(times, done, times, 0, held);
        System.arraycopy(values, done, values, 0, held);
    }

    /** A computer stamps a packet's samples as they arrive, all but at once. They are given one stamp. */
    private void joinBursts() {
        if (Double.isNaN(step)) {
            double mean = (times[held - 1] - times[0]) / held;
            double[] intervals = IntStream.range(1, held)
                    .mapToDouble(i -> times[i] - times[i - 1])
                    .filter(interval -> interval > mean)
                    .sorted()
                    .toArray();
            // The usual wait between packets, times their count, is nearly the whole record.
            boolean packets = intervals.length > Math.max(8, held / 256)
                    && intervals.length < held / 4
                    && intervals[intervals.length / 2] * intervals.length > 0.85 * mean * held;
            burst = packets ? mean : 0;
        }
        double before = times[0];
        for (int i = 1; i < held; i++) {
            double stamp = times[i];
            times[i] = stamp - before < burst ? times[i - 1] : stamp;
            before = stamp;
        }
    }

    /**
     * The step is a mean of intervals, as a median would keep the stamps' rounding. A record starts part of the way
     * through a coarse stamp, so the samples of the first one say nothing of it.
     */
    private void learn(int first, int last) {
        if (first == last) {
            throw Diagnostic.of("the time changes only once, so it gives no rate. Save it with its seconds.")
                    .about("time")
                    .invalid();
        }
        double[] intervals = new double[last - first];
        Arrays.setAll(intervals, i -> times[first + i + 1] - times[first + i]);
        Arrays.sort(intervals);
        // Loggers that write in bursts have many short intervals, so a usual one is sought high in the order.
        double usual = intervals[intervals.length * 9 / 10];
        meanStep = meanUpTo(intervals, GAP * usual);
        // Where a clock has no short intervals, its long ones are lost rows.
        double median = intervals[intervals.length / 2];
        step = intervals[intervals.length / 100] > 0.7 * median ? meanUpTo(intervals, 1.5 * median) : meanStep;
        if (!(step > 1e-9 && step < 1e9)) {
            throw Diagnostic.of("the time advances by {} a sample, which no logger does. Check its unit.", step)
                    .about("time", step)
                    .invalid();
        }
        for (int i = 0; i < first; i++) {
            times[i] = Math.max(times[i], times[first] - (first - i) * step);
        }
    }

    private static double meanUpTo(double[] intervals, double longest) {
        return Arrays.stream(intervals)
                .filter(interval -> interval <= longest)
                .average()
                .orElseThrow();
    }

    /** Takes the share of the vibration that the sample passes. A held or clipped one stays, as it may be right. */
    private void resample(double time, double value, double passed) {
        if (time - lastTime > LONGEST_FILL * step) {
            origin = time;
            ticks = 0;
            lastTime = time - step;
            lastValue = value;
        }
        double interval = time - lastTime;
        boolean gap = interval > GAP * step;
        briefGaps += !gap ? lost : interval < BRIEF * step ? interval / step - 1 : 0;
        lost = 0;
        // Measured from the origin, since the stamps may be seconds since 1970.
        for (double early = time - origin - ticks * step;
                early >= -1e-3 * step;
                early = time - origin - ++ticks * step) {
            boolean missing = gap && early > step / 2;
            gate.add(interval > 1.75 * step && early > step / 2 ? 0 : passed);
            out.add(missing ? level : value + (lastValue - value) * early / Math.max(interval, 1e-3 * step));
        }
        countHold(passed == 0);
        level += (value - level) / Math.min(++samples, 256);
        lastTime = time;
        lastValue = value;
    }

    private void countHold(boolean holds) {
        if (!holds && unchanged > 0) {
            frozen += changed > 2 && unchanged < BRIEF ? unchanged : 0;
            changed = 0;
        }
        unchanged = holds ? unchanged + 1 : 0;
        changed += holds ? 0 : 1;
    }
}
