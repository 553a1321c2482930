package dev.bridgecable.traffic;

import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.internal.service.Judged;
import dev.bridgecable.internal.service.SummaryFigure;
import dev.bridgecable.internal.structure.BridgeParts;
import dev.bridgecable.internal.traffic.StructureLines;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.Keys;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import dev.bridgecable.traffic.Envelope.Peak;
import dev.bridgecable.traffic.TrafficEnvelope.SolvedPeak;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The keys of an envelope. */
final class EnvelopeKeys {
    /** One station, bearing, tower, span or rope in one envelope, by any one of its results. */
    record Part<E extends Envelope>(E envelope, Measure measure) {
        Peak peak(Quantity quantity, int sign) {
            return envelope.peak(measure.as(quantity), sign);
        }

        /** Returns a quantity on each side that it has. */
        Stream<Measure> known(Quantity quantity) {
            return envelope.everywhere(quantity).stream()
                    .filter(one -> one.name().equals(measure.name()));
        }
    }

    static final Keys<Loads.DeckPoint> POINT = Keys.of(Loads.DeckPoint.class).only("x", "force", "y");
    static final Keys<Loads.DeckPatch> PATCH = Keys.of(Loads.DeckPatch.class).only("from", "to", "load", "y");

    static final Keys<Part<TrafficEnvelope>> STRESSES = Keys.<Part<TrafficEnvelope>>of()
            .number("stress_range", STRESS, part -> part.envelope.stressRange(part.measure))
            .number("max_stress", STRESS, part -> part.envelope.maxStress(part.measure))
            .optional("safety_factor", NONE, part -> part.envelope.safetyFactor(part.measure))
            .decimals(2);
    static final Keys<Part<TrafficEnvelope>> LEG = bounds(Keys.of(), StructureLines.OF_LEGS, true);
    static final Keys<Part<TrafficEnvelope>> CROSS_BEAM = bounds(
            Keys.<Part<TrafficEnvelope>>of()
                    .number(
                            "z",
                            LENGTH,
                            part -> part.envelope
                                    .bridge()
                                    .names()
                                    .crossBeam(part.measure.name(), part.measure.number())
                                    .z()),
            StructureLines.OF_CROSS_BEAMS,
            true);
    static final Keys<Part<TrafficEnvelope>> TOWER = bounds(
                    EnvelopeKeys.<TrafficEnvelope>named(), StructureLines.OF_TOWERS, true)
            .objects("legs", EnvelopeKeys::legs, LEG)
            .objects("cross_beams", EnvelopeKeys::crossBeams, CROSS_BEAM);
    static final Keys<Part<TrafficEnvelope>> SPAN = cable(Keys.of(), Quantity.HORIZONTAL_FORCE);
    static final Keys<Part<TrafficEnvelope>> HANGER = cable(
            Keys.<Part<TrafficEnvelope>>of()
                    .count("number", part -> part.measure.number())
                    .including(part -> part.measure.rope(part.envelope.bridge()).mark(), Keys.NAME_IF_ANY),
            Quantity.TOP_TENSION);
    static final Keys<Part<TrafficEnvelope>> STAY = cable(named(), Quantity.TOWER_TENSION);
    static final Keys<Part<TrafficEnvelope>> SADDLE = EnvelopeKeys.<TrafficEnvelope>named()
            .optional("slip_safety", NONE, part -> part.envelope.slipSafety(part.measure.name()))
            .digits(4);

    private static final Keys<Peak> PLACEMENT = Keys.<Peak>of()
            .objects("points", peak -> peak.placement().points(), POINT)
            .objects("patches", peak -> peak.placement().patches(), PATCH);
    private static final Keys<Peak> PLACE = Keys.<Peak>of().including(Peak::measure, MeasureKeys.at("station"));

    /** Those that a whole structure's has beyond the {@link #summary}. */
    static final Keys<TrafficEnvelope> STRUCTURE = Keys.<TrafficEnvelope>of()
            .varied(
                    "nonlinear",
                    TrafficEnvelope::nonlinear,
                    solved -> nonlinear(solved.quantity().dimension()))
            .object(
                    "girder",
                    envelope -> envelope,
                    Keys.<TrafficEnvelope>of()
                            .values(
                                    "stations",
                                    NONE,
                                    envelope -> stations(envelope).stream()
                                            .map(station(envelope)::data)
                                            .toList())
                            .values(
                                    "bearings",
                                    NONE,
                                    envelope -> bearings(envelope).stream()
                                            .map(bearing(envelope)::data)
                                            .toList()))
            .objects("towers", envelope -> towers(envelope, tower -> !tower.pier()), TOWER)
            .objects("piers", envelope -> towers(envelope, BridgeParts.TowerPart::pier), TOWER)
            .objects("spans", EnvelopeKeys::spans, SPAN.objects("hangers", EnvelopeKeys::hangers, HANGER))
            .objects("stays", EnvelopeKeys::stays, STAY)
            .objects("saddles", EnvelopeKeys::saddles, SADDLE);

    private EnvelopeKeys() {}

    static Data summary(Envelope envelope) {
        Data values = Data.NONE
                .with("name", envelope.name())
                .with("y", LENGTH, envelope.traffic().y());
        Data placements = Data.NONE;
        for (SummaryFigure figure : envelope.figures()) {
            Peak peak = envelope.governing(figure);
            values = values.with(figure.key(), figure.quantity().dimension(), peak.of(figure));
            placements = placements.with(figure.key(), PLACE.data(peak).and(PLACEMENT.data(peak)));
        }
        return values.with("governing", placements)
                .with(
                        "extremes",
                        envelope.named,
                        (Measure measure) -> MeasureKeys.MEASURE
                                .data(measure)
                                .with("max", extreme(envelope.max(measure)))
                                .with("min", extreme(envelope.min(measure))));
    }

    /** Returns the keys of the stations of any envelope like one. */
    static Keys<Part<Envelope>> station(Envelope like) {
        List<Quantity> quantities = like.job.lines().atStations();
        Keys<Part<Envelope>> keys = bounds(
                Keys.<Part<Envelope>>of().number("x", LENGTH, part -> part.measure.x()), quantities, hasTotals(like));
        for (Quantity quantity : quantities) {
            keys = quantity.hasSides() ? otherSide(keys, "left_", quantity) : keys;
        }
        return keys;
    }

    static Keys<Part<Envelope>> bearing(Envelope like) {
        Keys<Part<Envelope>> keys = bounds(named(), List.of(Quantity.REACTION), hasTotals(like));
        for (int sign : SummaryFigure.SIGNS) {
            keys = keys.optional(
                    "total_" + Quantity.SINGLE_REACTION.key(sign),
                    Dimension.FORCE,
                    part -> part.known(Quantity.SINGLE_REACTION)
                            .mapToDouble(one -> part.envelope.peak(one, sign).total())
                            .reduce(sign > 0 ? Math::max : Math::min));
        }
        for (int sign : SummaryFigure.SIGNS) {
            keys = keys.optional(
                    Quantity.OPENING.key(sign),
                    LENGTH,
                    part -> part.known(Quantity.OPENING)
                            .mapToDouble(one -> part.envelope.peak(one, sign).value())
                            .findAny());
        }
        return keys;
    }

    static List<Part<Envelope>> stations(Envelope envelope) {
        return parts(envelope, envelope.stations().stream().map(Measure::moment).toList());
    }

    static List<Part<Envelope>> bearings(Envelope envelope) {
        return parts(envelope, envelope.everywhere(Quantity.REACTION));
    }

    static List<Part<TrafficEnvelope>> towers(TrafficEnvelope envelope, Predicate<BridgeParts.TowerPart> wanted) {
        return parts(
                envelope,
                envelope.bridge().towersAndPiers().stream()
                        .filter(wanted)
                        .map(tower -> Measure.towerDx(tower.name()))
                        .toList());
    }

    static List<Part<TrafficEnvelope>> legs(Part<TrafficEnvelope> tower) {
        return parts(
                tower.envelope,
                Judged.legs(
                        tower.envelope.bridge(), tower.envelope.bridge().names().tower(tower.measure.name())));
    }

    static List<Part<TrafficEnvelope>> crossBeams(Part<TrafficEnvelope> tower) {
        return parts(
                tower.envelope,
                Judged.crossBeams(tower.envelope.bridge().names().tower(tower.measure.name())));
    }

    static List<Part<TrafficEnvelope>> spans(TrafficEnvelope envelope) {
        return parts(envelope, Judged.spans(envelope.bridge()));
    }

    static List<Part<TrafficEnvelope>> hangers(Part<TrafficEnvelope> span) {
        return parts(
                span.envelope,
                Judged.ropes(
                        span.envelope.bridge(),
                        span.envelope.bridge().names().span(span.measure.row()).hangers()));
    }

    static List<Part<TrafficEnvelope>> stays(TrafficEnvelope envelope) {
        return parts(envelope, Judged.ropes(envelope.bridge(), envelope.bridge().stays()));
    }

    static List<Part<TrafficEnvelope>> saddles(TrafficEnvelope envelope) {
        return parts(
                envelope,
                envelope.bridge().saddles().stream()
                        .map(saddle -> Measure.of(Quantity.FRICTION_NEEDED, saddle.name()))
                        .toList());
    }

    static <E extends Envelope> List<Part<E>> parts(E envelope, List<Measure> measures) {
        return measures.stream().map(measure -> new Part<>(envelope, measure)).toList();
    }

    /** The difference is {@code linear/nonlinear - 1}. */
    static Keys<SolvedPeak> nonlinear(Dimension dimension) {
        return Keys.<SolvedPeak>of()
                .text(
                        "quantity",
                        solved -> new SummaryFigure(
                                        solved.quantity(), solved.linear().sign(), solved.total())
                                .key())
                .including(SolvedPeak::linear, PLACE)
                .number("linear", dimension, SolvedPeak::onTangent)
                .optional("nonlinear", dimension, SolvedPeak::inFull)
                .optional(
                        "difference",
                        NONE,
                        solved -> solved.inFull().stream()
                                .filter(full -> full != 0 && solved.onTangent() != 0)
                                .map(full -> solved.onTangent() / full - 1)
                                .findFirst())
                .including(SolvedPeak::linear, PLACEMENT);
    }

    private static boolean hasTotals(Envelope envelope) {
        return envelope.figures().stream().anyMatch(SummaryFigure::total);
    }

    private static <E extends Envelope> Keys<Part<E>> named() {
        return Keys.<Part<E>>of().text("name", part -> part.measure.name());
    }

    private static Keys<Part<TrafficEnvelope>> cable(Keys<Part<TrafficEnvelope>> first, Quantity quantity) {
        Keys<Part<TrafficEnvelope>> keys = bounds(first, List.of(quantity), true);
        return (quantity == Quantity.HORIZONTAL_FORCE ? keys : otherSide(keys, "opposite_", quantity))
                .including(part -> part, STRESSES);
    }

    /** Adds the changes of some results, and then if asked the totals of those that are forces. */
    private static <E extends Envelope> Keys<Part<E>> bounds(
            Keys<Part<E>> first, List<Quantity> quantities, boolean totals) {
        Keys<Part<E>> keys = first;
        for (SummaryFigure figure : SummaryFigure.of(totals, quantities.toArray(Quantity[]::new))) {
            keys = keys.number(
                    figure.key(),
                    figure.quantity().dimension(),
                    part -> part.peak(figure.quantity(), figure.sign()).of(figure));
        }
        return keys;
    }

    private static <E extends Envelope> Keys<Part<E>> otherSide(Keys<Part<E>> first, String prefix, Quantity quantity) {
        Keys<Part<E>> keys = first;
        for (int sign : SummaryFigure.SIGNS) {
            keys = keys.number(
                    prefix + quantity.key(sign),
                    quantity.dimension(),
                    part -> part.envelope
                            .peak(part.envelope.otherSideOf(part.measure.as(quantity)), sign)
                            .value());
        }
        return keys;
    }

    private static Data extreme(Peak peak) {
        Dimension dimension = peak.measure().quantity().dimension();
        return Data.NONE
                .with("value", dimension, peak.value())
                .with("total", dimension, peak.total())
                .and(PLACEMENT.data(peak));
    }
}
