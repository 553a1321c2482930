package dev.bridgecable.stayed;

import static dev.bridgecable.model.Dimension.FREQUENCY;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Review;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.stayed.internal.spectrum.Density;
import dev.bridgecable.stayed.internal.spectrum.PeakSeries;
import dev.bridgecable.stayed.internal.spectrum.Recorder;
import dev.bridgecable.stayed.internal.spectrum.Recording;
import dev.bridgecable.stayed.internal.spectrum.SeriesChoice;
import dev.bridgecable.stayed.internal.stay.Sizes;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * Welch's spectrum of an accelerometer's record, with its peaks and the series among them. Immutable. Time is in
 * seconds, and the accelerations in any unit. {@link SurveyedCable.Builder#spectrum} turns it into a tension.
 */
public final class Spectrum implements Result {
    final Recording recording;
    private final Density density;

    private Spectrum(Recording recording) {
        this.recording = recording;
        density = recording.density();
    }

    /**
     * Returns the spectrum of evenly spaced samples.
     *
     * @param sampleRate [1/time]
     * @throws InvalidInputException for fewer than 256 samples
     */
    public static Spectrum of(double[] accelerations, double sampleRate) {
        Builder record = builder().sampleRate(sampleRate);
        for (double acceleration : accelerations) {
            record.add(acceleration);
        }
        return record.build();
    }

    /** Starts a record that is given sample by sample. It takes about 10 MB however long it is. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the samples per second; for time stamps, their mean rate between any gaps. */
    public double sampleRate() {
        return density.sampleRate();
    }

    /** Returns the length of the record [time], without its long gaps. */
    public double duration() {
        return density.duration();
    }

    /** Returns where the {@link #densities} are taken [1/time], ascending. High ones lie further apart. */
    public List<Double> frequencies() {
        return new ComputedList<>(density.cells(), density::frequency);
    }

    /** Returns the one-sided power spectral density [acceleration² · time]. */
    public List<Double> densities() {
        return new ComputedList<>(density.cells(), density::value);
    }

    /** Returns the peaks that stand clear of the noise, by rising frequency: at most the 150 highest. */
    public List<SpectralPeak> peaks() {
        Optional<PeakSeries> series = choice().series();
        boolean broad = series.isPresent()
                && !recording.peaks().containsAll(series.get().among());
        return (broad ? density.broadPeaks() : density.peaks())
                .stream()
                        .map(peak -> new SpectralPeak(
                                peak.frequency(),
                                peak.height(),
                                series.map(found -> found.mode(peak)).orElse(OptionalInt.empty())))
                        .toList();
    }

    /**
     * Returns f of the series {@code n f √(1 + B n²)} that explains the peaks [1/time]. It is empty where none does, or
     * more than one, and {@link #warnings} then says why.
     */
    public OptionalDouble spacing() {
        return choice().series().stream().mapToDouble(PeakSeries::spacing).findFirst();
    }

    @Override
    public Review review() {
        Review review = Review.of(recording.doubts());
        choice().refusal().ifPresent(review::add);
        return review;
    }

    @Override
    public String title() {
        return "Spectrum";
    }

    @Override
    public String description() {
        return "Welch's spectrum with Hann windows. The numbered peaks are the stiff string's series that explains them best.";
    }

    @Override
    public Data data() {
        return SurveyKeys.SPECTRUM.data(this);
    }

    @Override
    public List<Table> tables() {
        return SurveyTables.of(this);
    }

    @Override
    public List<Drawing> drawings() {
        return List.of(SurveyDrawings.of(this));
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }

    private SeriesChoice choice() {
        return SeriesChoice.of(recording, SeriesChoice.ANY_CABLE);
    }

    /**
     * Collects one record: either evenly spaced samples and their rate, or samples with time stamps. What a logger wrote
     * for a lost sample, such as 0 or 9999, is found and taken as a gap.
     */
    public static final class Builder {
        private final Recorder recorder = new Recorder();
        private double sampleRate = Double.NaN;
        private long unstamped;
        private boolean stamped;
        private boolean built;

        private Builder() {}

        /** Sets the samples per second. Time stamps outrank it, and must agree with it to 2.5%. */
        public Builder sampleRate(double rate) {
            sampleRate = Sizes.positive("sample_rate", rate, FREQUENCY);
            return this;
        }

        /** Adds the next of evenly spaced samples. A record may have 100,000,000. */
        public Builder add(double acceleration) {
            recorder.add((double) unstamped++, checked(acceleration));
            return this;
        }

        /** Adds the next sample with its time [s]. Stamps may jitter, repeat and have gaps, but never go back. */
        public Builder add(double time, double acceleration) {
            stamped = true;
            recorder.add(Sizes.bounded("time", time), checked(acceleration));
            return this;
        }

        /**
         * Returns the spectrum. The builder is then spent.
         *
         * @throws InvalidInputException if the record is too short or too broken, interleaves several sensors, or has stamps that disagree with its rate
         */
        public Spectrum build() {
            checked(0);
            if (!stamped) {
                Sizes.required("sample_rate", sampleRate);
            }
            built = true;
            return new Spectrum(recorder.finish(stamped ? 1 : sampleRate, sampleRate));
        }

        private double checked(double acceleration) {
            if (built) {
                throw new IllegalStateException("this record's spectrum is built. Start another builder.");
            }
            if (unstamped > 0 && stamped) {
                throw Diagnostic.of("some samples have a time and some have none. Give all of them one, or none.")
                        .about("time")
                        .invalid();
            }
            return Require.finite("acceleration", acceleration);
        }
    }
}
