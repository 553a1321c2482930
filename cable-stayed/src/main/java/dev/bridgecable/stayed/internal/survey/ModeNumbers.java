package dev.bridgecable.stayed.internal.survey;

import static dev.bridgecable.model.Dimension.FREQUENCY;

import dev.bridgecable.internal.Amount;
import dev.bridgecable.internal.Problem;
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
 * Finds misnumbered modes. One wrong number drags the whole fit, so the modes that miss it need not be the wrong ones:
 * other numberings are fitted in its place.
 */
final class ModeNumbers {
    private static final double MISSES = 0.02;

    /** Readings that each lend their number to the rest, in turn. */
    private static final int MOST_ANCHORS = 12;

    private ModeNumbers() {}

    static List<Problem> doubts(CableData cable, ModeFit fit) {
        List<Problem> misses = misses(fit);
        // High modes that are all one out still fit within 2%, but far worse than they would.
        if (misses.isEmpty()
                && (fit.hasOneMode() || fit.cost() < 1e-6 * fit.readings().size())) {
            return misses;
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
        return better.map(other -> List.of(renumbered(fit, other))).orElse(misses);
    }

    /** Returns a warning for each mode that misses the fit by over 2%. */
    static List<Problem> misses(ModeFit fit) {
        return fit.readings().stream()
                .filter(reading -> Math.abs(fit.miss(reading)) > MISSES)
                .map(reading -> {
                    int nearest = fit.nearestMode(reading.frequency());
                    return Problem.of(
                                    "mode {} at {} misses the fit by {}%. {}",
                                    reading.mode(),
                                    new Amount(reading.frequency(), FREQUENCY),
                                    Traps.percent(Math.abs(fit.miss(reading))),
                                    nearest == reading.mode()
                                            ? "No other mode number fits: check the readings, and the sag and bending."
                                            : "Mode " + nearest + " would fit better.")
                            .about("frequency", reading.frequency());
                })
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

    private static Problem renumbered(ModeFit fit, ModeFit other) {
        List<Integer> changes = changes(fit, other);
        return Problem.of(
                        "the modes miss the fit by up to {}%, and seem misnumbered. They fit with {}{}, and the tension is"
                                + " then {} in place of {}.",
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
