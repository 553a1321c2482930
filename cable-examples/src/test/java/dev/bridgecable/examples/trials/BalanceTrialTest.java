package dev.bridgecable.examples.trials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bridgecable.bridge.SolvedBridge;
import dev.bridgecable.parts.Balance;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BalanceTrialTest {
    static List<BalanceTrial<?>> trials() {
        return List.of(new SuspendedGirderTrial(), new AnchoredGirderTrial(), new CableStayedTrial());
    }

    @ParameterizedTest
    @MethodSource("trials")
    void everyRandomBridgeIsTheBestOrIsRightlyRefused(BalanceTrial<?> trial) {
        Tally tally = Tally.of(trial, 40);

        assertThat(tally.failures()).isEmpty();
        assertThat(tally.solved()).isGreaterThan(tally.refused());
    }

    /** On their tangents alone, these bridges' tensions leap to and fro. */
    @ParameterizedTest
    @ValueSource(longs = {107, 563, 988, 3851, 7531, 16_447})
    void aBridgeWithAStayThatIsAllButSlackSettles(long seed) {
        assertThat(new CableStayedTrial().run(seed)).isEqualTo(Trial.Verdict.SOLVED);
    }

    @ParameterizedTest
    @MethodSource("trials")
    <R extends SolvedBridge> void theCheckFailsAStateThatIsNotTheBestAndAConflictThatIsNone(BalanceTrial<R> trial) {
        Balance loose = Balance.unlimited().withMinStress(1e5).withMaxStep(0.1);
        R tooEven = trial.solve(1, loose.withMaxStep(0.099));

        assertThatThrownBy(() -> trial.requireBest(tooEven, loose)).hasMessageContaining("gradient");
        assertThatThrownBy(() -> trial.requireBest(tooEven, loose.withMaxStep(0.098)))
                .hasMessageContaining("lacks");
        assertThatThrownBy(() -> trial.check(tooEven, loose).requireConflict()).hasMessageContaining("proof");
    }
}
