package dev.bridgecable.tools.internal.kinds;

import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Bearing;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.tools.internal.yaml.Entry;

/** Reads the {@code girder} and {@code balance} of a bridge of any kind. */
final class GirderReader {
    private GirderReader() {}

    static Girder girder(Entry entry, BridgeReader bridge) {
        Girder.Builder girder = Girder.builder();
        entry.find("section").ifPresent(name -> girder.section(bridge.section(name)));
        entry.get("profile")
                .list()
                .forEach(point -> girder.gradePoint(point.number("x"), point.number("z"), point.number("curve", 0)));
        entry.list("plan").forEach(arc -> girder.arc(arc.number("from"), arc.number("to"), arc.number("radius")));
        entry.list("parts")
                .forEach(part ->
                        girder.part(part.number("from"), part.number("to"), bridge.section(part.get("section"))));
        entry.each("bearings", (bearing, number) -> bearing(bearing)).forEach(girder::bearing);
        entry.find("fixed_at").ifPresent(name -> girder.fixedAt(name.text()));
        entry.list("points").forEach(point -> girder.point(point.number("x"), point.number("force")));
        entry.list("patches")
                .forEach(patch -> girder.patch(patch.number("from"), patch.number("to"), patch.number("load")));
        entry.find("cable_y").ifPresent(y -> girder.cableY(y.number()));
        return girder.build();
    }

    /** Reads a list such as {@code [x, z, pitch]}. */
    static Freedom[] freedoms(Entry list) {
        return list.list().stream().map(item -> item.choice(Freedom.class)).toArray(Freedom[]::new);
    }

    static Balance balance(Entry entry) {
        Balance limits = entry.applied(Balance.unlimited(), "min_force", Balance::withMinForce);
        limits = entry.applied(limits, "max_force", Balance::withMaxForce);
        limits = entry.applied(limits, "min_stress", Balance::withMinStress);
        limits = entry.applied(limits, "max_stress", Balance::withMaxStress);
        limits = entry.applied(limits, "max_step", Balance::withMaxStep);
        limits = entry.applied(limits, "min_reaction", Balance::withMinReaction);
        return entry.applied(limits, "max_longitudinal", Balance::withMaxLongitudinal);
    }

    private static Bearing bearing(Entry entry) {
        String name = entry.get("name").text();
        Bearing bearing = entry.has("x") ? Bearing.at(name, entry.number("x")) : Bearing.under(name);
        bearing = entry.isSet("joined") ? bearing.withJoint() : bearing;
        bearing = entry.has("holds") ? bearing.withHolds(freedoms(entry.get("holds"))) : bearing;
        bearing = entry.applied(bearing, "y", Bearing::withY);
        bearing = springs(bearing, entry, "stiffness", Bearing::withStiffness);
        bearing = entry.isSet("expansion_joint") ? bearing.withExpansionJoint() : bearing;
        return entry.isSet("hinge") ? bearing.withHinge() : bearing;
    }

    /** Gives something a spring. */
    interface Sprung<T> {
        T with(T value, Freedom freedom, double stiffness);
    }

    /** Applies each spring of a key such as {@code stiffness: {x: 4e6, pitch: 9e8}}, if it is there. */
    static <T> T springs(T value, Entry entry, String key, Sprung<T> setter) {
        T sprung = value;
        for (Freedom freedom : entry.has(key) ? Freedom.values() : new Freedom[0]) {
            sprung = entry.get(key)
                    .applied(
                            sprung,
                            Entry.word(freedom),
                            (before, stiffness) -> setter.with(before, freedom, stiffness));
        }
        return sprung;
    }
}
