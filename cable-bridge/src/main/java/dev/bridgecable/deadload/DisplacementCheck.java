package dev.bridgecable.deadload;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.model.In;
import dev.bridgecable.model.Unlisted;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Numbered;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One state of the zero-displacement check (Wang et al. 2010): how a geometrically nonlinear FE model, built in the
 * finished geometry from the unstressed lengths, moves under dead load. Its lists run from left to right.
 *
 * @param state its key: {@code all_forces}, which must stand still, or {@code cable_forces_only}
 * @param maxDisplacement the farthest that any node moves
 * @param supports how the main cable moves at each support; without one, how each tower's top does
 * @param girderNodes empty if the model has no girder
 */
public record DisplacementCheck(
        @Unlisted String state,
        @In(value = LENGTH, decimals = -4) double maxDisplacement,
        List<Moved> supports,
        @Unlisted List<Moved> girderNodes,
        List<CheckedSpan> spans) {
    /**
     * A node's movement.
     *
     * @param part its support's name, its span's number, or {@code girder}
     * @param node its number in that, from 1
     */
    public record Moved(
            String part,
            int node,
            @In(LENGTH) double x,
            @In(value = LENGTH, decimals = 6) double dx,
            @In(value = LENGTH, decimals = 6) double dy,
            @In(value = LENGTH, decimals = 6) double dz) {}

    /**
     * The cable of one span.
     *
     * @param horizontalForceChange the force along x in its first segment, less the finished state's
     * @param nodes how it moves at each hanger
     */
    public record CheckedSpan(@In(FORCE) double horizontalForceChange, List<Moved> nodes) {}

    /** Returns one summary of some states, then their details; nothing if there are none. */
    public static List<Table> tables(List<DisplacementCheck> states) {
        Table summary = Tables.of("zero_displacement", "Zero-displacement check, by nonlinear FE", states)
                .text("state", DisplacementCheck::state)
                .columns(Keys.of(DisplacementCheck.class))
                .optional(
                        "largest_horizontal_force_change",
                        FORCE,
                        state -> state.spans.stream()
                                .mapToDouble(CheckedSpan::horizontalForceChange)
                                .reduce((a, b) -> Math.abs(b) > Math.abs(a) ? b : a))
                .digits(5)
                .build();
        return Stream.of(
                        summary,
                        details("supports", states, DisplacementCheck::supports),
                        details(
                                "cable",
                                states,
                                state -> state.spans.stream()
                                        .flatMap(span -> span.nodes.stream())
                                        .toList()),
                        details("girder", states, DisplacementCheck::girderNodes))
                .filter(table -> table.rowCount() > 0)
                .toList();
    }

    private static Table details(
            String name, List<DisplacementCheck> states, Function<DisplacementCheck, List<Moved>> points) {
        return Tables.of(
                        "zero_displacement_" + name,
                        "Zero-displacement check: " + name,
                        Numbered.flatten(states, points))
                .detail()
                .text("state", row -> states.get(row.group()).state)
                .columns(Numbered::item, Keys.of(Moved.class))
                .build();
    }

    /** Returns its values under its key. */
    public Data data() {
        return Data.NONE.with(
                state,
                girderNodes.isEmpty()
                        ? Data.of(this)
                        : Data.of(this).with("girder", Data.NONE.with("nodes", girderNodes, Data::of)));
    }

    @Override
    public String toString() {
        return tables(List.of(this)).get(0).toString();
    }
}
