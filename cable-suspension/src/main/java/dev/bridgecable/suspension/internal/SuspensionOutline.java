package dev.bridgecable.suspension.internal;

import dev.bridgecable.internal.service.Framework;
import dev.bridgecable.internal.structure.BridgeDraft;
import dev.bridgecable.internal.structure.BridgeParts.Margins;
import dev.bridgecable.internal.structure.Division;
import dev.bridgecable.internal.structure.ZeroDisplacement;
import dev.bridgecable.model.DisplacementCheck;
import dev.bridgecable.model.Point;
import dev.bridgecable.suspension.SpanState;
import dev.bridgecable.suspension.SuspensionBridge;
import dev.bridgecable.suspension.SuspensionState;
import java.util.List;

/**
 * Lays a solved bridge out as a structure. It reads the cable from the public result, so the zero-displacement check
 * tests the numbers that users get.
 */
public final class SuspensionOutline {
    private SuspensionOutline() {}

    public static Framework of(SuspensionBridge bridge, SuspensionState finished) {
        Margins margins = new Margins(bridge.cableSafety(), bridge.hangerSafety(), bridge.friction());
        return new Framework(division -> CableOutline.of(finished, margins));
    }

    public static DisplacementCheck check(SuspensionBridge bridge, SuspensionState finished) {
        return ZeroDisplacement.allForces(
                of(bridge, finished).layOut(Division.TEXTBOOK),
                span -> finished.spans().get(span).horizontalForce());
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
