package dev.bridgecable.suspension.internal.site;

import dev.bridgecable.internal.Piece;
import dev.bridgecable.internal.deadload.HangerLayout;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import dev.bridgecable.suspension.internal.setting.HungSpan;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;

/** The line of one span's hanger feet while its deck units are hinged there. Hangers keep the design temperature. */
public record DeckLine(HungSpan span) {
    /** Returns the level of a hanger's foot, if it is up and has a section: if it is upright, {@code S (1 + P/EA) + w S²/(2EA)} below its node. */
    public OptionalDouble footZ(int i) {
        if (!span.cable.span.hangers().hasSections() || !span.hasHanger(i)) {
            return OptionalDouble.empty();
        }
        Section section = span.cable.span.hangers().sections.get(i);
        double length = span.hangerLengths[i];
        Vector top = span.hangerTop(i);
        double height = top.y() == 0
                ? length + length * (span.hangerPull(i) + section.weight() * length / 2) / section.axialStiffness()
                : new Piece()
                        .hang(
                                Math.abs(top.y()),
                                span.hangerPull(i),
                                length,
                                1 / section.axialStiffness(),
                                (top.z() - span.hangerPull(i)) / length)
                        .rise;
        return OptionalDouble.of(span.cable.span.left().z() + span.nodeZ[i] - height);
    }

    /** Returns the line's turn at a hanger, less the finished one, positive sagging, if it and both neighbours carry deck. */
    public OptionalDouble kink(int i) {
        if (!(carriesDeck(i - 1) && carriesDeck(i) && carriesDeck(i + 1))) {
            return OptionalDouble.empty();
        }
        HangerLayout hangers = span.cable.span.hangers();
        return OptionalDouble.of(
                turn(span.nodeX, k -> footZ(k).orElseThrow(), i) - turn(hangers.x, k -> hangers.deckZ[k], i));
    }

    /** Returns the gap that the kink leaves at the bottom flange, if the deck's depth is known. */
    public OptionalDouble jointOpening(int i) {
        double[] depths = span.cable.span.hangers().deckDepth;
        OptionalDouble kink = depths.length == 0 ? OptionalDouble.empty() : kink(i);
        return kink.isEmpty() ? kink : OptionalDouble.of(kink.getAsDouble() * depths[i]);
    }

    private boolean carriesDeck(int i) {
        return i >= 0 && i < span.nodeX.length && span.hangerPull(i) > 0 && footZ(i).isPresent();
    }

    private static double turn(double[] x, IntToDoubleFunction z, int i) {
        double here = z.applyAsDouble(i);
        return Math.atan((z.applyAsDouble(i + 1) - here) / (x[i + 1] - x[i]))
                - Math.atan((here - z.applyAsDouble(i - 1)) / (x[i] - x[i - 1]));
    }
}
