package dev.bridgecable.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.selfanchored.deflection.FeComparison;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.traffic.Envelope;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeflectionExampleTest {
    private static final FeComparison OURS =
            DeflectionExample.solve().feCheck().orElseThrow().envelopes().get(0);

    /** The traffic was fitted to it. */
    @Test
    void theHoggingMomentIsThatOfTable1() {
        assertThat(OURS.momentMin().theory()).isCloseTo(-75396, withinPercentage(0.25));
    }

    /** It is 2.9% over Table 1's 0.30 m. */
    @Test
    void theDeflectionIsTheGreatestAtFourHundredDivisions() {
        Envelope fine = DeflectionExample.bridge().divisions(400).build().envelope("fine", DeflectionExample.TRAFFIC);
        double greatest = fine.stations().stream()
                .mapToDouble(x -> fine.max(Measure.deflection(x)).value())
                .max()
                .orElseThrow();

        assertThat(OURS.deflectionMax().theory())
                .isCloseTo(greatest, withinPercentage(0.05))
                .isCloseTo(0.3088, withinPercentage(0.05));
    }

    /** An independent linearised frame puts the theory 3% to 6% above FE. */
    @Test
    void theTheoryIsAFewPercentAboveTheFeModel() {
        assertThat(List.of(OURS.momentMax(), OURS.momentMin(), OURS.deflectionMax()))
                .allSatisfy(
                        value -> assertThat(value.difference().orElseThrow()).isBetween(0.03, 0.06));
    }
}
