package dev.bridgecable.examples.benchmarks;

import dev.bridgecable.suspension.internal.design.Design;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import dev.bridgecable.suspension.internal.layout.LaidSpan;
import dev.bridgecable.suspension.internal.layout.Support;
import dev.bridgecable.suspension.internal.setting.HungSpan;
import dev.bridgecable.suspension.internal.setting.Setting;
import dev.bridgecable.suspension.internal.setting.SettingSolver;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;

/** The free cable of Dai's bridge with point saddles: our side of the comparison with {@link OpenSeesFreeCable}. */
public class PointSaddleBenchmark extends Timed {
    private final Design design = design();
    private final Setting bare = design.bare(0);

    /** Returns the finished state of Dai's bridge with every saddle's radius zero. */
    static Design design() {
        CableLayout dai = FreeCableBenchmark.layout();
        List<Support> supports =
                dai.supports().stream().map(PointSaddleBenchmark::asPoint).toList();
        List<LaidSpan> spans = dai.spans().stream()
                .map(span -> new LaidSpan(
                        span.index(),
                        supports.get(span.index()),
                        supports.get(span.index() + 1),
                        span.section(),
                        span.hangers(),
                        false))
                .toList();
        return Design.exact(new CableLayout(supports, spans, dai.controlled(), dai.control(), dai.target()));
    }

    private static Support asPoint(Support support) {
        return new Support(
                support.name(),
                support.x(),
                support.y(),
                support.z(),
                support.saddle().asPoint());
    }

    /** Finds the saddles' movements and then every clamp's place, since OpenSees gives those too. */
    @Benchmark
    public List<HungSpan> freeCable() {
        return design.shapes(SettingSolver.solve(bare, design.equilibrium()));
    }
}
