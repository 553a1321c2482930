package dev.bridgecable.internal.staging;

import dev.bridgecable.internal.deadload.GirderSeat;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import dev.bridgecable.internal.structure.GirderGrid;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Place;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Stage;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What holds each piece of girder. It refuses a loose one, and a load that has no girder under it, before any solve. */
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
            int to = beams.nextClearBit(from);
            requireHeld(from, to);
            if (!bridge.mesh().isSymmetric() && !isHeldSideways(from, to)) {
                throw loose(
                        from,
                        to,
                        "y, twist or plan",
                        "Clamp it to its tower, or add those to 'held' at one of its bearings");
            }
        }
    }

    /** Returns the beams of the pieces that could slide along y, swing in plan or roll. */
    BitSet looseSideways() {
        BitSet beams = standing.beams;
        BitSet loose = new BitSet();
        for (int from = beams.nextSetBit(0); from >= 0; from = beams.nextSetBit(beams.nextClearBit(from))) {
            int to = beams.nextClearBit(from);
            loose.set(from, to, !isHeldSideways(from, to));
        }
        return loose;
    }

    /** From the left, each length between hinges is fixed in plan by two holds, or with one leans on the next. */
    private boolean isHeldSideways(int from, int to) {
        List<GirderSeat> seats = seats(from, to);
        int fixed = 0;
        for (GirderSeat seat : seats) {
            fixed += (standing.holds(seat, Freedom.Y) ? 1 : 0) + (standing.holds(seat, Freedom.PLAN) ? 1 : 0);
            if (standing.isHinged(seat) && place(seat) > from && place(seat) < to) {
                if (fixed < 2 && (fixed == 0 || standing.holds(seat, Freedom.Y))) {
                    return false;
                }
                fixed = fixed < 2 ? 0 : 1;
            }
        }
        return fixed >= 2
                && seats.stream().anyMatch(seat -> standing.holds(seat, Freedom.Y))
                && (seats.stream().anyMatch(seat -> standing.holds(seat, Freedom.TWIST))
                        || ropes(from, to).anyMatch(rope -> bridge.offAxis(rope) > 0));
    }

    private List<GirderSeat> seats(int from, int to) {
        return girder.layout().seats().stream()
                .filter(seat -> place(seat) >= from && place(seat) <= to)
                .toList();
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
        return Diagnostic.of(
                        "the load has no girder under it from x = {}. Move it, or add that length with 'girder'.",
                        Amount.length(x))
                .at(place)
                .invalid();
    }

    private void requireHeld(int from, int to) {
        List<GirderSeat> seats = seats(from, to);
        int start = from;
        for (GirderSeat seat : seats) {
            if (standing.isHinged(seat) && place(seat) > from && place(seat) < to) {
                requireCarried(start, place(seat));
                start = place(seat);
            }
        }
        requireCarried(start, to);
        int first = from;
        for (GirderSeat seat : seats) {
            if (standing.isHinged(seat) && seat.opens() && place(seat) >= from && place(seat) < to) {
                int last = seat.hinge() == GirderSeat.Hinge.LEFT ? place(seat) - 1 : place(seat);
                if (place(seat) > from) {
                    requireFixed(first, last);
                }
                first = last + 1;
            }
        }
        requireFixed(first, to);
    }

    private void requireFixed(int from, int to) {
        List<GirderSeat> seats = seats(from, to);
        if (seats.stream().noneMatch(seat -> standing.holds(seat, Freedom.X))
                && ropes(from, to).findAny().isEmpty()) {
            boolean afterJoint = from > 0 && standing.beams.get(from - 1);
            if (seats.isEmpty() && (afterJoint || standing.beams.get(to))) {
                throw loose(
                        afterJoint ? from - 1 : from,
                        standing.beams.get(to) ? to + 1 : to,
                        "x",
                        "The expansion joint lets it slide. End this length, or its falsework, at the joint");
            }
            throw loose(
                    from,
                    to,
                    "x",
                    seats.isEmpty() ? "Extend it to a bearing, and hold that with 'held'" : "Add " + held(seats, "x"));
        }
    }

    /** A length between hinges needs two supports in z, or one and a hold in pitch. A hinge leans on its neighbour. */
    private void requireCarried(int from, int to) {
        GirderGrid grid = girder.grid();
        List<GirderSeat> seats = seats(from, to);
        long supports = Stream.of(
                        seats.stream()
                                .filter(seat -> standing.holds(seat, Freedom.Z))
                                .map(seat -> grid.x(place(seat))),
                        standing.props.stream().filter(x -> x >= grid.x(from) && x <= grid.x(to)),
                        ropes(from, to)
                                .filter(rope -> standing.setting(rope).by() != Stage.RopeSetting.By.TENSION)
                                .map(rope -> grid.x(rope.girderPlace())),
                        Stream.of(from, to)
                                .filter(end -> end > 0 && standing.beams.get(end - 1) && standing.beams.get(end))
                                .map(grid::x))
                .flatMap(places -> places)
                .distinct()
                .count();
        boolean clamped = seats.stream()
                .anyMatch(seat -> standing.isClamped(seat)
                        || (standing.holds(seat, Freedom.PITCH)
                                && !(place(seat) == from && seat.hinge() == GirderSeat.Hinge.RIGHT)
                                && !(place(seat) == to && seat.hinge() == GirderSeat.Hinge.LEFT)));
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
        return Diagnostic.of(
                        "nothing holds the girder from x = {} to {} in {}. {}.",
                        Amount.length(girder.grid().x(from)),
                        Amount.length(girder.grid().x(to)),
                        direction,
                        remedy)
                .about("girder")
                .invalid();
    }

    private Stream<RopePart> ropes(int from, int to) {
        return bridge.ropes().stream()
                .filter(rope -> standing.has(rope) && rope.girderPlace() >= from && rope.girderPlace() <= to);
    }

    private int place(GirderSeat seat) {
        return girder.place(seat.node());
    }
}
