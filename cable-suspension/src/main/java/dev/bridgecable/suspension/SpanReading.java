package dev.bridgecable.suspension;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.internal.deadload.HangerLayout;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Vector;
import dev.bridgecable.suspension.internal.layout.LaidSpan;
import dev.bridgecable.suspension.internal.setting.HungCable;
import dev.bridgecable.suspension.internal.setting.HungSpan;
import dev.bridgecable.suspension.internal.site.DeckLine;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads one span of an earth-anchored cable as its public result. */
final class SpanReading {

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
                reading.across(shape.pose.pullAtStart()),
                reading.across(shape.pose.pullAtEnd()),
                shape.midSpanZ,
                state.sag(reading.span.index(), shape.midSpanZ),
                new ComputedList<>(count, shape::node),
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
                across(shape.pose.pull(i, start)),
                start,
                end,
                Math.hypot(shape.pose.plan(i), Math.max(Math.abs(start), Math.abs(end))));
    }

    private SpanState.Hanger hanger(int i) {
        HangerLayout given = span.hangers();
        boolean placed = given.deckZ.length > 0;
        Vector top = shape.hangerTop(i);
        DeckLine deck = new DeckLine(shape);
        OptionalDouble none = OptionalDouble.empty();
        return new SpanState.Hanger(
                given.name(i),
                given.hasSections() ? Optional.of(given.sections.get(i)) : Optional.empty(),
                span.left().x() + given.x[i],
                Numbers.when(placed, given.deckY[i]),
                placed ? OptionalDouble.of(given.deckZ[i]) : none,
                shape.hangerPull(i),
                across(top),
                top.length(),
                Math.abs(top.dot(shape.along(i))),
                shape.cable.loads[i],
                given.hasSections() ? OptionalDouble.of(shape.hangerLengths[i]) : none,
                lifted ? deck.footZ(i) : none,
                lifted ? deck.kink(i) : none,
                lifted ? deck.jointOpening(i) : none);
    }

    private OptionalDouble across(Vector force) {
        return Numbers.when(span.spatial(), force.y());
    }
}
