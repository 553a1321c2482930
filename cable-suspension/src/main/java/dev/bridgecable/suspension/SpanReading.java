package dev.bridgecable.suspension;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.internal.deadload.HangerLayout;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.suspension.internal.layout.LaidSpan;
import dev.bridgecable.suspension.internal.setting.HungCable;
import dev.bridgecable.suspension.internal.setting.HungSpan;
import dev.bridgecable.suspension.internal.site.DeckLine;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.util.FastMath;

/** Reads one span of an earth-anchored cable as its public result. */
final class SpanReading {
    private static final OptionalDouble NOT_SPATIAL = OptionalDouble.empty();

    private final HungSpan shape;
    private final LaidSpan span;
    private final boolean lifted;

    private SpanReading(HungSpan shape, boolean lifted) {
        this.shape = shape;
        this.lifted = lifted;
        span = shape.cable.span;
    }

    /** Returns a span in a balance. In one that is not the design's, its hangers say where their feet are. */
    static SpanState of(HungCable state, HungSpan shape, boolean lifted) {
        SpanReading reading = new SpanReading(shape, lifted);
        int count = shape.nodeX.length;
        return new SpanState(
                reading.span.section(),
                OptionalDouble.of(Arrays.stream(shape.cable.lengths).sum()),
                shape.pose.horizontal(),
                shape.pose.verticalStart(),
                shape.pose.verticalEnd(),
                NOT_SPATIAL,
                NOT_SPATIAL,
                shape.midSpanZ,
                state.sag(reading.span.index(), shape.midSpanZ),
                new ComputedList<>(count, i -> reading.span.point(shape.nodeX[i], shape.nodeZ[i])),
                new ComputedList<>(count + 1, reading::segment),
                new ComputedList<>(count, reading::hanger),
                shape.points(),
                Optional.empty());
    }

    private SpanState.Segment segment(int i) {
        double free = shape.cable.freeLength(i, shape.pose);
        double start = shape.verticalStarts()[i];
        double end = start + shape.cable.weight * free;
        return new SpanState.Segment(
                OptionalDouble.of(shape.cable.lengths[i]),
                OptionalDouble.of(free),
                NOT_SPATIAL,
                start,
                end,
                Math.hypot(shape.pose.horizontal(), Math.max(Math.abs(start), Math.abs(end))));
    }

    private SpanState.Hanger hanger(int i) {
        HangerLayout given = span.hangers();
        boolean placed = given.deckZ.length > 0;
        double tension = shape.hangerTension(i);
        DeckLine deck = new DeckLine(shape);
        OptionalDouble none = OptionalDouble.empty();
        return new SpanState.Hanger(
                given.name(i),
                given.hasSections() ? Optional.of(given.sections.get(i)) : Optional.empty(),
                span.left().x() + given.x[i],
                Numbers.when(placed, span.left().y()),
                placed ? OptionalDouble.of(given.deckZ[i]) : none,
                shape.hangerPull(i),
                NOT_SPATIAL,
                tension,
                tension * Math.abs(FastMath.sin(shape.clampAngle(i))),
                shape.cable.loads[i],
                given.hasSections() ? OptionalDouble.of(shape.hangerLengths[i]) : none,
                lifted ? deck.footZ(i) : none,
                lifted ? deck.kink(i) : none,
                lifted ? deck.jointOpening(i) : none);
    }
}
