package dev.bridgecable.examples.benchmarks;

import dev.bridgecable.stayed.SolvedStay;
import dev.bridgecable.stayed.Stay;
import dev.bridgecable.stayed.StayMethod;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.infra.Blackhole;

/** One stay of a fan from 20 to 560 m in plan, built and solved through the public API. */
public class StayBenchmark extends Timed {
    private static final int COUNT = 60;

    private final double[] frequencies = IntStream.range(0, COUNT)
            .mapToDouble(i -> stay(i).towerTension(tension(i))
                    .build()
                    .solve()
                    .frequencies(3)
                    .get(2))
            .toArray();

    @Benchmark
    @OperationsPerInvocation(COUNT)
    public void fromTowerTension(Blackhole sink) {
        fromTension(StayMethod.ELASTIC, sink);
    }

    @Benchmark
    @OperationsPerInvocation(COUNT)
    public void fromTowerTensionInextensible(Blackhole sink) {
        fromTension(StayMethod.INEXTENSIBLE, sink);
    }

    @Benchmark
    @OperationsPerInvocation(COUNT)
    public void fromFrequency(Blackhole sink) {
        for (int i = 0; i < COUNT; i++) {
            sink.consume(stay(i).frequency(frequencies[i], 3).build().solve().towerTension());
        }
    }

    private static void fromTension(StayMethod method, Blackhole sink) {
        for (int i = 0; i < COUNT; i++) {
            SolvedStay solved = stay(i).towerTension(tension(i)).build().solve(method);
            sink.consume(solved.unstressedLength());
            sink.consume(solved.towerSlope());
            sink.consume(solved.deckSlope());
        }
    }

    private static Stay.Builder stay(int i) {
        double area = 0.005 + 1e-4 * i;
        return Stay.builder()
                .horizontalDistance(20 + 9.15 * i)
                .height(110 + 2 * i)
                .weight(83 * area)
                .modulus(195e6)
                .area(area);
    }

    private static double tension(int i) {
        return 2500 + 70 * i;
    }
}
