package dev.bridgecable.suspension.internal.report;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.report.SetOutKeys;
import dev.bridgecable.internal.span.CableWarnings;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Criterion;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Section;
import dev.bridgecable.suspension.SpanState;
import dev.bridgecable.suspension.SuspensionMethod;
import dev.bridgecable.suspension.SuspensionResult;
import dev.bridgecable.suspension.SuspensionState;
import dev.bridgecable.suspension.internal.jacking.JackingRules;
import dev.bridgecable.suspension.internal.jacking.Schedule;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import dev.bridgecable.suspension.internal.layout.LaidSpan;
import dev.bridgecable.suspension.internal.layout.SaddleSpec;
import dev.bridgecable.suspension.internal.setting.HungCable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** What is doubtful in a bridge that solved. Stresses are judged once for each span, in its worst state. */
public final class SuspensionWarnings {

    private static final Criterion ROTATION = Criterion.atMost("Turn of a rocker", Math.toRadians(15), ANGLE);

    private static final String THROUGHOUT =
            "Jack while the load goes on, or plan the jacking with 'throughout: true'.";

    private final Review warnings = new Review();
    private final List<SuspensionState> states;
    private final SuspensionResult result;

    private SuspensionWarnings(SuspensionResult result) {
        this.result = result;
        states = SuspensionTables.states(result);
    }

    public static Review all(
            SuspensionResult result,
            CableLayout layout,
            Optional<Schedule> jacking,
            Function<SuspensionState, HungCable> balance) {
        SuspensionWarnings found = new SuspensionWarnings(result);

        for (LaidSpan span : layout.spans()) {
            found.cable(span);
            found.hangers(span);
            CableWarnings.deepSag(
                    found.warnings,
                    span.index(),
                    result.finished().spans().get(span.index()).sag(),
                    span.run());
            CableWarnings.nearSlack(found.warnings, span.hangers()::place, span.hangers().pull);
        }
        result.finished()
                .balance()
                .ifPresent(
                        state -> found.warnings.addAll(DeadLoadState.of(state).review()));
        for (int support = 1; support < layout.spanCount(); support++) {
            found.saddle(layout, support);
            found.tipping(layout.place(support), support, balance);
            found.slip(layout.place(support), support - 1);
        }
        if (result.method() != SuspensionMethod.CATENARY && result.setOut().isPresent()) {
            found.warnings.add(Diagnostic.of(
                            "these set-out figures come from an approximate shape. Cut and mark only to the catenary method's.")
                    .about("set_out"));
        }
        jacking.ifPresent(schedule -> found.jacking(schedule, layout));
        if (!result.stages().isEmpty()) {
            found.warnings.omit(
                    "Whether a stage buckles sideways: the stages of an earth-anchored bridge are those of one cable, in its plane");
        }
        if (result.setOut()
                .filter(sheet -> !sheet.spans().stream().allMatch(SetOutKeys::listsMarks))
                .isPresent()) {
            found.warnings.add(Diagnostic.of(
                            "a span has over {} clamps times temperatures, so its marks are listed for the free cable alone. Ask for fewer temperatures.",
                            SetOutKeys.MOST_MARKS)
                    .about("set_out"));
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

    private void cable(LaidSpan span) {
        SuspensionState worst = Collections.max(
                states,
                Comparator.comparingDouble(
                        state -> state.spans().get(span.index()).maxTension()));
        SpanState state = worst.spans().get(span.index());
        CableWarnings.tension(
                warnings,
                "main cable",
                in(worst, span.place()),
                span.section(),
                state.maxTension(),
                result.bridge().cableSafety());
    }

    private void hangers(LaidSpan span) {
        List<Section> sections = span.hangers().sections;
        if (result.setOut().filter(sheet -> sheet.proofLoad() > 0).isPresent()) {
            Place place = new Place("set-out, " + span.place().label(), "set_out.proof_load");
            CableWarnings.tensions(
                    warnings,
                    "hanger under proof load",
                    sections.size(),
                    i -> place,
                    sections::get,
                    i -> result.setOut().get().proofLoad(),
                    0);
        }
        int count = sections.size();
        if (count < span.hangers().pull.length) {
            warnings.omit("Hangers that are given as forces, with no section", CableWarnings.safetyOf("hanger"));
        }
        CableWarnings.tensions(
                warnings,
                "hanger",
                states.size() * count,
                k -> in(states.get(k / count), span.hangers().place(k % count)),
                k -> sections.get(k % count),
                k -> states.get(k / count)
                        .spans()
                        .get(span.index())
                        .hangers()
                        .get(k % count)
                        .topTension(),
                result.bridge().hangerSafety());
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
    private void tipping(Place place, int support, Function<SuspensionState, HungCable> balance) {
        Stream.concat(Stream.of(result.freeCable()), result.stages().stream())
                .filter(state -> balance.apply(state).tipsUnderFreeSaddle(support))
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
        Predicate<SuspensionState> always = state -> state.equals(result.finished())
                || state.saddles().get(saddle).unbalancedForce().isPresent();
        Optional<SuspensionState> worstFree = states.stream()
                .filter(always.negate())
                .min(Comparator.comparingDouble(safety))
                .filter(worst -> safety.applyAsDouble(worst) < 0.99 * safety.applyAsDouble(result.finished())
                        || safety.applyAsDouble(result.finished()) >= CableWarnings.SLIP_SAFETY);
        Stream.concat(states.stream().filter(always), worstFree.stream())
                .forEach(state -> CableWarnings.slip(warnings, in(state, place), safety.applyAsDouble(state)));
    }

    private static Place in(SuspensionState state, Place place) {
        return new Place(state.name(), "").then(place);
    }
}
