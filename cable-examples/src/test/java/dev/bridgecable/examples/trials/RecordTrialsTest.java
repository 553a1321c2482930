package dev.bridgecable.examples.trials;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bridgecable.examples.trials.RecordTrials.Grade;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RecordTrialsTest {
    @Test
    void nearlyAllSimulatedRecordsAreWithin1PercentAndNoneIsFarOutInSilence() {
        Map<Grade, List<Long>> seeds = RecordTrials.run(1, 300);

        assertThat(seeds).doesNotContainKey(Grade.FURTHER_OUT_IN_SILENCE);
        assertThat(seeds.get(Grade.WITHIN_1_PERCENT).size()
                        + seeds.getOrDefault(Grade.WITHIN_1_PERCENT_AND_WARNED, List.of())
                                .size())
                .isGreaterThanOrEqualTo(294);
    }
}
