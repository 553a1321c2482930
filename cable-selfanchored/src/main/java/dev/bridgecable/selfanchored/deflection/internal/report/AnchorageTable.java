package dev.bridgecable.selfanchored.deflection.internal.report;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.selfanchored.deflection.DeflectionResult;
import dev.bridgecable.selfanchored.deflection.Effect.Quantity;
import dev.bridgecable.selfanchored.deflection.Envelope;
import dev.bridgecable.selfanchored.deflection.LoadCaseResult;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The table of {@code --compare}: one bridge, self-anchored and earth-anchored. */
public final class AnchorageTable {
    private record Row(
            String name, String anchorage, double force, double sagging, double hogging, double deflection) {}

    private AnchorageTable() {}

    public static Table of(DeflectionResult self, DeflectionResult earth) {
        List<Row> selfRows = rows("self", self);
        List<Row> earthRows = rows("earth", earth);
        List<Row> rows = IntStream.range(0, selfRows.size())
                .boxed()
                .flatMap(i -> Stream.of(selfRows.get(i), earthRows.get(i)))
                .toList();
        return Tables.of("compare_anchorages", "Self-anchored beside earth-anchored", rows)
                .text("name", Row::name)
                .text("anchorage", Row::anchorage)
                .number("horizontal_force", FORCE, Row::force)
                .number("moment_max", MOMENT, Row::sagging)
                .number("moment_min", MOMENT, Row::hogging)
                .number("deflection_max", LENGTH, Row::deflection)
                .build();
    }

    private static List<Row> rows(String anchorage, DeflectionResult result) {
        List<Row> rows = new ArrayList<>();
        for (LoadCaseResult one : result.loadCases()) {
            rows.add(new Row(
                    one.name(),
                    anchorage,
                    one.horizontalForce(),
                    one.max(Quantity.MOMENT),
                    one.min(Quantity.MOMENT),
                    one.max(Quantity.DEFLECTION)));
        }
        for (Envelope one : result.envelopes()) {
            rows.add(new Row(
                    one.name(),
                    anchorage,
                    one.max(Quantity.HORIZONTAL_FORCE).value(),
                    one.max(Quantity.MOMENT).value(),
                    one.min(Quantity.MOMENT).value(),
                    one.max(Quantity.DEFLECTION).value()));
        }
        return rows;
    }
}
