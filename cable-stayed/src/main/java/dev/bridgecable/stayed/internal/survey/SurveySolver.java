package dev.bridgecable.stayed.internal.survey;

import dev.bridgecable.internal.Problem;
import dev.bridgecable.internal.Review;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.stayed.internal.spectrum.Density;
import dev.bridgecable.stayed.internal.spectrum.SeriesSearch;
import dev.bridgecable.stayed.internal.vibration.ModeFit;
import dev.bridgecable.stayed.internal.vibration.Reading;
import java.util.List;
import java.util.stream.Stream;

/** Finds a surveyed cable's tension, from its numbered readings or from its spectrum. */
public final class SurveySolver {
    public record Solution(ModeFit fit, List<Diagnostic> warnings) {}

    private SurveySolver() {}

    public static Solution fromReadings(CableData cable) {
        ModeFit fit = fit(cable, cable.readings());
        return solution(cable, fit, Stream.of(ModeNumbers.doubts(cable, fit)));
    }

    public static Solution fromSpectrum(CableData cable, Density spectrum, List<Problem> recordDoubts) {
        SeriesSearch.Found found = SeriesSearch.of(spectrum, (spacing, bending) -> prior(cable, spacing, bending))
                .orElseThrow(SeriesSearch.NO_SERIES::noSolution);
        ModeFit fit = withFirstMode(
                cable, fit(cable, found.best().readings()), found.best().among());
        return solution(cable, fit, Stream.of(recordDoubts, found.doubts(), ModeNumbers.misses(fit)));
    }

    private static Solution solution(CableData cable, ModeFit fit, Stream<List<Problem>> doubts) {
        Review review = new Review();
        doubts.forEach(some -> review.addAll(cable.place(), some));
        review.addAll(cable.place(), SurveyWarnings.of(cable, fit));
        return new Solution(fit, review.closed());
    }

    private static ModeFit fit(CableData cable, List<Reading> readings) {
        return ModeFit.of(cable.vibration(), readings, cable.bendingIsOpen());
    }

    /** Sag lifts the first mode off the series, and only the fitted model knows by how much. */
    private static ModeFit withFirstMode(CableData cable, ModeFit fit, List<Density.Peak> peaks) {
        Reading lowest = fit.readings().get(0);
        if (!cable.knowsSag() || lowest.mode() == 1) {
            return fit;
        }
        double expected = fit.frequency(1);
        return peaks.stream()
                .filter(peak -> Math.abs(peak.frequency() - expected) < 3 * peak.error()
                        && peak.frequency() < lowest.frequency())
                .findFirst()
                .map(peak -> fit(
                        cable,
                        Stream.concat(Stream.of(SeriesSearch.reading(peak, 1)), fit.readings().stream())
                                .toList()))
                .orElse(fit);
    }

    /**
     * A mild lean toward real cables, which only settles close calls. Their waves run at about 220 m/s (400 MPa in
     * steel) and never twice as fast, and their radius of gyration is under 0.1 m. The design tension has no say, since it is what is checked.
     */
    private static double prior(CableData cable, double spacing, double bending) {
        double length = cable.length() / cable.metre();
        double speed = 2 * length * spacing;
        double unusual = cable.isFibre() ? 0 : Math.log(speed / 220) / (speed > 220 ? 0.25 : 0.5);
        // B = (π r/c)² EA/T, and sound runs along a cable at about 4,800 m/s.
        boolean tooStiff = bending > Math.pow(Math.PI * 0.1 / length * 4800 / speed, 2);
        return -Math.min(speed > 220 ? 5 : 3, unusual * unusual / 2) - (tooStiff ? 3 : 0);
    }
}
