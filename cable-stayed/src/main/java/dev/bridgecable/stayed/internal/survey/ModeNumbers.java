package dev.bridgecable.stayed.internal.survey;

import static dev.bridgecable.model.Dimension.FREQUENCY;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.stayed.internal.vibration.ModeFit;
import dev.bridgecable.stayed.internal.vibration.Reading;
import dev.bridgecable.stayed.internal.vibration.Traps;
import dev.bridgecable.stayed.internal.vibration.Vibration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Refuses readings that do not fit their mode numbers. One wrong number drags the whole fit, so the modes that miss it need not be the wrong ones:
 * other numberings are fitted in its place.
 */
final class ModeNumbers {
    private static final double MISSES = 0.02;

    /** A damper or unknown sag moves one mode by no more than this. */
    private static final double STRAYS = 0.06;

    /** Readings that each lend their number to the rest, in turn. */
    private static final int MOST_ANCHORS = 12;

    private ModeNumbers() {}

    /** Refuses a fit that another numbering betters fivefold. */
    static void requireBest(CableData cable, ModeFit fit) {
        List<Reading> misses = misses(fit);
        // High modes that are all one out still fit within 2%, but far worse than they would.
        if (misses.isEmpty()
                && (fit.hasOneMode() || fit.cost() < 1e-6 * fit.readings().size())) {
            return;
        }
        Stream<List<Reading>> shifted = IntStream.of(1, -1, 2, -2)
                .mapToObj(shift -> fit.readings().stream()
                        .map(r -> r.numbered(r.mode() + shift))
                        .toList());
        Optional<ModeFit> better = Stream.concat(misses.isEmpty() ? Stream.of() : anchored(cable, fit), shifted)
                .filter(readings -> readings.stream().allMatch(r -> r.mode() >= 1 && r.mode() <= Vibration.MOST_MODES))
                .distinct()
                .flatMap(readings -> ModeFit.attempt(cable.vibration(), readings, cable.bendingIsOpen()).stream())
                .filter(other -> other.cost() < fit.cost() / 25 && misses(other).isEmpty())
                .min(Comparator.comparingInt(
                                (ModeFit other) -> changes(fit, other).size())
                        .thenComparingDouble(ModeFit::cost));
        if (better.isPresent()) {
            throw renumbered(fit, better.get()).noSolution();
        }
    }

    /** Returns a warning of one mode that strays from the rest and hardly moves their tension. Refuses any worse fit. */
    static Optional<Diagnostic> stray(CableData cable, ModeFit fit) {
        return misses(fit).stream()
                .max(Comparator.comparingDouble(reading -> Math.abs(fit.miss(reading))))
                .map(worst -> {
                    Diagnostic miss = Diagnostic.of(
                                    "mode {} at {} misses the fit by {}%",
                                    worst.mode(),
                                    new Amount(worst.frequency(), FREQUENCY),
                                    Traps.percent(Math.abs(fit.miss(worst))))
                            .about("frequency", worst.frequency());
                    if (!isHarmless(cable, fit, worst)) {
                        throw miss.followedBy(
                                        ", and no one numbering fits the readings. Check them and their modes, and"
                                                + " give the sag and bending or leave that mode out.")
                                .noSolution();
                    }
                    return miss.followedBy(", but the other modes give nearly the same tension.");
                });
    }

    private static boolean isHarmless(CableData cable, ModeFit fit, Reading stray) {
        List<Reading> rest = fit.readings().stream()
                .filter(reading -> reading.mode() != stray.mode())
                .toList();
        return Math.abs(fit.miss(stray)) < STRAYS
                && rest.size() >= 2
                && ModeFit.attempt(cable.vibration(), rest, cable.bendingIsOpen())
                        .filter(other -> misses(other).isEmpty()
                                && Math.abs(other.tension() / fit.tension() - 1) < SurveyDoubts.MATTERS)
                        .isPresent();
    }

    private static List<Reading> misses(ModeFit fit) {
        return fit.readings().stream()
                .filter(reading -> Math.abs(fit.miss(reading)) > MISSES)
                .toList();
    }

    private static Stream<List<Reading>> anchored(CableData cable, ModeFit fit) {
        return fit.readings().stream()
                .limit(MOST_ANCHORS)
                .flatMap(anchor -> ModeFit.attempt(cable.vibration(), List.of(anchor), false).stream())
                .map(alone -> fit.readings().stream()
                        .map(r -> r.numbered(alone.nearestMode(r.frequency())))
                        .toList());
    }

    private static List<Integer> changes(ModeFit fit, ModeFit other) {
        return IntStream.range(0, fit.readings().size())
                .filter(i ->
                        fit.readings().get(i).mode() != other.readings().get(i).mode())
                .boxed()
                .toList();
    }

    private static Diagnostic renumbered(ModeFit fit, ModeFit other) {
        List<Integer> changes = changes(fit, other);
        return Diagnostic.of(
                        "the modes miss the fit by up to {}%, and seem misnumbered. They fit with {}{}, and the tension is"
                                + " then {} in place of {}. Correct the numbering.",
                        Traps.percent(fit.readings().stream()
                                .mapToDouble(r -> Math.abs(fit.miss(r)))
                                .max()
                                .orElseThrow()),
                        changes.stream()
                                .limit(6)
                                .map(i -> "mode " + fit.readings().get(i).mode() + " as mode "
                                        + other.readings().get(i).mode())
                                .collect(Collectors.joining(", ")),
                        changes.size() > 6 ? " and so on" : "",
                        Amount.force(other.tension()),
                        Amount.force(fit.tension()))
                .about("mode");
    }
}
