package dev.bridgecable.selfanchored.deflection.internal.report;

import static dev.bridgecable.model.Dimension.BENDING_STIFFNESS;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.TEMPERATURE;

import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.report.Tables;
import dev.bridgecable.selfanchored.deflection.DeflectionResult;
import dev.bridgecable.selfanchored.deflection.LoadCase;
import dev.bridgecable.selfanchored.deflection.LoadCaseResult;
import dev.bridgecable.selfanchored.deflection.PatchLoad;
import dev.bridgecable.selfanchored.deflection.PointLoad;
import dev.bridgecable.selfanchored.deflection.SpanResponse;
import dev.bridgecable.selfanchored.deflection.internal.Bay;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import dev.bridgecable.selfanchored.deflection.internal.theory.Stations;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** The tables of the bridge and its load cases. */
public final class LoadTables {
    /** One line of a table of loads. */
    private record LoadRow(
            String owner, Optional<PointLoad> point, Optional<PatchLoad> patch, double cable, double girder) {}

    private static final Keys<LoadRow> LOAD = Keys.<LoadRow>of()
            .text("name", LoadRow::owner)
            .includingOptional(LoadRow::point, DeflectionKeys.POINT)
            .includingOptional(LoadRow::patch, DeflectionKeys.PATCH)
            .optional("cable_temperature_change", TEMPERATURE, row -> unlessZero(row.cable))
            .optional("girder_temperature_change", TEMPERATURE, row -> unlessZero(row.girder));

    private LoadTables() {}

    public static Table cable(DeflectionResult result) {
        return Tables.of("cable", "Cable", List.of(result))
                .text("anchorage", one -> one.bridge().anchorage().name().toLowerCase(Locale.ROOT))
                .columns(DeflectionKeys.RESULT)
                .build();
    }

    public static Table spans(BayLayout layout) {
        List<Bay> bays = layout.bays();
        return Tables.indexed("spans", "Spans", bays.size())
                .detail()
                .count("span", i -> i + 1)
                .text("from", i -> layout.piers().get(i).name())
                .text("to", i -> layout.piers().get(i + 1).name())
                .number("length", LENGTH, i -> bays.get(i).length())
                .optional("sag", LENGTH, i -> unlessZero(bays.get(i).sag()))
                .optional("camber", LENGTH, i -> unlessZero(bays.get(i).camber()))
                .number("bending_stiffness", BENDING_STIFFNESS, i -> bays.get(i).bendingStiffness())
                .text(
                        "axial_term",
                        i -> List.of("-H", "0", "+H").get(bays.get(i).axialSign() + 1))
                .build();
    }

    public static Table summary(List<LoadCaseResult> cases) {
        return Tables.of("load_cases", "Load cases: extremes along the girder", cases)
                .columns(DeflectionKeys.LOAD_CASE)
                .build();
    }

    public static Table loads(String name, String title, List<LoadCase> cases) {
        List<LoadRow> rows = new ArrayList<>();
        for (LoadCase loads : cases) {
            loads.points()
                    .forEach(point -> rows.add(new LoadRow(loads.name(), Optional.of(point), Optional.empty(), 0, 0)));
            loads.patches()
                    .forEach(patch -> rows.add(new LoadRow(loads.name(), Optional.empty(), Optional.of(patch), 0, 0)));
            double cable = loads.cableTemperatureChange();
            double girder = loads.girderTemperatureChange();
            if (cable != 0 || girder != 0) {
                rows.add(new LoadRow(loads.name(), Optional.empty(), Optional.empty(), cable, girder));
            }
        }
        return Tables.of(name, title, rows).detail().columns(LOAD).build();
    }

    public static Table reactions(BayLayout layout, List<LoadCaseResult> cases) {
        int supports = layout.piers().size();
        List<double[]> forces = cases.stream().map(LoadCaseResult::reactions).toList();
        return Tables.indexed("reactions", "Bearing forces of each case", cases.size() * supports)
                .detail()
                .text("name", row -> cases.get(row / supports).name())
                .text("support", row -> layout.piers().get(row % supports).name())
                .number("reaction", FORCE, row -> forces.get(row / supports)[row % supports])
                .build();
    }

    public static Table stations(List<LoadCaseResult> cases) {
        StationRows rows =
                new StationRows(cases.stream().map(LoadCaseResult::spans).toList());
        TableBuilder<Integer> table = rows.table(
                "stations", "The girder under each case", i -> cases.get(i).name());
        Stations.QUANTITIES.forEach(quantity -> rows.addColumn(table, quantity, ""));
        return table.build();
    }

    public static Table stations(SpanResponse span) {
        double[] x = span.x();
        TableBuilder<Integer> table =
                Tables.indexed("stations", "Stations", x.length).number("x", LENGTH, row -> x[row]);
        Stations.QUANTITIES.forEach(quantity -> new StationRows(List.of(List.of(span))).addColumn(table, quantity, ""));
        return table.build();
    }

    private static OptionalDouble unlessZero(double value) {
        return value == 0 ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
