package dev.bridgecable.internal.report;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FREQUENCY;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.staging.StageReading;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.structure.ErectionResult;
import dev.bridgecable.structure.LoadedState;
import dev.bridgecable.structure.Modes;
import dev.bridgecable.structure.StagedState;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The key figures that every kind of bridge shares. */
public final class StructureFigures {
    private record InState<T>(LoadedState state, T part) {
        String at(String where) {
            return state.loads().name() + ", " + where;
        }
    }

    static final String GIRDER_MOMENT = "Largest girder moment";

    private StructureFigures() {}

    /** Returns the extremes of load cases or stages. */
    public static List<KeyFigure> states(List<? extends LoadedState> states) {
        return new KeyFigure.Sheet()
                .largest(
                        "Largest girder movement dz",
                        LENGTH,
                        parts(states, state -> both(state.minDz(), state.maxDz())),
                        InState::part,
                        row -> row.state.loads().name())
                .largest(
                        GIRDER_MOMENT,
                        MOMENT,
                        parts(states, state -> both(state.minMoment(), state.maxMoment())),
                        InState::part,
                        row -> row.state.loads().name())
                .largest(
                        "Largest lean of a tower dx",
                        LENGTH,
                        parts(states, LoadedState::towers),
                        row -> row.part.top().dx(),
                        row -> row.at(row.part.name()))
                .list();
    }

    public static List<KeyFigure> erection(ErectionResult result) {
        List<LoadedState> states = result.stages().stream()
                .flatMap(stage -> StageReading.of(stage).withSteps())
                .map(StagedState::state)
                .toList();
        List<InState<LoadedState.LoadedRope>> ropes = parts(
                states,
                state -> Stream.concat(
                                state.stays().stream(), state.spans().stream().flatMap(span -> span.hangers().stream()))
                        .toList());
        KeyFigure.Sheet sheet = new KeyFigure.Sheet();
        result.operations()
                .ifPresent(count -> sheet.add(
                        "Operations", count, NONE, "in " + result.stages().size() + " stages"));
        sheet.greatest(
                "Largest tension of a hanger or stay",
                FORCE,
                ropes,
                row -> row.part.topTension(),
                row -> row.at(row.part.name()));
        return Stream.concat(sheet.list().stream(), states(states).stream()).toList();
    }

    /** Returns the first frequency of each way in which the girder bends or twists, or else the lowest of all. */
    public static List<KeyFigure> modes(Modes result) {
        List<Modes.Mode> modes = result.list();
        KeyFigure.Sheet sheet = new KeyFigure.Sheet();
        Function<Modes.Mode, String> number = mode -> "mode " + (modes.indexOf(mode) + 1);
        for (Modes.ModeType type : List.of(Modes.ModeType.VERTICAL, Modes.ModeType.LATERAL, Modes.ModeType.TORSION)) {
            sheet.least(
                    "First " + type.name().toLowerCase(Locale.ROOT) + " frequency",
                    FREQUENCY,
                    modes.stream().filter(mode -> mode.type() == type).toList(),
                    Modes.Mode::frequency,
                    number);
        }
        if (sheet.list().isEmpty()) {
            sheet.least("First frequency", FREQUENCY, modes, Modes.Mode::frequency, number);
        }
        return sheet.list();
    }

    private static List<Double> both(OptionalDouble least, OptionalDouble greatest) {
        return DoubleStream.concat(least.stream(), greatest.stream()).boxed().toList();
    }

    private static <T> List<InState<T>> parts(
            List<? extends LoadedState> states, Function<LoadedState, List<T>> parts) {
        return states.stream()
                .flatMap(state -> parts.apply(state).stream().map(part -> new InState<>(state, part)))
                .toList();
    }
}
