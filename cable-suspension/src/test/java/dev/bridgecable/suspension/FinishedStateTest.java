package dev.bridgecable.suspension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.catenary.CatenaryFit;
import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.parts.Span;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FinishedStateTest {
    /** Dong et al. (2020) work this by hand, without the cable's weight. */
    @ParameterizedTest
    @EnumSource(names = {"CATENARY", "NODAL_LINE"})
    void dongsHandCalculation(SuspensionMethod method) {
        double[] gaps = new double[64];
        Arrays.setAll(gaps, i -> i == 0 || i == 63 ? 4 : 3);
        double[] loads = new double[63];
        Arrays.setAll(loads, i -> i == 0 || i == 62 ? 5.644 : 5.328);
        var cable = Section.builder()
                .modulus(200e6)
                .area(0.01558)
                .weight(0)
                .bareWeight(1.223)
                .build();

        var span = SuspensionBridge.builder()
                .anchor("T1", 0, 18.652)
                .span(Span.of(cable)
                        .withHangers(Hangers.spaced(gaps).withForce(loads))
                        .withSag(16.167))
                .anchor("T2", 194, 18.652)
                .build()
                .solve(method)
                .finished()
                .spans()
                .get(0);

        assertThat(span.verticalForceEnd()).isCloseTo(168.148, within(0.0005));
        assertThat(span.horizontalForce()).isCloseTo(516.664, within(0.0005));
        assertThat(span.nodes().get(0).z()).isCloseTo(17.35, within(0.005));
    }

    @Test
    void theFourControlsAgree() {
        Span span = Span.of(Bridges.WIRE).withHangers(Bridges.hangers());
        SpanState bySag = finished(span.withSag(60));
        Point node = bySag.nodes().get(4);

        for (Span other : List.of(
                span.withSagRatio(0.1),
                span.withPoint(node.x(), node.z()),
                span.withHorizontalForce(bySag.horizontalForce()))) {
            assertThat(finished(other).unstressedLength()).isCloseTo(bySag.unstressedLength(), within(1e-9));
        }
        assertThat(bySag.midSpanZ()).isCloseTo(40, within(1e-10));
    }

    @Test
    void aBareSpanIsTheSingleCatenary() {
        var single = CatenaryFit.of(Bridges.WIRE.axialStiffness(), 14.1, 600, 0).bySag(150);

        assertThat(finished(Span.of(Bridges.WIRE).withSag(150)).unstressedLength())
                .isCloseTo(single.cable().unstressedLength(), within(1e-9));
    }

    @Test
    void aParabolaHasTheTextbookForceAndArc() {
        var stiff =
                Section.builder().modulus(1e20).area(1).weight(0).bareWeight(1).build();
        var span = Span.of(stiff).withHangers(Hangers.evenly(3).withForce(200)).withSag(60);

        var state = Bridges.oneSpan(span)
                .build()
                .solve(SuspensionMethod.PARABOLA)
                .finished()
                .spans()
                .get(0);

        assertThat(state.horizontalForce()).isCloseTo(600. * 600 / (8 * 60), within(1e-9));
        double arc = 300 * (Math.sqrt(1.16) + Math.log(0.4 + Math.sqrt(1.16)) / 0.4);
        assertThat(state.unstressedLength()).isCloseTo(arc, within(1e-9));
    }

    @Test
    void theApproximationsComeCloseAndTheirClosureSaysHowClose() {
        var bridge = Bridges.fiveSpans().build();
        var exact = bridge.solve().finished();

        for (var method : List.of(SuspensionMethod.NODAL_LINE, SuspensionMethod.PARABOLA)) {
            var rough = bridge.solve(method).finished();
            assertThat(rough.spans().get(2).horizontalForce())
                    .isCloseTo(exact.spans().get(2).horizontalForce(), withinPercentage(4));
            assertThat(rough.closure().position()).isBetween(1e-4, 0.5);
        }
        assertThat(exact.closure().position()).isLessThan(1e-10);
        assertThat(exact.closure().force()).isLessThan(1e-5);
        assertThat(bridge.compare().get(1).rowCount()).isEqualTo(Bridges.HANGERS);
    }

    @Test
    void theFinishedCableStandsStillInTheFeModel() {
        var bridge = Bridges.fiveSpans().zeroDisplacement(true).build();

        assertThat(bridge.solve().zeroDisplacement().get(0).maxDisplacement()).isLessThan(1e-9);
        assertThat(bridge.solve(SuspensionMethod.PARABOLA)
                        .zeroDisplacement()
                        .get(0)
                        .maxDisplacement())
                .isGreaterThan(0.01);
    }

    @Test
    void strengthGivesSafetyFactorsAndWarnings() {
        var solved =
                Bridges.fiveSpans().cableSafety(5).hangerSafety(4.5).build().solve();
        SpanState main = solved.finished().spans().get(2);
        SpanState.Hanger first = main.hangers().get(0);
        double chordSlope = (main.nodes().get(1).z() - 100) / 40;

        assertThat(main.safetyFactor().orElseThrow())
                .isCloseTo(1770e3 * 0.175 / Math.hypot(main.horizontalForce(), main.verticalForceEnd()), within(1e-12));
        assertThat(first.topTension())
                .isCloseTo(1600 + 0.35 * first.unstressedLength().orElseThrow(), within(1e-9));
        assertThat(first.slidingForce())
                .isCloseTo(first.topTension() * Math.sin(Math.atan(-chordSlope)), withinPercentage(0.1));
        assertThat(solved.warnings())
                .extracting(Diagnostic::place)
                .contains("finished, span 2", "finished, span 3, hanger 29");
        assertThat(Bridges.fiveSpans().build().solve().warnings())
                .noneMatch(warning -> warning.quantity().equals("safety_factor"));
    }

    @Test
    void impossibleBridgesAreRefusedByName() {
        assertRefused(Bridges.fiveSpans(Bridges.hangers(), -1), "span 3: ", "on or above the chord");
        assertRefused(Bridges.fiveSpans(Bridges.hangers(), 85), "span 3, hanger 15: ", "at or below the deck");
        assertRefused(
                Bridges.fiveSpans(Hangers.spaced(1, 299, 300).withForce(2e4), 65),
                "span 3, hanger 1: ",
                "arc of saddle T1");
        assertRefused(
                Bridges.fiveSpans(Hangers.spaced(300, 299.9).withForce(100), 65),
                "span 3: ",
                "599.9, but the span is 600");
        assertRefused(Bridges.fiveSpans(Hangers.evenly(2).withForce(100, -5), 65), "span 3, hanger 2: ", "push");
        assertRefused(
                Bridges.fiveSpans(Bridges.hangers().withForce(1).withDeckZ(90), 65),
                "span 3, hanger 15: ",
                "below the deck");
        var valley = SuspensionBridge.builder()
                .anchor("A1", 0, 100)
                .span(Span.of(Bridges.WIRE).withSag(2))
                .tower("T", 200, 10, Saddle.sliding(2))
                .span(Span.of(Bridges.WIRE))
                .anchor("A2", 400, 100);
        assertRefused(valley, "support T: ", "lifts off");
    }

    @Test
    void aControlOverASaddleIsRefused() {
        var bridge = SuspensionBridge.builder()
                .anchor("A1", 0, 45)
                .span(Span.of(Bridges.WIRE))
                .tower("T1", 300, 170, Saddle.sliding(5.5))
                .span(Span.of(Bridges.WIRE).withPoint(301, 169.5))
                .anchor("A2", 1200, 170);

        assertRefused(bridge, "span 2: ", "control lies over a saddle's arc");
    }

    @Test
    void aBareSpanIsComparedWithoutTheNodalLine() {
        assertThat(Bridges.oneSpan(Span.of(Bridges.WIRE).withSag(60))
                        .build()
                        .compare()
                        .get(0)
                        .columns())
                .contains("parabola_horizontal_force")
                .doesNotContain("nodal_line_horizontal_force");
    }

    @Test
    void absurdSizesAreRefusedBeforeTheyOverflow() {
        assertThatThrownBy(() -> Section.builder().area(1e-300)).hasMessageContaining("area");
        assertThatThrownBy(() -> SuspensionBridge.builder()
                        .anchor("A", 0, 0)
                        .span(Span.of(Bridges.WIRE))
                        .anchor("B", 600, 1e30)
                        .build())
                .hasMessageContaining("steeper");
        assertThatThrownBy(() -> Bridges.with(Bridges.fiveSpans(), Bridges.lifting(3))
                        .jacking(1, 1e300)
                        .build()
                        .solve())
                .isInstanceOf(NoSolutionException.class);
    }

    @Test
    void errorsCarryTheirFactsAsData() {
        var error = catchThrowableOfType(
                InvalidInputException.class,
                () -> Bridges.fiveSpans(Bridges.hangers(), -1).build());

        assertThat(error.diagnostic().path()).isEqualTo("spans[2].control");
        assertThat(error.diagnostic().quantity()).isEqualTo("sag");
        assertThat(error.diagnostic().value()).hasValue(-1);
    }

    private static void assertRefused(SuspensionBridge.Builder bridge, String place, String cause) {
        assertThatThrownBy(() -> bridge.build().solve())
                .hasMessageStartingWith(place)
                .hasMessageContaining(cause);
    }

    private static SpanState finished(Span span) {
        return Bridges.oneSpan(span).build().solve().finished().spans().get(0);
    }
}
