package dev.bridgecable.internal.report;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.internal.report.ErectionKeys.Staged;
import dev.bridgecable.internal.staging.SiteWork;
import dev.bridgecable.internal.staging.StageRange;
import dev.bridgecable.internal.staging.StageReading;
import dev.bridgecable.model.Point;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.report.Tables;
import dev.bridgecable.structure.ErectionResult.StageEnvelope;
import dev.bridgecable.structure.ErectionResult;
import dev.bridgecable.structure.LoadedState;
import dev.bridgecable.structure.StagedState;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables of stages of erection. */
public final class ErectionTables {
    /** A part of the stage of that number; the span is that of a hanger or a clamp. */
    private record Row<T>(int number, int span, Staged<T> staged) {}

    private final List<StagedState> stages;

    private ErectionTables(List<StagedState> stages) {
        this.stages = stages;
    }

    public static List<Table> of(ErectionResult result) {
        ErectionTables own = new ErectionTables(result.stages());
        List<Table> more = own.all(result).toList();
        Set<String> names = more.stream().map(Table::name).collect(Collectors.toSet());
        Stream<Table> shared =
                StateTables.of(
                                "stage",
                                result.stages().stream().map(StagedState::state).toList())
                        .stream()
                        .filter(table -> !names.contains(table.name()));
        return Stream.of(shared, more.stream(), envelopes(result.envelopes()))
                .flatMap(tables -> tables)
                .filter(table -> table.rowCount() > 0)
                .toList();
    }

    private Stream<Table> all(ErectionResult result) {
        String plan = result.operations().isPresent()
                ? "The plan, in " + result.operations().getAsInt() + " operations"
                : "Stages";
        return Stream.of(
                table("site_sheet", plan + ": what to set", rows(stage -> SiteWork.of(StageReading.of(stage))))
                        .columns(row -> row.staged.part(), ErectionKeys.WORK)
                        .build(),
                table("stage_tips", "Stages: the levels of the girder's tips", rows(StagedState::tips))
                        .detail()
                        .columns(row -> row.staged.part(), ErectionKeys.TIP)
                        .build(),
                table(
                                "stage_misfits",
                                "Stages: the misfit of each joint, just before it is closed",
                                rows(StagedState::misfits))
                        .columns(row -> row.staged.part(), ErectionKeys.MISFIT)
                        .build(),
                table(
                                "stage_landings",
                                "Stages: the misfit at each bearing, just before the girder lands",
                                rows(StagedState::landings))
                        .columns(row -> row.staged.part(), ErectionKeys.LANDING)
                        .build(),
                table("stage_moves", "Stages: the saddles' moves", rows(StagedState::moves))
                        .detail()
                        .columns(row -> row.staged.part(), ErectionKeys.MOVE)
                        .build(),
                table(
                                "stage_buckling",
                                "Stages: buckling in space",
                                rows(stage ->
                                        stage.bucklingFactor().isPresent() ? List.of(stage) : List.<StagedState>of()))
                        .detail()
                        .columns(row -> row.staged.part(), ErectionKeys.BUCKLING)
                        .build(),
                table("stage_props", "Stages: props", rows(StagedState::props))
                        .detail()
                        .columns(row -> row.staged.part(), ErectionKeys.PROP)
                        .build(),
                table(
                                "stage_spans",
                                "Stages: main cable",
                                rows(stage -> stage.state().spans()))
                        .detail()
                        .count("span", row -> row.staged.number())
                        .columns(Row::staged, ErectionKeys.SPAN)
                        .build(),
                table(
                                "stage_saddles",
                                "Stages: saddles",
                                rows(stage -> stage.state().saddles()))
                        .detail()
                        .columns(Row::staged, ErectionKeys.SADDLE)
                        .build(),
                table(
                                "stage_hangers",
                                "Stages: hangers",
                                rowsBySpan(span -> span.part().hangers()))
                        .detail()
                        .count("span", Row::span)
                        .columns(Row::staged, ErectionKeys.HANGER)
                        .build(),
                table(
                                "stage_nodes",
                                "Stages: clamps",
                                rowsBySpan(span -> span.stage().nodes(span.number())))
                        .detail()
                        .count("span", Row::span)
                        .count("clamp", row -> row.staged.number())
                        .columns(row -> row.staged.part(), Keys.of(Point.class))
                        .build(),
                table(
                                "stage_stays",
                                "Stages: stays",
                                rows(stage -> stage.state().stays()))
                        .detail()
                        .columns(Row::staged, ErectionKeys.STAY)
                        .build());
    }

    /** One table for each dimension, since a column has one. */
    private static Stream<Table> envelopes(List<StageEnvelope> ranges) {
        return Stream.of(FORCE, MOMENT, LENGTH).map(dimension -> {
            String plural = dimension == LENGTH ? "movements" : dimension.name().toLowerCase(Locale.ROOT) + "s";
            return Tables.of(
                            "stage_envelope_" + plural,
                            "Over all stages: " + plural,
                            ranges.stream()
                                    .filter(range -> range.dimension() == dimension)
                                    .toList())
                    .detail()
                    .phrase("member", range -> ((StageRange) range).place())
                    .columns(ErectionKeys.envelope(dimension), "quantity", "min", "min_stage", "max", "max_stage")
                    .build();
        });
    }

    private static <T> TableBuilder<Row<T>> table(String name, String title, List<Row<T>> rows) {
        return Tables.of(name, title, rows)
                .count("stage_number", Row::number)
                .text("stage", row -> row.staged.stage().stage().name());
    }

    private <T> List<Row<T>> rows(Function<StagedState, List<T>> parts) {
        List<Row<T>> rows = new ArrayList<>();
        for (int i = 0; i < stages.size(); i++) {
            for (Staged<T> part : ErectionKeys.staged(stages.get(i), parts.apply(stages.get(i)))) {
                rows.add(new Row<>(i + 1, 0, part));
            }
        }
        return rows;
    }

    private <T> List<Row<T>> rowsBySpan(Function<Staged<LoadedState.LoadedSpan>, List<T>> parts) {
        return rows(stage -> stage.state().spans()).stream()
                .flatMap(span -> ErectionKeys.staged(span.staged.stage(), parts.apply(span.staged)).stream()
                        .map(part -> new Row<>(span.number, span.staged.number(), part)))
                .toList();
    }
}
