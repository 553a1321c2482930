package dev.bridgecable.suspension.internal.report;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.suspension.internal.report.SuspensionKeys.CUT_SPAN;
import static dev.bridgecable.suspension.internal.report.SuspensionKeys.HANGER_FORCES;
import static dev.bridgecable.suspension.internal.report.SuspensionKeys.HUNG_SPAN;
import static dev.bridgecable.suspension.internal.report.SuspensionKeys.MOVED_SADDLE;
import static dev.bridgecable.suspension.internal.report.SuspensionKeys.POINT;
import static dev.bridgecable.suspension.internal.report.SuspensionKeys.SADDLE_ANGLES;
import static dev.bridgecable.suspension.internal.report.SuspensionKeys.SEGMENT;

import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.report.CheckReport;
import dev.bridgecable.internal.report.GirderTables;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Point;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Numbered;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.report.Tables;
import dev.bridgecable.suspension.SaddleState;
import dev.bridgecable.suspension.SpanState;
import dev.bridgecable.suspension.SupportReaction;
import dev.bridgecable.suspension.SuspensionResult;
import dev.bridgecable.suspension.SuspensionState;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The tables of the finished state, the free cable and the stages. */
public final class SuspensionTables {
    private SuspensionTables() {}

    public static List<Table> all(SuspensionResult result, CableLayout layout) {
        List<SuspensionState> finished = List.of(result.finished());
        List<SuspensionState> free = List.of(result.freeCable());
        List<Table> tables = new ArrayList<>(List.of(
                spans("finished_spans", "Finished state: spans", finished, CUT_SPAN),
                tangents("finished_saddles", "Finished state: saddles", finished)
                        .build(),
                spans("free_cable_spans", "Free cable: spans", free, HUNG_SPAN),
                saddles("free_cable_saddles", "Free cable: saddles", free),
                reactions("finished_supports", "Finished state: reactions", finished)
                        .build(),
                reactions("free_cable_supports", "Free cable: reactions", free)
                        .detail()
                        .build(),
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
        result.finished()
                .balance()
                .map(DeadLoadState::of)
                .ifPresentOrElse(
                        state -> {
                            tables.addAll(GirderTables.summaries(state));
                            tables.addAll(GirderTables.details(state));
                        },
                        () -> tables.add(GirderTables.towers(result.finished().towers())));
        if (!result.stages().isEmpty()) {
            tables.add(spans("stage_spans", "Stages: spans", result.stages(), HUNG_SPAN));
            tables.add(saddles("stage_saddles", "Stages: saddles", result.stages()));
            tables.add(reactions("stage_supports", "Stages: reactions", result.stages())
                    .detail()
                    .build());
            tables.add(nodes("stage_nodes", "Stages: nodes and hangers", result.stages()));
            tables.add(DeckJoints.table(result));
        }
        result.jacking().ifPresent(plan -> tables.add(SiteTables.jacking(plan)));
        tables.addAll(SiteTables.all(result, layout));
        tables.addAll(CheckReport.tables(result.zeroDisplacement()));
        tables.add(closures(result));
        return tables.stream()
                .filter(table -> table.rowCount() > 0)
                .sorted(Comparator.comparing(Table::isDetail))
                .toList();
    }

    /** A stage whose name another state has too is told apart by its number. */
    private static Table closures(SuspensionResult result) {
        Map<String, Closure> closures = new LinkedHashMap<>();
        List<SuspensionState> states = states(result);
        Map<String, Long> uses =
                states.stream().collect(Collectors.groupingBy(SuspensionState::name, Collectors.counting()));
        for (SuspensionState state : states) {
            int number = result.stages().indexOf(state) + 1;
            boolean shared = number > 0 && uses.getOrDefault(state.name(), 0L) > 1;
            closures.put(shared ? "stage " + number + " (" + state.name() + ")" : state.name(), state.closure());
        }
        return Tables.closure(closures);
    }

    /** Returns every state that was solved, in the order of the tables. */
    static List<SuspensionState> states(SuspensionResult result) {
        List<SuspensionState> states = new ArrayList<>(List.of(result.finished(), result.freeCable()));
        states.addAll(result.stages());
        result.asBuilt().ifPresent(built -> states.add(built.finished()));
        return states;
    }

    public static String text(SuspensionState state) {
        List<SuspensionState> one = List.of(state);
        return "\n" + spans("spans", state.name(), one, CUT_SPAN)
                + (state.saddles().isEmpty() ? "" : "\n\n" + saddles("saddles", "Saddles", one));
    }

    public static String text(SpanState span) {
        return Tables.of("span", "Span", List.of(span))
                .columns(CUT_SPAN)
                .build()
                .toString();
    }

    public static String text(SaddleState saddle) {
        return Tables.of("saddle", "Saddle", List.of(saddle))
                .text("saddle", SaddleState::name)
                .columns(MOVED_SADDLE)
                .build()
                .toString();
    }

    private static Table spans(String name, String title, List<SuspensionState> states, Keys<SpanState> keys) {
        return byState(name, title, states, SuspensionState::spans)
                .count("span", Numbered::number)
                .columns(Numbered::item, keys)
                .build();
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
                .columns(Numbered::item, SuspensionKeys.REACTION);
    }

    private static TableBuilder<Numbered<SaddleState>> tangents(
            String name, String title, List<SuspensionState> states) {
        TableBuilder<Numbered<SaddleState>> table = byState(name, title, states, SuspensionState::saddles)
                .text("saddle", row -> row.item().name())
                .columns(Numbered::item, SADDLE_ANGLES);
        point(table, "left_tangent", SaddleState::leftTangent);
        point(table, "fixed_point", SaddleState::fixedPoint);
        point(table, "right_tangent", SaddleState::rightTangent);
        return table.columns(Numbered::item, MOVED_SADDLE, "slip_safety");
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
                .nodes()
                .get(row.item().index());
        Function<Numbered<Numbered<SpanState.Hanger>>, SpanState.Hanger> hanger =
                row -> row.item().item();
        table.detail()
                .count("span", row -> row.item().groupNumber())
                .count("node", row -> row.item().number())
                .columns(hanger.andThen(SpanState.Hanger::name), Keys.NAME_IF_ANY)
                .columns(node, POINT);
        if (name.startsWith("free_cable")) {
            return table.build();
        }
        table.optional(
                        "hanger_unstressed_length",
                        LENGTH,
                        row -> hanger.apply(row).unstressedLength())
                .columns(hanger, HANGER_FORCES);
        return (name.startsWith("stage") ? table.columns(hanger, SuspensionKeys.DECK) : table).build();
    }

    private static Table segments(SuspensionState state) {
        return Tables.of(
                        "finished_segments",
                        "Finished state: segments",
                        Numbered.flatten(state.spans(), SpanState::segments))
                .detail()
                .count("span", Numbered::groupNumber)
                .count("segment", Numbered::number)
                .columns(Numbered::item, SEGMENT)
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
