package dev.bridgecable.selfanchored.deflection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.model.Units;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.MovingLoad;
import dev.bridgecable.structure.Quantity;
import dev.bridgecable.traffic.Envelope;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** A made-up bridge with one tower on a crest curve, against an independent implementation, to that one's tolerances. */
class ReferenceBridgeTest {
    private static final DeflectionBridge BRIDGE = DeflectionBridge.builder()
            .units(Units.KILONEWTON_METRE)
            .cableModulus(200e6)
            .cableArea(0.142)
            .girderModulus(206e6)
            .girderArea(1.2)
            .girderInertia(2.6)
            .support(DeflectionSupport.at("P1", 0).withDeckZ(-0.9))
            .span(DeflectionSpan.unsuspended().withModulus(34.5e6).withInertia(19))
            .support(DeflectionSupport.at("A1", 48, 0))
            .span(DeflectionSpan.suspended(6.2)
                    .withCamber(0.18)
                    .withInertia(3.1)
                    .withArea(1.4))
            .support(DeflectionSupport.at("T", 168, 68).withDeckZ(1.26))
            .span(DeflectionSpan.suspended(16).withCamber(0.5))
            .support(DeflectionSupport.at("A2", 368, 0.16).withDeckZ(0.16))
            .span(DeflectionSpan.unsuspended().withInertia(1.9))
            .support(DeflectionSupport.at("P2", 424).withDeckZ(-0.87))
            .build();

    @Test
    void loadsAtAwkwardPlaces() {
        LoadCaseResult result = BRIDGE.solve(Loads.named("awkward")
                .withPoint(218, 900)
                .withPoint(168, 500)
                .withPoint(0, 120)
                .withPoint(301.3, 650)
                .withPatch(20, 131.5, 28)
                .withPatch(250, 424, -6));

        assertThat(result.horizontalForce()).isCloseTo(827.7218946, within(0.0018));
        assertThat(result.reactions().stream().mapToDouble(force -> force).toArray())
                .containsExactly(
                        new double[] {-84.5663046, 2068.212163, 1625.090441, -373.5812371, -172.8942666},
                        within(0.0021));
    }

    @Test
    void threeLanesOfATrainWithAHeavyVehicle() {
        Envelope envelope = BRIDGE.envelope("汽-超20", MovingLoad.qiChao20().withLanes(3));

        assertThat(atStations(envelope, Measure::moment)).isCloseTo(45557.71, within(49.0));
        assertThat(envelope.min(Quantity.MOMENT).value()).isCloseTo(-49196.42, within(49.0));
        assertThat(atStations(envelope, Measure::deflection)).isCloseTo(0.2480453, within(0.00025));
        assertThat(BRIDGE.supports().stream()
                        .mapToDouble(support ->
                                envelope.max(Measure.reaction(support.name())).value())
                        .toArray())
                .containsExactly(new double[] {1866.796, 3805.78, 3505.575, 3476.933, 1474.353}, within(3.8));
    }

    private static double atStations(Envelope envelope, Function<Double, Measure> measure) {
        return envelope.stations().stream()
                .mapToDouble(x -> envelope.max(measure.apply(x)).value())
                .max()
                .orElseThrow();
    }
}
