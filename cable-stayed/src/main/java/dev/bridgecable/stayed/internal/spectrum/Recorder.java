package dev.bridgecable.stayed.internal.spectrum;

import static dev.bridgecable.model.Dimension.FREQUENCY;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.stayed.internal.vibration.Traps;
import java.util.List;
import java.util.Optional;

/** Takes a record's samples to their spectrum, and refuses a record whose spectrum would mislead. */
public final class Recorder {
    /** Larger than any acceleration in any unit, and small enough to square. Loggers write 9.9e37 for an overload. */
    private static final double LARGEST = 1e50;

    /** Just under a half, which is what seems lost of two interleaved sensors that lie far apart. */
    private static final double MOST_BROKEN = 0.48;

    private final Welch welch = new Welch();
    private final Sidebands.Gate gate = new Sidebands.Gate();
    private final EvenClock clock = new EvenClock(welch, gate);

    public void add(double time, double acceleration) {
        clock.add(time, Math.max(-LARGEST, Math.min(acceleration, LARGEST)));
    }

    /**
     * Ends the stream.
     *
     * @param unitsASecond how many units of the samples' times make a second
     * @param statedRate [1/time], or NaN
     */
    public Recording finish(double unitsASecond, double statedRate) {
        double found = clock.finish() * unitsASecond;
        // Stamps that were made from the stated rate differ from it only by their rounding.
        double rate = Math.abs(found / statedRate - 1) < 1e-9 ? statedRate : found;
        double[] bins = welch.finish(rate);
        if (clock.brokenShare() > MOST_BROKEN) {
            throw Diagnostic.of(
                            "{}% of the record is lost or frozen in short gaps, or is another sensor's. Record again, with a column or file for each.",
                            Traps.percent(clock.brokenShare()))
                    .about("record")
                    .invalid();
        }
        Density density = Density.of(bins, rate, welch.samples() / rate, welch.segments());
        LoggerPatterns patterns = new LoggerPatterns(bins, welch.latest(), rate);
        FalsePeaks falsePeaks =
                new FalsePeaks(gate.finish(rate), patterns.tickRate(), Overtones.of(density, welch.latest()));
        List<Density.Peak> peaks = falsePeaks.without(density.peaks());
        if (patterns.interleaves(falsePeaks.withoutLines(density.peaks()))) {
            throw Diagnostic.of("the samples of several sensors or axes seem to be interleaved in it."
                            + " Give each its own column or file.")
                    .about("record")
                    .invalid();
        }
        Optional<Integer> packet = patterns.seamPeriod();
        if (packet.isPresent() && !falsePeaks.sidebands().recurAt(rate / packet.get())) {
            throw Diagnostic.of(
                            "the vibration breaks off every {} samples: it is made of the packets of several sensors, or rows are lost between its packets. Give each sensor its own column or file, and each row its time.",
                            packet.get())
                    .about("record")
                    .invalid();
        }
        return new Recording(
                density,
                peaks,
                falsePeaks.without(density.broadPeaks()),
                falsePeaks.remedy(density.peaks()),
                rateDoubts(rate, clock.meanRate() * unitsASecond, statedRate));
    }

    /** A tension goes with the square of the rate. */
    private static List<Diagnostic> rateDoubts(double rate, double meanRate, double stated) {
        double apart = Math.min(Math.abs(stated / rate - 1), Math.abs(stated / meanRate - 1));
        if (!(apart > 0.005)) {
            return List.of();
        }
        Diagnostic doubt = Diagnostic.of(
                        "sample_rate is {}, but the time stamps give {}",
                        new Amount(stated, FREQUENCY),
                        new Amount(rate, FREQUENCY))
                .about("sample_rate", stated);
        if (2 * apart > Traps.FAR_OUT) {
            throw doubt.followedBy(
                            ". Check the time's unit. If the stamps are right, state no rate in the sheet or the record.")
                    .invalid();
        }
        return List.of(doubt.followedBy(", which is taken."));
    }
}
