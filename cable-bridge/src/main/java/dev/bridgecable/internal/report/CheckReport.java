package dev.bridgecable.internal.report;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.deadload.DisplacementCheck.CheckedSpan;
import dev.bridgecable.deadload.DisplacementCheck;
import dev.bridgecable.internal.structure.CheckedState.Moved;
import dev.bridgecable.internal.structure.CheckedState;
import dev.bridgecable.model.Displacement;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The keys and tables of the zero-displacement check, for every kind that has one. */
public final class CheckReport {
    private record Row(String state, Moved moved) {}

    private static final Keys<Displacement> IN_PLANE =
            Keys.<Displacement>of().number("dx", LENGTH, Displacement::dx).number("dz", LENGTH, Displacement::dz);

    private static final Keys<DisplacementCheck> STATE = Keys.<DisplacementCheck>of()
            .number("max_displacement", LENGTH, DisplacementCheck::maxDisplacement)
            .digits(4)
            .objects("supports", DisplacementCheck::supports, IN_PLANE)
            .object(
                    "girder",
                    state -> state,
                    Keys.<DisplacementCheck>of().objects("nodes", DisplacementCheck::girderNodes, IN_PLANE))
            .when(state -> !state.girderNodes().isEmpty())
            .objects(
                    "spans",
                    DisplacementCheck::spans,
                    Keys.<CheckedSpan>of()
                            .number("horizontal_force_change", FORCE, CheckedSpan::horizontalForceChange)
                            .objects("nodes", CheckedSpan::nodes, StateKeys.MOVEMENT));

    /** The key {@code zero_displacement}, which a result without the check does not have. */
    public static final Keys<List<DisplacementCheck>> KEYS = Keys.<List<DisplacementCheck>>of()
            .object(
                    "zero_displacement",
                    states -> states,
                    Keys.<List<DisplacementCheck>>of()
                            .optionalObject(
                                    "all_forces", states -> states.stream().findFirst(), STATE)
                            .optionalObject(
                                    "cable_forces_only",
                                    states -> states.stream().skip(1).findFirst(),
                                    STATE))
            .when(states -> !states.isEmpty());

    private CheckReport() {}

    /** Returns a further paragraph for a report's method, if the check ran. */
    public static String method(List<DisplacementCheck> states) {
        return states.isEmpty()
                ? ""
                : "\nThe zero-displacement check builds a geometrically nonlinear FE model from the unstressed lengths, and finds how far it moves under dead load (Wang et al. 2010).";
    }

    /** Returns one summary of these states, then their details; nothing if there are none. */
    public static List<Table> tables(List<DisplacementCheck> states) {
        Table summary = Tables.of("zero_displacement", "Zero-displacement check, by nonlinear FE", states)
                .text("state", DisplacementCheck::state)
                .columns(STATE)
                .optional(
                        "largest_horizontal_force_change",
                        FORCE,
                        state -> state.spans().stream()
                                .mapToDouble(CheckedSpan::horizontalForceChange)
                                .reduce((a, b) -> Math.abs(b) > Math.abs(a) ? b : a))
                .digits(5)
                .build();
        return Stream.of(
                        summary,
                        details("supports", "support", states, state -> state.supportPoints().stream()),
                        details(
                                "cable",
                                "span",
                                states,
                                state -> state.spans().stream()
                                        .flatMap(span -> ((CheckedState.MovedSpan) span).points().stream())),
                        details("girder", "part", states, state -> state.girderPoints().stream()))
                .filter(table -> table.rowCount() > 0)
                .toList();
    }

    private static Table details(
            String name, String part, List<DisplacementCheck> states, Function<CheckedState, Stream<Moved>> points) {
        List<Row> rows = states.stream()
                .flatMap(state -> points.apply((CheckedState) state).map(moved -> new Row(state.state(), moved)))
                .toList();
        return Tables.of("zero_displacement_" + name, "Zero-displacement check: " + name, rows)
                .detail()
                .text("state", Row::state)
                .text(part, row -> row.moved.part())
                .count("node", row -> row.moved.number())
                .number("x", LENGTH, row -> row.moved.x())
                .columns(row -> row.moved.displacement(), StateKeys.MOVEMENT, "dx")
                .decimals(6)
                .columns(row -> row.moved.displacement(), StateKeys.MOVEMENT, "dy")
                .decimals(6)
                .columns(row -> row.moved.displacement(), StateKeys.MOVEMENT, "dz")
                .decimals(6)
                .build();
    }
}
