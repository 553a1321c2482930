package dev.bridgecable.selfanchored.internal.report;

import static dev.bridgecable.model.Dimension.FORCE;

import dev.bridgecable.internal.deadload.BeamChain;
import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.deadload.TowerForces;
import dev.bridgecable.internal.span.CableWarnings;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Criterion;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Review;
import dev.bridgecable.selfanchored.SelfAnchoredBridge;
import dev.bridgecable.selfanchored.SelfAnchoredState;
import dev.bridgecable.selfanchored.SpatialHanger;
import dev.bridgecable.selfanchored.SpatialSpan;
import dev.bridgecable.selfanchored.internal.formfinding.AnchoredLayout;
import java.util.List;
import java.util.function.IntFunction;

/** What is doubtful about a bridge that still solved. */
public final class SelfAnchoredWarnings {
    private SelfAnchoredWarnings() {}

    public static Review of(SelfAnchoredBridge bridge, SelfAnchoredState state, AnchoredLayout layout) {
        Review warnings = new Review();
        DeadLoadState deadLoad = DeadLoadState.of(state.balance());
        BeamChain girder = deadLoad.layout().chain();

        layout.warnOfDeepSag(warnings);
        for (int i = 0; i < bridge.spans().size(); i++) {
            cable(warnings, bridge, i, state.spans().get(i));
        }
        warnings.addAll(deadLoad.review());
        deadLoad.layout()
                .gradeLine()
                .overrun(girder.x(0), girder.x(girder.segmentCount()))
                .ifPresent(warnings::add);
        for (TowerForces tower : deadLoad.towers()) {
            warnings.judge(
                    Criterion.atLeast("Load of the cables on a tower", 0, FORCE),
                    tower.topCompression(),
                    tower.axis().place(),
                    () -> Diagnostic.of(
                                    "the cables lift off the tower with {}. Raise it, or hold them down in their saddles.",
                                    Amount.force(-tower.topCompression()))
                            .about("top_compression", tower.topCompression()));
        }
        return warnings;
    }

    private static void cable(Review warnings, SelfAnchoredBridge bridge, int index, SpatialSpan span) {
        CableWarnings.tension(
                warnings,
                "main cable",
                Place.span(index),
                bridge.spans().get(index).section(),
                span.maxTension(),
                bridge.cableSafety());
        List<SpatialHanger> hangers = span.hangers();
        IntFunction<Place> place = i -> Place.hanger(index, i, hangers.get(i).name());
        CableWarnings.tensions(
                warnings,
                "hanger",
                hangers.size(),
                place,
                i -> hangers.get(i).section(),
                i -> hangers.get(i).topTension(),
                bridge.hangerSafety());
        CableWarnings.nearSlack(
                warnings,
                place,
                hangers.stream().mapToDouble(SpatialHanger::force).toArray());
    }
}
