package dev.bridgecable.stayed.internal.tuning;

import dev.bridgecable.internal.deadload.BeamChain;
import dev.bridgecable.internal.deadload.ChainLoads;
import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.deadload.TowerAxis;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Section;
import dev.bridgecable.stayed.CableStayedBridge;
import dev.bridgecable.stayed.SolvedStay;
import dev.bridgecable.stayed.SolvedStays;
import dev.bridgecable.stayed.Stay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A cable-stayed bridge's dead-load state, with each stay solved at its tension.
 *
 * @param deadLoad its ties are {@link StayTie}s, in the order of the stays
 */
public record TunedBridge(DeadLoadState deadLoad, List<SolvedStay> stays, Closure closure) {
    public static TunedBridge of(StayedLayout layout, CableStayedBridge bridge) {
        // A given tension that cannot carry its stay is refused as a single stay's would be.
        layout.stays.stream().filter(tie -> !tie.isFound()).forEach(tie -> solve(tie, tie.given(), bridge));
        BeamChain girder = layout.deadLoad.layout().chain();
        DeadLoadState state = layout.deadLoad.solve(new ChainLoads(girder)).accepted();
        double[] tensions = IntStream.range(0, state.ties().size())
                .boxed()
                .flatMapToDouble(fan -> Arrays.stream(state.forces(fan)))
                .toArray();

        List<ChainLoads> loads = Stream.concat(
                        Stream.of(girder), layout.towers.stream().map(TowerAxis::chain))
                .map(ChainLoads::new)
                .toList();
        List<SolvedStay> stays = new ArrayList<>();
        for (int i = 0; i < tensions.length; i++) {
            StayTie tie = layout.stays.get(i);
            SolvedStay stay = solve(tie, tensions[i], bridge);
            loads.get(0).add(tie.node(), tie.onGirder(stay.horizontalForce(), stay.deckVerticalForce()));
            loads.get(1 + tie.tower())
                    .add(tie.towerNode(), tie.onTower(stay.horizontalForce(), stay.towerVerticalForce()));
            stays.add(stay);
        }
        Closure own = SolvedStays.of(stays).closure();
        return new TunedBridge(
                state, List.copyOf(stays), new Closure(Math.max(own.force(), state.imbalance(loads)), own.position()));
    }

    private static SolvedStay solve(StayTie tie, double tension, CableStayedBridge bridge) {
        Section section = tie.section();
        return Diagnostic.within(Place.key(tie.place().path() + ".tension"), () -> {
            Stay.Builder stay = Stay.builder()
                    .name(tie.name())
                    .deck(tie.deck().x(), tie.deck().y(), tie.deck().z())
                    .tower(tie.top().x(), tie.top().y(), tie.top().z())
                    .section(section)
                    .safety(bridge.cableSafety())
                    .towerTension(tension);
            bridge.givenGravity().ifPresent(stay::gravity);
            return stay.build().solve();
        });
    }
}
