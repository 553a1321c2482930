package dev.bridgecable.internal.report;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.internal.service.StateReading;
import dev.bridgecable.internal.structure.BridgeParts;
import dev.bridgecable.model.Closure;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.report.Tables;
import dev.bridgecable.structure.LoadedState.LoadedRope;
import dev.bridgecable.structure.LoadedState.LoadedSpan;
import dev.bridgecable.structure.LoadedState;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Loaded states as tables, one under the other. */
public final class StateTables {
    /** One part of one state, with its number in that state's list, from 1. */
    private record Row<T>(LoadedState state, int number, T part) {}

    private record SpanHanger(int span, LoadedRope hanger) {}

    private final String noun;
    private final List<? extends LoadedState> states;

    private StateTables(String noun, List<? extends LoadedState> states) {
        this.noun = noun;
        this.states = states;
    }

    /** Returns a summary and the details; the noun, {@code load_case} or {@code stage}, starts their names. */
    public static List<Table> of(String noun, List<? extends LoadedState> states) {
        return new StateTables(noun, states)
                .all()
                .filter(table -> table.rowCount() > 0)
                .toList();
    }

    private Stream<Table> all() {
        return Stream.of(
                summary(),
                named("nodes", "node", BridgeParts.Named::nodes)
                        .columns(row -> row.state.displacement(row.part), StateKeys.MOVEMENT)
                        .build(),
                named("members", "member", BridgeParts.Named::members)
                        .number("tension", FORCE, row -> row.state.tension(row.part))
                        .digits(6)
                        .number("moment", MOMENT, row -> row.state.moment(row.part))
                        .digits(6)
                        .build(),
                parts("bearings", "bearings, on the girder", LoadedState::bearings)
                        .columns(Row::part, StateKeys.BEARING)
                        .build(),
                parts("towers", "towers", LoadedState::towers)
                        .columns(Row::part, StateKeys.TOWER)
                        .build(),
                parts("spans", "main cable", LoadedState::spans)
                        .count("span", Row::number)
                        .columns(Row::part, StateKeys.SPAN_FORCES)
                        .build(),
                parts("saddles", "saddles", LoadedState::saddles)
                        .columns(Row::part, StateKeys.SADDLE)
                        .build(),
                parts("stations", "girder", LoadedState::stations)
                        .columns(Row::part, StateKeys.STATION)
                        .build(),
                parts("hangers", "hangers", StateTables::hangers)
                        .count("span", row -> row.part.span)
                        .columns(row -> row.part.hanger, StateKeys.HANGER)
                        .build(),
                parts("stays", "stays", LoadedState::stays)
                        .columns(Row::part, StateKeys.STAY)
                        .build(),
                parts("closure", "closure", state -> List.of(state.closure()))
                        .columns(Row::part, Keys.of(Closure.class))
                        .build());
    }

    private Table summary() {
        List<Row<StateReading>> rows = rows(state ->
                StateReading.of(state).bridge().findGirder().isEmpty() ? List.of() : List.of(StateReading.of(state)));
        return Tables.of(noun + "s", heading() + ": the girder's extremes, and the largest lean of a tower", rows)
                .text(noun, row -> row.state.loads().name())
                .columns(Row::state, StateKeys.GIRDER, "min_dz", "max_dz")
                .optional("dy", LENGTH, row -> row.part.largestDy())
                .optional("twist", ANGLE, row -> row.part.largestTwist())
                .columns(Row::state, StateKeys.GIRDER, "min_moment", "max_moment", "min_shear", "max_shear")
                .optional(
                        "tower_dx",
                        LENGTH,
                        row -> largest(row.state.towers(), tower -> tower.top().dx()))
                .build();
    }

    private static <T> OptionalDouble largest(List<T> parts, ToDoubleFunction<T> value) {
        return parts.stream().mapToDouble(value).reduce((a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
    }

    private static List<SpanHanger> hangers(LoadedState state) {
        List<LoadedSpan> spans = state.spans();
        return IntStream.range(0, spans.size())
                .boxed()
                .flatMap(span -> spans.get(span).hangers().stream().map(hanger -> new SpanHanger(span + 1, hanger)))
                .toList();
    }

    private TableBuilder<Row<String>> named(
            String name, String column, Function<BridgeParts.Named, Map<String, ?>> names) {
        List<Row<String>> rows = rows(state ->
                List.copyOf(names.apply(StateReading.of(state).bridge().named()).keySet()));
        return Tables.of(noun + "_" + name, heading() + ": named " + name, rows)
                .text(noun, row -> row.state.loads().name())
                .text(column, Row::part);
    }

    private <T> TableBuilder<Row<T>> parts(String name, String title, Function<LoadedState, List<T>> parts) {
        return Tables.of(noun + "_" + name, heading() + ": " + title, rows(parts))
                .detail()
                .text(noun, row -> row.state.loads().name());
    }

    private <T> List<Row<T>> rows(Function<LoadedState, List<T>> parts) {
        List<Row<T>> rows = new ArrayList<>();
        for (LoadedState state : states) {
            int number = 0;
            for (T part : parts.apply(state)) {
                rows.add(new Row<>(state, ++number, part));
            }
        }
        return rows;
    }

    private String heading() {
        return Character.toUpperCase(noun.charAt(0)) + noun.substring(1).replace('_', ' ') + "s";
    }
}
