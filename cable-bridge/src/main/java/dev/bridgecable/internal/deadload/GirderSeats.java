package dev.bridgecable.internal.deadload;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.parts.Bearing;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.parts.Girder;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds where a girder's bearings are and what they hold, from left to right. */
public final class GirderSeats {
    private final Girder girder;
    private final Map<String, Double> supports;
    private final Map<String, GirderSeat> seats = new LinkedHashMap<>();

    private GirderSeats(Girder girder, Map<String, Double> supports) {
        this.girder = girder;
        this.supports = supports;
    }

    /**
     * Returns the bearings that a girder lists. If none holds x, it floats on its cables.
     *
     * @param supports the x of each support or tower, by name
     * @param joinable the towers to which the girder may be joined
     */
    public static List<GirderSeat> listed(Girder girder, Map<String, Double> supports, Set<String> joinable) {
        GirderSeats found = new GirderSeats(girder, supports);
        found.addListed(joinable, List.of());
        return found.sorted(null);
    }

    /** Returns them with one more under each named support that has none. If none holds x, the first support's does. */
    public static List<GirderSeat> underEverySupport(
            Girder girder, Map<String, Double> places, List<String> names, Set<String> joinable) {
        GirderSeats found = new GirderSeats(girder, places);
        List<String> anchors = List.of(names.get(0), names.get(names.size() - 1));
        found.addListed(joinable, anchors);
        for (int i = 0; i < names.size(); i++) {
            if (!found.seats.containsKey(names.get(i))) {
                found.add(Bearing.under(names.get(i)), anchors, Place.support(i, names.get(i)));
            }
        }
        return found.sorted(names.get(0));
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
                throw Diagnostic.of("a girder can be joined only to a tower with stays. Name one, or remove joined.")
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
                        name,
                        x(bearing, place),
                        -1,
                        bearing.holds(),
                        bearing.hasHinge() ? side : GirderSeat.Hinge.NONE,
                        bearing.isJoined(),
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

    private List<GirderSeat> sorted(@Nullable String fixedByDefault) {
        if (seats.size() < 2) {
            throw Diagnostic.of(
                            "the girder runs from its first bearing to its last, so it needs two or more. List them;"
                                    + " one with 'holds: []' marks a free end.")
                    .about("bearings")
                    .at(Place.key("girder"))
                    .invalid();
        }
        girder.fixedAt().ifPresent(this::fix);
        List<GirderSeat> fixed =
                seats.values().stream().filter(seat -> seat.holds(Freedom.X)).toList();
        if (fixed.size() > 1) {
            throw Diagnostic.of(
                            "bearing {} holds x too, which would lock the girder's length. Free one of them.",
                            fixed.get(0).name())
                    .about("holds")
                    .at(fixed.get(1).place())
                    .invalid();
        }
        if (fixed.isEmpty() && fixedByDefault != null) {
            fix(fixedByDefault);
        }
        return seats.values().stream()
                .sorted(Comparator.comparingDouble(GirderSeat::x))
                .toList();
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
