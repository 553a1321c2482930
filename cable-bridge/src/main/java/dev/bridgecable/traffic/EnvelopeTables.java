package dev.bridgecable.traffic;

import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.report.Stacked;
import dev.bridgecable.internal.service.Judged;
import dev.bridgecable.internal.service.SummaryFigure;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Numbered;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import dev.bridgecable.traffic.Envelope.Peak;
import dev.bridgecable.traffic.EnvelopeKeys.Part;
import dev.bridgecable.traffic.TrafficEnvelope.SolvedPeak;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/** Envelopes as tables, one under the other. */
final class EnvelopeTables {
    private record Placed(Peak peak, Optional<Loads.DeckPoint> point, Optional<Loads.DeckPatch> patch) {}

    private static final String UNSOLVED = "; linear, as the bridge does not carry it";

    private EnvelopeTables() {}

    /** Returns those that any theory gives. */
    static List<Table> ofGirder(List<Envelope> envelopes) {
        Stacked<Envelope> all = new Stacked<>("traffic", envelopes, Envelope::name);
        TableBuilder<Numbered<Integer>> summary = all.table(
                        "envelopes",
                        "Envelopes, linear: the girder's largest changes from the finished state",
                        envelope -> SummaryFigure.SIGNS)
                .text("bound", row -> row.item() > 0 ? "max" : "min");
        for (SummaryFigure greatest : envelopes.get(0).figures().stream()
                .filter(figure -> figure.sign() > 0)
                .toList()) {
            Function<Numbered<Integer>, Peak> peak =
                    row -> all.of(row).governing(new SummaryFigure(greatest.quantity(), row.item(), greatest.total()));
            String key =
                    (greatest.total() ? "total_" : "") + greatest.quantity().key();
            summary.number(
                    key, greatest.quantity().dimension(), row -> peak.apply(row).of(greatest));
            if (!greatest.total()) {
                summary.number(
                                key + "_at",
                                LENGTH,
                                row -> peak.apply(row).measure().x())
                        .decimals(2);
            }
        }
        return List.of(
                summary.build(),
                all.table("traffic", "Traffic", List::of)
                        .detail()
                        .number("y", LENGTH, row -> all.of(row).traffic().y())
                        .phrase("loads", row -> all.of(row).job.applied().phrase())
                        .build(),
                all.detail(
                        "envelope_bearings",
                        "Envelopes: bearings, on the girder",
                        EnvelopeKeys::bearings,
                        EnvelopeKeys.bearing(envelopes.get(0))),
                all.detail(
                        "envelope_stations",
                        "Envelopes: girder",
                        EnvelopeKeys::stations,
                        EnvelopeKeys.station(envelopes.get(0))),
                all.table("governing_loads", "Governing traffic, factored", EnvelopeTables::placed)
                        .detail()
                        .phrase("extreme", row -> row.item().peak.label())
                        .columns(
                                Numbered::item,
                                Keys.<Placed>of()
                                        .includingOptional(Placed::patch, EnvelopeKeys.PATCH.without("y"))
                                        .includingOptional(Placed::point, EnvelopeKeys.POINT.without("y")))
                        .number(
                                "y",
                                LENGTH,
                                row -> row.item()
                                        .point
                                        .map(Loads.DeckPoint::y)
                                        .orElseGet(() ->
                                                row.item().patch.orElseThrow().y()))
                        .build());
    }

    /** Returns those of a whole structure's towers and cables. */
    static List<Table> ofStructure(List<TrafficEnvelope> envelopes) {
        Stacked<TrafficEnvelope> all = new Stacked<>("traffic", envelopes, Envelope::name);
        return List.of(
                all.table(
                                "envelope_stresses",
                                "Envelopes, linear: the cables of widest stress range and of highest stress, in the worse twin",
                                EnvelopeTables::mostStressed)
                        .text("member", row -> all.of(row).member(row.item().measure()))
                        .columns(Numbered::item, EnvelopeKeys.STRESSES)
                        .build(),
                all.table(
                                "envelope_nonlinear",
                                "Envelopes: governing placements solved in full; difference is linear/nonlinear - 1",
                                TrafficEnvelope::nonlinear)
                        .detail()
                        .columns(Numbered::item, EnvelopeKeys.nonlinear(NONE), "quantity")
                        .phrase("extreme", row -> row.item().linear().label())
                        .amount(
                                "linear",
                                row -> amount(
                                        row.item(), OptionalDouble.of(row.item().onTangent())))
                        .digits(6)
                        .amount(
                                "nonlinear",
                                row -> amount(row.item(), row.item().inFull()))
                        .digits(6)
                        .unit(row -> row.item().quantity().dimension())
                        .columns(Numbered::item, EnvelopeKeys.nonlinear(NONE), "difference")
                        .build(),
                all.detail(
                        "envelope_towers",
                        "Envelopes: towers and piers",
                        envelope -> EnvelopeKeys.towers(envelope, any -> true),
                        EnvelopeKeys.TOWER),
                byTower(all, "legs", EnvelopeKeys::legs)
                        .text("side", row -> row.item().measure().otherSide() ? "-y" : "+y")
                        .columns(Numbered::item, EnvelopeKeys.LEG)
                        .build(),
                byTower(all, "cross_beams", EnvelopeKeys::crossBeams)
                        .columns(Numbered::item, EnvelopeKeys.CROSS_BEAM)
                        .build(),
                all.table("envelope_spans", "Envelopes: main cable", EnvelopeKeys::spans)
                        .detail()
                        .count("span", Numbered::number)
                        .columns(Numbered::item, EnvelopeKeys.SPAN)
                        .build(),
                all.detail(
                        "envelope_saddles",
                        "Envelopes: saddles, for the worse cable",
                        EnvelopeKeys::saddles,
                        EnvelopeKeys.SADDLE),
                all.table("envelope_hangers", "Envelopes: hangers", EnvelopeTables::hangers)
                        .detail()
                        .count("span", row -> row.item().measure().row())
                        .columns(Numbered::item, EnvelopeKeys.HANGER)
                        .build(),
                all.detail("envelope_stays", "Envelopes: stays", EnvelopeKeys::stays, EnvelopeKeys.STAY));
    }

    /** Each is from the full solve of its placement. One that is not carried is linear, and says so. */
    static List<KeyFigure> figures(List<TrafficEnvelope> envelopes) {
        return Stream.of(
                        largest("Largest girder movement dz", Quantity.DZ, false, envelopes),
                        largest("Largest change of girder moment", Quantity.MOMENT, false, envelopes),
                        largest("Largest girder moment", Quantity.MOMENT, true, envelopes),
                        envelopes.stream().flatMap(EnvelopeTables::range))
                .flatMap(figures -> Numbers.worst(figures.toList(), figure -> Math.abs(figure.value())).stream())
                .toList();
    }

    private static Stream<KeyFigure> largest(
            String name, Quantity quantity, boolean total, List<TrafficEnvelope> envelopes) {
        return envelopes.stream()
                .flatMap(envelope -> envelope.solved.get().girder().stream()
                        .filter(one -> one.quantity() == quantity && one.total() == total)
                        .map(one -> new KeyFigure(
                                name,
                                one.inFull().orElse(one.onTangent()),
                                OptionalDouble.of(one.onTangent()),
                                quantity.dimension(),
                                envelope.name() + (one.inFull().isPresent() ? "" : UNSOLVED))));
    }

    private static Stream<KeyFigure> range(TrafficEnvelope envelope) {
        List<SolvedPeak> ends = envelope.solved.get().range();
        if (ends.isEmpty()) {
            return Stream.empty();
        }
        Measure cable = ends.get(0).linear().measure();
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

    private static Optional<Amount> amount(SolvedPeak solved, OptionalDouble value) {
        return value.stream()
                .mapToObj(number -> new Amount(number, solved.quantity().dimension()))
                .findFirst();
    }

    private static List<Part<TrafficEnvelope>> hangers(TrafficEnvelope envelope) {
        return EnvelopeKeys.spans(envelope).stream()
                .flatMap(span -> EnvelopeKeys.hangers(span).stream())
                .toList();
    }

    private static List<Part<TrafficEnvelope>> mostStressed(TrafficEnvelope envelope) {
        return Stream.of(
                        EnvelopeKeys.spans(envelope),
                        hangers(envelope),
                        EnvelopeKeys.stays(envelope),
                        EnvelopeKeys.parts(envelope, Judged.addedCables(envelope.bridge())))
                .flatMap(parts -> Stream.of(
                        Numbers.worst(parts, part -> envelope.stressRange(part.measure())),
                        Numbers.worst(parts, part -> envelope.maxStress(part.measure()))))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
    }

    private static List<Placed> placed(Envelope envelope) {
        Stream<Peak> governing =
                envelope.figures().stream().filter(figure -> !figure.total()).map(envelope::governing);
        return Stream.concat(
                        governing,
                        envelope.named.stream()
                                .flatMap(measure -> Stream.of(envelope.max(measure), envelope.min(measure))))
                .flatMap(peak -> Stream.concat(
                        peak.placement().patches().stream()
                                .map(patch -> new Placed(peak, Optional.empty(), Optional.of(patch))),
                        peak.placement().points().stream()
                                .map(point -> new Placed(peak, Optional.of(point), Optional.empty()))))
                .toList();
    }

    private static TableBuilder<Numbered<Part<TrafficEnvelope>>> byTower(
            Stacked<TrafficEnvelope> all,
            String key,
            Function<Part<TrafficEnvelope>, List<Part<TrafficEnvelope>>> parts) {
        return all.table(
                        "envelope_" + key,
                        "Envelopes: " + key.replace('_', '-'),
                        envelope -> EnvelopeKeys.towers(envelope, any -> true).stream()
                                .flatMap(tower -> parts.apply(tower).stream())
                                .toList())
                .detail()
                .text("tower", row -> row.item().measure().name());
    }
}
