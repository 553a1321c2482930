package dev.bridgecable.examples.trials;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bridgecable.examples.WangExample;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.report.Table;
import dev.bridgecable.selfanchored.SelfAnchoredBridge;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SelfAnchoredTrialTest {
    /** A fifth of these also stand still in the FE model. */
    @Test
    void randomBridgesBalanceOrAreRightlyRefused() {
        Tally tally = Tally.of(new SelfAnchoredTrial(), 400);

        assertThat(tally.failures()).isEmpty();
        assertThat(tally.solved()).isGreaterThan(280);
        assertThat(tally.refused()).isPositive();
    }

    /** Steffensen's probes stall on the first three, and the last one's first march passes under a foot. */
    @ParameterizedTest
    @ValueSource(longs = {21, 2255, 16735, 40376})
    void veryShortInclinedHangersSolve(long seed) {
        assertThat(new SelfAnchoredTrial().run(seed)).isEqualTo(Trial.Verdict.SOLVED);
    }

    @Test
    void manyThreadsGiveTheSameBits() throws InterruptedException, ExecutionException {
        List<SelfAnchoredBridge> bridges = new ArrayList<>();
        IntStream.range(0, 15).forEach(seed -> bridges.add(SelfAnchoredTrial.bridge(seed)));
        bridges.add(WangExample.bridge().zeroDisplacement(true).build());
        Callable<List<Object>> all =
                () -> bridges.stream().map(SelfAnchoredTrialTest::everyCell).toList();
        List<Object> alone =
                bridges.stream().map(SelfAnchoredTrialTest::everyCell).toList();

        ExecutorService threads = Executors.newFixedThreadPool(8);
        try {
            for (Future<List<Object>> together : threads.invokeAll(Collections.nCopies(16, all))) {
                assertThat(together.get()).isEqualTo(alone);
            }
        } finally {
            threads.shutdownNow();
        }
    }

    /** Boxed doubles are equal only if their bits are. */
    private static Object everyCell(SelfAnchoredBridge bridge) {
        List<Object> cells = new ArrayList<>();
        try {
            for (Table table : bridge.solve().tables()) {
                int width = table.columns().size();
                IntStream.range(0, table.rowCount() * width).forEach(i -> cells.add(table.cell(i / width, i % width)));
            }
        } catch (NoSolutionException refusal) {
            cells.add(refusal.diagnostic().value());
        }
        return cells;
    }
}
