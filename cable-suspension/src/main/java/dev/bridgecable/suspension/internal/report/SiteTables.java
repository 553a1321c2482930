package dev.bridgecable.suspension.internal.report;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.TEMPERATURE;

import dev.bridgecable.internal.table.Keys;
import dev.bridgecable.internal.table.TableBuilder;
import dev.bridgecable.internal.table.Tables;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Table;
import dev.bridgecable.suspension.AsBuilt;
import dev.bridgecable.suspension.ClampMark;
import dev.bridgecable.suspension.JackingPlan;
import dev.bridgecable.suspension.SetOutSheet;
import dev.bridgecable.suspension.SpanSetOut;
import dev.bridgecable.suspension.SpanState;
import dev.bridgecable.suspension.SuspensionResult;
import dev.bridgecable.suspension.SuspensionState;
import dev.bridgecable.suspension.ToleranceStudy;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The tables of set-out, the as-built correction and the tolerance study. */
public final class SiteTables {
    private SiteTables() {}

    static List<Table> all(SuspensionResult result, CableLayout layout) {
        List<Table> tables = new ArrayList<>();
        result.setOut()
                .ifPresent(sheet -> tables.addAll(List.of(
                        levels(sheet),
                        adjustments(sheet),
                        clamps(
                                        "set_out_clamps",
                                        "Set-out: clamps on the free cable",
                                        result.finished(),
                                        Numbered.flatten(sheet.spans(), SpanSetOut::clamps))
                                .build(),
                        marks(sheet, result.finished()),
                        cuttingList(sheet, result.finished()),
                        strandMarks(sheet, layout),
                        strandLevels(sheet))));
        result.asBuilt()
                .ifPresent(built -> tables.addAll(List.of(
                        asBuilt(built),
                        SuspensionTables.saddles(
                                "as_built_saddles", "As built: finished saddles", List.of(built.finished())),
                        corrections(built))));
        result.tolerances().ifPresent(study -> tables.addAll(tolerances(study)));
        return tables;
    }

    public static Table jacking(JackingPlan plan) {
        boolean cut = plan.operations().stream().anyMatch(operation -> operation.steps() > 1);
        String[] columns = SiteKeys.OPERATION.all().stream()
                .map(Keys.Key::name)
                .filter(key -> cut || !key.startsWith("step"))
                .toArray(String[]::new);
        String title = "Jacking plan: the forces " + (plan.plateFriction().isPresent() ? "include" : "leave out")
                + " the plate's friction";
        return Tables.of("jacking", title, plan.operations())
                .columns(SiteKeys.OPERATION, columns)
                .build();
    }

    public static Table levels(SetOutSheet sheet) {
        List<SpanSetOut> spans = sheet.spans();
        return Tables.of(
                        "set_out_levels",
                        "Set-out: each span alone, by temperature",
                        Numbered.flatten(spans, SpanSetOut::levels))
                .count("span", Numbered::groupNumber)
                .number(
                        "temperature_change",
                        TEMPERATURE,
                        row -> sheet.temperatureChanges().get(row.index()))
                .number("mid_span_z", LENGTH, Numbered::item)
                .number(
                        "horizontal_force",
                        FORCE,
                        row -> spans.get(row.group()).horizontalForces().get(row.index()))
                .number(
                        "tension_start",
                        FORCE,
                        row -> spans.get(row.group()).tensionsStart().get(row.index()))
                .number(
                        "tension_end",
                        FORCE,
                        row -> spans.get(row.group()).tensionsEnd().get(row.index()))
                .build();
    }

    public static Table adjustments(SetOutSheet sheet) {
        List<SpanSetOut> spans = sheet.spans();
        return Tables.indexed("set_out_adjustments", "Set-out: how the mid-span level changes", spans.size())
                .count("span", i -> i + 1)
                .columns(spans::get, SiteKeys.SPAN_SET_OUT)
                .build();
    }

    private static TableBuilder<Numbered<ClampMark>> clamps(
            String name, String title, SuspensionState finished, List<Numbered<ClampMark>> rows) {
        return Tables.of(name, title, rows)
                .detail()
                .count("span", Numbered::groupNumber)
                .count("clamp", Numbered::number)
                .columns(row -> name(finished, row.group(), row.index()), Keys.NAME_IF_ANY)
                .columns(Numbered::item, SiteKeys.CLAMP);
    }

    private static String name(SuspensionState finished, int span, int hanger) {
        return finished.spans().get(span).hangers().get(hanger).name();
    }

    private static Table marks(SetOutSheet sheet, SuspensionState finished) {
        List<Numbered<Numbered<ClampMark>>> rows = Numbered.flatten(
                sheet.spans(),
                span -> SiteKeys.listsMarks(span)
                        ? Numbered.flatten(span.clampsByTemperature(), all -> all)
                        : List.of());
        return Tables.of("set_out_marks", "Set-out: clamp marks by temperature", rows)
                .detail()
                .count("span", Numbered::groupNumber)
                .number(
                        "temperature_change",
                        TEMPERATURE,
                        row -> sheet.temperatureChanges().get(row.item().group()))
                .count("clamp", row -> row.item().number())
                .columns(row -> name(finished, row.group(), row.item().index()), Keys.NAME_IF_ANY)
                .columns(
                        row -> row.item().item(),
                        SiteKeys.CLAMP,
                        "x",
                        "z",
                        "from_left",
                        "from_right",
                        "along_cable",
                        "along_top")
                .build();
    }

    /** A shop gets this sheet alone, so each row says which hanger it is, of what rope, and how it is measured. */
    private static Table cuttingList(SetOutSheet sheet, SuspensionState finished) {
        List<List<SpanState.Hanger>> hangers =
                finished.spans().stream().map(SpanState::hangers).toList();
        Function<Numbered<Double>, Section> rope =
                row -> hangers.get(row.group()).get(row.index()).section().orElseThrow();
        return Tables.of(
                        "set_out_hangers",
                        "Set-out: hanger cutting list",
                        Numbered.flatten(sheet.spans(), SpanSetOut::pinToPinLengths))
                .detail()
                .count("span", Numbered::groupNumber)
                .count("hanger", Numbered::number)
                .columns(row -> name(finished, row.group(), row.index()), Keys.NAME_IF_ANY)
                .number("pin_to_pin_length", LENGTH, Numbered::item)
                .number(
                        "shop_length",
                        LENGTH,
                        row -> sheet.spans().get(row.group()).shopLengths().get(row.index()))
                .number(
                        "chainage",
                        LENGTH,
                        row -> finished.spans()
                                .get(row.group())
                                .nodes()
                                .get(row.index())
                                .x())
                .columns(rope, SiteKeys.ROPE)
                .columns(row -> sheet, SiteKeys.SET_OUT)
                .build();
    }

    private static Table strandMarks(SetOutSheet sheet, CableLayout layout) {
        return Tables.of(
                        "set_out_strand_marks",
                        "Set-out: strand marks, unstressed from the left anchor",
                        Numbered.flatten(sheet.strands(), SetOutSheet.Strand::marks))
                .detail()
                .text("strand", row -> sheet.strands().get(row.group()).name())
                .text("support", row -> layout.supports().get(row.number()).name())
                .number("mark", LENGTH, Numbered::item)
                .build();
    }

    private static Table strandLevels(SetOutSheet sheet) {
        return Tables.of(
                        "set_out_strand_levels",
                        "Set-out: strand levels",
                        Numbered.flatten(
                                sheet.strands(), strand -> Numbered.flatten(strand.levels(), levels -> levels)))
                .detail()
                .text("strand", row -> sheet.strands().get(row.group()).name())
                .count("span", row -> row.item().groupNumber())
                .number(
                        "temperature_change",
                        TEMPERATURE,
                        row -> sheet.temperatureChanges().get(row.item().index()))
                .number("mid_span_z", LENGTH, row -> row.item().item())
                .build();
    }

    public static Table asBuilt(AsBuilt built) {
        List<AsBuilt.CorrectedSpan> spans = built.spans();
        return Tables.indexed("as_built_spans", "As built: spans, and their finished state", spans.size())
                .count("span", i -> i + 1)
                .columns(spans::get, SiteKeys.CORRECTED_SPAN)
                .columns(built.finished().spans()::get, SuspensionKeys.CUT_SPAN, "horizontal_force", "mid_span_z")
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
        return clamps(
                        "as_built_clamps",
                        "As built: new clamp marks and hanger lengths",
                        built.finished(),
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
    public static List<Table> tolerances(ToleranceStudy study) {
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
