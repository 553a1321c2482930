package dev.bridgecable.selfanchored.internal.formfinding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.internal.deadload.ChainLoads;
import dev.bridgecable.internal.span.Control;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.selfanchored.CableSolver;
import dev.bridgecable.selfanchored.SelfAnchoredBridge;
import dev.bridgecable.selfanchored.SelfAnchoredSpan;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShapeClosureTest {
    @Test
    void itSeesASpoiledLengthAndASpoiledReaction() {
        Section wire = Section.builder().modulus(2e8).area(0.02).weight(1.6).build();
        Section box = wire.toBuilder().area(1).inertia(1).weight(90).build();
        SpanInput hung =
                new SpanInput(wire, box, Hangers.evenly(9).withSection(wire).withDeckY(6), Control.sag(8));
        SpanInput bare = new SpanInput(wire, box, null, null);
        SelfAnchoredBridge bridge = SelfAnchoredBridge.builder()
                .anchor("A1", new Point(0, 6, 0))
                .span(SelfAnchoredSpan.of(wire, box))
                .tower("T", new Point(15, 0, 40), box, -5)
                .span(SelfAnchoredSpan.of(wire, box).withHangers(hung.hangers()).withSag(8))
                .anchor("A2", new Point(115, 6, 0))
                .gradePoint(0, 0)
                .gradePoint(115, 0)
                .build();
        AnchoredLayout layout =
                new AnchoredLayout(bridge.supports(), List.of(bare, hung), bridge.girder(), bridge.balance());
        FoundShape shape = Coupling.solve(layout, CableSolver.NEWTON);
        List<SpatialCable> spans = shape.spans();
        ChainLoads anchors = layout.anchorLoads(
                spans.get(0).horizontal,
                spans.get(0).verticalStart[0],
                spans.get(1).lastVertical(),
                false);
        spans.get(1).lengths[3] += 0.001;

        Closure closure = ShapeClosure.of(spans, shape.deadLoad().liftedAt(1, 2), anchors);

        assertThat(closure.position()).isCloseTo(0.001, within(1e-5));
        assertThat(closure.force()).isCloseTo(2, within(1e-6));
    }
}
