package dev.bridgecable.examples.benchmarks;

import dev.bridgecable.examples.DeflectionExample;
import dev.bridgecable.model.Units;
import dev.bridgecable.selfanchored.deflection.Anchorage;
import dev.bridgecable.selfanchored.deflection.DeflectionBridge;
import dev.bridgecable.selfanchored.deflection.DeflectionResult;
import dev.bridgecable.selfanchored.deflection.DeflectionSpan;
import dev.bridgecable.selfanchored.deflection.DeflectionSupport;
import dev.bridgecable.selfanchored.deflection.FeCheck;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.MovingLoad;
import dev.bridgecable.structure.Quantity;
import dev.bridgecable.traffic.Envelope;
import dev.bridgecable.traffic.InfluenceCurve;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Deflection theory: an influence line, the growth of train placement with length, and an envelope beside FE. */
public class DeflectionBenchmark extends Timed {
    private static final int POINTS = 1000;

    private final DeflectionBridge paper = DeflectionExample.bridge().build();
    private final DeflectionBridge earth =
            DeflectionExample.bridge().anchorage(Anchorage.EARTH).build();
    private final DeflectionBridge oneFeCase = DeflectionExample.bridge()
            .loadCase(Loads.named("half").withPoint(284, 1200).withPatch(202, 366, 35))
            .feCheck(FeCheck.ofHangerSpacing(8))
            .build();

    /** Girders of 600 m and of 6,000 m, with equal spans so that both are searched at one step. */
    @State(Scope.Benchmark)
    public static class Girders {
        final Envelope shorter = envelope(3);
        final Envelope longer = envelope(30);

        /** Warms both alike: each alone is compiled differently, which would be timed as growth. */
        @Setup
        public void warm(Blackhole sink) {
            for (int i = 0; i < 1000; i++) {
                sink.consume((i % 10 == 9 ? longer : shorter).max(Measure.moment(260)));
            }
        }

        private static Envelope envelope(int spans) {
            DeflectionBridge.Builder bridge = DeflectionBridge.builder()
                    .units(Units.KILONEWTON_METRE)
                    .cableModulus(200e6)
                    .cableArea(0.15)
                    .girderModulus(210e6)
                    .girderArea(1.2)
                    .girderInertia(2.5)
                    .support(DeflectionSupport.at("S0", 0, 0));
            for (int i = 1; i <= spans; i++) {
                bridge.span(DeflectionSpan.suspended(i == 1 || i == spans ? 10 : 35))
                        .support(DeflectionSupport.at("S" + i, 200.0 * i, i == spans ? 0 : 45));
            }
            return bridge.build().envelope("train", MovingLoad.qiChao20());
        }
    }

    /** At most 1,000 times {@link TwoPointBenchmark#solve}. */
    @Benchmark
    public double influenceLine() {
        return sum(paper);
    }

    /** The same where the closed form has exponentials. */
    @Benchmark
    public double influenceLineEarth() {
        return sum(earth);
    }

    private static double sum(DeflectionBridge bridge) {
        InfluenceCurve line = bridge.influenceLine(Measure.moment(284));
        double sum = 0;
        for (int i = 0; i < POINTS; i++) {
            sum += line.ordinate(732.0 * i / (POINTS - 1));
        }
        return sum;
    }

    @Benchmark
    public Envelope.Peak trainShort(Girders girders) {
        return girders.shorter.max(Measure.moment(260));
    }

    /** At most 12 times {@link #trainShort}. */
    @Benchmark
    public Envelope.Peak trainTenTimesLonger(Girders girders) {
        return girders.longer.max(Measure.moment(260));
    }

    /** Every quantity at all 45 stations and 6 supports. */
    @Benchmark
    public Envelope.Peak paperEnvelope() {
        return paper.envelope("class I", DeflectionExample.TRAFFIC).max(Quantity.MOMENT);
    }

    /** The same under a train with a heavy vehicle. */
    @Benchmark
    public Envelope.Peak paperTrainEnvelope() {
        return paper.envelope("汽-超20", MovingLoad.qiChao20()).max(Quantity.MOMENT);
    }

    /** Meshing and one nonlinear FE solve, with the theory's own case, which is small beside them. */
    @Benchmark
    public DeflectionResult paperFeLoadCase() {
        return oneFeCase.solve();
    }
}
