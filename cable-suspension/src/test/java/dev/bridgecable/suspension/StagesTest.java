package dev.bridgecable.suspension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.parts.Span;
import dev.bridgecable.structure.Stage;
import org.junit.jupiter.api.Test;

class StagesTest {
    @Test
    void theLastStageReturnsToTheFinishedState() {
        var solved = Bridges.fiveSpans()
                .stage(Stage.named("locked")
                        .withLoad(3, 10, 20, 0.5)
                        .withLocked("T1", -0.3)
                        .withLocked("S1", 0.01)
                        .withTemperatureChange(15))
                .stage(Stage.named("all")
                        .withLoad(3, 1, Bridges.HANGERS, 1)
                        .withFree("T1")
                        .withFree("S1")
                        .withFinishedWeight())
                .build()
                .solve();
        var last = solved.stages().get(1);

        assertThat(last.saddle("T1").offset()).isCloseTo(0, within(1e-9));
        assertThat(last.saddle("S1").rotation()).isCloseTo(0, within(1e-10));
        for (int i = 0; i < Bridges.HANGERS; i++) {
            assertThat(last.spans().get(2).nodes().get(i).z())
                    .isCloseTo(solved.finished().spans().get(2).nodes().get(i).z(), within(1e-9));
        }
    }

    @Test
    void theCablesWeightLastsUntilItIsSetAgain() {
        var solved = Bridges.fiveSpans()
                .stage(Stage.named("wrapped").withFinishedWeight())
                .stage(Stage.named("same"))
                .stage(Stage.named("bare").withBareWeight())
                .build()
                .solve();
        double[] pulls = solved.stages().stream()
                .mapToDouble(stage -> stage.spans().get(2).horizontalForce())
                .toArray();
        double free = solved.freeCable().spans().get(2).horizontalForce();

        assertThat(pulls[1]).isCloseTo(pulls[0], within(1e-6)).isGreaterThan(1.01 * free);
        assertThat(pulls[2]).isCloseTo(free, within(1e-6));
    }

    @Test
    void aLockedSaddleReportsWhatItHolds() {
        var stage = Bridges.fiveSpans()
                .friction(0.2)
                .stage(Stage.named("one").withLoad(3, 10, 20, 0.5).withLocked("T1", -0.5))
                .build()
                .solve()
                .stages()
                .get(0);
        var saddle = stage.saddle("T1");
        SpanState left = stage.spans().get(1);
        SpanState right = stage.spans().get(2);
        double force = right.horizontalForce() - left.horizontalForce();
        double ratio = Math.hypot(right.horizontalForce(), right.verticalForceStart())
                / Math.hypot(left.horizontalForce(), left.verticalForceEnd());

        assertThat(saddle.unbalancedForce().orElseThrow()).isCloseTo(force, within(1e-8));
        assertThat(saddle.fixedPoint().x()).isCloseTo(200 - 0.5 + force / 9000, within(1e-9));
        assertThat(saddle.slipSafety().orElseThrow())
                .isCloseTo(0.2 * (saddle.leftAngle() - saddle.rightAngle()) / Math.abs(Math.log(ratio)), within(1e-9));
        assertThat(stage.saddle("T2").unbalancedForce()).isEmpty();
    }

    @Test
    void aRockerHeldBackIsPulledForward() {
        var free = Bridges.fiveSpans().build().solve().freeCable().saddle("S1");
        var held = Bridges.fiveSpans()
                .stage(Stage.named("held").withLocked("S1", free.rotation() + 1e-3))
                .build()
                .solve();

        assertThat(held.stages().get(0).saddle("S1").unbalancedForce().orElseThrow())
                .isPositive();
    }

    @Test
    void badStagesAreNamed() {
        assertRefused(Stage.named("x").withLoad(7, 1, 1, 1), "no span 7");
        assertRefused(Stage.named("x").withLoad(3, 1, 30, 1), "29 hangers");
        assertRefused(Stage.named("x").withLocked("T9", 0), "no saddle T9");
    }

    /** The main span's load pulls the bare side span straight, and so steeper than the anchor span. */
    @Test
    void aStageWhoseCableLeavesASaddleIsNamed() {
        var bridge = SuspensionBridge.builder()
                .anchor("A1", 0, 13.7)
                .span(Span.of(Bridges.WIRE))
                .tower("S1", 20, 21, Saddle.sliding(2).withSlope(0.3))
                .span(Span.of(Bridges.WIRE).withHangers(Hangers.evenly(8).withForce(1600)))
                .tower("T1", 200, 100, Saddle.sliding(5))
                .span(Span.of(Bridges.WIRE).withHangers(Bridges.hangers()).withSag(65))
                .anchor("A2", 800, 100)
                .stage(Stage.named("main span").withLoad(3, 1, Bridges.HANGERS, 1))
                .build();

        assertThatThrownBy(bridge::solve)
                .hasMessageStartingWith("stage 1 (main span): support S1: the cable lifts off");
    }

    private static void assertRefused(Stage stage, String cause) {
        assertThatThrownBy(() -> Bridges.fiveSpans().stage(stage).build().solve())
                .hasMessageStartingWith("stage 1 (x)")
                .hasMessageContaining(cause);
    }
}
