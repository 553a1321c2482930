package dev.bridgecable.examples.benchmarks;

import dev.bridgecable.bridge.Structure;
import dev.bridgecable.dynamics.Modes;
import dev.bridgecable.examples.LongSpanExample;
import dev.bridgecable.statics.LoadedState;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The analyses of the made-up 2,000 m bridge, from its finished state. The modes include laying out their own mesh. */
public class StructureBenchmark extends Timed {
    private static final int HANGERS = 159;

    @Param({"159", "1590"})
    public int hangers = HANGERS;

    private Structure structure = LongSpanExample.bridge(1).solve().structure();

    @Setup
    public void layOut() {
        structure = LongSpanExample.bridge(hangers / HANGERS).solve().structure();
    }

    @Benchmark
    public LoadedState loadCase() {
        return structure.solve(LongSpanExample.ECCENTRIC);
    }

    @Benchmark
    public Modes modes() {
        return structure.modes(LongSpanExample.MODES);
    }
}
