package dev.bridgecable.stayed;

import static dev.bridgecable.model.Dimension.FREQUENCY;

import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.internal.table.Tables;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Drawing;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Result;
import dev.bridgecable.model.Table;
import dev.bridgecable.stayed.internal.report.SurveyDrawings;
import dev.bridgecable.stayed.internal.report.SurveyTables;
import dev.bridgecable.stayed.internal.spectrum.Density;
import dev.bridgecable.stayed.internal.spectrum.EvenClock;
import dev.bridgecable.stayed.internal.spectrum.PeakSeries;
import dev.bridgecable.stayed.internal.spectrum.SeriesSearch;
import dev.bridgecable.stayed.internal.spectrum.Welch;
import dev.bridgecable.stayed.internal.stay.Sizes;
import dev.bridgecable.stayed.internal.vibration.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Welch's spectrum of an accelerometer's record, with its peaks and the series among them. Immutable. Time is in
 * seconds, and the accelerations in any unit. {@link SurveyedCable.Builder#spectrum} turns it into a tension.
 */
public final class Spectrum implements Result {
    final Density density;

    /** The doubts of the record itself. */
    final List<Problem> doubts;

    private Spectrum(Density density, List<Problem> doubts) {
        this.density = density;
        this.doubts = doubts;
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

    /** Starts a record that is given sample by sample. It takes under 10 MB however long it is. */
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
        Optional<PeakSeries> series = series().map(SeriesSearch.Found::best);
        List<Reading> modes = series.map(PeakSeries::readings).orElse(List.of());
        return series.map(PeakSeries::among).orElse(density.peaks()).stream()
                .map(peak -> new SpectralPeak(
                        peak.frequency(),
                        peak.height(),
                        modes.stream()
                                .filter(mode -> mode.frequency() == peak.frequency())
                                .mapToInt(Reading::mode)
                                .findFirst()))
                .toList();
    }

    /** Returns f of the series {@code n f √(1 + B n²)} that best explains the peaks [1/time]; empty for noise. */
    public OptionalDouble spacing() {
        return series().stream().mapToDouble(found -> found.best().spacing()).findFirst();
    }

    @Override
    public List<Diagnostic> warnings() {
        List<Diagnostic> warnings = new ArrayList<>(doubts);
        series().ifPresentOrElse(found -> warnings.addAll(found.doubts()), () -> warnings.add(SeriesSearch.NO_SERIES));
        return List.copyOf(warnings);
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

    private Optional<SeriesSearch.Found> series() {
        return SeriesSearch.of(density, (spacing, bending) -> 0);
    }

    /** Collects one record: either evenly spaced samples and their rate, or samples with time stamps. */
    public static final class Builder {
        private final Welch welch = new Welch();
        private @Nullable EvenClock clock;
        private double sampleRate = Double.NaN;
        private boolean unstamped;
        private boolean built;

        private Builder() {}

        /** Sets the samples per second. Time stamps outrank it, and draw a warning if they disagree. */
        public Builder sampleRate(double rate) {
            sampleRate = Sizes.positive("sample_rate", rate, FREQUENCY);
            return this;
        }

        /** Adds the next of evenly spaced samples. A record may have 100,000,000. */
        public Builder add(double acceleration) {
            unstamped = true;
            welch.add(checked(acceleration));
            return this;
        }

        /** Adds the next sample with its time [s]. Stamps may jitter, repeat and have gaps, but never go back. */
        public Builder add(double time, double acceleration) {
            if (clock == null) {
                clock = new EvenClock(welch);
            }
            clock.add(Sizes.bounded("time", time), checked(acceleration));
            return this;
        }

        /** Returns the spectrum. The builder is then spent. */
        public Spectrum build() {
            checked(0);
            if (clock == null) {
                Sizes.required("sample_rate", sampleRate);
            }
            built = true;
            double rate = clock == null ? sampleRate : clock.finish();
            return new Spectrum(welch.finish(rate), clock == null ? List.of() : clock.doubts(sampleRate));
        }

        private double checked(double acceleration) {
            if (built) {
                throw new IllegalStateException("this record's spectrum is built. Start another builder.");
            }
            if (unstamped && clock != null) {
                throw Problem.of("some samples have a time and some have none. Give all of them one, or none.")
                        .about("time")
                        .invalid();
            }
            return Sizes.bounded("acceleration", acceleration);
        }
    }
}
