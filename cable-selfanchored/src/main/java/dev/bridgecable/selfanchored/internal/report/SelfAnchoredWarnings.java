package dev.bridgecable.selfanchored.internal.report;

import dev.bridgecable.internal.Amount;
import dev.bridgecable.internal.Place;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.internal.girder.BeamChain;
import dev.bridgecable.internal.girder.DeadLoadState;
import dev.bridgecable.internal.girder.TowerForces;
import dev.bridgecable.internal.span.CableWarnings;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.selfanchored.SelfAnchoredBridge;
import dev.bridgecable.selfanchored.SelfAnchoredState;
import dev.bridgecable.selfanchored.SpatialHanger;
import dev.bridgecable.selfanchored.SpatialSpan;
import dev.bridgecable.selfanchored.internal.formfinding.AnchoredLayout;
import java.util.ArrayList;
import java.util.List;

/** What is doubtful about a bridge that still solved. */
public final class SelfAnchoredWarnings {
    private SelfAnchoredWarnings() {}

    public static List<Diagnostic> of(SelfAnchoredBridge bridge, SelfAnchoredState state, AnchoredLayout layout) {
        List<Diagnostic> warnings = new ArrayList<>();
        DeadLoadState deadLoad = DeadLoadState.of(state.balance());
        BeamChain girder = deadLoad.layout().chain();

        layout.warnOfDeepSag(warnings);
        for (int i = 0; i < bridge.spans().size(); i++) {
            cable(warnings, bridge, i, state.spans().get(i));
        }
        warnings.addAll(deadLoad.warnings());
        deadLoad.layout()
                .gradeLine()
                .overrun(girder.x(0), girder.x(girder.segmentCount()))
                .ifPresent(warnings::add);
        for (TowerForces tower : deadLoad.towers()) {
            if (tower.topCompression() < 0) {
                warnings.add(Problem.of(
                                "the cables lift off the tower with {}. Raise it, or hold them down in their saddles.",
                                Amount.force(-tower.topCompression()))
                        .about("top_compression", tower.topCompression())
                        .at(tower.axis().place()));
            }
        }
        return List.copyOf(warnings);
    }

    private static void cable(List<Diagnostic> warnings, SelfAnchoredBridge bridge, int index, SpatialSpan span) {
        CableWarnings.tension(
                warnings,
                () -> Place.span(index),
                bridge.spans().get(index).section(),
                span.maxTension(),
                bridge.cableSafety());
        List<SpatialHanger> hangers = span.hangers();
        CableWarnings.tensions(
                warnings,
                hangers.size(),
                i -> Place.hanger(index, i),
                i -> hangers.get(i).section(),
                i -> hangers.get(i).topTension(),
                bridge.hangerSafety());
        CableWarnings.nearSlack(
                warnings,
                index,
                hangers.stream().mapToDouble(SpatialHanger::force).toArray());
    }
}
