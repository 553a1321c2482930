package dev.bridgecable.examples.trials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bridgecable.selfanchored.deflection.LoadCaseResult;
import dev.bridgecable.structure.Loads;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DeflectionTrialTest {
    @Test
    void aSampleOfRandomBridgesIsInEquilibrium() {
        Tally tally = Tally.of(new DeflectionTrial(), 150);

        assertThat(tally.failures()).isEmpty();
        assertThat(tally.solved()).isGreaterThan(140);
    }

    /** Under this uplift two roots of Melan's equation meet, at 3% of the dead-load force. */
    @Test
    void aLimitPointIsFollowedToItsEnd() {
        assertThat(new DeflectionTrial().run(452)).isEqualTo(Trial.Verdict.REFUSED);
    }

    @Test
    void theCheckRejectsTheResultOfAnotherBridge() {
        DeflectionSample sample = new DeflectionSample(new SplittableRandom(1));
        LoadCaseResult result = sample.builder()
                .build()
                .solve(Loads.named("all").withPatch(sample.start(), sample.end(), sample.deadLoad / 10));
        DeflectionBalance.check(sample, result);

        sample.backstays.add(new double[] {0.01 * sample.metre, 0});

        assertThatThrownBy(() -> DeflectionBalance.check(sample, result)).hasMessageContaining("misfit");
    }
}
