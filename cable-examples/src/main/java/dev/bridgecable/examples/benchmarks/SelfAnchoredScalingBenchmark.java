package dev.bridgecable.examples.benchmarks;

import dev.bridgecable.examples.WangExample;
import dev.bridgecable.selfanchored.SelfAnchoredBridge;
import dev.bridgecable.selfanchored.SelfAnchoredResult;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;

/** Wang's bridge with ever closer and lighter hangers. Add {@code -prof gc} for the memory. */
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class SelfAnchoredScalingBenchmark extends Timed {
    private static final int GAPS = 44;

    /** The number of hangers, to within 2%. */
    @Param({"1000", "10000"})
    public int hangers;

    @Benchmark
    public SelfAnchoredResult solve() {
        return bridge().build().solve();
    }

    @Benchmark
    public SelfAnchoredResult solveAndCheck() {
        return bridge().zeroDisplacement(true).build().solve();
    }

    private SelfAnchoredBridge.Builder bridge() {
        return WangExample.bridge((hangers + GAPS / 2) / GAPS);
    }
}
