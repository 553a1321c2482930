package dev.bridgecable.selfanchored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.bridge.FinishedState;
import dev.bridgecable.deadload.SolvedGirder;
import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.model.History;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Units;
import dev.bridgecable.parts.Span;
import java.util.List;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FinishedStateTest {
    private final Sketch sketch = new Sketch();

    /** Far from its ends, a beam on many equal spans has reactions wa and moments -wa²/12 and wa²/24. */
    @Test
    void aLevelGirderIsAContinuousBeam() {
        FinishedState state = sketch.solve().finished();

        assertThat(state.spans().get(1).hangers().get(9).force()).isCloseTo(900, within(1e-6));
        assertThat(state.girder().nodes().get(18).moment()).isCloseTo(-1500, within(1e-6));
        assertThat(state.girder().segments().get(18).maxMoment()).isCloseTo(750, within(1e-6));
        // Its first inner support carries (2 - √3/2) wa.
        assertThat(state.spans().get(0).hangers().get(0).force()).isCloseTo(900 * (2 - Math.sqrt(3) / 2), within(1e-6));
    }

    @Test
    void aCamberRelievesEachHangerByTheThrustTimesItsCurvature() {
        sketch.camber = 3;
        SpanState main = sketch.solve().finished().spans().get(1);

        double relief = 2 * main.horizontalForce() * 8 * 3 / (360 * 360);
        assertThat(main.hangers().get(9).force()).isCloseTo((Sketch.GIRDER_WEIGHT - relief) * 10 / 2, within(1e-6));
    }

    @Test
    void aWeightlessCableUnderEqualPullsLiesOnAParabolaByBothMethods() {
        sketch.cable = Sketch.wire(0.06, 0);
        sketch.hanger = Sketch.wire(0.003, 0);
        sketch.hangers = hangers -> hangers.withDeckLoad(90);
        SelfAnchoredBridge bridge = sketch.builder().build();

        SpanState exact = bridge.solve().finished().spans().get(1);
        SpanState simplified =
                bridge.solve(SelfAnchoredMethod.SIMPLIFIED).finished().spans().get(1);

        assertThat(exact.horizontalForce()).isCloseTo(90 * 200 * 200 / (8 * 40.0), within(1e-6));
        assertThat(simplified.horizontalForce()).isCloseTo(33 * 900 / 360.0 * 200 * 200 / (8 * 40), within(1e-6));
        for (int i = 0; i < 19; i++) {
            assertThat(exact.nodes().get(i).z())
                    .isCloseTo(simplified.nodes().get(i).z(), within(1e-9));
        }
    }

    @Property(seed = "625", tries = 60)
    void swappingTheEndsMirrorsTheBridgeByEitherSolver(
            @ForAll @DoubleRange(min = -0.3, max = 0.3) @Scale(9) double eccentricity,
            @ForAll @DoubleRange(min = -2, max = 4) @Scale(9) double camber,
            @ForAll @DoubleRange(min = 0, max = 20) @Scale(9) double saddleY) {
        Sketch bridge = new Sketch();
        bridge.camber = camber;
        bridge.saddleY = saddleY;
        bridge.leftAnchorZ = eccentricity;
        FinishedState there = bridge.solve().finished();
        bridge.leftAnchorZ = 0;
        bridge.rightAnchorZ = eccentricity;
        FinishedState back =
                bridge.builder().build().solve(CableSolver.STEFFENSEN).finished();

        SpanState left = there.spans().get(0);
        SpanState right = back.spans().get(2);
        // The coupling stops at 1e-10 of H.
        double force = 1e-9 * left.horizontalForce();
        assertThat(right.history().orElseThrow().method()).isEqualTo("steffensen");
        assertThat(right.transverseForceEnd().orElseThrow())
                .isCloseTo(-left.transverseForceStart().orElseThrow(), within(force));
        assertThat(right.verticalForceEnd()).isCloseTo(-left.verticalForceStart(), within(force));
        assertThat(right.unstressedLength()).isCloseTo(left.unstressedLength(), within(1e-8));
        assertThat(back.girder().bearings().get(3).reaction())
                .isCloseTo(there.girder().bearings().get(0).reaction(), within(force));
        assertThat(there.closure().force()).isLessThan(force);
        assertThat(there.closure().position()).isLessThan(1e-8);
    }

    @Test
    void everyControlGivesTheSameBridge() {
        sketch.camber = 2;
        SpanState main = sketch.solve().finished().spans().get(1);
        Point node = main.nodes().get(4);

        for (UnaryOperator<Span> control : List.<UnaryOperator<Span>>of(
                span -> span.withSagRatio(0.2),
                span -> span.withPoint(node.x(), node.z()),
                span -> span.withHorizontalForce(main.horizontalForce()))) {
            sketch.control = control;
            assertThat(sketch.solve().finished().spans().get(1).midSpanZ()).isCloseTo(6, within(1e-8));
        }
    }

    @ParameterizedTest
    @EnumSource(CableSolver.class)
    void aPlaneCableStaysExactlyPlane(CableSolver solver) {
        sketch.saddleY = 12;

        for (SpanState span : sketch.builder().build().solve(solver).finished().spans()) {
            assertThat(span.nodes()).allMatch(node -> node.y() == 12);
            assertThat(span.hangers())
                    .allMatch(hanger -> hanger.transverseForce().orElseThrow() == 0);
        }
    }

    /** Here each unit of H takes 1.5 off the next, so plain substitution would swing ever wider. */
    @Test
    void theCouplingConvergesOnACamberDeeperThanTheSag() {
        sketch.control = span -> span.withSag(4);
        sketch.camber = 1.5 * 4 * 1.8 * 1.8;
        sketch.cable = Sketch.wire(0.1, 8);

        SelfAnchoredResult result = sketch.solve();

        History history = result.history().orElseThrow();
        assertThat(history.residuals()).hasSizeBetween(2, 5);
        assertThat(history.residuals().get(history.iterations())).isLessThan(1e-10);
        assertThat(result.finished().closure().force()).isLessThan(1e-5);
    }

    /** The second route to eq. 9: give the found pulls, change them, and integrate the energy of eq. 1. */
    @Test
    void theSimplifiedPullsMinimiseTheStrainEnergy() {
        sketch.girder = Sketch.beam(1.2, 0.02, Sketch.GIRDER_WEIGHT);
        FinishedState found = sketch.builder()
                .axialEnergy(true)
                .build()
                .solve(SelfAnchoredMethod.SIMPLIFIED)
                .finished();

        for (int hanger : new int[] {0, 1, 9}) {
            double curvature = energy(found, hanger, 1) + energy(found, hanger, -1) - 2 * energy(found, hanger, 0);
            double slope = (energy(found, hanger, 1) - energy(found, hanger, -1)) / 2;
            assertThat(curvature).isPositive();
            assertThat(slope / curvature).isCloseTo(0, within(1e-6));
        }
    }

    private double energy(FinishedState found, int hanger, double change) {
        double[] main = found.spans().get(1).hangers().stream()
                .mapToDouble(SpanState.Hanger::force)
                .toArray();
        main[hanger] += change;
        sketch.control = span ->
                span.withHangers(span.hangers().orElseThrow().withForce(main)).withSag(40);
        List<Span> spans = sketch.builder().build().spans();
        SelfAnchoredBridge.Builder given = sketch.builder();
        for (int i = 0; i < 3; i++) {
            Span span = spans.get(i);
            double[] pull = found.spans().get(i).hangers().stream()
                    .mapToDouble(SpanState.Hanger::force)
                    .toArray();
            given.replaceSpan(
                    i + 1,
                    i == 1
                            ? span
                            : span.withHangers(span.hangers().orElseThrow().withForce(pull)));
        }
        SolvedGirder girder =
                given.build().solve(SelfAnchoredMethod.SIMPLIFIED).finished().girder();
        double energy = 0;
        for (int i = 0; i < 36; i++) {
            double start = girder.nodes().get(i).moment();
            double end = girder.nodes().get(i + 1).moment();
            double bulge = Sketch.GIRDER_WEIGHT * 100 / 8;
            double meanSquare = (start * start + start * end + end * end) / 3
                    + 2 * bulge * (start + end) / 3
                    + 8 * bulge * bulge / 15;
            energy += 5
                    * (meanSquare / (2.06e8 * 0.02)
                            + Math.pow(girder.segments().get(i).compression(), 2) / (2.06e8 * 1.2));
        }
        return energy;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aHundredThousandHangersKeepTheirDigits(boolean given) {
        sketch.gapsInTenMetres = 2778;
        sketch.hanger = Sketch.wire(1e-6, 1e-4);
        sketch.hangers = hangers -> given ? hangers.withDeckLoad(90) : hangers;

        FinishedState state = sketch.solve().finished();

        double gap = 10.0 / 2778;
        assertThat(state.spans().get(1).hangers().get(27_000).force()).isCloseTo(90 * gap, within(1e-9));
        // Given pulls do not hold the girder, so 80/(2 × 280 + 200) of its ends' missing fixing moment reaches
        // mid-span.
        double fixing = -15 * gap * gap * (given ? 1 + 80.0 / 760 : 1);
        assertThat(state.girder().nodes().get(50_000).moment()).isCloseTo(fixing, within(1e-7));
        assertThat(state.closure().force()).isLessThan(1e-6);
        assertThat(state.closure().position()).isLessThan(1e-8);
    }

    @ParameterizedTest
    @EnumSource(SelfAnchoredMethod.class)
    void everyPartPrintsAndEveryDrawingIsWritten(SelfAnchoredMethod method) {
        sketch.bareSides = true;
        sketch.hangers = hangers -> hangers.withForce(900);
        SelfAnchoredResult result = sketch.builder().build().solve(method);
        FinishedState state = result.finished();

        assertThat(result.toString()).contains("Finished state: spans", "Bearings", "Closure");
        assertThat(state.spans().get(1).hangers().get(0).toString()).contains("900.00");
        assertThat(state.spans().get(1).toString()).contains("6.0000");
        assertThat(state.tower("T2").toString()).contains("T2").doesNotContain("T1");
        assertThat(state.spans().get(0).cutLength().isPresent()).isEqualTo(method == SelfAnchoredMethod.CATENARY);
        assertThat(result.tables())
                .allSatisfy(table -> assertThat(table.toString()).doesNotContain("NaN"));
        assertThat(result.drawings())
                .hasSize(method == SelfAnchoredMethod.CATENARY ? 7 : 6)
                .allSatisfy(drawing -> assertThat(drawing.toSvg(Units.KILONEWTON_METRE))
                        .contains("</svg>")
                        .doesNotContain("NaN"));
    }
}
