package dev.bridgecable.internal.staging;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.report.ErectionDrawings;
import dev.bridgecable.internal.report.ErectionTables;
import dev.bridgecable.internal.service.StateWarnings;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Review;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.structure.ErectionResult;
import dev.bridgecable.structure.StagedState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The one {@link ErectionResult}. */
public final class SolvedStages implements ErectionResult {
    private final List<StagedState> stages;
    private final OptionalInt operations;

    public SolvedStages(Erector erector, List<BuiltStage> built, OptionalInt operations) {
        stages = IntStream.range(0, built.size())
                .<StagedState>mapToObj(
                        i -> new StageReading(erector, i == 0 ? erector.start() : built.get(i - 1), built.get(i)))
                .toList();
        this.operations = operations;
    }

    @Override
    public List<StagedState> stages() {
        return stages;
    }

    @Override
    public List<StageEnvelope> envelopes() {
        return StageRange.over(stages);
    }

    @Override
    public OptionalInt operations() {
        return operations;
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
            StageReading stage = StageReading.of(stages.get(i));
            Place place = Erector.place(i, stage.stage());
            Review doubts = doubts(stage);
            review.addChecks(place, doubts);
            for (Diagnostic problem : doubts.warnings()) {
                // No two misfits are of the same joint, so none stands for another.
                List<Object> subject = problem.quantity().equals("misfit") ? List.of(problem) : problem.subject();
                bySubject
                        .computeIfAbsent(subject, unused -> new ArrayList<>())
                        .add(problem.at(operations.isPresent() ? new Place(place.label(), "") : place));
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

    /** Returns a stage's warnings. A slack hanger is ordinary here, and a cable cannot slip in a saddle that is free. */
    public static Review doubts(StageReading stage) {
        Standing standing = stage.built().standing();
        Review doubts = new Review();
        stage.withSteps()
                .forEach(step -> doubts.addAll(new StateWarnings(step.state())
                        .judged(false, step.built().standing()::isLocked)));
        stage.judge(doubts);
        Mesh mesh = stage.bridge().mesh();
        Erector.ropes(stage.bridge()).stream()
                .filter(rope -> stage.before().standing().has(rope)
                        && !standing.has(rope)
                        && mesh.members().get(rope.member()).twinned())
                .findFirst()
                .ifPresent(rope -> doubts.add(Diagnostic.of(
                                "a removal takes the twin at -y too, so the result shows no torsion. With one side out alone, the girder twists and the twin carries more.")
                        .about("removed")));
        return doubts;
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
