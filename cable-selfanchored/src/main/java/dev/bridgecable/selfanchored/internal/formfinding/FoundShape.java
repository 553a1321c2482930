package dev.bridgecable.selfanchored.internal.formfinding;

import dev.bridgecable.internal.deadload.ChainLoads;
import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.deadload.PlaneLoad;
import dev.bridgecable.internal.deadload.TowerAxis;
import dev.bridgecable.internal.deadload.TowerForces;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.History;
import dev.bridgecable.model.Place;
import dev.bridgecable.selfanchored.SelfAnchoredSupport;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A finished state, as either method finds it.
 *
 * @param history the coupling's; null by the simplified method
 */
public record FoundShape(
        List<SpatialCable> spans,
        DeadLoadState deadLoad,
        Closure closure,
        @Nullable History history) {
    /**
     * Puts the solved cables on their towers and anchors, and refuses what cannot be built.
     *
     * @param girder solved without the vertical pulls of the anchors that are held down
     */
    static FoundShape of(
            AnchoredLayout layout, List<SpatialCable> spans, DeadLoadState girder, @Nullable History history) {
        double first = spans.get(0).verticalStart[0];
        double last = spans.get(spans.size() - 1).lastVertical();
        DeadLoadState state = girder.withTowers(IntStream.range(1, spans.size())
                .mapToObj(i -> tower(layout, spans, i))
                .toList());
        for (AnchoredLayout.End end : AnchoredLayout.End.values()) {
            if (layout.isHeldDown(end)) {
                state = state.liftedAt(layout.seat(end), end.pull * (end == AnchoredLayout.End.FIRST ? first : last));
            }
        }
        ChainLoads cables = layout.anchorLoads(spans.get(0).horizontal, first, last, history == null);
        Closure closure = ShapeClosure.of(spans, state.accepted(), cables);
        if (!Double.isFinite(closure.force() + closure.position())) {
            throw Diagnostic.of("the forces are out of the range of numbers. Check the values and their units.")
                    .noSolution();
        }
        return new FoundShape(spans, state, closure, history);
    }

    private static TowerForces tower(AnchoredLayout layout, List<SpatialCable> spans, int index) {
        SelfAnchoredSupport support = layout.supports.get(index);
        double lift =
                2 * (spans.get(index).verticalStart[0] - spans.get(index - 1).lastVertical());
        return TowerAxis.underSaddle(
                support.name(),
                Place.support(index, support.name()),
                support.tower().orElseThrow(),
                support.baseZ().orElseThrow(),
                support.point(),
                new PlaneLoad(0, lift, 0));
    }
}
