package dev.bridgecable.selfanchored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.bridge.FinishedState;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Point;
import dev.bridgecable.parts.Bearing;
import dev.bridgecable.parts.Girder;
import java.util.List;
import org.junit.jupiter.api.Test;

class SelfAnchoredGirderTest {
    private final Sketch sketch = new Sketch();

    @Test
    void anApproachSpanBeyondAHingeOnlyLoadsTheAnchorsBearing() {
        sketch.leftAnchorZ = 0.2;
        SelfAnchoredBridge plain = sketch.builder().build();
        Girder longer = Girder.builder()
                .section(sketch.girder)
                .gradePoint(-30, 0)
                .gradePoint(360, 0)
                .bearing("P0", -30)
                .bearing(Bearing.under("A1").withHinge())
                .build();

        FinishedState with = plain.toBuilder().girder(longer).build().solve().finished();

        FinishedState without = plain.solve().finished();
        double half = Sketch.GIRDER_WEIGHT * 15;
        assertThat(with.spans().get(0).hangers().get(0).force())
                .isCloseTo(without.spans().get(0).hangers().get(0).force(), within(1e-6));
        assertThat(with.girder().bearings().get(0).reaction()).isCloseTo(half, within(1e-6));
        assertThat(with.girder().bearings().get(1).reaction())
                .isCloseTo(without.girder().bearings().get(0).reaction() + half, within(1e-6));
        assertThat(with.girder().segments().get(0).compression()).isCloseTo(0, within(1e-6));
    }

    @Test
    void aLowSafetyFactorWarnsUnlessItIsAllowed() {
        double stress = sketch.solve().finished().spans().get(1).maxStress();
        sketch.cable = sketch.cable.toBuilder().strength(2.2 * stress).build();

        assertThat(sketch.solve().finished().spans().get(1).safetyFactor().orElseThrow())
                .isCloseTo(2.2, within(1e-9));
        assertThat(sketch.solve().warnings()).extracting(Diagnostic::quantity).contains("safety_factor");
        assertThat(sketch.builder().cableSafety(2).build().solve().warnings())
                .extracting(Diagnostic::quantity)
                .doesNotContain("safety_factor");
    }

    @Test
    void oneThingCanBeChangedAndSolvedAgain() {
        SelfAnchoredBridge bridge = sketch.builder().build();

        SelfAnchoredBridge flatter = bridge.toBuilder()
                .replaceSpan(2, bridge.spans().get(1).withSag(38))
                .build();

        assertThat(bridge.toBuilder().build())
                .isEqualTo(bridge)
                .hasSameHashCodeAs(bridge)
                .isNotEqualTo(flatter);
        assertThat(flatter.spans().get(1).control().orElseThrow().value()).isEqualTo(38);
        List<Point> points = flatter.solve().finished().spans().get(1).points();
        assertThat(points).startsWith(bridge.position("T1")).endsWith(bridge.position("T2"));
        assertThat(points.get(points.size() / 2).z()).isCloseTo(sketch.saddleZ - 38, within(1e-8));
    }
}
