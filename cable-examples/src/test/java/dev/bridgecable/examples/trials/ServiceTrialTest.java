package dev.bridgecable.examples.trials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bridgecable.statics.LoadedState;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ServiceTrialTest {
    private static final String TRIALS = "dev.bridgecable.examples.trials.ServiceTrial#ofEachKind";

    @ParameterizedTest
    @MethodSource(TRIALS)
    void everyRandomBridgeStandsStillAndBalancesItsLoads(ServiceTrial trial) {
        Tally tally = Tally.of(trial, 25);

        assertThat(tally.failures()).isEmpty();
        assertThat(tally.solved()).isGreaterThan(tally.refused());
    }

    @ParameterizedTest
    @MethodSource(TRIALS)
    void theCheckMissesNeitherAForceNorACouple(ServiceTrial trial) {
        LoadedState state = trial.loaded(LongStream.range(0, 25)
                .filter(seed -> trial.run(seed) == Trial.Verdict.SOLVED)
                .findFirst()
                .orElseThrow());
        double x = state.stations().get(9).x();

        assertThatThrownBy(() -> new ServiceBalance(state).require(state.loads().withPoint(x, 1)))
                .hasMessageContaining("net force");
        assertThatThrownBy(() -> new ServiceBalance(state)
                        .require(state.loads().withPoint(x, 100, 20).withPoint(x, -100)))
                .hasMessageContaining("the moment at");
    }
}
