package dev.bridgecable.stayed.internal.tuning;

import dev.bridgecable.deadload.DisplacementCheck;
import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.deadload.Tie;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.service.Framework;
import dev.bridgecable.internal.span.CableWarnings;
import dev.bridgecable.internal.structure.BridgeDraft;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts;
import dev.bridgecable.internal.structure.Division;
import dev.bridgecable.internal.structure.ZeroDisplacement;
import dev.bridgecable.stayed.CableStayedBridge;
import dev.bridgecable.stayed.CableStayedState;
import dev.bridgecable.stayed.SolvedStay;
import java.util.Iterator;
import java.util.List;

/** Lays a solved cable-stayed bridge out as a structure. */
public final class StayedOutline {
    private StayedOutline() {}

    public static Framework of(CableStayedBridge bridge, CableStayedState finished) {
        Framework structure = new Framework(division -> layOut(bridge, finished, division));
        return bridge.givenGravity().isPresent() ? Framework.of(structure.withGravity(bridge.gravity())) : structure;
    }

    /** It has no spans of main cable, so no horizontal force is asked for. */
    public static DisplacementCheck check(CableStayedBridge bridge, CableStayedState finished) {
        return ZeroDisplacement.allForces(layOut(bridge, finished, Division.TEXTBOOK), span -> 0);
    }

    private static BridgeMesh layOut(CableStayedBridge bridge, CableStayedState finished, Division division) {
        DeadLoadState deadLoad = DeadLoadState.of(finished.balance());
        BridgeDraft draft = new BridgeDraft(deadLoad, division);
        Iterator<SolvedStay> solved = finished.stays().iterator();
        for (int fan = 0; fan < bridge.fans().size(); fan++) {
            List<Tie> ties = deadLoad.ties().get(fan);
            draft.fan(bridge.fans().get(fan).name(), ties.get(0).tower());
            for (Tie tie : ties) {
                StayTie stay = (StayTie) tie;
                MeshBuilder mesh = draft.mesh().twinned(stay.planes() == 2);
                int foot = mesh.arm(draft.girderNode(stay.node()), stay.deck());
                int anchorage = mesh.arm(draft.towerNode(stay.tower(), stay.towerNode()), stay.top());
                draft.stay(
                        stay.name(),
                        stay.place(),
                        anchorage,
                        new BridgeDraft.Hung(
                                stay.section(), foot, stay.node(), solved.next().unstressedLength(), 0));
            }
        }
        return draft.build(
                new BridgeParts.Margins(bridge.cableSafety(), CableWarnings.HANGER_SAFETY, CableWarnings.FRICTION));
    }
}
