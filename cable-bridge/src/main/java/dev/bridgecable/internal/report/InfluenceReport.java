package dev.bridgecable.internal.report;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.drawing.Plot;
import dev.bridgecable.drawing.Points;
import dev.bridgecable.internal.deadload.GirderSeat;
import dev.bridgecable.internal.service.LineReading;
import dev.bridgecable.internal.service.Subject.Kind;
import dev.bridgecable.internal.service.Subject;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.traffic.PlacedLoads;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Phrase;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.report.Tables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The keys, tables and drawings of a structure's influence lines. */
public final class InfluenceReport {
    private static final int LINES_A_DRAWING = 6;
    private static final int POINTS_A_BEAM = 4;

    /** The keys that name a result's part, or the side of its section. */
    static final Keys<Subject> PART = Keys.<Subject>of()
            .text("side", subject -> subject.otherSide() ? "left" : "right")
            .when(subject -> subject.kind().hasSides())
            .text("support", Subject::name)
            .when(subject ->
                    List.of(Kind.REACTION, Kind.SINGLE_REACTION, Kind.SLIP).contains(subject.kind()))
            .text("tower", Subject::name)
            .when(subject -> Kind.OF_TOWERS.contains(subject.kind()))
            .text("stay", Subject::name)
            .when(subject -> subject.kind() == Kind.STAY)
            .count("span", Subject::row)
            .when(subject -> subject.row() > 0 && subject.kind() != Kind.STAY)
            .count("hanger", Subject::number)
            .when(subject -> subject.kind() == Kind.HANGER)
            .count("segment", Subject::number)
            .when(subject -> subject.kind() == Kind.SEGMENT)
            .flag("opposite", Subject::otherSide)
            .when(subject -> subject.otherSide() && !subject.kind().hasSides());

    /** The keys by which a file asks for a line, but for {@code section}, which is its {@code x}. */
    static final Keys<Subject> SUBJECT = Keys.<Subject>of()
            .text("quantity", subject -> subject.kind().key())
            .number("section", LENGTH, Subject::x)
            .when(subject -> subject.kind().hasSection())
            .including(subject -> subject, PART);

    private InfluenceReport() {}

    public static Keys<LineReading> keys(LineReading of) {
        return Keys.<LineReading>of()
                .including(LineReading::measure, SUBJECT)
                .number("y", LENGTH, LineReading::y)
                .values("x", LENGTH, LineReading::stations)
                .values(
                        "ordinates",
                        perForce(of),
                        line -> line.stations().stream().map(line::ordinate).toList());
    }

    private static Dimension perForce(LineReading line) {
        return switch (line.measure().kind().dimension()) {
            case MOMENT -> LENGTH;
            case LENGTH -> Dimension.LENGTH_PER_FORCE;
            case ANGLE -> Dimension.ANGLE_PER_FORCE;
            default -> NONE;
        };
    }

    public static List<Table> tables(List<LineReading> lines) {
        if (lines.isEmpty()) {
            return List.of();
        }

        TableBuilder<Integer> summary = Tables.indexed(
                        "influence_lines", "Influence lines: peak ordinates, per unit force", lines.size())
                .count("line", i -> i + 1)
                .phrase("effect", i -> label(lines.get(i)))
                .unit(i -> perForce(lines.get(i)));
        for (int sign : EnvelopeKeys.SIGNS) {
            String side = sign > 0 ? "max" : "min";
            List<PlacedLoads> peaks =
                    lines.stream().map(line -> line.peak(sign)).toList();
            summary.amount(side, i -> Optional.of(new Amount(peaks.get(i).value(sign), perForce(lines.get(i)))))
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
            LineReading line = lines.get(i);
            ordinates
                    .number("line_" + (i + 1) + "_" + line.measure().kind().key(), perForce(line), line::ordinate)
                    .digits(5);
        }
        return List.of(summary.build(), ordinates.build());
    }

    /** Draws the lines of each quantity together, a few at a time. */
    public static List<Drawing> drawings(List<LineReading> lines) {
        List<Drawing> drawings = new ArrayList<>();
        lines.stream()
                .collect(Collectors.groupingBy(
                        line -> line.measure().kind().key(), LinkedHashMap::new, Collectors.toList()))
                .forEach((key, alike) -> {
                    for (int first = 0; first < alike.size(); first += LINES_A_DRAWING) {
                        drawings.add(drawing(
                                "influence_" + key + (first == 0 ? "" : "_" + (first / LINES_A_DRAWING + 1)),
                                alike.subList(first, Math.min(first + LINES_A_DRAWING, alike.size()))));
                    }
                });
        return drawings;
    }

    private static Drawing drawing(String name, List<LineReading> lines) {
        LineReading first = lines.get(0);
        Kind kind = first.measure().kind();
        String words = kind.key().replace('_', ' ');
        Plot plot = Plot.of(name, "Influence lines: " + words)
                .x("x of the load", LENGTH)
                .y(words + " per unit force", perForce(first));
        if (kind == Kind.MOMENT || kind == Kind.DEFLECTION) {
            plot.downward();
        }
        for (LineReading line : lines) {
            double[] x = line.line().samples(POINTS_A_BEAM);
            plot.line(
                    label(line),
                    Points.indexed(x.length, i -> x[i], i -> line.line().at(x[i])));
        }
        return bearings(plot, first.bridge()).build();
    }

    private static Phrase label(LineReading line) {
        Phrase measure = line.measure().phrase();
        return line.y() == 0 ? measure : Phrase.of(measure, ", loaded at y = ", Amount.length(line.y()));
    }

    /** Marks and names the bearings on a drawing's axis. */
    static Plot bearings(Plot plot, BridgeMesh bridge) {
        List<GirderSeat> seats = bridge.girder().layout().seats();
        plot.markers(
                        "",
                        Points.of(seats, GirderSeat::x, seat -> 0)
                                .named(i -> seats.get(i).name()))
                .grey();
        seats.forEach(seat -> plot.label(seat.name(), seat.x(), 0));
        return plot;
    }
}
