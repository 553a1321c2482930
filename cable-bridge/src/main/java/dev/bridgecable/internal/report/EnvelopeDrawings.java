package dev.bridgecable.internal.report;

import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.drawing.Plot;
import dev.bridgecable.drawing.Points;
import dev.bridgecable.internal.service.EnvelopeReading;
import dev.bridgecable.internal.service.PeakReading;
import dev.bridgecable.internal.service.Subject.Kind;
import dev.bridgecable.internal.service.Subject;
import dev.bridgecable.internal.service.SummaryFigure;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A structure's envelopes as drawings: along the girder with the governing traffic, and the ropes' stresses. */
public final class EnvelopeDrawings {
    /** More envelopes than this get tables alone. */
    private static final int MOST_DRAWN = 6;

    private final EnvelopeReading envelope;
    private final String name;

    private EnvelopeDrawings(EnvelopeReading envelope, String name) {
        this.envelope = envelope;
        this.name = name;
    }

    public static List<Drawing> of(List<EnvelopeReading> envelopes) {
        return IntStream.range(0, Math.min(MOST_DRAWN, envelopes.size()))
                .mapToObj(i -> new EnvelopeDrawings(envelopes.get(i), "envelope_" + (i + 1) + "_"))
                .flatMap(EnvelopeDrawings::all)
                .toList();
    }

    private Stream<Drawing> all() {
        BridgeMesh bridge = envelope.bridge();
        return Stream.of(
                        SummaryFigure.KINDS.stream().map(this::girder),
                        ropes(
                                "hanger",
                                Kind.HANGER,
                                bridge.spans().stream()
                                        .map(BridgeParts.SpanPart::hangers)
                                        .toList()),
                        ropes(
                                "stay",
                                Kind.STAY,
                                bridge.fans().stream()
                                        .map(BridgeParts.FanPart::stays)
                                        .toList()))
                .flatMap(drawings -> drawings);
    }

    private Drawing girder(Kind kind) {
        Plot plot = Plot.of(
                        name + kind.key(),
                        envelope.name() + ": change of the girder's " + kind.key() + ", with the governing traffic")
                .y(kind == Kind.MOMENT ? "sagging moment" : kind.key(), kind.dimension());
        if (kind == Kind.MOMENT) {
            plot.downward();
        }
        plot.band("", bound(kind, -1), bound(kind, 1)).grey();
        for (int sign : EnvelopeKeys.SIGNS) {
            String label = sign > 0 ? "Greatest" : "Least";
            PeakReading peak = envelope.governing(kind, sign);
            double x = peak.measure().x();
            plot.line(label, bound(kind, sign))
                    .markers(label, Points.at(x, peak.value()))
                    .label("", peak.value(), kind.dimension(), x, peak.value());
            peak.placed().patches().forEach(patch -> plot.patch(label, patch.from(), patch.to()));
            peak.placed().points().forEach(point -> plot.arrow(label, point.x()));
        }
        return InfluenceReport.bearings(plot, envelope.bridge()).build();
    }

    private Points bound(Kind kind, int sign) {
        return Points.of(
                envelope.sections(kind),
                Subject::x,
                section -> envelope.peak(section, sign).value());
    }

    /** Draws each rope at its foot: its range of stress, and its highest beside the dead load's. */
    private Stream<Drawing> ropes(String noun, Kind kind, List<List<BridgeParts.RopePart>> rows) {
        List<BridgeParts.RopePart> ropes = rows.stream().flatMap(List::stream).toList();
        if (ropes.isEmpty()) {
            return Stream.empty();
        }
        Plot highest = Plot.of(
                        name + noun + "_stress", envelope.name() + ": stress in each " + noun + ", for the worse twin")
                .y("stress", STRESS);
        Plot range = Plot.of(
                        name + noun + "_stress_range",
                        envelope.name() + ": stress range of each " + noun + ", for the worse twin")
                .y("stress range", STRESS)
                .bars("", atFeet(kind, ropes, envelope::stressRange));
        Points dead = atFeet(
                kind,
                ropes,
                rope -> envelope.max(rope).dead() / envelope.section(rope).area());
        Points most = atFeet(kind, ropes, envelope::maxStress);
        highest.segments("", most, dead)
                .grey()
                .markers("With traffic", most)
                .markers("Dead load", dead)
                .dashed();
        return Stream.of(range.build(), highest.build());
    }

    private Points atFeet(Kind kind, List<BridgeParts.RopePart> ropes, ToDoubleFunction<Subject> stress) {
        BridgeMesh bridge = envelope.bridge();
        return Points.of(
                        ropes,
                        rope -> bridge.mesh()
                                .position(bridge.cable(rope.member()).start())
                                .x(),
                        rope -> stress.applyAsDouble(Subject.of(kind, rope)))
                .named(i -> ropes.get(i).name());
    }
}
