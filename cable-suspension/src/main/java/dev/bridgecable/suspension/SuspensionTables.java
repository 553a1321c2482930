package dev.bridgecable.suspension;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.suspension.SuspensionKeys.MOVED_SADDLE;
import static dev.bridgecable.suspension.SuspensionKeys.SADDLE_ANGLES;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.internal.report.SpanReport;
import dev.bridgecable.model.Point;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Numbered;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.report.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The tables of the saddles, the free cable and the stages. */
final class SuspensionTables {
    private SuspensionTables() {}

    static List<Table> all(SuspensionResult result) {
        List<SuspensionState> finished = List.of(result.finishedCable());
        List<SuspensionState> free = List.of(result.freeCable());
        List<Table> tables = new ArrayList<>(List.of(
                tangents("finished_saddles", "Finished state: saddles", finished)
                        .build(),
                reactions("finished_supports", "Finished state: reactions", finished)
                        .detail()
                        .build(),
                SpanReport.spans("free_cable_spans", "Free cable: spans", stated(free), SpanReport.HUNG),
                saddles("free_cable_saddles", "Free cable: saddles", free),
                reactions("free_cable_supports", "Free cable: reactions", free)
                        .detail()
                        .build(),
                tangents("free_cable_tangents", "Free cable: tangent and fixed points", free)
                        .detail()
                        .build(),
                SpanReport.nodes("free_cable_nodes", "Free cable: nodes", stated(free))
                        .build(),
                Tables.history(
                        "finished_history",
                        "Finished state: iterations",
                        result.finishedCable().history(),
                        FORCE),
                Tables.history(
                        "free_cable_history",
                        "Free cable: iterations",
                        result.freeCable().history(),
                        FORCE)));
        if (!result.stages().isEmpty()) {
            tables.add(SpanReport.spans("stage_spans", "Stages: spans", stated(result.stages()), SpanReport.HUNG));
            tables.add(saddles("stage_saddles", "Stages: saddles", result.stages()));
            tables.add(reactions("stage_supports", "Stages: reactions", result.stages())
                    .detail()
                    .build());
            tables.add(SpanReport.hangers("stage_nodes", "Stages: nodes and hangers", stated(result.stages())));
            tables.add(DeckJoints.table(result));
        }
        result.jacking().ifPresent(plan -> tables.add(SiteTables.jacking(plan)));
        tables.addAll(SiteTables.all(result));
        return tables;
    }

    static List<SpanReport.Stated> stated(List<SuspensionState> states) {
        return states.stream()
                .map(state -> new SpanReport.Stated(state.name(), state.spans()))
                .toList();
    }

    static String text(SuspensionState state) {
        List<SuspensionState> one = List.of(state);
        return "\n" + SpanReport.spans("spans", state.name(), stated(one), Keys.of(SpanState.class))
                + (state.saddles().isEmpty() ? "" : "\n\n" + saddles("saddles", "Saddles", one));
    }

    static String text(SaddleState saddle) {
        return Tables.of("saddle", "Saddle", List.of(saddle))
                .text("saddle", SaddleState::name)
                .columns(MOVED_SADDLE)
                .build()
                .toString();
    }

    static Table saddles(String name, String title, List<SuspensionState> states) {
        return byState(name, title, states, SuspensionState::saddles)
                .text("saddle", row -> row.item().name())
                .columns(Numbered::item, MOVED_SADDLE)
                .build();
    }

    private static TableBuilder<Numbered<SupportReaction>> reactions(
            String name, String title, List<SuspensionState> states) {
        return byState(name, title, states, SuspensionState::reactions)
                .columns(Numbered::item, Keys.of(SupportReaction.class));
    }

    private static TableBuilder<Numbered<SaddleState>> tangents(
            String name, String title, List<SuspensionState> states) {
        Keys<Point> inPlane = Keys.of(Point.class).without("y");
        return byState(name, title, states, SuspensionState::saddles)
                .text("saddle", row -> row.item().name())
                .columns(Numbered::item, SADDLE_ANGLES)
                .columns(row -> row.item().leftTangent(), inPlane.prefixed("left_tangent_"))
                .columns(row -> row.item().fixedPoint(), inPlane.prefixed("fixed_point_"))
                .columns(row -> row.item().rightTangent(), inPlane.prefixed("right_tangent_"))
                .columns(Numbered::item, MOVED_SADDLE, "slip_safety");
    }

    private static <T> TableBuilder<Numbered<T>> byState(
            String name, String title, List<SuspensionState> states, Function<SuspensionState, List<T>> items) {
        return SpanReport.byState(name, title, states, SuspensionState::name, items);
    }
}
