package dev.bridgecable.suspension.internal.setting;

import dev.bridgecable.internal.deadload.HangerLayout;
import dev.bridgecable.suspension.internal.layout.LaidSpan;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A leaning hanger of known length, whose foot keeps its y and carries a pull.
 *
 * @param footY from the span's left IP
 * @param compliance 1/EA, or zero without a section
 */
public record Tether(int node, double footY, double pull, double length, double compliance, double weight) {
    /** Returns those of a span's hangers that lean and carry deck. */
    public static List<Tether> of(LaidSpan span, double[] lengths, NodeShares shares) {
        HangerLayout hangers = span.hangers();
        return IntStream.range(0, span.leans() ? hangers.count() : 0)
                .filter(i -> shares.deck().applyAsDouble(i) > 0 && lengths[i] > 0)
                .mapToObj(i -> new Tether(
                        i,
                        span.footY(i),
                        shares.deck().applyAsDouble(i) * hangers.pull[i],
                        lengths[i],
                        hangers.hasSections() ? 1 / hangers.sections.get(i).axialStiffness() : 0,
                        hangers.hasSections()
                                ? shares.rigging().applyAsDouble(i)
                                        * hangers.sections.get(i).weight()
                                : 0))
                .toList();
    }

    Tether toward(Tether other, double share) {
        return new Tether(node, footY, pull, length + share * (other.length - length), compliance, weight);
    }
}
