package dev.bridgecable.selfanchored.internal.erection;

import dev.bridgecable.internal.staging.BuiltStage;
import dev.bridgecable.internal.staging.Erector;
import dev.bridgecable.internal.structure.BridgeParts.SupportPart;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.selfanchored.internal.erection.Checklist.Check;
import dev.bridgecable.structure.Stage;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Plans a tensioning's last stage. The finished weights and the saddles' way home lean the towers opposite ways, and never
 * come at one instant, so they take turns in as many steps as the limits need.
 */
final class LastStage {
    static final int MOST_STEPS = 60;

    /** The cable's grip is not worth more steps than this: it may be at its limit in the finished bridge itself. */
    private static final int MOST_STEPS_FOR_SLIP = 20;

    private final Erector erector;
    private final Operations operations;
    private final List<Check> checks;
    private final List<SupportPart> saddles;
    private final BuiltStage before;

    LastStage(Erector erector, Operations operations, BuiltStage before) {
        this.erector = erector;
        this.operations = operations;
        this.before = before;
        checks = operations.checklist.checks;
        saddles = erector.bridge().saddles();
    }

    /**
     * Returns steps that keep the limit of lean, and if they can, that of slip.
     *
     * @param centred the offsets that leave most room for both under the bare weights
     * @param balanced those of free saddles there
     */
    Optional<Stage> order(double[] centred, double[] balanced) {
        Optional<Stage> gripping = used(erector.start(), Check::ofSaddle) < 1
                ? fewSteps(centred, Check::ofSaddle, MOST_STEPS_FOR_SLIP)
                : Optional.empty();
        return gripping.or(() -> fewSteps(balanced, LastStage::isLean, MOST_STEPS));
    }

    Check lean() {
        return checks.stream().filter(LastStage::isLean).findFirst().orElseThrow();
    }

    /** One move may do, after the weights or before. Else each part goes on at the offsets that suit its middle. */
    private Optional<Stage> fewSteps(double[] bare, Predicate<Check> kept, int most) {
        for (double[] rest : List.of(operations.offsets(before), new double[bare.length])) {
            Stage order = finished(List.of(rest));
            if (used(order, kept) <= 1) {
                return Optional.of(order);
            }
        }
        for (int count = 1; ; ) {
            int steps = count;
            Stage order = finished(IntStream.range(0, steps)
                    .mapToObj(step -> Arrays.stream(bare)
                            .map(offset -> offset * (1 - (step + 0.5) / steps))
                            .toArray())
                    .toList());
            double used = used(order, kept);
            if (used <= 1 || count == most) {
                return used <= 1 ? Optional.of(order) : Optional.empty();
            }
            // A step's share of a limit falls no faster than its size.
            count = (int) Math.min(most, Math.ceil(count * used));
        }
    }

    private Stage finished(List<double[]> rests) {
        Stage order = Stage.named("finished").withProps().withFinishedWeight().withFinishedGirderWeight();
        for (double[] rest : rests) {
            Map<String, Double> offsets = new HashMap<>();
            IntStream.range(0, rest.length)
                    .forEach(i -> offsets.put(saddles.get(i).name(), rest[i]));
            order = order.withStep(offsets);
        }
        for (SupportPart saddle : saddles) {
            order = order.withLocked(saddle.name(), 0);
        }
        return order;
    }

    /** Returns the greatest share of some limits on the way. A way that cannot be solved counts as twice too coarse. */
    private double used(Stage order, Predicate<Check> kept) {
        try {
            return erector.next(before, order, erector.start()).onTheWay().stream()
                    .mapToDouble(state -> used(state, kept))
                    .max()
                    .orElseThrow();
        } catch (NoSolutionException tooCoarse) {
            if (checks.stream().noneMatch(LastStage::isLean)
                    && order.all(Stage.Step.class).size() == MOST_STEPS) {
                throw tooCoarse;
            }
            return 2;
        }
    }

    private double used(BuiltStage state, Predicate<Check> kept) {
        double[] shares = operations.checklist.shares(state.solution());
        return IntStream.range(0, shares.length)
                .filter(i -> kept.test(checks.get(i)))
                .mapToDouble(i -> shares[i])
                .max()
                .orElse(0);
    }

    private static boolean isLean(Check check) {
        return check.key().equals("max_tower_deflection");
    }
}
