package dev.bridgecable.stayed.internal.spectrum;

import static dev.bridgecable.model.Dimension.FREQUENCY;

import dev.bridgecable.internal.Amount;
import dev.bridgecable.internal.Numbers;
import dev.bridgecable.internal.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Puts time-stamped samples on an even clock, as a spectrum needs them. Stamps may jitter, have gaps, or be so coarse
 * that several samples share one. The first samples set the clock, and the rest are passed on as they come.
 */
public final class EvenClock {
    private static final int LEARNT_FROM = 1 << 16;

    /** An interval of more steps than this is a gap. */
    private static final int GAP = 4;

    /** A gap is filled up to this many samples, which keeps the phase. Past it, the record is joined up. */
    private static final int LONGEST_FILL = 4096;

    private final Welch out;
    private double[] times = new double[1024];
    private double[] values = new double[1024];
    private int held;

    private double step = Double.NaN;
    private double origin;
    private long ticks;
    private double lastTime;
    private double lastValue;

    /** A slow mean, which fills gaps. */
    private double level;

    private long samples;
    private long filled;

    public EvenClock(Welch out) {
        this.out = out;
    }

    public void add(double time, double value) {
        if (held > 0 && time < times[held - 1]) {
            throw Problem.of(
                            "the time goes back, from {} to {}.", String.valueOf(times[held - 1]), String.valueOf(time))
                    .about("time", time)
                    .invalid();
        }
        if (held == times.length && held < LEARNT_FROM) {
            times = Arrays.copyOf(times, 2 * held);
            values = Arrays.copyOf(values, 2 * held);
        } else if (held == times.length) {
            passOn();
        }
        times[held] = time;
        values[held++] = value;
        samples++;
    }

    /** Ends the stream, and returns its sample rate. */
    public double finish() {
        passOn();
        for (int i = 0; i < held; i++) {
            resample(times[i] + i * step, values[i]);
        }
        return 1 / step;
    }

    /** Takes the rate that the user stated, or NaN. */
    public List<Problem> doubts(double statedRate) {
        List<Problem> doubts = new ArrayList<>();
        double share = filled / (double) (filled + samples);
        if (share > 0.2) {
            doubts.add(Problem.of(
                            "gaps in the time stamps are {}% of the record or more, which can raise false peaks.",
                            Numbers.fixed(100 * share, 0))
                    .about("record"));
        }
        if (Math.abs(statedRate * step - 1) > 0.005) {
            doubts.add(Problem.of(
                            "sample_rate is {}, but the time stamps give {}, which is taken. Check the time's unit.",
                            new Amount(statedRate, FREQUENCY),
                            new Amount(1 / step, FREQUENCY))
                    .about("sample_rate", statedRate));
        }
        return List.copyOf(doubts);
    }

    /** Passes on all but the samples of the last stamp, which may have more to come. */
    private void passOn() {
        int done = 0;
        for (int next = 1; next < held; next++) {
            if (times[next] > times[done]) {
                double interval = (times[next] - times[done]) / (next - done);
                for (int i = done + 1; i < next; i++) {
                    times[i] = times[done] + (i - done) * interval;
                }
                done = next;
            }
        }
        if (done == 0 && (held == LEARNT_FROM || Double.isNaN(step))) {
            throw Problem.of("the time does not advance.").about("time").invalid();
        }
        if (Double.isNaN(step)) {
            learn(done);
        }
        for (int i = 0; i < done; i++) {
            resample(times[i], values[i]);
        }
        held -= done;
        System.arraycopy(times, done, times, 0, held);
        System.arraycopy(values, done, values, 0, held);
    }

    /** The step is the mean of the intervals that are not gaps: the median alone would keep the stamps' rounding. */
    private void learn(int count) {
        double[] intervals = new double[count];
        Arrays.setAll(intervals, i -> times[i + 1] - times[i]);
        // Loggers that write in bursts have many short intervals, so a usual one is sought high in the order.
        double[] some = Arrays.copyOf(intervals, Math.min(count, 2048));
        Arrays.sort(some);
        double usual = some[some.length * 9 / 10];
        step = Arrays.stream(intervals).filter(t -> t <= GAP * usual).average().orElseThrow();
        if (!(step > 1e-9 && step < 1e9)) {
            throw Problem.of("the time advances by {} a sample, which no logger does. Check its unit.", step)
                    .about("time", step)
                    .invalid();
        }
        origin = times[0];
        lastTime = origin - step;
        lastValue = values[0];
        level = lastValue;
    }

    private void resample(double time, double value) {
        double interval = time - lastTime;
        if (interval > LONGEST_FILL * step) {
            origin = time;
            ticks = 0;
        }
        boolean gap = interval > GAP * step;
        // Measured from the origin, since the stamps may be seconds since 1970.
        for (double early = time - origin - ticks * step;
                early >= -1e-3 * step;
                early = time - origin - ++ticks * step) {
            boolean missing = gap && early > step;
            filled += missing ? 1 : 0;
            out.add(missing ? level : value + (lastValue - value) * early / Math.max(interval, 1e-3 * step));
        }
        level += (value - level) / 256;
        lastTime = time;
        lastValue = value;
    }
}
