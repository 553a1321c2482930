package dev.bridgecable.examples.benchmarks;

import dev.bridgecable.examples.StayedExample;
import dev.bridgecable.stayed.CableStayedBridge;
import dev.bridgecable.stayed.CableStayedResult;
import org.openjdk.jmh.annotations.Benchmark;

/** The tensions of the made-up 1,016 m bridge within its limits, from the builder to every solved stay. */
public class CableStayedBenchmark extends Timed {
    private final CableStayedBridge.Builder usual = StayedExample.bridge(1);
    private final CableStayedBridge.Builder dense = StayedExample.bridge(2);

    @Benchmark
    public CableStayedResult findForces() {
        return usual.build().solve();
    }

    @Benchmark
    public CableStayedResult findForcesOfTwiceTheStays() {
        return dense.build().solve();
    }
}
