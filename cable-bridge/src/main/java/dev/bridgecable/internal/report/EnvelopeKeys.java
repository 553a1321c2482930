package dev.bridgecable.internal.report;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.internal.service.EnvelopeReading;
import dev.bridgecable.internal.service.FullSolves.InFull;
import dev.bridgecable.internal.service.PeakReading;
import dev.bridgecable.internal.service.Subject.Kind;
import dev.bridgecable.internal.service.Subject;
import dev.bridgecable.internal.service.SummaryFigure;
import dev.bridgecable.internal.structure.BridgeParts;
import dev.bridgecable.internal.traffic.PlacedLoads;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.report.Keys;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The keys of a structure's envelope. */
public final class EnvelopeKeys {
    /** One station, bearing, tower, span or rope in one envelope, by any one of its results. */
    record Part(EnvelopeReading envelope, Subject subject) {
        BridgeParts.RopePart hanger() {
            return envelope.bridge().spans().get(subject.row() - 1).hangers().get(subject.number() - 1);
        }

        PeakReading peak(int sign) {
            return envelope.peak(subject, sign);
        }

        PeakReading peak(Kind kind, int sign) {
            return envelope.peak(subject.as(kind), sign);
        }
    }

    static final List<Integer> SIGNS = List.of(1, -1);

    private static final Keys<Part> NAMED = Keys.<Part>of().text("name", part -> part.subject.name());

    private static final Keys<Part> STRESSES = Keys.<Part>of()
            .number("stress_range", STRESS, part -> part.envelope.stressRange(part.subject))
            .number("max_stress", STRESS, part -> part.envelope.maxStress(part.subject))
            .optional("safety_factor", NONE, part -> part.envelope.safetyFactor(part.subject))
            .decimals(2);

    static final Keys<Part> STATION = bounds(
                    Keys.<Part>of().number("x", LENGTH, part -> part.subject.x()), Kind.OF_STATIONS)
            .including(part -> part, otherSide("left_", Kind.MOMENT))
            .including(part -> part, otherSide("left_", Kind.SHEAR));
    static final Keys<Part> BEARING = bounds(NAMED, List.of(Kind.REACTION));
    static final Keys<Part> TOWER = bounds(NAMED, Kind.OF_TOWERS);
    static final Keys<Part> SPAN =
            bounds(Keys.of(), List.of(Kind.HORIZONTAL_FORCE)).including(part -> part, STRESSES);
    static final Keys<Part> HANGER = bounds(
                    Keys.<Part>of()
                            .count("number", part -> part.subject.number())
                            .including(part -> part.hanger().mark(), Keys.NAME_IF_ANY),
                    List.of(Kind.HANGER))
            .including(part -> part, otherSide("opposite_", Kind.HANGER))
            .including(part -> part, STRESSES);
    static final Keys<Part> STAY = bounds(NAMED, List.of(Kind.STAY))
            .including(part -> part, otherSide("opposite_", Kind.STAY))
            .including(part -> part, STRESSES);

    static final Keys<Part> SADDLE = NAMED.optional(
                    "slip_safety", NONE, part -> part.envelope.slipSafety(part.subject.name()))
            .digits(4);

    static final Keys<PlacedLoads.Force> POINT = Keys.<PlacedLoads.Force>of()
            .number("x", LENGTH, PlacedLoads.Force::x)
            .number("force", FORCE, PlacedLoads.Force::force);

    static final Keys<PlacedLoads.Patch> PATCH = Keys.<PlacedLoads.Patch>of()
            .number("from", LENGTH, PlacedLoads.Patch::from)
            .number("to", LENGTH, PlacedLoads.Patch::to)
            .number("load", FORCE_PER_LENGTH, PlacedLoads.Patch::load);

    private static final Keys<PeakReading> PLACEMENT = Keys.<PeakReading>of()
            .objects("points", peak -> peak.placed().points(), POINT.number("y", LENGTH, PlacedLoads.Force::y))
            .objects("patches", peak -> peak.placed().patches(), PATCH.number("y", LENGTH, PlacedLoads.Patch::y));

    /** Where a peak is, by the keys of an influence line; but its {@code section} is called {@code station}. */
    private static final Keys<PeakReading> PLACE = Keys.<PeakReading>of()
            .number("station", LENGTH, peak -> peak.measure().x())
            .when(peak -> peak.measure().kind().hasSection())
            .including(PeakReading::measure, InfluenceReport.PART);

    public static final Keys<EnvelopeReading> ENVELOPE = Keys.<EnvelopeReading>of()
            .text("name", EnvelopeReading::name)
            .number("y", LENGTH, EnvelopeReading::y)
            .object(
                    "girder",
                    envelope -> envelope,
                    Keys.<EnvelopeReading>of()
                            .objects("stations", EnvelopeKeys::stations, STATION)
                            .objects("bearings", EnvelopeKeys::bearings, BEARING))
            .objects("towers", EnvelopeKeys::towers, TOWER)
            .objects("spans", EnvelopeKeys::spans, SPAN.objects("hangers", EnvelopeKeys::hangers, HANGER))
            .objects("stays", EnvelopeKeys::stays, STAY)
            .objects("saddles", EnvelopeKeys::saddles, SADDLE)
            .including(envelope -> envelope, governing())
            .varied("extremes", envelope -> parts(envelope, envelope.named().stream()), part -> extremes(part.subject))
            .varied(
                    "nonlinear",
                    envelope -> envelope.solved().all(),
                    solved -> nonlinear(solved.extreme().kind().dimension()));

    private EnvelopeKeys() {}

    static List<Part> stations(EnvelopeReading envelope) {
        return parts(envelope, envelope.stations().stream().map(x -> Subject.at(Kind.MOMENT, x)));
    }

    static List<Part> bearings(EnvelopeReading envelope) {
        return parts(
                envelope,
                envelope.bridge().girder().layout().seats().stream()
                        .map(seat -> Subject.named(Kind.REACTION, seat.name())));
    }

    static List<Part> towers(EnvelopeReading envelope) {
        return parts(
                envelope, envelope.bridge().towers().stream().map(tower -> Subject.named(Kind.TOWER_DX, tower.name())));
    }

    static List<Part> spans(EnvelopeReading envelope) {
        return parts(
                envelope,
                IntStream.rangeClosed(1, envelope.bridge().spans().size())
                        .mapToObj(span -> Subject.inRow(Kind.HORIZONTAL_FORCE, span, 1)));
    }

    static List<Part> hangers(Part span) {
        return parts(
                span.envelope,
                span.envelope.bridge().spans().get(span.subject.row() - 1).hangers().stream()
                        .map(rope -> Subject.of(Kind.HANGER, rope)));
    }

    static List<Part> stays(EnvelopeReading envelope) {
        return parts(envelope, envelope.bridge().stays().stream().map(rope -> Subject.of(Kind.STAY, rope)));
    }

    static List<Part> saddles(EnvelopeReading envelope) {
        return parts(envelope, envelope.saddles().stream().map(name -> Subject.named(Kind.SLIP, name)));
    }

    static List<Part> addedCables(EnvelopeReading envelope) {
        return parts(envelope, envelope.addedCables().stream());
    }

    private static List<Part> parts(EnvelopeReading envelope, Stream<Subject> subjects) {
        return subjects.map(subject -> new Part(envelope, subject)).toList();
    }

    /** Adds the changes of some results, and then the totals of those that are forces. */
    private static Keys<Part> bounds(Keys<Part> first, List<Kind> kinds) {
        Keys<Part> keys = first;
        Keys<Part> totals = Keys.of();
        for (Kind kind : kinds) {
            for (int sign : SIGNS) {
                keys = keys.number(
                        kind.key(sign),
                        kind.dimension(),
                        part -> part.peak(kind, sign).value());
                if (!kind.isMovement()) {
                    totals = totals.number(
                            "total_" + kind.key(sign),
                            kind.dimension(),
                            part -> part.peak(kind, sign).total());
                }
            }
        }
        return keys.including(part -> part, totals);
    }

    private static Keys<Part> otherSide(String prefix, Kind kind) {
        Keys<Part> keys = Keys.of();
        for (int sign : SIGNS) {
            keys = keys.number(
                    prefix + kind.key(sign),
                    kind.dimension(),
                    part -> part.envelope
                            .peak(part.envelope.otherSideOf(part.subject.as(kind)), sign)
                            .value());
        }
        return keys;
    }

    private static Keys<EnvelopeReading> governing() {
        Keys<EnvelopeReading> values = Keys.of();
        Keys<EnvelopeReading> placements = Keys.of();
        for (SummaryFigure extreme : SummaryFigure.ALL) {
            values =
                    values.number(extreme.key(), extreme.kind().dimension(), one -> extreme.of(one.governing(extreme)));
            placements = placements.object(
                    extreme.key(), one -> one.governing(extreme), PLACE.including(peak -> peak, PLACEMENT));
        }
        return values.object("governing", envelope -> envelope, placements);
    }

    private static Keys<Part> extremes(Subject subject) {
        Dimension dimension = subject.kind().dimension();
        Keys<PeakReading> peak = Keys.<PeakReading>of()
                .number("value", dimension, PeakReading::value)
                .number("total", dimension, PeakReading::total)
                .including(same -> same, PLACEMENT);
        return Keys.<Part>of()
                .including(Part::subject, InfluenceReport.SUBJECT)
                .object("max", part -> part.peak(1), peak)
                .object("min", part -> part.peak(-1), peak);
    }

    /** The difference is {@code linear/nonlinear - 1}. */
    static Keys<InFull> nonlinear(Dimension dimension) {
        return Keys.<InFull>of()
                .text("quantity", solved -> solved.extreme().key())
                .including(InFull::linear, PLACE)
                .number("linear", dimension, InFull::onTangent)
                .optional("nonlinear", dimension, InFull::inFull)
                .optional(
                        "difference",
                        NONE,
                        solved -> solved.inFull().stream()
                                .filter(full -> full != 0 && solved.onTangent() != 0)
                                .map(full -> solved.onTangent() / full - 1)
                                .findFirst())
                .including(InFull::linear, PLACEMENT);
    }
}
