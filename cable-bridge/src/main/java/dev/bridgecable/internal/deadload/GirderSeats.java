package dev.bridgecable.internal.deadload;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.parts.Bearing;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.parts.Girder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds where a girder's bearings are and what they hold, from left to right. */
public final class GirderSeats {
    private final Girder girder;
    private final Map<String, Double> supports;
    private final Map<String, GirderSeat> seats = new LinkedHashMap<>();

    private final Set<String> carriers;

    private GirderSeats(Girder girder, Map<String, Double> supports, Set<String> carriers) {
        this.girder = girder;
        this.supports = supports;
        this.carriers = carriers;
    }

    /**
     * Returns the bearings that a girder lists. If none holds x, it floats on its cables.
     *
     * @param places the x of each support, tower or pier, by name
     * @param under the supports of a cable that is anchored in the girder. Each has a bearing, listed or not, and if none between
     *     the anchors holds x, the first does
     * @param joinable the towers and piers to which the girder may be joined
     * @param carriers those that carry their bearings
     */
    static List<GirderSeat> of(
            Girder girder, Map<String, Double> places, List<String> under, Set<String> joinable, Set<String> carriers) {
        GirderSeats found = new GirderSeats(girder, places, carriers);
        List<String> anchors = under.isEmpty() ? List.of() : List.of(under.get(0), under.get(under.size() - 1));
        found.addListed(joinable, anchors);
        for (int i = 0; i < under.size(); i++) {
            if (!found.seats.containsKey(under.get(i))) {
                found.add(Bearing.under(under.get(i)), anchors, Place.support(i, under.get(i)));
            }
        }
        return found.sorted();
    }

    private void addListed(Set<String> joinable, List<String> anchors) {
        for (int i = 0; i < girder.bearings().size(); i++) {
            Bearing bearing = girder.bearings().get(i);
            Place place = new Place("bearing " + bearing.name(), "girder.bearings[" + i + "]");
            if (seats.containsKey(bearing.name())) {
                throw Diagnostic.of("an earlier bearing has this name. Give each its own.")
                        .about("name")
                        .at(place)
                        .invalid();
            }
            if (bearing.isJoined() && !joinable.contains(bearing.name())) {
                throw Diagnostic.of(
                                "a girder can be joined only to a pier, or to a tower with stays. Name one, or remove joined.")
                        .about("joined")
                        .at(place)
                        .invalid();
            }
            add(bearing, anchors, place);
        }
    }

    private void add(Bearing bearing, List<String> anchors, Place place) {
        String name = bearing.name();
        GirderSeat.Hinge side = anchors.indexOf(name) == 0 ? GirderSeat.Hinge.LEFT : GirderSeat.Hinge.RIGHT;
        seats.put(
                name,
                new GirderSeat(
                        bearing,
                        x(bearing, place),
                        -1,
                        bearing.hasHinge() ? side : GirderSeat.Hinge.NONE,
                        bearing.isJoined() || carriers.contains(name),
                        anchors.contains(name),
                        place));
    }

    private double x(Bearing bearing, Place place) {
        Double support = supports.get(bearing.name());
        if (support == null) {
            return bearing.x()
                    .orElseThrow(() -> Diagnostic.of(
                                    "no support or tower has this name. Give the bearing an x, or use one of: {}.",
                                    String.join(", ", supports.keySet()))
                            .about("name")
                            .at(place)
                            .invalid());
        }
        double x = bearing.x().orElse(support);
        if (Math.abs(x - support) > 1e-12 * Math.abs(support)) {
            throw Diagnostic.of(
                            "x = {} is not that of the support or tower of this name, {}. Remove x, or rename the bearing.",
                            Amount.length(x),
                            Amount.length(support))
                    .about("x", x)
                    .at(place)
                    .invalid();
        }
        return support;
    }

    private List<GirderSeat> sorted() {
        if (seats.size() < 2) {
            throw Diagnostic.of(
                            "the girder runs from its first bearing to its last, so it needs two or more. List them;"
                                    + " one with 'holds: []' marks a free end.")
                    .about("bearings")
                    .at(Place.key("girder"))
                    .invalid();
        }
        girder.fixedAt().ifPresent(this::fix);
        lengths(inOrder()).forEach(this::holdAlongX);
        return inOrder();
    }

    private List<GirderSeat> inOrder() {
        return seats.values().stream()
                .sorted(Comparator.comparingDouble(GirderSeat::x))
                .toList();
    }

    /** Returns the bearings of each length of girder between expansion joints. */
    public static List<List<GirderSeat>> lengths(List<GirderSeat> seats) {
        List<List<GirderSeat>> lengths = new ArrayList<>();
        int from = 0;
        for (int i = 1; i + 1 < seats.size(); i++) {
            if (seats.get(i).opens()) {
                int to = seats.get(i).hinge() == GirderSeat.Hinge.LEFT ? i : i + 1;
                lengths.add(seats.subList(from, to));
                from = to;
            }
        }
        lengths.add(seats.subList(from, seats.size()));
        return lengths;
    }

    private void holdAlongX(List<GirderSeat> length) {
        List<GirderSeat> fixed =
                length.stream().filter(seat -> seat.holds(Freedom.X)).toList();
        if (fixed.size() > 1) {
            throw Diagnostic.of(
                            "bearing {} holds x too, which would lock the girder's length. Free one of them, or put an expansion_joint between.",
                            fixed.get(0).name())
                    .about("holds")
                    .at(fixed.get(1).place())
                    .invalid();
        }
        List<GirderSeat> anchors = length.stream().filter(GirderSeat::anchor).toList();
        if (anchors.size() == 1) {
            throw Diagnostic.of(
                            "an expansion joint between the anchors cannot pass the cable's thrust. Make it a hinge.")
                    .about("expansion_joint")
                    .at(length.get(length.size() - 1).place())
                    .invalid();
        }
        if (!anchors.isEmpty() && length.stream().noneMatch(seat -> seat.restrains(Freedom.X))) {
            fix(anchors.get(0).name());
        }
    }

    private void fix(String name) {
        GirderSeat seat = seats.get(name);
        if (seat == null) {
            throw Diagnostic.of(
                            "there is no support '{}' with a bearing to fix the girder at. Use one of: {}.",
                            name,
                            String.join(", ", seats.keySet()))
                    .about("fixed_at")
                    .at(Place.key("girder"))
                    .invalid();
        }
        seats.put(name, seat.alsoHoldingX());
    }
}
