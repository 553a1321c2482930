package dev.bridgecable.selfanchored.internal.formfinding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.internal.deadload.Frame;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.parts.Span;
import dev.bridgecable.selfanchored.SelfAnchoredBridge;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ShapeClosureTest {
    @Test
    void itSeesASpoiledLengthAndASpoiledPull() {
        Section wire = Section.builder().modulus(2e8).area(0.02).weight(1.6).build();
        Section box = wire.toBuilder().area(1).inertia(1).weight(90).build();
        List<Span> spans = List.of(
                Span.of(wire),
                Span.of(wire)
                        .withHangers(Hangers.evenly(9).withSection(wire).withDeckY(6))
                        .withSag(8));
        Point saddle = new Point(15, 0, 40);
        SelfAnchoredBridge bridge = SelfAnchoredBridge.builder()
                .anchor("A1", new Point(0, 6, 0))
                .span(spans.get(0))
                .tower("T", saddle, box, -5)
                .span(spans.get(1))
                .anchor("A2", new Point(115, 6, 0))
                .girder(Girder.builder()
                        .section(box)
                        .gradePoint(0, 0)
                        .gradePoint(115, 0)
                        .build())
                .build();
        AnchoredCable cable = new AnchoredCable(
                bridge.supportNames().stream()
                        .map(name -> Map.entry(name, bridge.position(name)))
                        .toList(),
                spans);
        AnchoredLayout layout = new AnchoredLayout(
                cable, Frame.of(bridge.girder(), bridge.towers(), List.of(), List.of(cable.needs(bridge))));
        SpanShooting shooting = new SpanShooting(layout.controlled, false);
        shooting.solveAfresh(new double[] {450, 450, 450, 450, 450, 450, 450, 450, 450}, 5000);
        SpatialCable hung = shooting.result();
        assertThat(ShapeClosure.of(List.of(hung)).position()).isLessThan(1e-9);

        hung.lengths[3] += 0.001;
        hung.verticalEnd[7] += 2;
        Closure closure = ShapeClosure.of(List.of(hung));

        assertThat(closure.position()).isCloseTo(0.001, within(1e-5));
        assertThat(closure.force()).isCloseTo(2, within(1e-6));
    }
}
