package dev.bridgecable.examples.trials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class SuspensionTrialTest {
    @Test
    void randomBridgesSolveAndBalance() {
        Tally tally = Tally.of(new SuspensionTrial(), 500);

        assertThat(tally.failures()).isEmpty();
        assertThat(tally.solved()).isGreaterThan(450);
    }

    @Test
    void theCheckNoticesAWrongWeight() {
        var draw = new SuspensionDraw(1);
        var solved = draw.builder().build().solve();
        var check = new SuspensionCheck(draw, solved.finishedCable());

        assertThatThrownBy(() -> check.state(
                        solved.freeCable(), draw.cable.bareWeight() * 1.0001, draw.warming, (span, node) -> 0))
                .isInstanceOf(IllegalStateException.class);
    }
}
