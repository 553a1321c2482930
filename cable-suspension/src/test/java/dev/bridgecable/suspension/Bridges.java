package dev.bridgecable.suspension;

import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.parts.Span;
import dev.bridgecable.parts.Tower;
import dev.bridgecable.structure.Stage;
import java.util.ArrayList;
import java.util.List;

/** Bridges for tests, in kN and m. */
final class Bridges {
    static final Section WIRE = Section.builder()
            .modulus(197e6)
            .area(0.175)
            .weight(14.1)
            .bareWeight(13.5)
            .strength(1770e3)
            .build();
    static final Section ROPE = Section.builder()
            .modulus(160e6)
            .area(0.004)
            .weight(0.35)
            .strength(1770e3)
            .build();
    static final int HANGERS = 29;

    private Bridges() {}

    static Hangers hangers() {
        return Hangers.evenly(HANGERS)
                .withForce(1600)
                .withClampWeight(15)
                .withSection(ROPE)
                .withDeckZ(20);
    }

    /** A rocker, two flexible towers and a sloping splay saddle. Span 3 is the main one. */
    static SuspensionBridge.Builder fiveSpans(Hangers hangers, double sag) {
        return SuspensionBridge.builder()
                .anchor("A1", 0, 5)
                .span(Span.of(WIRE))
                .tower("S1", 20, 21, Saddle.rocker(5, 4).withSlope(0.52))
                .span(Span.of(WIRE))
                .tower("T1", 200, 100, Saddle.sliding(5.5).withTower(5e6, 9000))
                .span(Span.of(WIRE).withHangers(hangers).withSag(sag))
                .tower("T2", 800, 102, Saddle.sliding(6).withTower(4e6, 12000))
                .span(Span.of(WIRE))
                .tower("S2", 1040, 25, Saddle.sliding(5).withSlope(-0.45))
                .span(Span.of(WIRE))
                .anchor("A2", 1065, 7);
    }

    static SuspensionBridge.Builder fiveSpans() {
        return fiveSpans(hangers(), 65);
    }

    /** Two towers with the same saddle, and bare back stays. Span 2 is the main one. */
    static SuspensionBridge.Builder threeSpans(Saddle saddle) {
        return SuspensionBridge.builder()
                .anchor("A1", 0, 15)
                .span(Span.of(WIRE))
                .tower("T1", 200, 100, saddle)
                .span(Span.of(WIRE).withHangers(hangers().withDeckDepth(3)).withSag(65))
                .tower("T2", 800, 100, saddle)
                .span(Span.of(WIRE))
                .anchor("A2", 1030, 10);
    }

    static SuspensionBridge.Builder oneSpan(Span span) {
        return SuspensionBridge.builder().anchor("A", 0, 100).span(span).anchor("B", 600, 100);
    }

    /** The deck lifted from mid-span outward, and last the finished state. */
    static List<Stage> lifting(int count) {
        List<Stage> stages = new ArrayList<>();
        for (int i = 1; i < count; i++) {
            int reach = 14 * i / (count - 1);
            stages.add(Stage.named("lift " + i).withLoad(3, 15 - reach, 15 + reach, 0.75));
        }
        stages.add(Stage.named("finished").withLoad(3, 1, HANGERS, 1).withFinishedWeight());
        return stages;
    }

    static SuspensionBridge.Builder with(SuspensionBridge.Builder bridge, List<Stage> stages) {
        stages.forEach(bridge::stage);
        return bridge;
    }

    /** The same, on towers that are members from z = 0. */
    static SuspensionBridge.Builder threeSpans(Saddle saddle, Section tower) {
        return threeSpans(saddle).tower(Tower.of("T1", 200, 0, 100, tower)).tower(Tower.of("T2", 800, 0, 100, tower));
    }
}
