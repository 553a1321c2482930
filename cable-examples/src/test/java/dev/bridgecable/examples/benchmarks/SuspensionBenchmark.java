package dev.bridgecable.examples.benchmarks;

import dev.bridgecable.examples.DaiExample;
import dev.bridgecable.structure.Stage;
import dev.bridgecable.suspension.SuspensionBridge;
import dev.bridgecable.suspension.SuspensionResult;
import dev.bridgecable.suspension.Tolerances;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;

/** Dai's bridge through the public API. */
public class SuspensionBenchmark extends Timed {
    /** How many stages {@link #withStages} adds. */
    static final int STAGES = 10;

    static final int SAMPLES = 10_000;

    private final SuspensionBridge plain = DaiExample.bridge().build();
    private final SuspensionBridge staged = staged();
    private final SuspensionBridge oneThread = sampled(1);
    private final SuspensionBridge twoThreads = sampled(2);

    /** The main span is lifted from its middle, with both towers' saddles locked and then freed. */
    private static SuspensionBridge staged() {
        SuspensionBridge.Builder bridge = DaiExample.bridge();
        for (int i = 1; i <= STAGES; i++) {
            int reach = 25 * i / STAGES;
            Stage stage = Stage.named("lift " + i).withLoad(3, 26 - reach, 25 + reach, 0.75);
            bridge.stage(
                    i < 3
                            ? stage.withLocked("T1", -0.8).withLocked("T2", 1.1)
                            : stage.withFree("T1").withFree("T2"));
        }
        return bridge.build();
    }

    private static SuspensionBridge sampled(int threads) {
        Tolerances errors = Tolerances.builder()
                .modulus(0.015)
                .area(0.005)
                .weight(0.005)
                .deckLoad(0.02)
                .cutLength(0.02)
                .towerLevel(0.01)
                .temperature(1)
                .samples(SAMPLES)
                .threads(threads)
                .build();
        return DaiExample.bridge().tolerances(errors).build();
    }

    /** The finished state and the free cable, with every node and length. */
    @Benchmark
    public SuspensionResult design() {
        return plain.solve();
    }

    @Benchmark
    public SuspensionResult withStages() {
        return staged.solve();
    }

    @Benchmark
    @Fork(
            value = 1,
            jvmArgs = {"-XX:+UseParallelGC", "-Xmx128m"})
    public SuspensionResult samplesOnOneThread() {
        return oneThread.solve();
    }

    @Benchmark
    @Fork(
            value = 1,
            jvmArgs = {"-XX:+UseParallelGC", "-Xmx128m"})
    public SuspensionResult samplesOnTwoThreads() {
        return twoThreads.solve();
    }
}
