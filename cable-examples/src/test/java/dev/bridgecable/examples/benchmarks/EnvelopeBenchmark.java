package dev.bridgecable.examples.benchmarks;

import dev.bridgecable.bridge.Structure;
import dev.bridgecable.examples.LongSpanExample;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Table;
import dev.bridgecable.structure.Carriageway;
import dev.bridgecable.structure.MovingLoad;
import dev.bridgecable.suspension.SuspensionResult;
import dev.bridgecable.traffic.TrafficEnvelope;
import dev.bridgecable.traffic.TrafficEnvelope.SolvedPeak;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;

/** Every envelope of the made-up 2,000 m bridge under traffic off its axis, from its finished state. */
public class EnvelopeBenchmark extends Timed {
    private static final double Y = 9;
    private static final MovingLoad LANE = MovingLoad.lane(30, 1200);

    private final Structure structure =
            LongSpanExample.bridge(1).solve().structure().withUnits(Units.KILONEWTON_METRE);

    @Benchmark
    public TrafficEnvelope lane() {
        return structure.envelope("lane", Y, LANE);
    }

    /** With the placements of its key figures and its checks solved in full. */
    @Benchmark
    public List<SolvedPeak> laneInFull() {
        return lane().nonlinear();
    }

    @Benchmark
    public TrafficEnvelope hl93() {
        return structure.envelope("road", Y, MovingLoad.hl93());
    }

    @Benchmark
    public TrafficEnvelope lm1() {
        return structure.envelope("road", MovingLoad.lm1(new Carriageway(-16, -1), new Carriageway(1, 16)));
    }

    @Benchmark
    public TrafficEnvelope train() {
        return structure.envelope("train", Y, MovingLoad.qiChao20());
    }

    /** All that {@code long-span.yaml} asks for, which fails if it outgrows the heap. */
    @Benchmark
    @Fork(
            value = 1,
            jvmArgs = {"-XX:+UseParallelGC", "-Xms256m", "-Xmx256m"})
    public List<Table> wholeJob() {
        SuspensionResult bridge = LongSpanExample.bridge(1).solve();
        Structure fresh = bridge.structure();
        return Stream.of(
                        bridge,
                        fresh.solve(LongSpanExample.ECCENTRIC),
                        fresh.envelope("lane", Y, LANE),
                        fresh.modes(LongSpanExample.MODES))
                .flatMap(result -> result.tables().stream())
                .toList();
    }
}
