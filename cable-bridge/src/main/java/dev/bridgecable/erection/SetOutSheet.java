package dev.bridgecable.erection;

import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.TEMPERATURE;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Review;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Numbered;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The figures by which a main cable is sagged, its clamps are marked and its hangers are cut.
 *
 * @param supports their names, from the left
 */
public record SetOutSheet(SetOut request, List<String> supports, List<SpanSetOut> spans) {
    /** How it is found, for a report. */
    public static final String METHOD = "The set-out hangs each span alone at each temperature. " + CutRope.METHOD;

    /** A span with more clamps times temperatures has its marks listed at one temperature only. */
    private static final int MOST_MARKS = 50_000;

    /**
     * Returns a strand's unstressed length from the left anchor to each fixed point, and last to the right anchor [length].
     * It is longer than the centreline by its offset times the angle through which the cable turns down.
     */
    public List<Double> marks(double offset) {
        double[] marks = spans.stream()
                .mapToDouble(span -> span.unstressedLength() + offset * span.downwardTurn())
                .toArray();
        IntStream.range(1, marks.length).forEach(i -> marks[i] += marks[i - 1]);
        return DoubleStream.of(marks).boxed().toList();
    }

    /** Returns its values under the keys that its JSON has. */
    public Data data() {
        return Data.of(request)
                .with(
                        "spans",
                        spans,
                        (SpanSetOut span) -> listed(span).isEmpty()
                                ? Data.of(span)
                                : Data.of(span)
                                        .with(
                                                "marks",
                                                listed(span),
                                                (SpanSetOut.Sagged at) -> Data.NONE.with(
                                                        "clamps", at.clamps().get(), Data::of)))
                .with(
                        "strands",
                        request.strands(),
                        (SetOut.Strand strand) -> Data.of(strand)
                                .with("marks", LENGTH, marks(strand.offset()))
                                .with(
                                        "spans",
                                        spans,
                                        (SpanSetOut span) ->
                                                Data.NONE.with("levels", LENGTH, span.levels(strand.offset()))));
    }

    /** Returns its tables, summaries first. */
    public List<Table> tables() {
        List<SetOut.Strand> strands = request.strands();
        return List.of(
                Tables.of(
                                "set_out_levels",
                                "Set-out: each span alone, by temperature",
                                Numbered.flatten(spans, SpanSetOut::temperatures))
                        .count("span", Numbered::groupNumber)
                        .number("temperature_change", TEMPERATURE, row -> temperature(row.index()))
                        .columns(Numbered::item, Keys.of(SpanSetOut.Sagged.class))
                        .build(),
                Tables.indexed("set_out_adjustments", "Set-out: how the mid-span level changes", spans.size())
                        .count("span", i -> i + 1)
                        .columns(spans::get, Keys.of(SpanSetOut.class))
                        .build(),
                ClampMark.table(
                                "set_out_clamps",
                                "Set-out: clamps on the free cable",
                                Numbered.flatten(spans, SpanSetOut::clamps))
                        .build(),
                Tables.of(
                                "set_out_marks",
                                "Set-out: clamp marks by temperature",
                                Numbered.flatten(
                                        spans,
                                        span -> Numbered.flatten(
                                                listed(span), at -> at.clamps().get())))
                        .detail()
                        .count("span", Numbered::groupNumber)
                        .number(
                                "temperature_change",
                                TEMPERATURE,
                                row -> temperature(row.item().group()))
                        .count("clamp", row -> row.item().number())
                        .columns(
                                row -> row.item().item(),
                                Keys.of(ClampMark.class),
                                "name",
                                "x",
                                "z",
                                "from_left",
                                "from_right",
                                "along_cable",
                                "along_top")
                        .build(),
                Tables.of(
                                "set_out_hangers",
                                "Set-out: hanger cutting list",
                                Numbered.flatten(spans, SpanSetOut::hangers))
                        .detail()
                        .count("span", Numbered::groupNumber)
                        .count("hanger", Numbered::number)
                        .columns(Numbered::item, Keys.of(CutRope.class))
                        .build(),
                Tables.of(
                                "set_out_strand_marks",
                                "Set-out: strand marks, unstressed from the left anchor",
                                Numbered.flatten(strands, strand -> marks(strand.offset())))
                        .detail()
                        .text("strand", row -> strands.get(row.group()).name())
                        .text("support", row -> supports.get(row.number()))
                        .number("mark", LENGTH, Numbered::item)
                        .build(),
                Tables.of(
                                "set_out_strand_levels",
                                "Set-out: strand levels",
                                Numbered.flatten(
                                        strands,
                                        strand -> Numbered.flatten(spans, span -> span.levels(strand.offset()))))
                        .detail()
                        .text("strand", row -> strands.get(row.group()).name())
                        .count("span", row -> row.item().groupNumber())
                        .number(
                                "temperature_change",
                                TEMPERATURE,
                                row -> temperature(row.item().index()))
                        .number("mid_span_z", LENGTH, row -> row.item().item())
                        .build());
    }

    /** Checks the hangers under their proof load, and says if marks are left out. */
    public void judge(Review review) {
        CutRope.judge(
                review,
                "hanger",
                spans.stream().flatMap(span -> span.hangers().stream()).toList());
        if (spans.stream().anyMatch(span -> listed(span).isEmpty())) {
            review.add(Diagnostic.of(
                            "a span has over {} clamps times temperatures, so its marks are listed for the free cable alone. Ask for fewer temperatures.",
                            MOST_MARKS)
                    .about("set_out"));
        }
    }

    private static List<SpanSetOut.Sagged> listed(SpanSetOut span) {
        return (long) span.clamps().size() * span.temperatures().size() <= MOST_MARKS ? span.temperatures() : List.of();
    }

    private double temperature(int index) {
        return request.temperatureChanges().get(index);
    }

    @Override
    public String toString() {
        return "\n" + tables().get(0) + "\n\n" + tables().get(1);
    }
}
