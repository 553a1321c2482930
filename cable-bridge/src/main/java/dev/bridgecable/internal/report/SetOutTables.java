package dev.bridgecable.internal.report;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.TEMPERATURE;

import dev.bridgecable.model.Section;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Numbered;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.report.Tables;
import dev.bridgecable.structure.CableSetOut.MarkedClamp;
import dev.bridgecable.structure.CableSetOut.SaggedSpan;
import dev.bridgecable.structure.CableSetOut.SaggedStrand;
import dev.bridgecable.structure.CableSetOut;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** The tables of a main cable's set-out. */
public final class SetOutTables {
    /** A hanger's name, which may be empty, its rope, which is asked for only if it is cut, and its finished x. */
    public record Hung(String name, Supplier<Section> rope, double x) {}

    /** Finds a hanger by its span and its place in that, both from 0. */
    public interface HangerAt {
        Hung get(int span, int index);
    }

    private SetOutTables() {}

    /** The supports are named from the left. */
    public static List<Table> of(CableSetOut sheet, List<String> supports, HangerAt hangers) {
        return List.of(
                levels(sheet),
                adjustments(sheet),
                clamps(
                                "set_out_clamps",
                                "Set-out: clamps on the free cable",
                                hangers,
                                Numbered.flatten(SetOutKeys.spans(sheet), SetOutKeys::clamps))
                        .build(),
                marks(sheet, hangers),
                cuttingList(sheet, hangers),
                strandMarks(sheet, supports),
                strandLevels(sheet));
    }

    public static Table levels(CableSetOut sheet) {
        List<SaggedSpan> spans = SetOutKeys.spans(sheet);
        return Tables.of(
                        "set_out_levels",
                        "Set-out: each span alone, by temperature",
                        Numbered.flatten(spans, SaggedSpan::levels))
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

    public static Table adjustments(CableSetOut sheet) {
        List<SaggedSpan> spans = SetOutKeys.spans(sheet);
        return Tables.indexed("set_out_adjustments", "Set-out: how the mid-span level changes", spans.size())
                .count("span", i -> i + 1)
                .columns(spans::get, SetOutKeys.SPAN_SET_OUT)
                .build();
    }

    public static <T extends MarkedClamp> TableBuilder<Numbered<T>> clamps(
            String name, String title, HangerAt hangers, List<Numbered<T>> rows) {
        return Tables.of(name, title, rows)
                .detail()
                .count("span", Numbered::groupNumber)
                .count("clamp", Numbered::number)
                .columns(row -> hangers.get(row.group(), row.index()).name, Keys.NAME_IF_ANY)
                .columns(Numbered::item, SetOutKeys.CLAMP);
    }

    private static Table marks(CableSetOut sheet, HangerAt hangers) {
        List<Numbered<Numbered<MarkedClamp>>> rows = Numbered.flatten(
                sheet.spans(),
                span -> SetOutKeys.listsMarks(span) ? Numbered.flatten(SetOutKeys.marks(span), all -> all) : List.of());
        return Tables.of("set_out_marks", "Set-out: clamp marks by temperature", rows)
                .detail()
                .count("span", Numbered::groupNumber)
                .number(
                        "temperature_change",
                        TEMPERATURE,
                        row -> sheet.temperatureChanges().get(row.item().group()))
                .count("clamp", row -> row.item().number())
                .columns(row -> hangers.get(row.group(), row.item().index()).name, Keys.NAME_IF_ANY)
                .columns(
                        row -> row.item().item(),
                        SetOutKeys.CLAMP,
                        "x",
                        "z",
                        "from_left",
                        "from_right",
                        "along_cable",
                        "along_top")
                .build();
    }

    /** A shop gets this sheet alone, so each row says which hanger it is, of what rope, and how it is measured. */
    private static Table cuttingList(CableSetOut sheet, HangerAt hangers) {
        Function<Numbered<Double>, CuttingList.Rope> rope = row -> {
            Hung hung = hangers.get(row.group(), row.index());
            return new CuttingList.Rope(hung.name, hung.x, hung.rope.get(), row.item());
        };
        return Tables.of(
                        "set_out_hangers",
                        "Set-out: hanger cutting list",
                        Numbered.flatten(sheet.spans(), SaggedSpan::pinToPinLengths))
                .detail()
                .count("span", Numbered::groupNumber)
                .count("hanger", Numbered::number)
                .columns(row -> hangers.get(row.group(), row.index()).name, Keys.NAME_IF_ANY)
                .columns(rope, new CuttingList(sheet.proofLoad(), sheet.shopTemperatureChange()).keys())
                .build();
    }

    private static Table strandMarks(CableSetOut sheet, List<String> supports) {
        return Tables.of(
                        "set_out_strand_marks",
                        "Set-out: strand marks, unstressed from the left anchor",
                        Numbered.flatten(sheet.strands(), SaggedStrand::marks))
                .detail()
                .text("strand", row -> sheet.strands().get(row.group()).name())
                .text("support", row -> supports.get(row.number()))
                .number("mark", LENGTH, Numbered::item)
                .build();
    }

    private static Table strandLevels(CableSetOut sheet) {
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
}
