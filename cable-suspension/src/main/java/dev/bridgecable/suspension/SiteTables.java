package dev.bridgecable.suspension;

import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.erection.ClampMark;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Numbered;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** The tables of jacking, set-out, the as-built correction and the tolerance study. */
final class SiteTables {
    private SiteTables() {}

    static List<Table> all(SuspensionResult result) {
        List<Table> tables = new ArrayList<>();
        result.setOut().ifPresent(sheet -> tables.addAll(sheet.tables()));
        result.asBuilt()
                .ifPresent(built -> tables.addAll(List.of(
                        asBuilt(built),
                        SuspensionTables.saddles(
                                "as_built_saddles", "As built: finished saddles", List.of(built.finished())),
                        corrections(built))));
        result.tolerances().ifPresent(study -> tables.addAll(tolerances(study)));
        return tables;
    }

    static Table jacking(JackingPlan plan) {
        boolean cut = plan.operations().stream().anyMatch(operation -> operation.steps() > 1);
        String[] columns = SiteKeys.OPERATION.all().stream()
                .map(Keys.Key::name)
                .filter(key -> cut || !key.startsWith("step"))
                .toArray(String[]::new);

        return Tables.of("jacking", "Jacking plan: the forces include the plate's friction", plan.operations())
                .columns(SiteKeys.OPERATION, columns)
                .build();
    }

    static Table asBuilt(AsBuilt built) {
        List<AsBuilt.CorrectedSpan> spans = built.spans();
        return Tables.indexed("as_built_spans", "As built: spans, and their finished state", spans.size())
                .count("span", i -> i + 1)
                .columns(spans::get, SiteKeys.CORRECTED_SPAN)
                .columns(built.finished().spans()::get, Keys.of(SpanState.class), "horizontal_force", "mid_span_z")
                .optional(
                        "largest_hanger_change",
                        LENGTH,
                        i -> spans.get(i).hangerChanges().stream()
                                .max(Comparator.comparingDouble(Math::abs))
                                .map(OptionalDouble::of)
                                .orElse(OptionalDouble.empty()))
                .build();
    }

    private static Table corrections(AsBuilt built) {
        List<AsBuilt.CorrectedSpan> spans = built.spans();
        List<List<Double>> changes =
                spans.stream().map(AsBuilt.CorrectedSpan::clampChanges).toList();
        return ClampMark.table(
                        "as_built_clamps",
                        "As built: new clamp marks and hanger lengths",
                        Numbered.flatten(spans, AsBuilt.CorrectedSpan::clamps))
                .number("clamp_change", LENGTH, row -> changes.get(row.group()).get(row.index()))
                .optional("hanger_unstressed_length", LENGTH, row -> {
                    List<Double> lengths = spans.get(row.group()).hangerLengths();
                    return lengths.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(lengths.get(row.index()));
                })
                .number(
                        "hanger_change",
                        LENGTH,
                        row -> spans.get(row.group()).hangerChanges().get(row.index()))
                .build();
    }

    /** One table for each quantity, since a column has one dimension. */
    static List<Table> tolerances(ToleranceStudy study) {
        Map<String, List<ToleranceStudy.Spread>> byQuantity = study.spreads().stream()
                .collect(Collectors.groupingBy(
                        ToleranceStudy.Spread::quantity, LinkedHashMap::new, Collectors.toList()));
        List<Table> tables = new ArrayList<>();
        byQuantity.forEach((quantity, spreads) -> {
            String title = "Tolerances: " + quantity.replace('_', ' ') + ", from derivatives and "
                    + (study.samples() - study.failedSamples()) + " samples";
            tables.add(Tables.of("tolerances_" + quantity, title, spreads)
                    .columns(SiteKeys.spread(spreads.get(0)))
                    .columns(SiteKeys.shares(spreads.get(0), "_share"))
                    .build());
        });
        return tables;
    }
}
