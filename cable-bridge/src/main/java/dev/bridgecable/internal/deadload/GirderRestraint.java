package dev.bridgecable.internal.deadload;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Place;
import dev.bridgecable.parts.Freedom;
import java.util.List;

/** Refuses a girder that its bearings and its ropes leave free to slide or roll. */
public final class GirderRestraint {
    private GirderRestraint() {}

    /** Along x, and wherever dead load would move it. A length with ropes may float on them. */
    static void require(GirderLayout girder, List<List<Tie>> ties) {
        List<List<GirderSeat>> lengths = GirderSeats.lengths(girder.seats());
        for (int i = 0; lengths.size() > 1 && i < lengths.size(); i++) {
            List<GirderSeat> seats = lengths.get(i);
            GirderSeat last = seats.get(seats.size() - 1);
            int from = i == 0
                    ? -1
                    : lengths.get(i - 1).get(lengths.get(i - 1).size() - 1).node();
            if (seats.stream().noneMatch(seat -> seat.restrains(Freedom.X))
                    && ties.stream()
                            .flatMap(List::stream)
                            .noneMatch(tie -> tie.node() > from && tie.node() <= last.node())) {
                throw Diagnostic.of(
                                "nothing holds the girder along x between x = {} and this bearing, so it would slide. Add x to the holds of one bearing there, or a stiffness.",
                                Amount.length(girder.x(Math.max(0, from))))
                        .about("holds")
                        .at(last.place())
                        .invalid();
            }
        }
        if (!girder.tree().isPlane()) {
            requireSideways(girder.seats(), halfWidth(ties));
        }
    }

    /** Across the bridge, for a girder whose outermost ropes lie at ± a y. */
    public static void requireSideways(List<GirderSeat> seats, double ropePlane) {
        if (ropePlane == 0 && seats.stream().noneMatch(seat -> seat.restrains(Freedom.TWIST))) {
            throw free("roll", "twist");
        }
        if (ropePlane == 0 && seats.stream().noneMatch(seat -> seat.restrains(Freedom.Y))) {
            throw free("slide across the bridge", "y");
        }
    }

    /** Returns how far from the axis the outermost of some ropes holds the girder. */
    static double halfWidth(List<List<Tie>> ties) {
        return ties.stream()
                .flatMap(List::stream)
                .mapToDouble(Tie::offAxis)
                .max()
                .orElse(0);
    }

    private static InvalidInputException free(String motion, String hold) {
        return Diagnostic.of(
                        "the bearings leave the girder free to {}. Add {} to the holds of those at its ends, or give them a stiffness.",
                        motion,
                        hold)
                .about("bearings")
                .at(Place.key("girder"))
                .invalid();
    }
}
