package dev.bridgecable.traffic;

import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.drawing.Plot;
import dev.bridgecable.drawing.Points;
import dev.bridgecable.internal.report.GirderMarks;
import dev.bridgecable.internal.service.Judged;
import dev.bridgecable.internal.service.SummaryFigure;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/** Envelopes as drawings: along the girder with the governing traffic, and a structure's ropes' stresses. */
final class EnvelopeDrawings {
    /** More envelopes than this get tables alone. */
    private static final int MOST_DRAWN = 6;

    private EnvelopeDrawings() {}

    static List<Drawing> of(List<? extends Envelope> envelopes) {
        List<Drawing> drawings = new ArrayList<>();
        for (int i = 0; i < Math.min(MOST_DRAWN, envelopes.size()); i++) {
            Envelope envelope = envelopes.get(i);
            String name = "envelope_" + (i + 1) + "_";
            envelope.figures().stream()
                    .map(SummaryFigure::quantity)
                    .distinct()
                    .forEach(quantity -> drawings.add(girder(name, envelope, quantity)));
            if (envelope instanceof TrafficEnvelope whole) {
                drawings.addAll(ropes(
                        name,
                        whole,
                        "hanger",
                        whole.bridge().spans().stream()
                                .flatMap(span -> span.hangers().stream())
                                .toList()));
                drawings.addAll(ropes(name, whole, "stay", whole.bridge().stays()));
            }
        }
        return drawings;
    }

    private static Drawing girder(String name, Envelope envelope, Quantity quantity) {
        Plot plot = GirderMarks.plot(
                name + quantity.key(),
                envelope.name() + ": change of the girder's " + quantity.key() + ", with the governing traffic",
                quantity,
                quantity == Quantity.MOMENT ? "sagging moment" : quantity.key(),
                quantity.dimension());
        IntFunction<Points> bound = sign -> Points.of(
                envelope.everywhere(quantity),
                Measure::x,
                section -> envelope.peak(section, sign).value());
        plot.band("", bound.apply(-1), bound.apply(1)).grey();
        for (Envelope.Peak peak : List.of(envelope.max(quantity), envelope.min(quantity))) {
            String label = peak.sign() > 0 ? "Greatest" : "Least";
            double x = peak.measure().x();
            GirderMarks.loads(
                    plot.line(label, bound.apply(peak.sign()))
                            .markers(label, Points.at(x, peak.value()))
                            .label("", peak.value(), quantity.dimension(), x, peak.value()),
                    label,
                    peak.placement());
        }
        return GirderMarks.bearings(plot, envelope.job.lines().bearings(), x -> 0)
                .build();
    }

    /** Draws each rope at its foot: its range of stress, and its highest beside the dead load's. */
    private static List<Drawing> ropes(
            String name, TrafficEnvelope envelope, String noun, List<BridgeParts.RopePart> ropes) {
        if (ropes.isEmpty()) {
            return List.of();
        }
        BridgeMesh bridge = envelope.bridge();
        Function<ToDoubleFunction<Measure>, Points> atFeet = stress -> Points.of(
                        ropes,
                        rope -> bridge.girder().grid().x(rope.girderPlace()),
                        rope -> stress.applyAsDouble(Judged.top(bridge, rope)))
                .named(i -> ropes.get(i).name());
        Points dead = atFeet.apply(
                rope -> envelope.max(rope).dead() / envelope.section(rope).area());
        Points most = atFeet.apply(envelope::maxStress);
        return List.of(
                Plot.of(
                                name + noun + "_stress_range",
                                envelope.name() + ": stress range of each " + noun + ", for the worse twin")
                        .y("stress range", STRESS)
                        .bars("", atFeet.apply(envelope::stressRange))
                        .build(),
                Plot.of(name + noun + "_stress", envelope.name() + ": stress in each " + noun + ", for the worse twin")
                        .y("stress", STRESS)
                        .segments("", most, dead)
                        .grey()
                        .markers("With traffic", most)
                        .markers("Dead load", dead)
                        .dashed()
                        .build());
    }
}
