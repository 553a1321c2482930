package dev.bridgecable.suspension;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.internal.frame.CheckedState;
import dev.bridgecable.internal.table.TableBuilder;
import dev.bridgecable.internal.table.Tables;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The tables of the finished state, the free cable and the stages. */
final class SuspensionTables {
    private SuspensionTables() {}

    static List<Table> all(SuspensionResult result) {
        List<SuspensionState> finished = List.of(result.finished());
        List<SuspensionState> free = List.of(result.freeCable());
        List<Table> tables = new ArrayList<>(List.of(
                spans("finished_spans", "Finished state: spans", finished),
                tangents("finished_saddles", "Finished state: saddles", finished)
                        .build(),
                spans("free_cable_spans", "Free cable: spans", free),
                saddles("free_cable_saddles", "Free cable: saddles", free),
                nodes("finished_nodes", "Finished state: nodes and hangers", finished),
                segments(result.finished()),
                tangents("free_cable_tangents", "Free cable: tangent and fixed points", free)
                        .detail()
                        .build(),
                nodes("free_cable_nodes", "Free cable: nodes", free),
                Tables.history(
                        "finished_history",
                        "Finished state: iterations",
                        result.finished().history(),
                        FORCE),
                Tables.history(
                        "free_cable_history",
                        "Free cable: iterations",
                        result.freeCable().history(),
                        FORCE)));
        if (!result.stages().isEmpty()) {
            tables.add(spans("stage_spans", "Stages: spans", result.stages()));
            tables.add(saddles("stage_saddles", "Stages: saddles", result.stages()));
            tables.add(nodes("stage_nodes", "Stages: nodes and hangers", result.stages()));
        }
        result.jacking().ifPresent(plan -> tables.add(plan.table()));
        tables.addAll(SiteTables.all(result));
        tables.addAll(CheckedState.tables(result.zeroDisplacement()));
        Map<String, Closure> closures = new LinkedHashMap<>();
        result.states()
                .forEach(state -> closures.put(
                        closures.containsKey(state.name()) ? state.name() + " (" + closures.size() + ")" : state.name(),
                        state.closure()));
        tables.add(Tables.closure(closures));
        return tables.stream()
                .filter(table -> table.rowCount() > 0)
                .sorted(Comparator.comparing(Table::isDetail))
                .toList();
    }

    static Table spans(String name, String title, List<SuspensionState> states) {
        TableBuilder<Numbered<SpanState>> table =
                byState(name, title, states, SuspensionState::spans).count("span", Numbered::number);
        return spanColumns(table, Numbered::item, !states.get(0).moves);
    }

    static Table span(SpanState span) {
        return spanColumns(Tables.of("span", "Span", List.of(span)), row -> row, true);
    }

    private static <R> Table spanColumns(TableBuilder<R> table, Function<R, SpanState> span, boolean withLength) {
        if (withLength) {
            table.number("unstressed_length", LENGTH, row -> span.apply(row).unstressedLength());
        }
        return table.number("horizontal_force", FORCE, row -> span.apply(row).horizontalForce())
                .number("vertical_force_start", FORCE, row -> span.apply(row).verticalForceStart())
                .number("vertical_force_end", FORCE, row -> span.apply(row).verticalForceEnd())
                .number("mid_span_z", LENGTH, row -> span.apply(row).midSpanZ())
                .number("max_stress", STRESS, row -> span.apply(row).maxStress())
                .optional("safety_factor", NONE, row -> span.apply(row).safetyFactor())
                .build();
    }

    static Table saddles(String name, String title, List<SuspensionState> states) {
        return saddleColumns(byState(name, title, states, SuspensionState::saddles), Numbered::item);
    }

    static Table saddle(SaddleState saddle) {
        return saddleColumns(Tables.of("saddle", "Saddle", List.of(saddle)), row -> row);
    }

    private static <R> Table saddleColumns(TableBuilder<R> table, Function<R, SaddleState> saddle) {
        return table.text("saddle", row -> saddle.apply(row).name())
                .optional("offset", LENGTH, row -> saddle.apply(row).movementIf(false))
                .optional("rotation", ANGLE, row -> saddle.apply(row).movementIf(true))
                .number("left_angle", ANGLE, row -> saddle.apply(row).leftAngle())
                .number("right_angle", ANGLE, row -> saddle.apply(row).rightAngle())
                .optional("unbalanced_force", FORCE, row -> saddle.apply(row).unbalancedForce())
                .optional("tower_deflection", LENGTH, row -> saddle.apply(row).towerDeflection())
                .optional("slip_safety", NONE, row -> saddle.apply(row).slipSafety())
                .build();
    }

    private static TableBuilder<Numbered<SaddleState>> tangents(
            String name, String title, List<SuspensionState> states) {
        TableBuilder<Numbered<SaddleState>> table = byState(name, title, states, SuspensionState::saddles)
                .text("saddle", row -> row.item().name())
                .number("left_angle", ANGLE, row -> row.item().leftAngle())
                .number("right_angle", ANGLE, row -> row.item().rightAngle());
        point(table, "left_tangent", SaddleState::leftTangent);
        point(table, "fixed_point", SaddleState::fixedPoint);
        point(table, "right_tangent", SaddleState::rightTangent);
        return table;
    }

    private static void point(
            TableBuilder<Numbered<SaddleState>> table, String name, Function<SaddleState, Point> point) {
        table.number(name + "_x", LENGTH, row -> point.apply(row.item()).x())
                .number(name + "_z", LENGTH, row -> point.apply(row.item()).z());
    }

    private static Table nodes(String name, String title, List<SuspensionState> states) {
        TableBuilder<Numbered<Numbered<SpanState.Hanger>>> table =
                byState(name, title, states, state -> Numbered.flatten(state.spans(), SpanState::hangers));
        Function<Numbered<Numbered<SpanState.Hanger>>, Point> node = row -> states.get(row.group())
                .spans()
                .get(row.item().group())
                .node(row.item().index());
        Function<Numbered<Numbered<SpanState.Hanger>>, SpanState.Hanger> hanger =
                row -> row.item().item();
        table.detail()
                .count("span", row -> row.item().groupNumber())
                .count("node", row -> row.item().number())
                .number("x", LENGTH, row -> node.apply(row).x())
                .number("z", LENGTH, row -> node.apply(row).z());
        if (name.startsWith("free_cable")) {
            return table.build();
        }
        return table.optional(
                        "hanger_unstressed_length",
                        LENGTH,
                        row -> hanger.apply(row).unstressedLength())
                .number("force", FORCE, row -> hanger.apply(row).force())
                .number("top_tension", FORCE, row -> hanger.apply(row).topTension())
                .number("sliding_force", FORCE, row -> hanger.apply(row).slidingForce())
                .optional("max_stress", STRESS, row -> hanger.apply(row).maxStress())
                .optional("safety_factor", NONE, row -> hanger.apply(row).safetyFactor())
                .build();
    }

    private static Table segments(SuspensionState state) {
        return Tables.of(
                        "finished_segments",
                        "Finished state: segments",
                        Numbered.flatten(state.spans(), SpanState::segments))
                .detail()
                .count("span", Numbered::groupNumber)
                .count("segment", Numbered::number)
                .number("unstressed_length", LENGTH, row -> row.item().unstressedLength())
                .number("vertical_force_start", FORCE, row -> row.item().verticalForceStart())
                .number("vertical_force_end", FORCE, row -> row.item().verticalForceEnd())
                .number("max_tension", FORCE, row -> row.item().maxTension())
                .build();
    }

    /** Starts a table of each state's items; the stages' tables also name the stage. */
    private static <T> TableBuilder<Numbered<T>> byState(
            String name, String title, List<SuspensionState> states, Function<SuspensionState, List<T>> items) {
        TableBuilder<Numbered<T>> table = Tables.of(name, title, Numbered.flatten(states, items));
        return name.startsWith("stage")
                ? table.text("stage", row -> states.get(row.group()).name())
                : table;
    }
}
