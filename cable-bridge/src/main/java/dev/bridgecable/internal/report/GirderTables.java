package dev.bridgecable.internal.report;

import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.deadload.SolvedBalance;
import dev.bridgecable.deadload.SolvedGirder;
import dev.bridgecable.deadload.SolvedTower;
import dev.bridgecable.internal.deadload.BeamChain;
import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.deadload.GirderView;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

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
        tables.add(Tables.of("girder_stations", "Girder stations, with sagging moments positive", girder.stations())
                .detail()
                .columns(GirderKeys.NODE)
                .build());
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
        return Tables.<SolvedGirder>of("girder", "Girder", List.of(new GirderView(state)))
                .columns(GirderKeys.GIRDER)
                .<SolvedBalance>columns(row -> state, GirderKeys.BALANCE)
                .build();
    }

    public static Table bearings(List<SolvedGirder.BearingReaction> bearings) {
        return Tables.of("bearings", "Bearings, upward and toward +x on the girder", bearings)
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
}
