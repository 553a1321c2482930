package dev.bridgecable.suspension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.parts.Span;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FreeCableTest {
    /** Towers at uneven heights, each span loaded differently; lengths in units of {@code metre}, forces of {@code kN}. */
    private static SuspensionBridge bridge(
            int towers, double sagRatio, boolean mirrored, double metre, double kN, double chainage) {
        var wire = Section.builder()
                .modulus(197e6 * kN / (metre * metre))
                .area(0.175 * metre * metre)
                .weight(14.1 * kN / metre)
                .bareWeight(13.5 * kN / metre)
                .build();
        double[] x = new double[towers + 2];
        Arrays.setAll(x, i -> i == 0 ? 0 : i == towers + 1 ? 200 + 500 * (towers - 1) + 260 : 200 + 500 * (i - 1));
        var bridge = SuspensionBridge.builder();
        for (int k = 0; k <= towers + 1; k++) {
            int i = mirrored ? towers + 1 - k : k;
            double at = (chainage + (mirrored ? -x[i] : x[i])) * metre;
            if (i == 0 || i == towers + 1) {
                bridge.anchor("A" + i, at, 0);
            } else {
                bridge.tower(
                        "T" + i,
                        at,
                        (90 + 2 * i) * metre,
                        Saddle.sliding(4 * metre).withTower(4e6 * kN / metre, 8000 * kN / metre));
            }
            if (k <= towers) {
                int index = mirrored ? i - 1 : i;
                var span = Span.of(wire).withHangers(Hangers.evenly(9).withForce((1500 + 400 * index) * kN));
                bridge.span(index == 1 ? span.withSagRatio(sagRatio) : span);
            }
        }
        return bridge.build();
    }

    @Property(seed = "2023", tries = 30)
    void bothAlgorithmsFindTheSameCable(
            @ForAll @IntRange(min = 1, max = 5) int towers,
            @ForAll @DoubleRange(min = 0.05, max = 0.15) @Scale(6) double sagRatio) {
        assertSameByBoth(bridge(towers, sagRatio, false, 1, 1, 0));
    }

    @Test
    void bothAlgorithmsAgreeOverRockersAndSlopingSaddles() {
        assertSameByBoth(Bridges.fiveSpans().freeCableTemperatureChange(-20).build());
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 10, 20})
    void bothAlgorithmsAgreeOverARockerOnASpring(double pivotDistance) {
        var bridge = SuspensionBridge.builder()
                .anchor("A1", 0, 45)
                .span(Span.of(Bridges.WIRE))
                .tower("T1", 300, 170, Saddle.rocker(5.5, pivotDistance).withTower(1e5, 1e4))
                .span(Span.of(Bridges.WIRE)
                        .withHangers(Hangers.evenly(49).withForce(1570))
                        .withSag(100))
                .tower("T2", 1200, 170, Saddle.sliding(5.5))
                .span(Span.of(Bridges.WIRE))
                .anchor("A2", 1500, 45)
                .build();

        assertSameByBoth(bridge);
        assertThat(bridge.solve().warnings().stream().map(Diagnostic::quantity))
                .isEqualTo(pivotDistance == 5 ? List.of("rotation") : List.of());
    }

    private static void assertSameByBoth(SuspensionBridge bridge) {
        var newton = bridge.solve().freeCable();
        var nonSlip = bridge.solve(SuspensionMethod.CATENARY, FreeCableSolver.NON_SLIP)
                .freeCable();

        assertThat(nonSlip.history().method()).isEqualTo("bisection");
        for (int i = 0; i < newton.saddles().size(); i++) {
            assertThat(nonSlip.saddles().get(i).fixedPoint().x())
                    .isCloseTo(newton.saddles().get(i).fixedPoint().x(), within(1e-6));
            assertThat(nonSlip.spans().get(i).midSpanZ())
                    .isCloseTo(newton.spans().get(i).midSpanZ(), within(1e-6));
        }
    }

    @Property(seed = "1931", tries = 30)
    void aMirroredBridgeHasOppositeOffsets(
            @ForAll @IntRange(min = 1, max = 5) int towers,
            @ForAll @DoubleRange(min = 0.05, max = 0.15) @Scale(6) double sagRatio) {
        var free = bridge(towers, sagRatio, false, 1, 1, 0).solve().freeCable();
        var mirrored = bridge(towers, sagRatio, true, 1, 1, 0).solve().freeCable();

        for (SaddleState saddle : free.saddles()) {
            assertThat(mirrored.saddle(saddle.name()).offset()).isCloseTo(-saddle.offset(), within(1e-9));
        }
    }

    @Property(seed = "1937", tries = 30)
    void unitsAndChainageChangeNothing(
            @ForAll @IntRange(min = 1, max = 5) int towers,
            @ForAll @DoubleRange(min = 0.05, max = 0.15) @Scale(6) double sagRatio) {
        var metres = bridge(towers, sagRatio, false, 1, 1, 0).solve().freeCable();
        var millimetres = bridge(towers, sagRatio, false, 1e3, 1e3, 1e6).solve().freeCable();

        assertThat(millimetres.saddle("T1").offset() / 1e3)
                .isCloseTo(metres.saddle("T1").offset(), within(1e-9));
        assertThat(metres.closure().position()).isLessThan(1e-9);
    }

    @Test
    void nonSlipRefusesAFixedSaddleAndPointsToNewton() {
        var bridge = SuspensionBridge.builder()
                .anchor("A1", 0, 0)
                .span(Span.of(Bridges.WIRE))
                .tower("T", 100, 60, Saddle.fixed(0))
                .span(Span.of(Bridges.WIRE).withSag(20))
                .anchor("A2", 400, 0)
                .build();

        assertThatThrownBy(() -> bridge.solve(SuspensionMethod.CATENARY, FreeCableSolver.NON_SLIP))
                .hasMessageContaining("support T")
                .hasMessageContaining("newton");
    }

    @Test
    void manyThreadsGiveTheSameBits() {
        var bridge = Bridges.with(Bridges.fiveSpans(), Bridges.lifting(3)).build();
        double alone = bridge.solve().stages().get(1).saddle("T1").offset();

        assertThat(IntStream.range(0, 200)
                        .parallel()
                        .mapToDouble(
                                i -> bridge.solve().stages().get(1).saddle("T1").offset()))
                .containsOnly(alone);
    }

    @Test
    void aHundredThousandHangersClose() {
        var solved = Bridges.oneSpan(Span.of(Bridges.WIRE)
                        .withHangers(Hangers.evenly(100_000).withDeckLoad(80))
                        .withSag(60))
                .build()
                .solve();

        assertThat(solved.finished().spans().get(0).midSpanZ()).isCloseTo(40, within(1e-7));
        assertThat(solved.freeCable().closure().position()).isLessThan(1e-7);
    }

    @Test
    void aRockerHasNoOffset() {
        var free = Bridges.fiveSpans().build().solve().freeCable();

        assertThatThrownBy(() -> free.saddle("S1").offset()).hasMessageContaining("rotation");
        assertThatThrownBy(() -> free.saddle("T9")).hasMessageContaining("T1");
        assertThat(free.toString()).contains("offset", "rotation", "S1");
    }

    @Property(seed = "1859", tries = 60)
    void aSteepOrDeepSpanClosesAboveItsRounding(
            @ForAll @DoubleRange(min = 0, max = 60_000) double rise,
            @ForAll @DoubleRange(min = 1000, max = 3000) double sag) {
        var solved = SuspensionBridge.builder()
                .anchor("A", 0, 0)
                .span(Span.of(Bridges.WIRE)
                        .withHangers(Hangers.evenly(150).withForce(200))
                        .withSag(sag))
                .anchor("B", 100, rise)
                .build()
                .solve();

        assertThat(solved.freeCable().closure().position()).isLessThan(1e-7);
        assertThat(solved.warnings()).extracting(Diagnostic::quantity).contains("sag");
    }
}
