package dev.bridgecable.examples.benchmarks;

import dev.bridgecable.bridge.Structure;
import dev.bridgecable.examples.StayedExample;
import dev.bridgecable.statics.LoadedState;
import dev.bridgecable.stayed.CableStayedBridge;
import dev.bridgecable.stayed.CableStayedResult;
import dev.bridgecable.structure.Loads;
import org.openjdk.jmh.annotations.Benchmark;

/** The tensions of the made-up 1,016 m bridge within its limits, from the builder to every solved stay. */
public class CableStayedBenchmark extends Timed {
    private final CableStayedBridge.Builder usual = StayedExample.bridge(1);
    private final CableStayedBridge.Builder dense = StayedExample.bridge(2);
    private final Structure structure = usual.build().solve().structure();

    /** The yardstick: traffic on one side of half the main span, from the finished state. */
    @Benchmark
    public LoadedState loadCase() {
        return structure.solve(
                Loads.named("one side").withPatch(450, 958, 30, 9).withPoint(704, 1200, 9));
    }

    @Benchmark
    public CableStayedResult findForces() {
        return usual.build().solve();
    }

    @Benchmark
    public CableStayedResult findForcesOfTwiceTheStays() {
        return dense.build().solve();
    }
}
