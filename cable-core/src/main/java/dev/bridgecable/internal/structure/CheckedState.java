package dev.bridgecable.internal.structure;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.internal.Numbers;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.table.Tables;
import dev.bridgecable.model.Displacement;
import dev.bridgecable.model.DisplacementCheck;
import dev.bridgecable.model.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The one {@link DisplacementCheck}: filled from a solution, and turned into tables. */
public final class CheckedState implements DisplacementCheck {
    /** The one {@link DisplacementCheck.CheckedSpan}. */
    public record MovedSpan(List<Displacement> nodes, double horizontalForceChange) implements CheckedSpan {
        @Override
        public String toString() {
            return nodes.size() + " nodes; the horizontal force changes by "
                    + Numbers.significant(horizontalForceChange, 5);
        }
    }

    private record Row(String state, String part, int number, double x, Displacement moved) {}

    private final String state;
    private final double maxDisplacement;
    private final List<Row> supportRows;
    private final List<Row> girderRows;
    private final List<Row> cableRows;
    private final List<Displacement> supports;
    private final List<Displacement> girderNodes;
    private final List<CheckedSpan> spans;

    private CheckedState(Builder builder) {
        state = builder.state;
        maxDisplacement = builder.solution.maxDisplacement();
        supportRows = List.copyOf(builder.supports);
        girderRows = List.copyOf(builder.girder);
        cableRows = List.copyOf(builder.cable);
        supports = movements(supportRows);
        girderNodes = movements(girderRows);
        spans = List.copyOf(builder.spans);
    }

    /** Starts a state; {@code state} is its key in JSON. */
    public static Builder of(String state, Solution solution) {
        return new Builder(state, solution);
    }

    /** Returns one summary of these states, then their details; nothing if there are none. */
    public static List<Table> tables(List<DisplacementCheck> states) {
        return Stream.of(
                        summary(states),
                        details("supports", "support", states, state -> state.supportRows),
                        details("cable", "span", states, state -> state.cableRows),
                        details("girder", "part", states, state -> state.girderRows))
                .filter(table -> table.rowCount() > 0)
                .toList();
    }

    private static Table summary(List<DisplacementCheck> states) {
        return Tables.of("zero_displacement", "Zero-displacement check, by nonlinear FE", states)
                .text("state", DisplacementCheck::state)
                .number("max_displacement", LENGTH, DisplacementCheck::maxDisplacement)
                .digits(4)
                .number("largest_horizontal_force_change", FORCE, CheckedState::largestForceChange)
                .digits(5)
                .build();
    }

    private static double largestForceChange(DisplacementCheck state) {
        return state.spans().stream()
                .map(CheckedSpan::horizontalForceChange)
                .max(Comparator.comparingDouble(Math::abs))
                .orElse(0.0);
    }

    private static Table details(
            String name, String part, List<DisplacementCheck> states, Function<CheckedState, List<Row>> rowsOf) {
        List<Row> rows = states.stream()
                .flatMap(state -> rowsOf.apply((CheckedState) state).stream())
                .toList();
        return Tables.of("zero_displacement_" + name, "Zero-displacement check: " + name, rows)
                .detail()
                .text("state", Row::state)
                .text(part, Row::part)
                .count("node", Row::number)
                .number("x", LENGTH, Row::x)
                .number("dx", LENGTH, row -> row.moved.dx())
                .decimals(6)
                .number("dy", LENGTH, row -> row.moved.dy())
                .decimals(6)
                .number("dz", LENGTH, row -> row.moved.dz())
                .decimals(6)
                .build();
    }

    private static List<Displacement> movements(List<Row> rows) {
        return rows.stream().map(Row::moved).toList();
    }

    @Override
    public String state() {
        return state;
    }

    @Override
    public double maxDisplacement() {
        return maxDisplacement;
    }

    @Override
    public List<Displacement> supports() {
        return supports;
    }

    @Override
    public List<Displacement> girderNodes() {
        return girderNodes;
    }

    @Override
    public List<CheckedSpan> spans() {
        return spans;
    }

    @Override
    public String toString() {
        return summary(List.of(this)).toString();
    }

    /** Takes the supports, the girder's nodes and the spans, each from left to right. */
    public static final class Builder {
        private final String state;
        private final Solution solution;
        private final List<Row> supports = new ArrayList<>();
        private final List<Row> girder = new ArrayList<>();
        private final List<Row> cable = new ArrayList<>();
        private final List<CheckedSpan> spans = new ArrayList<>();

        private Builder(String state, Solution solution) {
            this.state = state;
            this.solution = solution;
        }

        /** Adds a support, by the node where the cable meets it. */
        public Builder support(String name, int node) {
            supports.add(row(name, supports.size(), node));
            return this;
        }

        public Builder girder(int[] nodes) {
            for (int node : nodes) {
                girder.add(row("girder", girder.size(), node));
            }
            return this;
        }

        /** Adds a span, by its hangers' cable nodes, its first segment (which runs toward +x) and its finished H. */
        public Builder span(int[] nodes, int firstSegment, double horizontalForce) {
            String name = Integer.toString(spans.size() + 1);
            List<Row> rows = IntStream.range(0, nodes.length)
                    .mapToObj(i -> row(name, i, nodes[i]))
                    .toList();
            cable.addAll(rows);
            spans.add(new MovedSpan(
                    movements(rows), solution.pullAtStart(firstSegment).x() - horizontalForce));
            return this;
        }

        public DisplacementCheck build() {
            return new CheckedState(this);
        }

        private Row row(String part, int index, int node) {
            return new Row(
                    state, part, index + 1, solution.mesh().position(node).x(), solution.displacement(node));
        }
    }
}
