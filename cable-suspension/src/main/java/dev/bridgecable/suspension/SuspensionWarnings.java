package dev.bridgecable.suspension;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.span.CableWarnings;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Criterion;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Review;
import dev.bridgecable.suspension.internal.jacking.JackingRules;
import dev.bridgecable.suspension.internal.jacking.Schedule;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import dev.bridgecable.suspension.internal.layout.SaddleSpec;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** What is doubtful in an earth-anchored bridge's saddles, and in its work on site. */
final class SuspensionWarnings {

    private static final Criterion ROTATION = Criterion.atMost("Turn of a rocker", Math.toRadians(15), ANGLE);

    private static final String THROUGHOUT =
            "Jack while the load goes on, or plan the jacking with 'throughout: true'.";

    private final Review warnings;
    private final List<SuspensionState> states;
    private final SuspensionResult result;

    private SuspensionWarnings(Review warnings, SuspensionResult result) {
        this.warnings = warnings;
        this.result = result;
        states = result.states();
    }

    /** Adds them to the review that every kind shares. */
    static Review add(Review shared, SuspensionResult result) {
        SuspensionWarnings found = new SuspensionWarnings(shared, result);
        CableLayout layout = result.layout();
        result.setOut().ifPresent(sheet -> sheet.judge(shared));
        for (int support = 1; support < layout.spanCount(); support++) {
            found.saddle(layout, support);
            found.tipping(layout.place(support), support);
            found.slip(layout.place(support), support - 1);
        }
        if (result.method() != SuspensionMethod.CATENARY && result.setOut().isPresent()) {
            found.warnings.add(Diagnostic.of(
                            "these set-out figures come from an approximate shape. Cut and mark only to the catenary method's.")
                    .about("set_out"));
        }
        result.jacking().ifPresent(plan -> found.jacking(plan.schedule, layout));
        if (!result.stages().isEmpty()) {
            found.warnings.omit(
                    "Whether a stage buckles sideways: the stages of an earth-anchored bridge are those of one cable, in its plane");
        }
        result.tolerances()
                .filter(study -> study.failedSamples() > 0)
                .ifPresent(study -> found.warnings.add(Diagnostic.of(
                                "{} of {} samples have no equilibrium, and are left out of the sampled figures.",
                                study.failedSamples(),
                                study.samples())
                        .about("tolerances", study.failedSamples())));
        return found.warnings;
    }

    private void jacking(Schedule schedule, CableLayout layout) {
        JackingRules rules = schedule.rules();
        if (!schedule.provedFewest() && !rules.throughout()) {
            warnings.add(Diagnostic.of(
                            "the jacking plan keeps its limits, but the search was cut short: one with fewer operations may exist.")
                    .about("jacking"));
        }
        schedule.extremes().stream()
                .filter(extreme -> Double.isInfinite(extreme.lean()))
                .findFirst()
                .ifPresent(extreme -> warnings.add(Diagnostic.of(
                                "no equilibrium was found with all of its jacking before its load, so peak_tower_deflection leaves that out. {}",
                                THROUGHOUT)
                        .at(extreme.stage().place())));
        List<Schedule.Extreme> solved = schedule.extremes().stream()
                .filter(extreme -> Double.isFinite(extreme.lean()))
                .toList();
        solved.stream()
                .max(Comparator.comparingDouble(Schedule.Extreme::lean))
                .ifPresent(worst -> judge(
                        Criterion.atMost("Tower deflection while jacking", rules.maxTowerDeflection(), LENGTH)
                                .imposed(rules.throughout()),
                        worst,
                        layout,
                        "peak_tower_deflection",
                        worst.lean(),
                        Diagnostic.of(
                                "the peak tower deflection is {}, past the limit of {}",
                                Amount.length(new BigDecimal(worst.lean())
                                        .round(new MathContext(4, RoundingMode.UP))
                                        .doubleValue()),
                                Amount.length(rules.maxTowerDeflection()))));
        solved.stream()
                .min(Comparator.comparingDouble(Schedule.Extreme::slipSafety))
                .ifPresent(worst -> judge(
                        Criterion.atLeast("Safety against slip while jacking", rules.minSlipSafety(), NONE)
                                .imposed(rules.throughout()),
                        worst,
                        layout,
                        "slip_safety",
                        worst.slipSafety(),
                        Diagnostic.of(
                                "the safety against slip falls to {}, below the limit of {}",
                                Numbers.significant(worst.slipSafety(), 3),
                                rules.minSlipSafety())));
    }

    private void judge(
            Criterion limit,
            Schedule.Extreme extreme,
            CableLayout layout,
            String quantity,
            double value,
            Diagnostic what) {
        Place place = extreme.stage()
                .place()
                .then(new Place(layout.place(extreme.support()).label(), ""));
        warnings.judge(
                limit.allowing(1e-9 * limit.limit()),
                value,
                place,
                () -> Diagnostic.of(
                                "{}, if all the {} comes first. {}",
                                what,
                                extreme.loadFirst() ? "load" : "jacking",
                                THROUGHOUT)
                        .about(quantity, value));
    }

    private void saddle(CableLayout layout, int support) {
        SaddleSpec spec = layout.supports().get(support).saddle();
        for (SuspensionState state : spec.isRocker() ? states : List.<SuspensionState>of()) {
            double rotation = state.saddles().get(support - 1).rotation();
            warnings.judge(
                    ROTATION.imposed(rotation == 0),
                    Math.abs(rotation),
                    in(state, layout.place(support)),
                    () -> Diagnostic.of(
                                    "the rocker turns by {}, further than a real one can. Check its pivot_distance, or lock it.",
                                    new Amount(rotation, ANGLE))
                            .about("rotation", rotation));
        }
    }

    /** The finished state is passed over: its saddles are locked for good. */
    private void tipping(Place place, int support) {
        Stream.concat(Stream.of(result.freeCable()), result.stages().stream())
                .filter(state -> state.equilibrium.tipsUnderFreeSaddle(support))
                .findFirst()
                .ifPresent(state -> warnings.add(Diagnostic.of(
                                "the tower is too slender to stand under a saddle that moves freely. Lock the saddle.")
                        .about("tower")
                        .at(in(state, place))));
    }

    /** Warns of the finished state and of each locked one. A free saddle's other states are alike, so the worst will do. */
    private void slip(Place place, int saddle) {
        ToDoubleFunction<SuspensionState> safety =
                state -> state.saddles().get(saddle).slipSafety().orElse(Double.POSITIVE_INFINITY);
        Predicate<SuspensionState> always = state -> state.equals(result.finishedCable())
                || state.saddles().get(saddle).unbalancedForce().isPresent();
        Optional<SuspensionState> worstFree = states.stream()
                .filter(always.negate())
                .min(Comparator.comparingDouble(safety))
                .filter(worst -> safety.applyAsDouble(worst) < 0.99 * safety.applyAsDouble(result.finishedCable())
                        || safety.applyAsDouble(result.finishedCable()) >= CableWarnings.SLIP_SAFETY);
        Stream.concat(states.stream().filter(always), worstFree.stream())
                .forEach(state -> CableWarnings.slip(warnings, in(state, place), safety.applyAsDouble(state)));
    }

    private static Place in(SuspensionState state, Place place) {
        return new Place(state.name(), "").then(place);
    }
}
