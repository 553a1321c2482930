package dev.bridgecable.selfanchored.deflection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import dev.bridgecable.structure.Loads;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FeCheckTest {
    private static FeComparison compare(DeflectionBridge.Builder bridge, FeCheck check, Loads loads) {
        return bridge.loadCase(loads)
                .feCheck(check)
                .build()
                .solve()
                .feCheck()
                .orElseThrow()
                .loadCases()
                .get(0);
    }

    @ParameterizedTest
    @EnumSource(Anchorage.class)
    void theModelStandsStillUnderDeadLoad(Anchorage anchorage) {
        DeflectionBridge.Builder bridge = Bridges.mixed(anchorage).cableWeight(9);
        if (anchorage == Anchorage.EARTH) {
            bridge.backstay(30, 10).backstay(20, 15).backstay(40, -12);
        }
        BayLayout layout = BayLayouts.of(bridge);
        FeMesh mesh = new FeMesh(layout, new FeCheck(9, 1e6, 4e6, 3e3));

        Solution loaded = mesh.build().solution();

        assertThat(loaded.maxDisplacement()).isLessThan(1e-9);
        assertThat(loaded.pullAtStart(mesh.gaugedSegment).x())
                .isCloseTo(layout.deadHorizontalForce().orElseThrow(), within(1e-5));
    }

    /** The theory leaves out terms in the square of the cable's slope, so a flat cable brings the two together. */
    @ParameterizedTest
    @EnumSource(Anchorage.class)
    void underAFlatCableTheoryAndFeAgree(Anchorage anchorage) {
        DeflectionBridge.Builder bridge = DeflectionBridge.builder()
                .anchorage(anchorage)
                .cableModulus(2e8)
                .cableArea(0.5)
                .cableWeight(0)
                .girderModulus(2e8)
                .girderArea(2)
                .girderInertia(0.8)
                .deadLoad(50)
                .divisions(7)
                .support(DeflectionSupport.at("A1", 0, 0))
                .span(DeflectionSpan.unsuspended().withInertia(2))
                .support(DeflectionSupport.at("T1", 110, 8))
                .span(DeflectionSpan.suspended(4))
                .support(DeflectionSupport.at("T2", 310, 8))
                .span(DeflectionSpan.suspended(1))
                .support(DeflectionSupport.at("A2", 410, 0));
        Loads loads = Loads.named("inside the elements")
                .withPoint(167.9, 3)
                .withPatch(31.3, 205.2, 0.1)
                .withCableTemperatureChange(0.02)
                .withGirderTemperatureChange(0.03);

        FeComparison both = compare(bridge, FeCheck.ofHangerSpacing(4), loads);

        assertThat(List.of(both.momentMax(), both.momentMin(), both.deflectionMax(), both.horizontalForce()))
                .allSatisfy(
                        value -> assertThat(value.difference().orElseThrow()).isCloseTo(0, within(0.004)));
    }

    @Test
    void eachFlexibilityMovesTheModelTheRightWay() {
        FeCheck rigid = FeCheck.ofHangerSpacing(10);
        ToDoubleFunction<FeCheck> deflection =
                check -> compare(Bridges.mixed(Anchorage.SELF), check, Bridges.patch(110, 310, 30))
                        .deflectionMax()
                        .fe();
        double plain = deflection.applyAsDouble(rigid);

        assertThat(deflection.applyAsDouble(rigid.withHanger(2e8, 0.002))).isGreaterThan(1.005 * plain);
        assertThat(deflection.applyAsDouble(rigid.withTowerVerticalStiffness(1e6)))
                .isGreaterThan(1.005 * plain);
        assertThat(deflection.applyAsDouble(rigid.withTowerHorizontalStiffness(5e4)))
                .isLessThan(0.995 * plain);
    }

    @Test
    void aCableThatTouchesTheGirderIsClampedToIt() {
        DeflectionBridge.Builder touching = DeflectionBridge.builder()
                .anchorage(Anchorage.EARTH)
                .cableModulus(2e8)
                .cableArea(0.2)
                .cableWeight(16)
                .girderModulus(2e8)
                .girderInertia(2)
                .deadLoad(100)
                .support(DeflectionSupport.at("L", 0, 50))
                .span(DeflectionSpan.suspended(50))
                .support(DeflectionSupport.at("R", 500, 50));

        FeComparison both = compare(touching, FeCheck.ofHangerSpacing(10), Bridges.patch(0, 500, 10));

        assertThat(both.deflectionMax().difference().orElseThrow()).isCloseTo(0, within(0.02));
        assertThat(both.momentMin().difference()).as("no hogging in either").isEmpty();
    }

    @Test
    void aCableHeavierThanTheDeadLoadIsRefused() {
        assertThatThrownBy(() ->
                        compare(Bridges.single(2).cableWeight(101), FeCheck.ofHangerSpacing(10), Bridges.point(100, 1)))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContainingAll("FE check, span 1", "cable.weight");
    }
}
