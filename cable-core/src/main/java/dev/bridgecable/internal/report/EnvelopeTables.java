package dev.bridgecable.internal.report;

import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.report.EnvelopeKeys.Part;
import dev.bridgecable.internal.service.EnvelopeReading;
import dev.bridgecable.internal.service.PeakReading;
import dev.bridgecable.internal.service.PeakReading.InFull;
import dev.bridgecable.internal.service.Subject;
import dev.bridgecable.internal.service.Subject.Kind;
import dev.bridgecable.internal.table.Keys;
import dev.bridgecable.internal.table.TableBuilder;
import dev.bridgecable.internal.table.Tables;
import dev.bridgecable.internal.traffic.LoadModel;
import dev.bridgecable.internal.traffic.PlacedLoads;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Table;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A structure's envelopes as tables, one under the other. */
public final class EnvelopeTables {
    private record Row<T>(EnvelopeReading envelope, T part) {}

    private record Placed(PeakReading peak, Optional<PlacedLoads.Force> point, Optional<PlacedLoads.Patch> patch) {}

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

    public static List<KeyFigure> figures(List<EnvelopeReading> envelopes) {

        List<Row<Integer>> bounds = envelopes.stream()
                .flatMap(one -> EnvelopeKeys.SIGNS.stream().map(sign -> new Row<>(one, sign)))
                .toList();
        List<Row<Part>> cables = envelopes.stream()
                .flatMap(one -> mostStressed(one).stream().map(part -> new Row<>(one, part)))
                .toList();
        return new KeyFigure.Sheet()
                .largest(
                        "Largest girder movement dz",
                        LENGTH,
                        bounds,
                        row -> row.envelope.governing(Kind.DZ, row.part).value(),
                        row -> row.envelope.name())
                .largest(
                        "Largest change of girder moment",
                        Dimension.MOMENT,
                        bounds,
                        row -> row.envelope.governing(Kind.MOMENT, row.part).value(),
                        row -> row.envelope.name())
                .greatest(
                        "Widest stress range of a cable",
                        Dimension.STRESS,
                        cables,
                        row -> row.envelope.stressRange(row.part.subject()),
                        row -> row.envelope.name() + ", " + member(row.part))
                .list();
    }

    private Stream<Table> all() {
        return Stream.of(
                summary(),
                stresses(),
                nonlinear(),
                table("traffic", "Traffic", List::of)
                        .detail()
                        .columns(Row::envelope, EnvelopeKeys.ENVELOPE, "y")
                        .phrase("loads", row -> LoadModel.phrase(row.envelope.loads()))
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
                        "Envelopes: the girder's largest changes from the finished state",
                        envelope -> EnvelopeKeys.SIGNS)
                .text("bound", row -> row.part > 0 ? "max" : "min");
        for (Kind kind : EnvelopeKeys.GOVERNING) {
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
        return table.build();
    }

    private Table stresses() {
        return table(
                        "envelope_stresses",
                        "Envelopes: the cables of widest stress range and of highest stress, in the worse twin",
                        EnvelopeTables::mostStressed)
                .text("member", row -> member(row.part))
                .columns(Row::part, EnvelopeKeys.SPAN, "stress_range", "max_stress", "safety_factor")
                .build();
    }

    private static List<Part> mostStressed(EnvelopeReading envelope) {
        return Stream.of(EnvelopeKeys.spans(envelope), hangers(envelope), EnvelopeKeys.stays(envelope))
                .flatMap(parts -> Stream.of(worst(parts, envelope::stressRange), worst(parts, envelope::maxStress)))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
    }

    private static Optional<Part> worst(List<Part> parts, ToDoubleFunction<Subject> stress) {
        return parts.stream()
                .reduce((worst, next) -> EnvelopeReading.isWorse(
                                stress.applyAsDouble(next.subject()), stress.applyAsDouble(worst.subject()))
                        ? next
                        : worst);
    }

    static String member(Part part) {
        Subject cable = part.subject();
        return switch (cable.kind()) {
            case STAY -> "stay " + cable.name();
            case HANGER -> part.hanger().name();
            default -> "span " + cable.row() + ", cable";
        };
    }

    /** A moment and a movement share no column, so that each has its unit. */
    private Table nonlinear() {
        TableBuilder<Row<InFull>> table = table(
                        "envelope_nonlinear",
                        "Envelopes: governing placements solved in full; difference is linear/nonlinear - 1",
                        EnvelopeReading::solved)
                .columns(Row::part, EnvelopeKeys.nonlinear(NONE), "quantity", "station");
        for (Kind kind : List.of(Kind.MOMENT, Kind.DZ)) {
            Predicate<Row<InFull>> isOfKind = row -> row.part.linear().measure().kind() == kind;
            table.optional(
                            "linear_" + kind.key(),
                            kind.dimension(),
                            row -> isOfKind.test(row)
                                    ? OptionalDouble.of(row.part.linear().value())
                                    : OptionalDouble.empty())
                    .optional(
                            "nonlinear_" + kind.key(),
                            kind.dimension(),
                            row -> isOfKind.test(row) ? row.part.nonlinear() : OptionalDouble.empty());
        }
        return table.columns(Row::part, EnvelopeKeys.nonlinear(NONE), "difference")
                .build();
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
                .build();
    }

    private static List<Placed> placed(EnvelopeReading envelope) {
        Stream<PeakReading> governing = EnvelopeKeys.GOVERNING.stream()
                .flatMap(kind -> EnvelopeKeys.SIGNS.stream().map(sign -> envelope.governing(kind, sign)));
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
