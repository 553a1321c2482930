package dev.bridgecable.stayed.internal.survey;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Review;
import dev.bridgecable.stayed.internal.spectrum.Density;
import dev.bridgecable.stayed.internal.spectrum.PeakSeries;
import dev.bridgecable.stayed.internal.spectrum.Recording;
import dev.bridgecable.stayed.internal.spectrum.SeriesChoice;
import dev.bridgecable.stayed.internal.vibration.ModeFit;
import dev.bridgecable.stayed.internal.vibration.Reading;
import java.util.List;
import java.util.stream.Stream;

/** Finds a surveyed cable's tension, from its numbered readings or from its spectrum. */
public final class SurveySolver {
    public record Solution(ModeFit fit, Review warnings) {}

    private SurveySolver() {}

    public static Solution fromReadings(CableData cable) {
        ModeFit fit = fit(cable, cable.readings());
        ModeNumbers.requireBest(cable, fit);
        return solution(cable, fit, List.of());
    }

    public static Solution fromSpectrum(CableData cable, Recording record) {
        // T/w is the square of the waves' speed over g.
        double fastest = Math.sqrt(SurveyDoubts.OVERSTRESSED * cable.metre() * cable.gravity());
        SeriesChoice choice = SeriesChoice.of(
                record,
                new SeriesChoice.Prior(
                        (spacing, bending) -> prior(cable, spacing, bending),
                        cable.isFibre() ? Double.POSITIVE_INFINITY : fastest / (2 * cable.length())));
        PeakSeries series =
                choice.series().orElseThrow(() -> choice.refusal().orElseThrow().noSolution());
        return solution(cable, withFirstMode(cable, fit(cable, series.readings()), series.among()), record.doubts());
    }

    private static Solution solution(CableData cable, ModeFit fit, List<Diagnostic> recordDoubts) {
        Review review = new Review();
        review.addAll(cable.place(), Review.of(recordDoubts));
        review.addAll(
                cable.place(), Review.of(ModeNumbers.stray(cable, fit).stream().toList()));
        review.addAll(cable.place(), SurveyDoubts.of(cable, fit));
        return new Solution(fit, review);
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
                        Stream.concat(Stream.of(peak.asMode(1)), fit.readings().stream())
                                .toList()))
                .orElse(fit);
    }

    /**
     * A mild lean toward real cables, which only settles close calls. Their waves run at about 220 m/s (400 MPa in
     * steel) and seldom over 320 m/s (850 MPa), and their radius of gyration is under 0.1 m. The design tension has no say, since it is what is checked.
     */
    private static double prior(CableData cable, double spacing, double bending) {
        double length = cable.length() / cable.metre();
        double speed = 2 * length * spacing;
        double unusual = cable.isFibre() ? 0 : Math.log(speed / 220);
        double cost = unusual > 0 ? Math.min(5, Math.pow(3 * unusual, 4)) : Math.min(3, 2 * unusual * unusual);
        // B = (π r/c)² EA/T, and sound runs along a cable at about 4,800 m/s.
        boolean tooStiff = bending > Math.pow(Math.PI * 0.1 / length * 4800 / speed, 2);
        return -cost - (tooStiff ? 3 : 0);
    }
}
