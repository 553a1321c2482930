package dev.bridgecable.internal.staging;

import dev.bridgecable.internal.Amount;
import dev.bridgecable.internal.Place;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.internal.girder.GirderSeat;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import dev.bridgecable.internal.structure.GirderGrid;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.structure.Freedom;
import dev.bridgecable.structure.Loads;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Refuses a piece of girder that nothing holds, and a load that has no girder under it, before any solve. */
final class GirderPieces {
    private final BridgeMesh bridge;
    private final GirderMesh girder;
    private final Standing standing;

    GirderPieces(BridgeMesh bridge, Standing standing) {
        this.bridge = bridge;
        girder = bridge.girder();
        this.standing = standing;
    }

    void requireHeld() {
        BitSet beams = standing.beams;
        for (int from = beams.nextSetBit(0); from >= 0; from = beams.nextSetBit(beams.nextClearBit(from))) {
            requireHeld(from, beams.nextClearBit(from));
        }
    }

    void requireUnder(Loads loads) {
        for (int i = 0; i < loads.points().size(); i++) {
            double x = loads.points().get(i).x();
            if (!standing.covers(x)) {
                throw unbuilt(x, new Place("point " + (i + 1), "points[" + i + "]"));
            }
        }
        GirderGrid grid = girder.grid();
        for (int i = 0; i < loads.patches().size(); i++) {
            Loads.DeckPatch patch = loads.patches().get(i);
            int first = grid.placeAt(patch.from()) >= 0 ? grid.placeAt(patch.from()) : grid.beamAt(patch.from());
            int end = grid.placeAt(patch.to()) >= 0 ? grid.placeAt(patch.to()) : grid.beamAt(patch.to()) + 1;
            int missing = standing.beams.nextClearBit(first);
            if (missing < end) {
                throw unbuilt(
                        Math.max(patch.from(), grid.x(missing)), new Place("patch " + (i + 1), "patches[" + i + "]"));
            }
        }
    }

    private static InvalidInputException unbuilt(double x, Place place) {
        return Problem.of(
                        "the load has no girder under it from x = {}. Move it, or add that length with 'girder'.",
                        Amount.length(x))
                .at(place)
                .invalid();
    }

    private void requireHeld(int from, int to) {
        List<GirderSeat> seats = girder.layout().seats().stream()
                .filter(seat -> place(seat) >= from && place(seat) <= to)
                .toList();
        int start = from;
        for (GirderSeat seat : seats) {
            if (seat.hinge() != GirderSeat.Hinge.NONE && place(seat) > from && place(seat) < to) {
                requireCarried(start, place(seat), seats);
                start = place(seat);
            }
        }
        requireCarried(start, to, seats);
        if (seats.stream().noneMatch(seat -> holds(seat, Freedom.X))
                && ropes(from, to).findAny().isEmpty()) {
            throw loose(
                    from,
                    to,
                    "x",
                    seats.isEmpty() ? "Extend it to a bearing, and hold that with 'held'" : "Add " + held(seats, "x"));
        }
    }

    /** A length between hinges needs two supports in z, or one and a hold in pitch. A hinge leans on its neighbour. */
    private void requireCarried(int from, int to, List<GirderSeat> ofPiece) {
        GirderGrid grid = girder.grid();
        List<GirderSeat> seats = ofPiece.stream()
                .filter(seat -> place(seat) >= from && place(seat) <= to)
                .toList();
        long supports = Stream.of(
                        seats.stream().filter(seat -> holds(seat, Freedom.Z)).map(seat -> grid.x(place(seat))),
                        standing.props.stream().filter(x -> x >= grid.x(from) && x <= grid.x(to)),
                        ropes(from, to)
                                .filter(rope -> standing.setting(rope).by() != RopeOrder.By.TENSION)
                                .map(rope -> grid.x(rope.girderPlace())),
                        Stream.of(from, to)
                                .filter(end -> end > 0 && standing.beams.get(end - 1) && standing.beams.get(end))
                                .map(grid::x))
                .flatMap(places -> places)
                .distinct()
                .count();
        boolean clamped = seats.stream()
                .anyMatch(seat -> holds(seat, Freedom.PITCH)
                        && !(place(seat) == from && seat.hinge() == GirderSeat.Hinge.RIGHT)
                        && !(place(seat) == to && seat.hinge() == GirderSeat.Hinge.LEFT));
        if (supports < (clamped ? 1 : 2)) {
            String direction = supports == 0 ? "z" : "pitch";
            String or = seats.isEmpty() ? "" : ", or " + held(seats, supports == 0 ? "z, pitch" : "pitch");
            throw loose(from, to, direction, "Add 'props' under it" + or);
        }
    }

    private String held(List<GirderSeat> seats, String directions) {
        String name = seats.get(0).name();
        String kept = standing.heldAt(name).stream()
                .map(freedom -> BridgeMesh.dof(freedom).word())
                .filter(word -> !directions.contains(word))
                .map(word -> word + ", ")
                .collect(Collectors.joining());
        return "'held: {" + name + ": [" + kept + directions + "]}'";
    }

    private InvalidInputException loose(int from, int to, String direction, String remedy) {
        return Problem.of(
                        "nothing holds the girder from x = {} to {} in {}. {}.",
                        Amount.length(girder.grid().x(from)),
                        Amount.length(girder.grid().x(to)),
                        direction,
                        remedy)
                .about("girder")
                .invalid();
    }

    private Stream<RopePart> ropes(int from, int to) {
        return Erector.ropes(bridge).stream()
                .filter(rope -> standing.has(rope) && rope.girderPlace() >= from && rope.girderPlace() <= to);
    }

    private boolean holds(GirderSeat seat, Freedom freedom) {
        return seat.joined()
                || seat.holds(freedom)
                || standing.heldAt(seat.name()).contains(freedom);
    }

    private int place(GirderSeat seat) {
        return girder.place(seat.node());
    }
}
