package dev.bridgecable.internal.span;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.catenary.Catenary;
import dev.bridgecable.catenary.CatenaryShape;
import dev.bridgecable.model.Section;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

/** The march in three dimensions, with inclined catenary hangers. */
class SpatialMarchTest {
    private static final double FORCE_SCALE = 20_000;
    private static final double[] PULL = {900, 40, 1500, 700, 1100};
    private static final double[] FOOT_Y = {14, 15, 15, -3, 16};
    private static final double[] FOOT_Z = {-70, -71, -69, -70, -72};
    private static final Section CABLE =
            Section.builder().modulus(2e8).area(0.06).weight(5).build();

    @Property(seed = "2010", tries = 200)
    void theChainRuleAgreesWithCentralDifferences(
            @ForAll @DoubleRange(min = -0.2, max = 0.3) @Scale(9) double transverse,
            @ForAll @DoubleRange(min = -0.5, max = 0.3) @Scale(9) double vertical,
            @ForAll @DoubleRange(min = 0, max = 3) @Scale(9) double hangerWeight) {
        SpanMarch march = march(hangers(hangerWeight));
        double[] start = {1, transverse, vertical};
        CableState end = run(march, start);
        double[][] exact = {end.yBy, end.zBy, end.transverseBy, end.verticalBy, march.probe.zBy.clone()};

        for (int k = 0; k < CableState.UNKNOWNS; k++) {
            double step = 1e-5;
            double[] above = outcome(march, start, k, step);
            double[] below = outcome(march, start, k, -step);
            for (int row = 0; row < exact.length; row++) {
                // A central difference is off by the square of its step, and by rounding over its step.
                double scale = row == 2 || row == 3 ? FORCE_SCALE : 100;
                assertThat(exact[row][k]).isCloseTo((above[row] - below[row]) / (2 * step), within(1e-8 * scale));
            }
        }
    }

    @Property(seed = "2011", tries = 200)
    void eachHangerIsTheTwoPointCatenaryOfItsLength(
            @ForAll @DoubleRange(min = -0.2, max = 0.3) @Scale(9) double transverse,
            @ForAll @DoubleRange(min = 0, max = 3) @Scale(9) double hangerWeight) {
        HangerLoads hangers = hangers(hangerWeight);
        SpanMarch march = march(hangers);
        run(march, new double[] {1, transverse, -0.4});

        for (int i = 0; i < PULL.length; i++) {
            double across = march.nodeY[i] - FOOT_Y[i];
            CatenaryShape shape = Catenary.of(hangers.lengths[i], 6e5, hangerWeight)
                    .between(Math.abs(across), march.nodeZ[i] - FOOT_Z[i]);
            // The last bits of a taut hanger's length are worth 1e-13 EA.
            assertThat(shape.verticalForceStart()).isCloseTo(PULL[i], within(1e-6));
            assertThat(Math.copySign(shape.horizontalForce(), across)).isCloseTo(hangers.transverse[i], within(1e-6));
        }
    }

    @Test
    void theMarchStopsAtAnInclinedHangerUnderItsFoot() {
        HangerLoads hangers = hangers(0.3);
        CableState state = new CableState().reset(0, 0, 0, FORCE_SCALE, 0, -3 * FORCE_SCALE);

        assertThat(march(hangers).run(state, 100, Double.NaN)).isFalse();
        assertThat(hangers.unreachable()).isEqualTo(1);
    }

    private static double[] outcome(SpanMarch march, double[] start, int unknown, double step) {
        double[] moved = start.clone();
        moved[unknown] += step;
        CableState end = run(march, moved);
        return new double[] {end.y, end.z, end.transverse, end.vertical, march.probe.z};
    }

    private static CableState run(SpanMarch march, double[] start) {
        CableState state =
                new CableState().reset(0, 0, 0, FORCE_SCALE * start[0], FORCE_SCALE * start[1], FORCE_SCALE * start[2]);
        state.horizontalBy[0] = FORCE_SCALE;
        state.transverseBy[1] = FORCE_SCALE;
        state.verticalBy[2] = FORCE_SCALE;
        assertThat(march.run(state, 100, 57)).isTrue();
        return state;
    }

    private static SpanMarch march(HangerLoads hangers) {
        return new SpanMarch(CABLE, new double[] {15, 30, 50, 64, 85}, hangers);
    }

    private static HangerLoads hangers(double weight) {
        Section section =
                Section.builder().modulus(2e8).area(0.003).weight(weight).build();
        return new HangerLoads(
                PULL,
                new double[] {5, 5, 0, 5, 5},
                FOOT_Y,
                FOOT_Z,
                section == null ? List.of() : Collections.nCopies(PULL.length, section));
    }
}
