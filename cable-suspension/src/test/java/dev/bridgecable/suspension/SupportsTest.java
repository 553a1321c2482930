package dev.bridgecable.suspension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.erection.SetOut;
import dev.bridgecable.parts.Span;
import dev.bridgecable.structure.Stage;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class SupportsTest {
    private static final double STIFFNESS = 6000;
    private static final Saddle PULLED =
            Saddle.fixed(5).withTower(4e6, STIFFNESS).withPullBack();
    private static final Saddle SLIDING = Saddle.sliding(5).withTower(4e6, Double.POSITIVE_INFINITY);

    private static SuspensionBridge.Builder onSite(SuspensionBridge.Builder bridge) {
        return bridge.setOut(SetOut.at(-10))
                .tolerances(Tolerances.builder()
                        .modulus(0.01)
                        .cutLength(0.02)
                        .samples(20)
                        .threads(1)
                        .build());
    }

    @Test
    void aTowerPulledBackHangsTheFreeCableOfASlidingSaddle() {
        var sliding = onSite(Bridges.threeSpans(SLIDING)).build().solve();
        for (FreeCableSolver solver : FreeCableSolver.values()) {
            var pulled = onSite(Bridges.threeSpans(PULLED)).build().solve(SuspensionMethod.CATENARY, solver);
            SaddleState tower = pulled.freeCable().saddle("T1");
            double offset = sliding.freeCable().saddle("T1").offset();

            assertThat(tower.pullBack().orElseThrow()).isCloseTo(offset, within(1e-7));
            assertThat(tower.pullBackForce().orElseThrow()).isCloseTo(offset * STIFFNESS, within(1e-3));
            assertThat(tower.towerDeflection().orElseThrow()).isCloseTo(offset, within(1e-7));
            assertThat(pulled.setOut().orElseThrow().spans().get(0).levels().get(0))
                    .isCloseTo(
                            sliding.setOut()
                                    .orElseThrow()
                                    .spans()
                                    .get(0)
                                    .levels()
                                    .get(0),
                            within(1e-6));
            assertThat(spread(pulled, "pull_back")).isCloseTo(spread(sliding, "offset"), within(1e-7));
        }
    }

    private static double spread(SuspensionResult solved, String quantity) {
        return solved.tolerances().orElseThrow().spreads().stream()
                .filter(spread -> spread.quantity().equals(quantity))
                .findFirst()
                .orElseThrow()
                .sampledDeviation();
    }

    @Test
    void thePullStaysOnTheTowerUntilItIsReleased() {
        var solved = Bridges.threeSpans(PULLED)
                .stage(Stage.named("nothing"))
                .stage(Stage.named("half").withLoad(2, 8, 22, 0.75).withReleased("T2"))
                .stage(Stage.named("finished")
                        .withLoad(2, 1, Bridges.HANGERS, 1)
                        .withFinishedWeight()
                        .withReleased("T1"))
                .build()
                .solve();
        double force = solved.freeCable().saddle("T1").pullBackForce().orElseThrow();
        SuspensionState half = solved.stages().get(1);
        double shear =
                half.spans().get(1).horizontalForce() - half.spans().get(0).horizontalForce();

        assertThat(solved.stages().get(0).spans().get(1).midSpanZ())
                .isCloseTo(solved.freeCable().spans().get(1).midSpanZ(), within(1e-8));
        assertThat(half.saddle("T1").fixedPoint().x()).isCloseTo(200 + (shear + force) / STIFFNESS, within(1e-9));
        assertThat(half.saddle("T2").pullBackForce()).isEmpty();
        assertThat(solved.stages().get(2).spans().get(1).midSpanZ()).isCloseTo(35, within(1e-8));
    }

    @Test
    void aSurveyOnTowersPulledBackFitsTheSameLength() {
        double level = Bridges.threeSpans(SLIDING)
                        .build()
                        .solve()
                        .freeCable()
                        .spans()
                        .get(1)
                        .midSpanZ()
                - 0.1;
        ToDoubleFunction<Saddle> change = saddle -> Bridges.threeSpans(saddle)
                .survey(2, level, 0)
                .build()
                .solve()
                .asBuilt()
                .orElseThrow()
                .spans()
                .get(1)
                .lengthChange();

        assertThat(change.applyAsDouble(PULLED)).isPositive().isCloseTo(change.applyAsDouble(SLIDING), within(1e-9));
    }

    @Test
    void aPullBackThatCannotBeIsRefused() {
        assertThatThrownBy(() -> Saddle.sliding(5).withPullBack()).hasMessageContaining("fixed");
        assertThatThrownBy(
                        () -> Bridges.threeSpans(Saddle.fixed(5).withPullBack()).build())
                .hasMessageContaining("horizontal_stiffness");
        assertThatThrownBy(() -> Bridges.threeSpans(PULLED.withSlope(0.1)).build())
                .hasMessageContaining("slope");
        assertThatThrownBy(() -> Bridges.threeSpans(SLIDING)
                        .stage(Stage.named("x").withReleased("T1"))
                        .build())
                .hasMessageContaining("not pulled back");
    }

    /** A back stay that is tied down at a pier, and runs on to an anchor at some level. */
    private static SuspensionBridge.Builder tiedDown(Saddle pier, double anchorZ) {
        return SuspensionBridge.builder()
                .anchor("A1", -60, anchorZ)
                .span(Span.of(Bridges.WIRE))
                .tower("P", 0, 15, pier)
                .span(Span.of(Bridges.WIRE))
                .tower("T", 200, 100, Saddle.sliding(5))
                .span(Span.of(Bridges.WIRE).withHangers(Bridges.hangers()).withSag(65))
                .anchor("A2", 800, 100);
    }

    @Test
    void aHoldDownPullsAndServesBothSolversAndEveryStudy() {
        for (Saddle pier :
                List.of(Saddle.sliding(0).withHoldDown(), Saddle.rocker(0, 12).withHoldDown())) {
            var bridge = onSite(tiedDown(pier, 14));
            var solved = bridge.build().solve();
            var nonSlip = bridge.build().solve(SuspensionMethod.CATENARY, FreeCableSolver.NON_SLIP);
            double level = solved.setOut().orElseThrow().spans().get(2).levels().get(0);

            assertThat(solved.finishedCable().reactions().get(1).vertical()).isNegative();
            assertThat(solved.freeCable().reactions().get(1).vertical()).isNegative();
            assertThat(nonSlip.freeCable().saddle("T").offset())
                    .isCloseTo(solved.freeCable().saddle("T").offset(), within(1e-6));
            assertThat(solved.tolerances().orElseThrow().failedSamples()).isZero();
            assertThat(bridge.survey(3, level, -10)
                            .build()
                            .solve()
                            .asBuilt()
                            .orElseThrow()
                            .spans()
                            .get(2)
                            .hangerChanges())
                    .allMatch(change -> Math.abs(change) < 1e-8);
        }
    }

    @Test
    void aHoldDownThatWouldPushIsRefusedInTheStateWhereItWould() {
        Saddle pier = Saddle.sliding(0).withHoldDown();

        assertThatThrownBy(() -> tiedDown(pier, -30).build().solve())
                .hasMessageStartingWith("support P: the hold_down would have to push");
        assertThatThrownBy(() -> tiedDown(pier, -6).build().solve())
                .hasMessageStartingWith("free cable, support P: the hold_down would have to push");
        assertThatThrownBy(() -> tiedDown(Saddle.sliding(0), 14).build().solve())
                .hasMessageContaining("make it a hold_down");
        assertThatThrownBy(() -> Saddle.sliding(2).withHoldDown()).hasMessageContaining("is a point");
    }
}
