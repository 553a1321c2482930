package dev.bridgecable.selfanchored.deflection;

import dev.bridgecable.internal.traffic.Lobes;
import dev.bridgecable.internal.traffic.Traffic;
import dev.bridgecable.model.Units;
import dev.bridgecable.selfanchored.deflection.internal.theory.LinearBridge;
import java.util.List;

/** The loads of one envelope, as given and as the codes apply them to one bridge. */
record NamedTraffic(String name, List<TrafficLoad> loads, Traffic placer) {
    static NamedTraffic of(String name, List<TrafficLoad> loads, LinearBridge bridge, Units units) {
        return new NamedTraffic(
                name, loads, new Traffic(loads.stream().map(load -> load.moving).toList(), bridge.roadway(units)));
    }

    Extreme extreme(Effect effect, Lobes lobes, int sign) {
        return new Extreme(name, effect, sign, placer.place(lobes, sign));
    }
}
