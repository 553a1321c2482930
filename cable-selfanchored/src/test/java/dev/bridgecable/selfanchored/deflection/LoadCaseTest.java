package dev.bridgecable.selfanchored.deflection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.MovingLoad;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoadCaseTest {
    @Property(seed = "1888", tries = 100)
    void deflectionsAreReciprocal(
            @ForAll Anchorage anchorage,
            @ForAll @DoubleRange(max = 400) @Scale(5) double here,
            @ForAll @DoubleRange(max = 400) @Scale(5) double there) {
        DeflectionBridge bridge = Bridges.mixed(anchorage).build();

        // Ordinates reach 1e-4 m/kN.
        assertThat(Bridges.linear(bridge, Bridges.point(here, 1), Measure.deflection(there)))
                .isCloseTo(Bridges.linear(bridge, Bridges.point(there, 1), Measure.deflection(here)), within(1e-16));
    }

    @Property(seed = "1888", tries = 100)
    void anOrdinateIsTheEffectOfAUnitLoad(
            @ForAll Anchorage anchorage,
            @ForAll @IntRange(max = 40) int section,
            @ForAll @IntRange(max = 80) int load) {
        DeflectionBridge bridge = Bridges.mixed(anchorage).build();

        // Whole multiples of 5 m often put the load on a support, or on the section.
        for (Measure effect : Bridges.effects(10.0 * section)) {
            for (double x : new double[] {5.0 * load, 10.0 * section}) {
                assertThat(bridge.influenceLine(effect).ordinate(x))
                        .as("%s, load at %s", effect, x)
                        .isCloseTo(Bridges.linear(bridge, Bridges.point(x, 1), effect), within(1e-11));
            }
        }
    }

    /** The textbook's coefficients for three equal spans, all loaded. */
    @Property(seed = "1857", tries = 30)
    void asTheCableVanishesTheGirderIsAContinuousBeam(@ForAll @DoubleRange(min = 10, max = 300) @Scale(6) double span) {
        LoadCaseResult result = Bridges.beam(3, span).build().solve(Bridges.patch(0, 3 * span, 1));

        assertThat(result.reactions().stream().mapToDouble(force -> force).toArray())
                .containsExactly(new double[] {0.4 * span, 1.1 * span, 1.1 * span, 0.4 * span}, within(1e-11 * span));
        assertThat(result.value(Measure.moment(span))).isCloseTo(-0.1 * span * span, withinPercentage(1e-9));
        assertThat(result.value(Measure.deflection(1.5 * span)))
                .isCloseTo(Math.pow(span, 4) / (1920 * Bridges.MODULUS), withinPercentage(1e-9));
    }

    /** Timoshenko's sine series for one span, on both sides of the change from power series to exponentials. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1, 2.999, 3.001, 20, 150, 2000})
    void oneSpanAgreesWithTheSineSeries(double kl) {
        double stiffness = 62_500.0 * 500 * 500 / (kl * kl);
        DeflectionBridge bridge = Bridges.single(stiffness / Bridges.MODULUS).build();
        LoadCaseResult result = bridge.solve(Bridges.patch(60, 210, 25));
        double live = result.horizontalForce();
        double curvature = 8 * 50 / 250_000.0;

        double deflection = 0;
        double area = 0;
        for (int n = 200_000; n >= 1; n--) {
            double wave = n * Math.PI / 500;
            double whole = n % 2 == 1 ? 2 / wave : 0;
            double load = 25 * (Math.cos(60 * wave) - Math.cos(210 * wave)) / wave - curvature * live * whole;
            double amplitude = load / 250 / (wave * wave * (stiffness * wave * wave + 62_500 + live));
            deflection += amplitude * Math.sin(125 * wave);
            area += amplitude * whole;
        }

        assertThat(result.value(Measure.deflection(125))).isCloseTo(deflection, withinPercentage(1e-8));
        assertThat(live * bridge.solve().ls() / (Bridges.MODULUS * 0.2))
                .isCloseTo(curvature * area, withinPercentage(1e-8));
    }

    /** Nothing but the bearings and towers holds a self-anchored bridge up. */
    @Test
    void bearingsAndTowersCarryTheLoad() {
        DeflectionBridge bridge = Bridges.beam(3, 100).cableArea(0.1).build();

        LoadCaseResult result = bridge.solve(Bridges.patch(20, 170, 30));

        // At each tower the cable's slope falls from 0.25 + 0.08 to -0.08.
        double towers = 2 * 0.41 * result.horizontalForce();
        assertThat(result.reactions().stream().mapToDouble(force -> force).sum() + towers)
                .isCloseTo(4500, within(1e-9));
        assertThat(result.horizontalForce()).isGreaterThan(100);
    }

    @Test
    void aWarmCableSlackensAndAWarmGirderTightens() {
        DeflectionBridge bridge = Bridges.mixed(Anchorage.SELF).build();

        assertThat(bridge.solve(Loads.named("cable").withCableTemperatureChange(20))
                        .horizontalForce())
                .isLessThan(-100);
        assertThat(bridge.solve(Loads.named("girder").withGirderTemperatureChange(20))
                        .horizontalForce())
                .isGreaterThan(100);
    }

    @ParameterizedTest
    @EnumSource(Anchorage.class)
    void theIterationClosesToRounding(Anchorage anchorage) {
        LoadCaseResult result = Bridges.mixed(anchorage).build().solve(Bridges.patch(50, 250, 60));

        assertThat(result.history().iterations()).isPositive();
        assertThat(result.closure().force()).isLessThan(1e-9);
        assertThat(result.closure().position()).isLessThan(1e-12);
        assertThat(result.review().warnings()).isEmpty();
    }

    @Test
    void upliftFirstSlackensHangersAndThenTheCable() {
        DeflectionBridge bridge = Bridges.single(0.01).build();

        assertThat(bridge.solve(Bridges.patch(200, 300, -130))
                        .review()
                        .warnings()
                        .toString())
                .contains("hangers of span 1 go slack");
        NoSolutionException refusal =
                catchThrowableOfType(NoSolutionException.class, () -> bridge.solve(Bridges.patch(0, 500, -130)));
        assertThat(refusal).hasMessageContaining("slack").hasMessageContaining("62500");
        assertThat(refusal.history()).isPresent();
    }

    @Test
    void aBareSpanBucklesAtItsEulerLoad() {
        // π² EI/l² of the 70 m span is 362,557, and κ of the main span is 0.0066.
        double critical = 362_556.9 * 0.0066;
        DeflectionBridge nearly =
                Bridges.mixed(Anchorage.SELF).deadLoad(0.99 * critical).build();

        assertThatThrownBy(() ->
                        Bridges.mixed(Anchorage.SELF).deadLoad(1.001 * critical).build())
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContainingAll("span 2", "buckles", "dead load");
        assertThatThrownBy(() -> nearly.solve(Bridges.patch(110, 310, 200)))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContainingAll("span 2", "buckles", "this load");
        assertThat(nearly.envelope("heavy", MovingLoad.lane(200, 0))
                        .review()
                        .warnings()
                        .toString())
                .contains("Euler load");
    }

    @Test
    void positionsWithinATenthOfAMicronCoincide() {
        DeflectionBridge bridge = Bridges.beam(1, 100).build();

        assertThat(bridge.solve(Bridges.point(25 + 5e-8, 1)).value(Measure.shear(25)))
                .isCloseTo(-0.25, within(1e-8));
        assertThat(bridge.solve(Bridges.point(25 + 1e-6, 1)).value(Measure.shear(25)))
                .isCloseTo(0.75, within(1e-7));
        assertThat(bridge.solve(Bridges.point(100 + 5e-8, 1)).reactions().stream()
                        .mapToDouble(force -> force)
                        .toArray())
                .containsExactly(new double[] {0, 1}, within(0.0));
    }
}
