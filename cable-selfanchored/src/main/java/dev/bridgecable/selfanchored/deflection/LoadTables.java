package dev.bridgecable.selfanchored.deflection;

import static dev.bridgecable.model.Dimension.BENDING_STIFFNESS;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.TEMPERATURE;

import dev.bridgecable.internal.table.TableBuilder;
import dev.bridgecable.internal.table.Tables;
import dev.bridgecable.model.Table;
import dev.bridgecable.selfanchored.deflection.Effect.Quantity;
import dev.bridgecable.selfanchored.deflection.internal.Bay;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The tables of the bridge and its load cases. */
final class LoadTables {
    /** One line of a table of loads. */
    private record LoadRow(
            String owner,
            @Nullable PointLoad point,
            @Nullable PatchLoad patch,
            double cable,
            double girder) {}

    private LoadTables() {}

    static Table cable(BayLayout layout) {
        return Tables.of("cable", "Cable", List.of(layout))
                .text("anchorage", one -> one.bays().stream().anyMatch(Bay::pressed) ? "self" : "earth")
                .number("ls", LENGTH, one -> one.lengths().ls())
                .number("lt", LENGTH, one -> one.lengths().lt())
                .optional("dead_horizontal_force", FORCE, BayLayout::deadHorizontalForce)
                .build();
    }

    static Table spans(BayLayout layout) {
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

    static Table summary(List<LoadCaseResult> cases) {
        TableBuilder<LoadCaseResult> table = Tables.of("load_cases", "Load cases: extremes at the stations", cases)
                .text("name", LoadCaseResult::name)
                .number("horizontal_force", FORCE, LoadCaseResult::horizontalForce);
        for (Quantity quantity : List.of(Quantity.MOMENT, Quantity.DEFLECTION)) {
            table.number(
                            quantity.key() + "_max",
                            quantity.dimension(),
                            one -> SpanResponse.extreme(one.spans(), quantity, 1))
                    .number(
                            quantity.key() + "_min",
                            quantity.dimension(),
                            one -> SpanResponse.extreme(one.spans(), quantity, -1));
        }
        return table.build();
    }

    static Table loads(String name, String title, List<LoadCase> cases) {
        List<LoadRow> rows = new ArrayList<>();
        for (LoadCase loads : cases) {
            loads.points().forEach(point -> rows.add(new LoadRow(loads.name(), point, null, 0, 0)));
            loads.patches().forEach(patch -> rows.add(new LoadRow(loads.name(), null, patch, 0, 0)));
            double cable = loads.cableTemperatureChange();
            double girder = loads.girderTemperatureChange();
            if (cable != 0 || girder != 0) {
                rows.add(new LoadRow(loads.name(), null, null, cable, girder));
            }
        }
        return Tables.of(name, title, rows)
                .detail()
                .text("name", LoadRow::owner)
                .optional("x", LENGTH, row -> part(row.point, PointLoad::x))
                .optional("force", FORCE, row -> part(row.point, PointLoad::force))
                .optional("from", LENGTH, row -> part(row.patch, PatchLoad::from))
                .optional("to", LENGTH, row -> part(row.patch, PatchLoad::to))
                .optional("load", FORCE_PER_LENGTH, row -> part(row.patch, PatchLoad::load))
                .optional("cable_temperature_change", TEMPERATURE, row -> unlessZero(row.cable))
                .optional("girder_temperature_change", TEMPERATURE, row -> unlessZero(row.girder))
                .build();
    }

    static Table reactions(BayLayout layout, List<LoadCaseResult> cases) {
        int supports = layout.piers().size();
        List<double[]> forces = cases.stream().map(LoadCaseResult::reactions).toList();
        return Tables.indexed("reactions", "Bearing forces of each case", cases.size() * supports)
                .detail()
                .text("name", row -> cases.get(row / supports).name())
                .text("support", row -> layout.piers().get(row % supports).name())
                .number("reaction", FORCE, row -> forces.get(row / supports)[row % supports])
                .build();
    }

    static Table stations(List<LoadCaseResult> cases) {
        StationRows rows =
                new StationRows(cases.stream().map(LoadCaseResult::spans).toList());
        TableBuilder<Integer> table = rows.table(
                "stations", "The girder under each case", i -> cases.get(i).name());
        SpanResponse.QUANTITIES.forEach(quantity -> rows.addColumn(table, quantity, ""));
        return table.build();
    }

    static Table stations(SpanResponse span) {
        TableBuilder<Integer> table =
                Tables.indexed("stations", "Stations", span.count()).number("x", LENGTH, span::station);
        SpanResponse.QUANTITIES.forEach(
                quantity -> table.number(quantity.key(), quantity.dimension(), row -> span.value(quantity, row)));
        return table.build();
    }

    private static <T> OptionalDouble part(@Nullable T load, ToDoubleFunction<T> value) {
        return load == null ? OptionalDouble.empty() : OptionalDouble.of(value.applyAsDouble(load));
    }

    private static OptionalDouble unlessZero(double value) {
        return value == 0 ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
