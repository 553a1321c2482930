package dev.bridgecable.stayed;

import dev.bridgecable.internal.cables.CableReport;
import dev.bridgecable.internal.cables.HungCables;
import dev.bridgecable.internal.deadload.Frame;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.structure.BridgeDraft;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Place;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A bridge's stays, each solved at its tension. */
record TunedStays(List<TunedFan> fans) implements HungCables {
    /** One fan's stays, as laid out and as solved. */
    record TunedFan(StayRigging.LaidFan laid, List<SolvedStay> stays) {
        List<StayTie> ties() {
            return laid.stays();
        }
    }

    List<SolvedStay> stays() {
        return fans.stream().flatMap(fan -> fan.stays.stream()).toList();
    }

    List<StayTie> ties() {
        return fans.stream().flatMap(fan -> fan.ties().stream()).toList();
    }

    @Override
    public Optional<Object> state() {
        return Optional.of(SolvedStays.of(stays()));
    }

    @Override
    public Closure closure() {
        return SolvedStays.of(stays()).closure();
    }

    @Override
    public void layOut(BridgeDraft draft) {
        for (TunedFan fan : fans) {
            draft.fan(fan.laid.name(), fan.laid.tower());
            for (int i = 0; i < fan.stays.size(); i++) {
                StayTie tie = fan.ties().get(i);
                int deck = draft.node(tie.foot().joint());
                int tower = draft.node(tie.head().joint());
                MeshBuilder mesh = draft.mesh().twinned(tie.twinned());
                draft.stay(
                        tie.name(),
                        tie,
                        mesh.arm(deck, tie.foot().point()),
                        mesh.arm(tower, tie.head().point()),
                        fan.stays.get(i).unstressedLength());
            }
        }
    }

    @Override
    public CableReport report() {
        return new FanReport(this);
    }

    @Override
    public List<Rope> ropes(Frame frame) {
        List<StayTie> ties = ties();
        List<SolvedStay> stays = stays();
        return IntStream.range(0, ties.size())
                .mapToObj(i -> new Rope(
                        ties.get(i).name(),
                        new Place(ties.get(i).place().label(), "set_out"),
                        frame.girder().x(ties.get(i).node()),
                        ties.get(i).section(),
                        stays.get(i).unstressedLength()))
                .toList();
    }
}
