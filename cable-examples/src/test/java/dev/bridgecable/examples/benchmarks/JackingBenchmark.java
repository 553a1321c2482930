package dev.bridgecable.examples.benchmarks;

import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.parts.Span;
import dev.bridgecable.structure.Stage;
import dev.bridgecable.suspension.Jacking;
import dev.bridgecable.suspension.Saddle;
import dev.bridgecable.suspension.SuspensionBridge;
import dev.bridgecable.suspension.SuspensionResult;
import org.openjdk.jmh.annotations.Benchmark;

/** Jacking plans for a made-up bridge whose main spans are lifted from their middles. */
public class JackingBenchmark extends Timed {
    private static final int HANGERS = 49;
    private static final double FLEXIBLE = 8000;

    private final SuspensionBridge threeTowers = lifted(50, FLEXIBLE, 3 * FLEXIBLE, FLEXIBLE)
            .jacking(Jacking.within(0.1, 2).throughout())
            .build();
    private final SuspensionBridge flexible =
            lifted(8, FLEXIBLE, FLEXIBLE).jacking(0.25, 0).build();
    private final SuspensionBridge oneRigid =
            lifted(8, Double.POSITIVE_INFINITY, FLEXIBLE).jacking(0.25, 0).build();

    /** Returns a bridge with a tower of each horizontal stiffness, whose main spans are lifted in turn. */
    private static SuspensionBridge.Builder lifted(int stages, double... towers) {
        Section wire = Section.builder()
                .modulus(197e6)
                .area(0.2)
                .weight(16.1)
                .bareWeight(15.4)
                .build();
        Span main = Span.of(wire).withHangers(Hangers.evenly(HANGERS).withForce(1570));
        SuspensionBridge.Builder bridge =
                SuspensionBridge.builder().anchor("A1", -340, 45).span(Span.of(wire));
        Stage finished = Stage.named("finished").withFinishedWeight();
        for (int i = 0; i < towers.length; i++) {
            bridge.tower("T" + (i + 1), 900 * i, 170, Saddle.sliding(5).withTower(5e6, towers[i]));
            if (i < towers.length - 1) {
                bridge.span(i == 0 ? main.withSag(100) : main);
                finished = finished.withLoad(i + 2, 1, HANGERS, 1);
            }
        }
        bridge.span(Span.of(wire)).anchor("A2", 900 * (towers.length - 1) + 370, 45);
        int mainSpans = towers.length - 1;
        for (int i = 1; i < stages; i++) {
            int reach = Math.min(HANGERS / 2, HANGERS / 2 * i / (stages - mainSpans));
            bridge.stage(Stage.named("lift " + i).withLoad(2 + i % mainSpans, 25 - reach, 25 + reach, 0.75));
        }
        return bridge.stage(finished);
    }

    @Benchmark
    public SuspensionResult throughout() {
        return threeTowers.solve();
    }

    @Benchmark
    public SuspensionResult flexibleTowers() {
        return flexible.solve();
    }

    @Benchmark
    public SuspensionResult oneRigidTower() {
        return oneRigid.solve();
    }
}
