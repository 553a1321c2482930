package dev.bridgecable.examples.benchmarks;

import dev.bridgecable.bridge.Bridge;
import dev.bridgecable.bridge.Sizes;
import dev.bridgecable.bridge.Structure;
import dev.bridgecable.bridge.Wires;
import dev.bridgecable.examples.StayedExample;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Units;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.report.Data;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.MovingLoad;
import dev.bridgecable.structure.Traffic;
import dev.bridgecable.traffic.TrafficEnvelope;
import dev.bridgecable.verification.CableLoss;
import dev.bridgecable.verification.DesignBasis;
import dev.bridgecable.verification.DesignCode;
import dev.bridgecable.verification.Fatigue;
import dev.bridgecable.verification.Lorry;
import dev.bridgecable.verification.Proof;
import dev.bridgecable.verification.RopeUse;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Warmup;

/** Verifies the stayed bridge of 1,000 m, on one core. */
@Fork(
        value = 1,
        jvmArgs = {
            "-XX:+UseParallelGC",
            "-Xms4g",
            "-Xmx4g",
            "-XX:+AlwaysPreTouch",
            "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0"
        })
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class VerificationBenchmark extends Timed {
    /** Half of them are solved, and give their twins' losses as mirror images. */
    private static final int STAYS = 272;

    private static final MovingLoad ROAD = MovingLoad.lm1(22);
    private static final Loads WIND = Loads.named("wind").with(new Loads.DeckPatch(0, 1916, 0, 0, 12, 0));
    private static final Loads SUMMER =
            Loads.named("summer").withCableTemperatureChange(30).withGirderTemperatureChange(20);
    private static final DesignBasis CODE = DesignBasis.empty()
            .withTraffic(Traffic.of("road", ROAD))
            .withCase("wind", WIND)
            .withCase("temperature", SUMMER)
            .withCode(DesignCode.EUROCODE);
    private static final Fatigue LORRIES =
            Fatigue.damage(9, Lorry.standard("long-distance", Units.KILONEWTON_METRE), 2e6, 100, 160e3, 1.35);
    private static final DesignBasis ALL = CODE.with(LORRIES).with(CableLoss.of(1.1, 0.75, 0.9));
    private static final Section STRAND = Section.builder()
            .modulus(195e6)
            .area(0.0072)
            .weight(0.6)
            .strength(1770e3)
            .build();

    private final Structure structure = StayedExample.bridge(1)
            .units(Units.KILONEWTON_METRE)
            .build()
            .solve()
            .structure();
    private final Bridge unsized = StayedExample.bridge(1)
            .units(Units.KILONEWTON_METRE)
            .balance(Balance.unlimited().withMinForce(1600).withMaxStep(0.08).withMinReaction(1000))
            .build()
            .resized((row, number, section) -> STRAND);

    @Benchmark
    public List<Proof> code() {
        return structure.verify(CODE).proofs();
    }

    @Benchmark
    public List<Data> actions() {
        return List.of(
                structure.envelope("road", ROAD).data(),
                structure.solve(WIND).data(),
                structure.solve(SUMMER).data());
    }

    @Benchmark
    public List<RopeUse> fatigue() {
        return structure.verify(DesignBasis.empty().with(LORRIES)).ropes();
    }

    @Benchmark
    public TrafficEnvelope hl93() {
        return structure.envelope("HL-93", MovingLoad.hl93());
    }

    @Benchmark
    @OperationsPerInvocation(STAYS)
    public List<RopeUse> loss() {
        return structure
                .verify(DesignBasis.empty().with(CableLoss.of(1.1, 0, 0.9)))
                .ropes();
    }

    @Benchmark
    public List<Proof> everything() {
        return structure.verify(ALL).proofs();
    }

    @Benchmark
    public Sizes sizes() {
        return Sizes.find(unsized, ALL, Wires.of(STRAND, 150e-6));
    }
}
