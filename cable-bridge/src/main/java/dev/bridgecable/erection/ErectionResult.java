package dev.bridgecable.erection;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.internal.staging.BuiltStage;
import dev.bridgecable.internal.staging.Erector;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Numbered;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.statics.LoadCases;
import dev.bridgecable.statics.LoadedState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Solved stages of erection, as they were given or as they were planned. Immutable. */
@SuppressWarnings("exports") // As the constructor, which is hidden.
public final class ErectionResult implements Result {
    private final List<StagedState> stages;
    private final Optional<Plan> plan;

    /**
     * How stages were planned.
     *
     * @param key that of files which asks for such a plan
     * @param method a sentence for the report
     */
    public record Plan(String key, int operations, String method) {}

    /** @hidden */
    public ErectionResult(Erector erector, List<BuiltStage> built, Optional<Plan> plan) {
        stages = IntStream.range(0, built.size())
                .mapToObj(i -> new StagedState(erector, i == 0 ? erector.start() : built.get(i - 1), built.get(i)))
                .toList();
        this.plan = plan;
    }

    /** Returns the stages, in order. */
    public List<StagedState> stages() {
        return stages;
    }

    /** Returns the range of each member's forces over all the stages in which it exists. */
    public List<StageEnvelope> envelopes() {
        return StageRanges.over(stages);
    }

    /** Returns how they were planned, if they were. */
    public Optional<Plan> plan() {
        return plan;
    }

    /** Returns, for a plan, how many operations it takes. */
    public OptionalInt operations() {
        return plan.stream().mapToInt(Plan::operations).findAny();
    }

    @Override
    public Units units() {
        return stages.get(0).state().units();
    }

    @Override
    public String title() {
        return "Erection";
    }

    @Override
    public String description() {
        return "A stage is some of the finished bridge's members, as they were fabricated, solved nonlinearly. Movements are from the finished state. There is no creep or shrinkage."
                + plan.map(own -> " " + own.method).orElse("");
    }

    @Override
    public List<KeyFigure> keyFigures() {
        List<LoadedState> states = stages.stream()
                .flatMap(StagedState::withSteps)
                .map(StagedState::state)
                .toList();
        KeyFigure.Sheet sheet = new KeyFigure.Sheet();
        operations().ifPresent(count -> sheet.add("Operations", count, NONE, "in " + stages.size() + " stages"));
        sheet.greatest(
                "Largest tension of a hanger or stay",
                FORCE,
                Numbered.flatten(
                        states,
                        state -> Stream.concat(
                                        state.stays().stream(),
                                        state.spans().stream().flatMap(span -> span.hangers().stream()))
                                .toList()),
                row -> row.item().topTension(),
                row -> states.get(row.group()).loads().name() + ", "
                        + row.item().name());
        return Stream.concat(sheet.list().stream(), LoadCases.figures(states).stream())
                .toList();
    }

    @Override
    public Data data() {
        return Data.NONE
                .with("plan", plan, (Plan own) -> Data.NONE.with("operations", own.operations))
                .with("stages", stages, StagedState::data)
                .with(
                        "stage_envelopes",
                        envelopes(),
                        (StageEnvelope range) ->
                                ErectionTables.envelope(range.dimension()).data(range));
    }

    @Override
    public List<Table> tables() {
        return ErectionTables.of(this);
    }

    /** A complaint that many stages share is made once, of the worst. */
    @Override
    public Review review() {
        Review review = new Review();
        Map<List<Object>, List<Diagnostic>> bySubject = new LinkedHashMap<>();
        for (int i = 0; i < stages.size(); i++) {
            StagedState stage = stages.get(i);
            Place given = Erector.place(i, stage.stage());
            Place place = plan.map(own -> new Place(given.label(), own.key)).orElse(given);
            Review doubts = stage.review();
            review.addChecks(place, doubts);
            for (Diagnostic problem : doubts.warnings()) {
                // No two misfits are of the same joint, so none stands for another.
                List<Object> subject = problem.quantity().equals("misfit") ? List.of(problem) : problem.subject();
                bySubject.computeIfAbsent(subject, unused -> new ArrayList<>()).add(problem.at(place));
            }
        }
        bySubject.values().forEach(alike -> review.add(worst(alike)));
        return review;
    }

    private static Diagnostic worst(List<Diagnostic> alike) {
        boolean moreIsWorse = List.of("stress", "strain").contains(alike.get(0).quantity());
        Diagnostic worst = Collections.min(
                alike, Comparator.comparingDouble(problem -> problem.value().orElse(0) * (moreIsWorse ? -1 : 1)));
        long others = alike.stream().map(Diagnostic::place).distinct().count() - 1;
        return others == 0
                ? worst
                : worst.followedBy(" The like holds in " + others + (others == 1 ? " other stage." : " other stages."));
    }

    @Override
    public List<Drawing> drawings() {
        return ErectionDrawings.of(this);
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }
}
