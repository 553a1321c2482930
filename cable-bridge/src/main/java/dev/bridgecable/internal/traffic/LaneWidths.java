package dev.bridgecable.internal.traffic;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.structure.Carriageway;
import dev.bridgecable.structure.MovingLoad;
import java.util.ArrayList;
import java.util.List;

/**
 * How a code divides a carriageway into lanes, in m.
 *
 * @param width that each lane needs
 * @param twoFrom the least carriageway that has two all the same
 * @param pitch between lanes that are packed to one side, where there is that much room
 * @param first the first lane's centre from the edge, or 0 for half the pitch
 */
record LaneWidths(double width, double twoFrom, double pitch, double first) {
    /** Under this a strip of deck takes no vehicle. */
    private static final double NARROWEST = 2;

    /** A lane's place, in the model's units. */
    record Slot(double centre, double pitch) {}

    /** Returns the lanes' places from -y to +y ({@code way = 1}) or back, each carriageway's from its own edge. */
    List<Slot> slots(TrafficSite site, List<Carriageway> carriageways, int way) {
        double metre = site.units().metre();
        List<Slot> slots = new ArrayList<>();
        for (int i = 0; i < carriageways.size(); i++) {
            Carriageway road = carriageways.get(way > 0 ? i : carriageways.size() - 1 - i);
            double across = site.inMetres(road.width());
            if (across < NARROWEST) {
                throw Diagnostic.of(
                                "a carriageway of {} is too narrow for a vehicle. Check its edges and their unit.",
                                Amount.length(road.width()))
                        .about("carriageways", road.width())
                        .invalid();
            }
            double lanes = Math.max(across < twoFrom ? 1 : 2, Math.floor(across / width + 1e-9));
            Limits.require("carriageways", "lanes", (long) (slots.size() + lanes), MovingLoad.MOST_LANES);
            double step = Math.min(pitch, across / lanes);
            for (int lane = 0; lane < lanes; lane++) {
                double fromEdge = (first > 0 ? first : step / 2) + lane * step;
                slots.add(new Slot((way > 0 ? road.from() : road.to()) + way * fromEdge * metre, step * metre));
            }
        }
        return slots;
    }
}
