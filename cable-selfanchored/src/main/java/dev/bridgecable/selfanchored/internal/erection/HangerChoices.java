package dev.bridgecable.selfanchored.internal.erection;

import dev.bridgecable.internal.staging.BuiltStage;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The sets of hangers that are worth pulling next, the likeliest first. */
final class HangerChoices {
    /** How much a search tries. */
    enum Breadth {
        /** The first choice that gains anything. */
        PLAIN(1),
        USUAL(2),
        THOROUGH(5);

        /** How many states it goes on from. */
        final int states;

        Breadth(int states) {
            this.states = states;
        }
    }

    private final Operations operations;
    private final TensioningLimits limits;
    private final int spans;

    /** Outward from the towers, all at one pace. */
    private final List<RopePart> outward;

    HangerChoices(BridgeMesh bridge, Operations operations, TensioningLimits limits) {
        this.operations = operations;
        this.limits = limits;
        spans = bridge.spans().size();
        outward = bridge.ropes().stream()
                .sorted(Comparator.comparingInt(hanger -> {
                    int fromRight = bridge.spans().get(hanger.row()).hangers().size() + 1 - hanger.number();
                    return hanger.row() == 0
                            ? fromRight
                            : hanger.row() == spans - 1 ? hanger.number() : Math.min(hanger.number(), fromRight);
                }))
                .toList();
    }

    /** Returns the hangers that are not home. */
    List<RopePart> waiting(BuiltStage stage) {
        return outward.stream()
                .filter(hanger -> !stage.standing().has(hanger) || operations.gap(stage, hanger) != 0)
                .toList();
    }

    List<List<RopePart>> after(BuiltStage stage, Breadth breadth) {
        List<RopePart> waiting = waiting(stage);
        List<RopePart> newFirst = sorted(waiting, hanger -> stage.standing().has(hanger) ? 1 : 0);
        List<RopePart> nearest = sorted(waiting, hanger -> operations.gap(stage, hanger));
        List<RopePart> idlest = sorted(
                waiting, hanger -> stage.solution().pullAtStart(hanger.member()).length());
        List<List<RopePart>> orders = new ArrayList<>(List.of(newFirst, nearest, idlest));
        if (breadth == Breadth.THOROUGH) {
            orders.add(waiting);
            IntStream.range(0, spans)
                    .forEach(span -> orders.add(nearest.stream()
                            .filter(hanger -> hanger.row() == span)
                            .toList()));
            orders.add(nearest.stream().filter(stage.standing()::has).toList());
            orders.add(nearest.stream()
                    .filter(hanger -> operations.gap(stage, hanger) <= limits.extension())
                    .toList());
            orders.add(nearest.subList(0, 1));
        }
        Set<Set<RopePart>> seen = new HashSet<>();
        return orders.stream()
                .map(order -> order.subList(0, Math.min(limits.jacks(), order.size())))
                .filter(chosen -> !chosen.isEmpty() && seen.add(Set.copyOf(chosen)))
                .toList();
    }

    private static List<RopePart> sorted(List<RopePart> hangers, ToDoubleFunction<RopePart> key) {
        return hangers.stream().sorted(Comparator.comparingDouble(key)).toList();
    }
}
