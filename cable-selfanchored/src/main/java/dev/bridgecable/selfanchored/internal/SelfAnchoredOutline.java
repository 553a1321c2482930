package dev.bridgecable.selfanchored.internal;

import dev.bridgecable.deadload.DisplacementCheck;
import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.service.Framework;
import dev.bridgecable.internal.structure.BridgeDraft;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts.Margins;
import dev.bridgecable.internal.structure.BridgeParts.Seating;
import dev.bridgecable.internal.structure.BridgeParts.SupportPart;
import dev.bridgecable.internal.structure.Division;
import dev.bridgecable.internal.structure.ZeroDisplacement;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.selfanchored.SelfAnchoredBridge;
import dev.bridgecable.selfanchored.SelfAnchoredMethod;
import dev.bridgecable.selfanchored.SelfAnchoredResult;
import dev.bridgecable.selfanchored.SelfAnchoredSpan;
import dev.bridgecable.selfanchored.SelfAnchoredState;
import dev.bridgecable.selfanchored.SelfAnchoredSupport;
import dev.bridgecable.selfanchored.SpatialHanger;
import dev.bridgecable.selfanchored.SpatialSpan;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Lays a solved bridge out as a structure. It reads the cables from the public result, so the zero-displacement check
 * tests the numbers that users get.
 */
public final class SelfAnchoredOutline {
    private final SelfAnchoredBridge bridge;
    private final SelfAnchoredState state;
    private final DeadLoadState deadLoad;
    private final BridgeDraft draft;
    private final int[] supportNodes;

    private SelfAnchoredOutline(SelfAnchoredResult result, Division division) {
        bridge = result.bridge();
        state = result.finished();
        deadLoad = DeadLoadState.of(state.balance());
        draft = new BridgeDraft(deadLoad, division);
        supportNodes = bridge.supports().stream().mapToInt(this::addSupport).toArray();
        IntStream.range(0, state.spans().size()).forEach(this::addSpan);
    }

    public static Framework of(SelfAnchoredResult result) {
        if (result.method() != SelfAnchoredMethod.CATENARY) {
            throw Diagnostic.of("the simplified method finds no unstressed lengths to build an FE model from."
                            + " Use the catenary method.")
                    .about("method")
                    .invalid();
        }
        SelfAnchoredBridge bridge = result.bridge();
        Margins margins = new Margins(bridge.cableSafety(), bridge.hangerSafety(), bridge.friction());
        return new Framework(division -> new SelfAnchoredOutline(result, division).draft.build(margins));
    }

    /** Solves Wang's Model II, then Model I. */
    public static List<DisplacementCheck> check(SelfAnchoredResult result) {
        BridgeMesh mesh = of(result).layOut(Division.TEXTBOOK);
        IntToDoubleFunction finished =
                span -> result.finished().spans().get(span).horizontalForce();
        return List.of(ZeroDisplacement.allForces(mesh, finished), ZeroDisplacement.cableForcesOnly(mesh, finished));
    }

    /** A saddle has a slide for the stages, which is locked in the finished bridge. */
    private int addSupport(SelfAnchoredSupport support) {
        MeshBuilder mesh = draft.mesh();
        OptionalInt top = draft.towerTop(support.name());
        int node = top.isPresent()
                ? mesh.slide(top.getAsInt(), support.point(), Vector.X)
                : mesh.arm(
                        draft.girderNode(
                                deadLoad.layout().nodeAt(support.point().x())),
                        support.point());
        top.ifPresent(unused -> mesh.lock(node, 0));
        draft.support(new SupportPart(support.name(), node, Vector.X, Seating.LOCKED));
        return node;
    }

    private void addSpan(int index) {
        SelfAnchoredSpan model = bridge.spans().get(index);
        SpatialSpan span = state.spans().get(index);
        draft.span(
                model.section(),
                supportNodes[index],
                supportNodes[index + 1],
                span.nodes(),
                span.segments().stream()
                        .mapToDouble(segment -> segment.unstressedLength().orElseThrow())
                        .toArray());
        double[] clamps = model.hangers().map(Hangers::clampWeight).orElse(new double[0]);
        for (int i = 0; i < span.nodes().size(); i++) {
            SpatialHanger hanger = span.hangers().get(i);
            int node = deadLoad.ties().get(index).get(i).node();
            draft.hanger(
                    i,
                    hanger.name(),
                    new BridgeDraft.Hung(
                            hanger.section(),
                            draft.mesh().arm(draft.girderNode(node), hanger.foot()),
                            node,
                            hanger.unstressedLength().orElseThrow(),
                            clamps.length == 0 ? 0 : clamps[clamps.length == 1 ? 0 : i]));
        }
    }
}
