package dev.bridgecable.internal.report;

import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.report.EnvelopeKeys.Part;
import dev.bridgecable.internal.service.EnvelopeReading;
import dev.bridgecable.internal.service.FullSolves.InFull;
import dev.bridgecable.internal.service.PeakReading;
import dev.bridgecable.internal.service.Subject.Kind;
import dev.bridgecable.internal.service.Subject;
import dev.bridgecable.internal.service.SummaryFigure;
import dev.bridgecable.internal.traffic.PlacedLoads;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.report.Tables;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A structure's envelopes as tables, one under the other. */
public final class EnvelopeTables {
    private record Row<T>(EnvelopeReading envelope, T part) {}

    private record Placed(PeakReading peak, Optional<PlacedLoads.Force> point, Optional<PlacedLoads.Patch> patch) {
        double y() {
            return point.map(PlacedLoads.Force::y)
                    .orElseGet(() -> patch.orElseThrow().y());
        }
    }

    private static final String UNSOLVED = "; linear, as the bridge does not carry it";

    private final List<EnvelopeReading> envelopes;

    private EnvelopeTables(List<EnvelopeReading> envelopes) {
        this.envelopes = envelopes;
    }

    public static List<Table> of(List<EnvelopeReading> envelopes) {
        return new EnvelopeTables(envelopes)
                .all()
                .filter(table -> table.rowCount() > 0)
                .toList();
    }

    /** Each is from the full solve of its placement. One that is not carried is linear, and says so. */
    public static List<KeyFigure> figures(List<EnvelopeReading> envelopes) {
        return Stream.of(
                        largest("Largest girder movement dz", Kind.DZ, false, envelopes),
                        largest("Largest change of girder moment", Kind.MOMENT, false, envelopes),
                        largest("Largest girder moment", Kind.MOMENT, true, envelopes),
                        envelopes.stream().flatMap(EnvelopeTables::range))
                .flatMap(
                        figures -> EnvelopeReading.worst(figures.toList(), figure -> Math.abs(figure.value())).stream())
                .toList();
    }

    private static Stream<KeyFigure> largest(String name, Kind kind, boolean total, List<EnvelopeReading> envelopes) {
        return envelopes.stream()
                .flatMap(envelope -> envelope.solved().girder().stream()
                        .filter(one ->
                                one.extreme().kind() == kind && one.extreme().total() == total)
                        .map(one -> new KeyFigure(
                                name,
                                one.inFull().orElse(one.onTangent()),
                                OptionalDouble.of(one.onTangent()),
                                kind.dimension(),
                                envelope.name() + (one.inFull().isPresent() ? "" : UNSOLVED))));
    }

    private static Stream<KeyFigure> range(EnvelopeReading envelope) {
        List<InFull> ends = envelope.solved().range();
        if (ends.isEmpty()) {
            return Stream.empty();
        }
        Subject cable = ends.get(0).linear().measure();
        double area = envelope.section(cable).area();
        double linear = (ends.get(0).onTangent() - ends.get(1).onTangent()) / area;
        boolean solved = ends.stream().allMatch(end -> end.inFull().isPresent());
        return Stream.of(new KeyFigure(
                "Widest stress range of a cable",
                solved
                        ? (ends.get(0).inFull().getAsDouble()
                                        - ends.get(1).inFull().getAsDouble())
                                / area
                        : linear,
                OptionalDouble.of(linear),
                Dimension.STRESS,
                envelope.name() + ", " + envelope.member(cable) + (solved ? "" : UNSOLVED)));
    }

    private Stream<Table> all() {
        return Stream.of(
                summary(),
                stresses(),
                nonlinear(),
                table("traffic", "Traffic", List::of)
                        .detail()
                        .columns(Row::envelope, EnvelopeKeys.ENVELOPE, "y")
                        .phrase("loads", row -> row.envelope.traffic().phrase())
                        .build(),
                parts("bearings", "bearings, on the girder", EnvelopeKeys::bearings)
                        .columns(Row::part, EnvelopeKeys.BEARING)
                        .build(),
                parts("towers", "towers", EnvelopeKeys::towers)
                        .columns(Row::part, EnvelopeKeys.TOWER)
                        .build(),
                parts("spans", "main cable", EnvelopeKeys::spans)
                        .count("span", row -> row.part.subject().row())
                        .columns(Row::part, EnvelopeKeys.SPAN)
                        .build(),
                parts("saddles", "saddles, for the worse cable", EnvelopeKeys::saddles)
                        .columns(Row::part, EnvelopeKeys.SADDLE)
                        .build(),
                parts("stations", "girder", EnvelopeKeys::stations)
                        .columns(Row::part, EnvelopeKeys.STATION)
                        .build(),
                parts("hangers", "hangers", EnvelopeTables::hangers)
                        .count("span", row -> row.part.subject().row())
                        .columns(Row::part, EnvelopeKeys.HANGER)
                        .build(),
                parts("stays", "stays", EnvelopeKeys::stays)
                        .columns(Row::part, EnvelopeKeys.STAY)
                        .build(),
                placements());
    }

    static List<Part> hangers(EnvelopeReading envelope) {
        return EnvelopeKeys.spans(envelope).stream()
                .flatMap(span -> EnvelopeKeys.hangers(span).stream())
                .toList();
    }

    private Table summary() {
        TableBuilder<Row<Integer>> table = table(
                        "envelopes",
                        "Envelopes, linear: the girder's largest changes from the finished state, and its totals",
                        envelope -> EnvelopeKeys.SIGNS)
                .text("bound", row -> row.part > 0 ? "max" : "min");
        for (Kind kind : SummaryFigure.KINDS) {
            table.number(
                            kind.key(),
                            kind.dimension(),
                            row -> row.envelope.governing(kind, row.part).value())
                    .number(
                            kind.key() + "_at",
                            LENGTH,
                            row -> row.envelope
                                    .governing(kind, row.part)
                                    .measure()
                                    .x())
                    .decimals(2);
        }
        for (Kind kind : List.of(Kind.MOMENT, Kind.SHEAR)) {
            table.number(
                    "total_" + kind.key(),
                    kind.dimension(),
                    row -> row.envelope
                            .governing(new SummaryFigure(kind, row.part, true))
                            .total());
        }
        return table.build();
    }

    private Table stresses() {
        return table(
                        "envelope_stresses",
                        "Envelopes, linear: the cables of widest stress range and of highest stress, in the worse twin",
                        EnvelopeTables::mostStressed)
                .text("member", row -> row.envelope.member(row.part.subject()))
                .columns(Row::part, EnvelopeKeys.SPAN, "stress_range", "max_stress", "safety_factor")
                .build();
    }

    private static List<Part> mostStressed(EnvelopeReading envelope) {
        return Stream.of(
                        EnvelopeKeys.spans(envelope),
                        hangers(envelope),
                        EnvelopeKeys.stays(envelope),
                        EnvelopeKeys.addedCables(envelope))
                .flatMap(parts -> Stream.of(worst(parts, envelope::stressRange), worst(parts, envelope::maxStress)))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
    }

    private static Optional<Part> worst(List<Part> parts, ToDoubleFunction<Subject> stress) {
        return EnvelopeReading.worst(parts, part -> stress.applyAsDouble(part.subject()));
    }

    private Table nonlinear() {
        return table(
                        "envelope_nonlinear",
                        "Envelopes: governing placements solved in full; difference is linear/nonlinear - 1",
                        envelope -> envelope.solved().all())
                .detail()
                .columns(Row::part, EnvelopeKeys.nonlinear(NONE), "quantity")
                .phrase("extreme", row -> row.part.linear().label())
                .amount("linear", row -> amount(row.part, OptionalDouble.of(row.part.onTangent())))
                .digits(6)
                .amount("nonlinear", row -> amount(row.part, row.part.inFull()))
                .digits(6)
                .unit(row -> row.part.extreme().kind().dimension())
                .columns(Row::part, EnvelopeKeys.nonlinear(NONE), "difference")
                .build();
    }

    private static Optional<Amount> amount(InFull solved, OptionalDouble value) {
        return value.stream()
                .mapToObj(number -> new Amount(number, solved.extreme().kind().dimension()))
                .findFirst();
    }

    private Table placements() {
        return table("governing_loads", "Governing traffic, factored", EnvelopeTables::placed)
                .detail()
                .phrase("extreme", row -> row.part.peak.label())
                .columns(
                        Row::part,
                        Keys.<Placed>of()
                                .includingOptional(Placed::patch, EnvelopeKeys.PATCH)
                                .includingOptional(Placed::point, EnvelopeKeys.POINT))
                .number("y", LENGTH, row -> row.part.y())
                .build();
    }

    private static List<Placed> placed(EnvelopeReading envelope) {
        Stream<PeakReading> governing =
                SummaryFigure.ALL.stream().filter(extreme -> !extreme.total()).map(envelope::governing);
        Stream<PeakReading> named = envelope.named().stream()
                .flatMap(subject -> EnvelopeKeys.SIGNS.stream().map(sign -> envelope.peak(subject, sign)));
        return Stream.concat(governing, named)
                .flatMap(peak -> Stream.concat(
                        peak.placed().patches().stream()
                                .map(patch -> new Placed(peak, Optional.empty(), Optional.of(patch))),
                        peak.placed().points().stream()
                                .map(point -> new Placed(peak, Optional.of(point), Optional.empty()))))
                .toList();
    }

    private TableBuilder<Row<Part>> parts(String name, String title, Function<EnvelopeReading, List<Part>> parts) {
        return table("envelope_" + name, "Envelopes: " + title + "; totals are with the dead load", parts)
                .detail();
    }

    private <T> TableBuilder<Row<T>> table(String name, String title, Function<EnvelopeReading, List<T>> parts) {
        List<Row<T>> rows = envelopes.stream()
                .flatMap(envelope -> parts.apply(envelope).stream().map(part -> new Row<>(envelope, part)))
                .toList();
        return Tables.of(name, title, rows).text("traffic", row -> row.envelope.name());
    }
}
