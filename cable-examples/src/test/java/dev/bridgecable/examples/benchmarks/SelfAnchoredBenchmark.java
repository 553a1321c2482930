package dev.bridgecable.examples.benchmarks;

import dev.bridgecable.examples.WangExample;
import dev.bridgecable.selfanchored.CableSolver;
import dev.bridgecable.selfanchored.SelfAnchoredBridge;
import dev.bridgecable.selfanchored.SelfAnchoredMethod;
import dev.bridgecable.selfanchored.SelfAnchoredResult;
import org.openjdk.jmh.annotations.Benchmark;

/** Wang's bridge without the FE check, from the builder to the result, by each solver and method. */
public class SelfAnchoredBenchmark extends Timed {
    private final SelfAnchoredBridge.Builder wang = WangExample.bridge();

    @Benchmark
    public SelfAnchoredResult newton() {
        return wang.build().solve(CableSolver.NEWTON);
    }

    @Benchmark
    public SelfAnchoredResult steffensen() {
        return wang.build().solve(CableSolver.STEFFENSEN);
    }

    @Benchmark
    public SelfAnchoredResult simplified() {
        return wang.build().solve(SelfAnchoredMethod.SIMPLIFIED);
    }
}
