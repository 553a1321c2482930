package dev.bridgecable.examples.benchmarks;

import dev.bridgecable.model.Hangers;
import dev.bridgecable.model.Section;
import dev.bridgecable.suspension.Saddle;
import dev.bridgecable.suspension.Span;
import dev.bridgecable.suspension.SuspensionBridge;
import dev.bridgecable.suspension.SuspensionResult;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** One bridge, built and solved, with its deck hung from ever more hangers. */
public class SuspensionScalingBenchmark extends Timed {
    @Param({"100", "1000", "10000"})
    public int hangers;

    @Benchmark
    public SuspensionResult solve() {
        Section wire = Section.builder()
                .modulus(197e6)
                .area(0.175)
                .weight(14.1)
                .bareWeight(13.5)
                .build();
        Section rope = Section.builder()
                .modulus(160e6)
                .area(0.2 / hangers)
                .weight(17.0 / hangers)
                .build();
        Hangers deck =
                Hangers.evenly(hangers).withDeckLoad(87).withSection(rope).withDeckZ(65);
        return SuspensionBridge.builder()
                .anchor("A1", 0, 45)
                .span(Span.of(wire))
                .tower("T1", 300, 170, Saddle.sliding(0))
                .span(Span.of(wire).withHangers(deck).withSag(100))
                .tower("T2", 1200, 170, Saddle.sliding(0))
                .span(Span.of(wire))
                .anchor("A2", 1500, 45)
                .build()
                .solve();
    }
}
