package dev.bridgecable.examples.benchmarks;

import dev.bridgecable.bridge.Structure;
import dev.bridgecable.bridge.StructureBuilder;
import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.dynamics.Modes;
import dev.bridgecable.examples.LongSpanExample;
import dev.bridgecable.examples.StayedExample;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.parts.Span;
import dev.bridgecable.statics.LoadedState;
import dev.bridgecable.stayed.CableStayedBridge;
import dev.bridgecable.stayed.CableStayedResult;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.suspension.SuspensionBridge;
import dev.bridgecable.suspension.SuspensionResult;
import org.openjdk.jmh.annotations.Benchmark;

/** Made-up bridges on frames, on a curve, and built node by node. */
public class SpaceBenchmark extends Timed {
    private static final int MODES = 18;
    private static final int BAYS = 65;
    private static final double SPAN = 1235;
    private static final Section CABLE =
            Section.builder().modulus(200e6).area(0.3).weight(24.6).build();
    private static final Section HANGER =
            Section.builder().modulus(160e6).area(0.005).weight(0.42).build();
    private static final Section BOX = Section.builder()
            .modulus(210e6)
            .area(1.1)
            .weight(170)
            .inertia(2.6)
            .lateralInertia(85)
            .torsionConstant(7)
            .gyrationRadius(8.5)
            .build();

    private final Structure frames = LongSpanExample.onFrames().solve().structure();
    private final CableStayedBridge.Builder curved = curved();
    private final Structure curve = curved.build().solve().structure();
    private final SuspensionResult single = SuspensionBridge.builder()
            .anchor("A1", 0, 140)
            .span(Span.of(CABLE)
                    .withHangers(Hangers.evenly(BAYS - 1).withSection(HANGER))
                    .withSag(125))
            .anchor("A2", SPAN, 140)
            .girder(Girder.builder()
                    .section(BOX)
                    .cableY(14)
                    .gradePoint(0, 0)
                    .gradePoint(SPAN, 0)
                    .bearing("A1")
                    .bearing("A2")
                    .fixedAt("A1")
                    .build())
            .build()
            .solve();
    private final Structure asABridge = single.structure();
    private final Structure nodeByNode = nodeByNode(single.finished().spans().get(0));

    @Benchmark
    public LoadedState loadCaseOnFrames() {
        return frames.solve(LongSpanExample.ECCENTRIC);
    }

    @Benchmark
    public Modes modesOnFrames() {
        return frames.modes(LongSpanExample.MODES);
    }

    @Benchmark
    public CableStayedResult findForcesOnACurve() {
        return curved.build().solve();
    }

    @Benchmark
    public LoadedState loadCaseOnACurve() {
        return curve.solve(Loads.named("one side").withPatch(450, 958, 30, 9).withPoint(704, 1200, 9));
    }

    @Benchmark
    public Modes modesAsABridge() {
        return asABridge.modes(MODES);
    }

    @Benchmark
    public Modes modesNodeByNode() {
        return nodeByNode.modes(MODES);
    }

    private static CableStayedBridge.Builder curved() {
        CableStayedBridge straight = StayedExample.bridge(1).build();
        return straight.toBuilder()
                .girder(straight.girder().orElseThrow().toBuilder()
                        .arc(0, 1916, 20_000)
                        .build());
    }

    private static Structure nodeByNode(SpanState cable) {
        StructureBuilder model = Structure.builder();
        for (int i = 0; i <= BAYS; i++) {
            double x = SPAN * i / BAYS;
            model.node("D" + i, x, 0, 0);
            if (i > 0) {
                model.beam("girder " + i, "D" + (i - 1), "D" + i, BOX);
            }
            for (int side : new int[] {1, -1}) {
                String top = side + "C" + i;
                boolean inner = i > 0 && i < BAYS;
                model.node(top, x, 14.0 * side, inner ? cable.nodes().get(i - 1).z() : 140);
                if (i > 0) {
                    model.cable(
                            top,
                            side + "C" + (i - 1),
                            top,
                            CABLE,
                            cable.segments().get(i - 1).unstressedLength());
                }
                if (inner) {
                    model.arm(side + "F" + i, "D" + i, x, 14.0 * side, 0)
                            .cable(
                                    side + "H" + i,
                                    side + "F" + i,
                                    top,
                                    HANGER,
                                    cable.hangers()
                                            .get(i - 1)
                                            .unstressedLength()
                                            .orElseThrow());
                } else {
                    model.fix(top);
                }
            }
        }
        return model.hold("D0", Freedom.X, Freedom.Y, Freedom.Z, Freedom.TWIST)
                .hold("D" + BAYS, Freedom.Y, Freedom.Z, Freedom.TWIST)
                .build();
    }
}
