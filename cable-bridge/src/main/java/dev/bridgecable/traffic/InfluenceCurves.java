package dev.bridgecable.traffic;

import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.drawing.Plot;
import dev.bridgecable.drawing.Points;
import dev.bridgecable.internal.report.GirderMarks;
import dev.bridgecable.internal.service.SummaryFigure;
import dev.bridgecable.internal.traffic.EffectKind;
import dev.bridgecable.internal.traffic.Lobes;
import dev.bridgecable.internal.traffic.PlacedLoads;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.report.Tables;
import dev.bridgecable.structure.Quantity;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Some influence lines of one bridge, reported side by side. */
public record InfluenceCurves(List<InfluenceCurve> lines) implements Result {
    private static final int LINES_A_DRAWING = 6;
    private static final int POINTS_A_CELL = 4;

    /** Copies the list, which has one line or more. */
    public InfluenceCurves {
        Require.between("influence_lines", lines.size(), 1, Limits.JOBS);
        lines = List.copyOf(lines);
    }

    @Override
    public List<? extends Result> parts() {
        return lines;
    }

    @Override
    public Units units() {
        return lines.get(0).units();
    }

    @Override
    public String title() {
        return "Influence lines";
    }

    @Override
    public String description() {
        return "Influence lines come from the tangent of the finished structure, by reciprocity.";
    }

    @Override
    public Data data() {
        return Data.NONE.with("influence_lines", lines, InfluenceCurve::data);
    }

    @Override
    public List<Table> tables() {

        TableBuilder<Integer> summary = Tables.indexed(
                        "influence_lines", "Influence lines: peak ordinates, per unit force", lines.size())
                .count("line", i -> i + 1)
                .phrase("effect", i -> lines.get(i).label())
                .unit(i -> lines.get(i).dimension());
        for (int sign : SummaryFigure.SIGNS) {
            String side = sign > 0 ? "max" : "min";
            List<PlacedLoads> peaks = lines.stream()
                    .map(line -> new Lobes(line.line.get(), EffectKind.OTHER).concentrated(1, sign))
                    .toList();
            summary.amount(
                            side,
                            i -> Optional.of(new Amount(
                                    peaks.get(i).value(sign), lines.get(i).dimension())))
                    .digits(5)
                    .optional(
                            side + "_at",
                            LENGTH,
                            i -> peaks.get(i).points().stream()
                                    .mapToDouble(PlacedLoads.Force::x)
                                    .findFirst());
        }
        TableBuilder<Double> ordinates = Tables.of(
                        "ordinates",
                        "Influence lines, per unit force",
                        lines.get(0).stations())
                .detail()
                .number("x", LENGTH, x -> x);
        for (int i = 0; i < lines.size(); i++) {
            InfluenceCurve line = lines.get(i);
            ordinates
                    .number("line_" + (i + 1) + "_" + line.measure().quantity().key(), line.dimension(), line::ordinate)
                    .digits(5);
        }
        return List.of(summary.build(), ordinates.build());
    }

    /** Draws the lines of each quantity together, a few at a time. */
    @Override
    public List<Drawing> drawings() {
        List<Drawing> drawings = new ArrayList<>();
        lines.stream()
                .collect(Collectors.groupingBy(
                        line -> line.measure().quantity().key(), LinkedHashMap::new, Collectors.toList()))
                .forEach((key, alike) -> {
                    for (int first = 0; first < alike.size(); first += LINES_A_DRAWING) {
                        drawings.add(drawing(
                                "influence_" + key + (first == 0 ? "" : "_" + (first / LINES_A_DRAWING + 1)),
                                alike.subList(first, Math.min(first + LINES_A_DRAWING, alike.size()))));
                    }
                });
        return drawings;
    }

    private static Drawing drawing(String name, List<InfluenceCurve> lines) {
        Quantity quantity = lines.get(0).measure().quantity();
        Plot plot = GirderMarks.plot(
                        name,
                        "Influence lines: " + quantity.words(),
                        quantity,
                        quantity.words() + " per unit force",
                        lines.get(0).dimension())
                .x("x of the load", LENGTH);
        for (InfluenceCurve curve : lines) {
            double[] x = curve.line.get().samples(POINTS_A_CELL);
            plot.line(
                    curve.label(),
                    Points.indexed(x.length, i -> x[i], i -> curve.line.get().at(x[i])));
        }
        return GirderMarks.bearings(plot, lines.get(0).source.bearings(), x -> 0)
                .build();
    }

    @Override
    public Review review() {
        return lines.get(0).review();
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }
}
