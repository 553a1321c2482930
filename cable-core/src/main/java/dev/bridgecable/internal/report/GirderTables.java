package dev.bridgecable.internal.report;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.internal.girder.BeamChain;
import dev.bridgecable.internal.girder.ChainForces;
import dev.bridgecable.internal.girder.DeadLoadState;
import dev.bridgecable.internal.girder.GirderView;
import dev.bridgecable.internal.table.Tables;
import dev.bridgecable.model.Table;
import dev.bridgecable.structure.SolvedBalance;
import dev.bridgecable.structure.SolvedGirder;
import dev.bridgecable.structure.SolvedTower;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A girder, its towers and its balance as tables. */
public final class GirderTables {
    private GirderTables() {}

    public static List<Table> summaries(DeadLoadState state) {
        List<Table> tables = new ArrayList<>(List.of(girder(state), bearings(new GirderView(state).bearings())));
        if (!state.towers().isEmpty()) {
            tables.add(towers(List.copyOf(state.towers())));
        }
        if (!state.binding().isEmpty()) {
            Map<String, List<SolvedBalance.BindingLimit>> byKey = state.binding().stream()
                    .collect(Collectors.groupingBy(SolvedBalance.BindingLimit::key, TreeMap::new, Collectors.toList()));
            tables.add(Tables.of("balance", "Limits that bind", List.copyOf(byKey.values()))
                    .columns(limits -> limits.get(0), GirderKeys.LIMIT, "key")
                    .count("count", List::size)
                    .text("first", limits -> limits.get(0).member())
                    .text("last", limits -> limits.get(limits.size() - 1).member())
                    .build());
        }
        return tables;
    }

    public static List<Table> details(DeadLoadState state) {
        SolvedGirder girder = new GirderView(state);
        BeamChain chain = state.layout().chain();
        List<Table> tables = new ArrayList<>();
        tables.add(nodes(girder.nodes()));
        tables.add(Tables.indexed("girder_segments", "Girder segments", chain.segmentCount())
                .detail()
                .number("x_start", LENGTH, chain::x)
                .number("x_end", LENGTH, i -> chain.x(i + 1))
                .columns(girder.segments()::get, GirderKeys.SEGMENT)
                .build());
        if (!state.binding().isEmpty()) {
            tables.add(Tables.of("binding_limits", "Each limit that binds", state.binding())
                    .detail()
                    .columns(GirderKeys.LIMIT)
                    .build());
        }
        return tables;
    }

    public static Table girder(DeadLoadState state) {
        ChainForces forces = state.girder();
        return Tables.<SolvedGirder>of("girder", "Girder", List.of(new GirderView(state)))
                .columns(GirderKeys.GIRDER)
                .number("max_compression", FORCE, row -> largest(forces, forces::compression))
                .number(
                        "min_moment",
                        MOMENT,
                        row -> -largest(
                                forces,
                                i -> -Math.min(
                                        forces.start(i).moment(), forces.end(i).moment())))
                .number("max_moment", MOMENT, row -> largest(forces, forces::maxMoment))
                .<SolvedBalance>columns(row -> state, GirderKeys.BALANCE)
                .build();
    }

    public static Table bearings(List<SolvedGirder.BearingReaction> bearings) {
        return Tables.of("bearings", "Bearings, upward on the girder", bearings)
                .columns(GirderKeys.BEARING)
                .build();
    }

    public static Table towers(List<SolvedTower> towers) {
        return Tables.of("towers", "Towers", towers).columns(GirderKeys.TOWER).build();
    }

    public static Table nodes(List<SolvedGirder.GirderNode> nodes) {
        return Tables.of("girder_nodes", "Girder nodes, with sagging moments positive", nodes)
                .detail()
                .columns(GirderKeys.NODE)
                .build();
    }

    private static double largest(ChainForces forces, IntToDoubleFunction ofSegment) {
        return IntStream.range(0, forces.chain().segmentCount())
                .mapToDouble(ofSegment)
                .max()
                .orElseThrow();
    }
}
