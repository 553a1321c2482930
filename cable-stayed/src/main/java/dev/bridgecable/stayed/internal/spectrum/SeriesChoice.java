package dev.bridgecable.stayed.internal.spectrum;

import static dev.bridgecable.model.Dimension.FREQUENCY;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.stayed.internal.spectrum.Density.Peak;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;

/** Either the one series that a record leaves no doubt of, or why there is none. */
public record SeriesChoice(Optional<PeakSeries> series, Optional<Diagnostic> refusal) {
    /**
     * What is known of the cable.
     *
     * @param evidence for a spacing and a B, at most 0
     * @param widestSpacing past which it would be overstressed [1/time]
     */
    public record Prior(DoubleBinaryOperator evidence, double widestSpacing) {}

    public static final Prior ANY_CABLE = new Prior((spacing, bending) -> 0, Double.POSITIVE_INFINITY);

    /** The evidence that peaks which fall in line by chance seldom reach. */
    private static final double LEAST_EVIDENCE = 1;

    /** The evidence that they never reach. */
    private static final double SURE = 14;

    private static final Comparator<PeakSeries> LIKELIEST =
            Comparator.comparingDouble(PeakSeries::evidence).reversed();

    public static SeriesChoice of(Recording record, Prior prior) {
        List<PeakSeries> found = ranked(record.peaks(), prior);
        if (found.stream().noneMatch(series -> series.evidence() > SURE)) {
            found = Stream.concat(found.stream(), ranked(record.broadPeaks(), prior).stream())
                    .sorted(LIKELIEST)
                    .toList();
        }
        if (found.isEmpty() || couldBeChance(found.get(0))) {
            return refused(Diagnostic.of(
                            "the record shows no series of three or more modes that could not be chance, so it gives no tension.")
                    .followedBy(record.remedy()));
        }
        PeakSeries best = found.get(0);
        return found.stream()
                .filter(other -> isRival(other, best, prior))
                .findFirst()
                .or(() -> ofAnotherCable(best, prior))
                .map(other -> refused(Diagnostic.of(
                        "the record shows a second series of peaks: its spacing of {}, in place of {}, gives {} times the"
                                + " tension. Record this cable again at another point, or give its modes as frequencies.",
                        new Amount(other.spacing(), FREQUENCY),
                        new Amount(best.spacing(), FREQUENCY),
                        Numbers.significant(Math.pow(other.spacing() / best.spacing(), 2), 3))))
                .orElse(new SeriesChoice(Optional.of(best), Optional.empty()));
    }

    /** Faint peaks between the true ones make a series of a half or a third the spacing. It is sought again without. */
    private static List<PeakSeries> ranked(List<Peak> peaks, Prior prior) {
        List<PeakSeries> found = SeriesSearch.of(peaks, prior.evidence).stream()
                .sorted(LIKELIEST)
                .toList();
        double faint = found.isEmpty() ? 0 : found.get(0).fillerPower();
        return faint == 0
                ? found.stream().filter(series -> series.fillerPower() == 0).toList()
                : ranked(peaks.stream().filter(peak -> peak.power() > faint).toList(), prior);
    }

    /**
     * The more peaks are left over, the more ways there were to pick some that fall in line. Of three peaks, the spacing
     * and B fit any two.
     */
    private static boolean couldBeChance(PeakSeries series) {
        int modes = series.readings().size();
        return series.evidence()
                < (modes > 3 ? LEAST_EVIDENCE : PeakSeries.NEARLY)
                        + 0.1 * (series.among().size() - modes);
    }

    /** One that would overstress the cable is no rival, unless it is the plainer reading of the same peaks. */
    private static boolean isRival(PeakSeries other, PeakSeries best, Prior prior) {
        return other.evidence() > best.evidence() - PeakSeries.NEARLY
                && differ(other, best)
                && (other.spacing() < prior.widestSpacing
                        || other.readings().size() >= best.readings().size());
    }

    /** Returns a whole series among the peaks that are left over. Nothing says which of the two is this cable's. */
    private static Optional<PeakSeries> ofAnotherCable(PeakSeries best, Prior prior) {
        List<Peak> rest =
                best.among().stream().filter(peak -> best.mode(peak).isEmpty()).toList();
        return ranked(rest, prior).stream()
                .findFirst()
                .filter(other -> other.evidence() > PeakSeries.NEARLY
                        && differ(other, best)
                        && other.power() > PeakSeries.FAINT * best.power());
    }

    private static boolean differ(PeakSeries one, PeakSeries other) {
        return Math.abs(one.spacing() / other.spacing() - 1) > 0.015;
    }

    private static SeriesChoice refused(Diagnostic why) {
        return new SeriesChoice(Optional.empty(), Optional.of(why.about("record")));
    }
}
