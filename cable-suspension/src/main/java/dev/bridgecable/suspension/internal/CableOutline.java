package dev.bridgecable.suspension.internal;

import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.structure.BridgeDraft;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts.Margins;
import dev.bridgecable.internal.structure.BridgeParts.Seating;
import dev.bridgecable.internal.structure.BridgeParts.SupportPart;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Vector;
import dev.bridgecable.suspension.SpanState;
import dev.bridgecable.suspension.SuspensionState;
import java.util.List;

/**
 * Lays out one finished cable that has no girder, held at its tangent points. A hanger's foot is guided vertically and
 * carries the deck's pull.
 */
final class CableOutline {
    private CableOutline() {}

    static BridgeMesh of(SuspensionState finished, Margins margins) {
        BridgeDraft draft = new BridgeDraft();
        MeshBuilder mesh = draft.mesh();
        int end = 0;
        for (int i = 0; i < finished.spans().size(); i++) {
            SpanState span = finished.spans().get(i);
            int start = mesh.node(span.start());
            end = mesh.node(span.end());
            mesh.fix(start).fix(end);
            draft.support(new SupportPart(finished.supportNames().get(i), start, Vector.X, Seating.LOCKED));
            List<Integer> clamps = SuspensionOutline.addCable(draft, span, start, end);
            for (int k = 0; k < clamps.size(); k++) {
                SpanState.Hanger hanger = span.hangers().get(k);
                if (hanger.section().isEmpty()) {
                    mesh.weight(clamps.get(k), hanger.nodeLoad());
                } else {
                    int foot = mesh.node(new Point(
                            mesh.position(clamps.get(k)).x(), 0, hanger.deckZ().orElseThrow()));
                    mesh.hold(foot, Dof.X, Dof.Y).weight(foot, hanger.force());
                    draft.hanger(k, hanger.name(), SuspensionOutline.hung(hanger, foot, -1));
                }
            }
        }
        draft.support(
                new SupportPart(finished.supportNames().get(finished.spans().size()), end, Vector.X, Seating.LOCKED));
        return draft.build(margins);
    }
}
