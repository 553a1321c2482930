package dev.bridgecable.suspension.internal;

import dev.bridgecable.deadload.DisplacementCheck;
import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.service.Framework;
import dev.bridgecable.internal.structure.BridgeDraft;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts.Margins;
import dev.bridgecable.internal.structure.BridgeParts.Seating;
import dev.bridgecable.internal.structure.BridgeParts.SupportPart;
import dev.bridgecable.internal.structure.Division;
import dev.bridgecable.internal.structure.ZeroDisplacement;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Vector;
import dev.bridgecable.suspension.SpanState;
import dev.bridgecable.suspension.SuspensionBridge;
import dev.bridgecable.suspension.SuspensionState;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import dev.bridgecable.suspension.internal.layout.SaddleSpec;
import dev.bridgecable.suspension.internal.layout.Support;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Lays a solved bridge out as a structure. It reads the cable from the public result, so the zero-displacement check
 * tests the numbers that users get.
 */
public final class SuspensionOutline {
    private final SuspensionState finished;
    private final BridgeDraft draft;
    private final MeshBuilder mesh;
    private final double y;

    private SuspensionOutline(CableLayout layout, SuspensionState finished, DeadLoadState deadLoad, Division division) {
        this.finished = finished;
        draft = new BridgeDraft(deadLoad, division);
        mesh = draft.mesh();
        y = deadLoad.layout().girder().cableY().orElse(0);
        int[] bodies = IntStream.rangeClosed(0, layout.spanCount())
                .map(i -> addSupport(layout.supports().get(i), i))
                .toArray();
        for (int i = 0; i < layout.spanCount(); i++) {
            SpanState span = finished.spans().get(i);
            List<Integer> clamps = addCable(
                    draft, span, tangent(bodies[i], i, span.start()), tangent(bodies[i + 1], i + 1, span.end()));
            for (int k = 0; k < clamps.size(); k++) {
                SpanState.Hanger hanger = span.hangers().get(k);
                int node = deadLoad.ties().get(i).get(k).node();
                Point foot = new Point(
                        mesh.position(clamps.get(k)).x(), y, hanger.deckZ().orElseThrow());
                draft.hanger(k, hanger.name(), hung(hanger, mesh.arm(draft.girderNode(node), foot), node));
            }
        }
    }

    public static Framework of(SuspensionBridge bridge, CableLayout layout, SuspensionState finished) {
        Margins margins = new Margins(bridge.cableSafety(), bridge.hangerSafety(), bridge.friction());
        return new Framework(division -> finished.balance()
                .map(balance -> new SuspensionOutline(layout, finished, DeadLoadState.of(balance), division)
                        .draft.build(margins))
                .orElseGet(() -> CableOutline.of(finished, margins)));
    }

    public static DisplacementCheck check(SuspensionBridge bridge, CableLayout layout, SuspensionState finished) {
        BridgeMesh whole = of(bridge, layout, finished).layOut(Division.TEXTBOOK);
        return ZeroDisplacement.allForces(
                whole, span -> finished.spans().get(span).horizontalForce());
    }

    /** Adds an anchor, or a saddle's rigid body at its IP, and returns that node. */
    private int addSupport(Support support, int index) {
        SaddleSpec saddle = support.saddle();
        Point at = new Point(support.x(), y, support.z());
        Vector along = new Vector(saddle.cos(), 0, saddle.sin());
        OptionalInt top = draft.towerTop(support.name());
        Seating seating = Seating.LOCKED;
        int node;
        if (isAnchor(index)) {
            node = mesh.node(at);
            mesh.fix(node);
        } else if (top.isPresent()) {
            node = mesh.arm(top.getAsInt(), at);
        } else if (saddle.isRocker() && saddle.leaning() == 0) {
            int pivot = addSeat(saddle, new Vector(saddle.pivotX(), 0, saddle.pivotZ()).from(at), index);
            node = mesh.release(pivot, Dof.PITCH).arm(pivot, at);
            seating = Seating.ROCKER;
        } else {
            node = addSeat(saddle, at, index);
            if (saddle.type() == SaddleSpec.Type.SLIDING && saddle.leaning() == 0) {
                node = mesh.slide(node, at, along);
                seating = Seating.FREE;
            }
        }
        draft.support(new SupportPart(support.name(), node, along, seating));
        return node;
    }

    /** A tower that is no member is two springs, which carry the finished cable where they stand. */
    private int addSeat(SaddleSpec saddle, Point at, int index) {
        SpanState left = finished.spans().get(index - 1);
        SpanState right = finished.spans().get(index);
        int seat = mesh.beamNode(at);
        mesh.hold(seat, Dof.Y, Dof.TWIST, Dof.PITCH, Dof.PLAN)
                .spring(seat, Dof.X, 1 / saddle.leaning(), left.horizontalForce() - right.horizontalForce())
                .spring(seat, Dof.Z, 1 / saddle.sinking(), left.verticalForceEnd() - right.verticalForceStart());
        return seat;
    }

    private int tangent(int body, int support, Point point) {
        return isAnchor(support) ? body : mesh.arm(body, new Point(point.x(), y, point.z()));
    }

    private boolean isAnchor(int support) {
        return support == 0 || support == finished.spans().size();
    }

    /** Adds a span's cable between its tangent points' nodes, and returns its clamps' nodes. */
    static List<Integer> addCable(BridgeDraft draft, SpanState span, int start, int end) {
        double y = draft.mesh().position(start).y();
        return draft.span(
                span.section(),
                start,
                end,
                span.nodes().stream()
                        .map(node -> new Point(node.x(), y, node.z()))
                        .toList(),
                span.segments().stream()
                        .mapToDouble(SpanState.Segment::freeLength)
                        .toArray());
    }

    static BridgeDraft.Hung hung(SpanState.Hanger hanger, int foot, int girderNode) {
        return new BridgeDraft.Hung(
                hanger.section().orElseThrow(),
                foot,
                girderNode,
                hanger.unstressedLength().orElseThrow(),
                hanger.nodeLoad() - hanger.topTension());
    }
}
