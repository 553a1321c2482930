package dev.bridgecable.examples.benchmarks;

import dev.bridgecable.internal.traffic.AppliedTraffic;
import dev.bridgecable.internal.traffic.CubicLine;
import dev.bridgecable.internal.traffic.Deck;
import dev.bridgecable.internal.traffic.EffectKind;
import dev.bridgecable.internal.traffic.InfluenceSurface;
import dev.bridgecable.internal.traffic.Lobes;
import dev.bridgecable.internal.traffic.Roadway;
import dev.bridgecable.model.Units;
import dev.bridgecable.structure.MovingLoad;
import java.util.Arrays;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;

/** Traffic on one influence line of beam elements: making it, surveying it, and placing for both extremes. */
public class TrafficBenchmark extends Timed {
    private static final double LENGTH_OF_GIRDER = 3240;

    private final Beams coarse = new Beams(400);
    private final Beams fine = new Beams(4000);
    private final AppliedTraffic lane = traffic(MovingLoad.lane(30, 1200));
    private final AppliedTraffic tandems = traffic(MovingLoad.lm1(14));
    private final AppliedTraffic train = traffic(MovingLoad.qiChao20());

    /** A line like a long suspension bridge's moment: a cusp at the station, on a low wave. */
    private static final class Beams {
        private final double[] knots;
        private final double[] ends;

        Beams(int count) {
            knots = new double[count + 1];
            ends = new double[4 * count];
            Arrays.setAll(knots, i -> LENGTH_OF_GIRDER * i / count);
            double wave = 5 * Math.PI / LENGTH_OF_GIRDER;
            for (int end = 0; end < 2 * count; end++) {
                double x = knots[(end + 1) / 2];
                double cusp = 16 * Math.exp(-0.03 * Math.abs(x - knots[count / 4]));
                ends[2 * end] = cusp + Math.sin(wave * x);
                ends[2 * end + 1] = (end / 2 < count / 4 ? 0.03 : -0.03) * cusp + wave * Math.cos(wave * x);
            }
        }

        double range(AppliedTraffic traffic) {
            InfluenceSurface line =
                    InfluenceSurface.even(new Lobes(new CubicLine(knots, ends), EffectKind.GIRDER_MOMENT));
            return traffic.place(line, 1).severity() + traffic.place(line, -1).severity();
        }
    }

    private static AppliedTraffic traffic(MovingLoad load) {
        return new AppliedTraffic(
                List.of(load), Roadway.ofCubics(LENGTH_OF_GIRDER, 3, 2000, Units.KILONEWTON_METRE), Deck.OF_THEORY);
    }

    @Benchmark
    public double lane() {
        return coarse.range(lane);
    }

    /** At most 12 times {@link #lane}. */
    @Benchmark
    public double laneTenTimesFiner() {
        return fine.range(lane);
    }

    @Benchmark
    public double tandems() {
        return coarse.range(tandems);
    }

    @Benchmark
    public double train() {
        return coarse.range(train);
    }
}
