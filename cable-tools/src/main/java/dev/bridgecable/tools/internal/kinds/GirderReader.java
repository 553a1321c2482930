package dev.bridgecable.tools.internal.kinds;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.model.Dimension;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Bearing;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.parts.Girder;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Reads the {@code girder} and {@code balance} of a bridge of any kind. */
public final class GirderReader {
    private GirderReader() {}

    /** Reads a model's girder, which may also have the keys that only its kind takes. */
    public static Girder girder(Entry entry, SharedKeys shared, String... ownKeys) {
        entry.allow(Stream.concat(
                        Stream.of("profile", "section", "parts", "bearings", "fixed_at", "points", "patches"),
                        Stream.of(ownKeys))
                .toArray(String[]::new));
        Girder.Builder girder = Girder.builder();
        entry.find("section").ifPresent(name -> girder.section(shared.section(name)));
        for (Entry point : entry.get("profile").list()) {
            point.allow("x", "z", "curve");
            girder.gradePoint(length(point, "x"), length(point, "z"), point.quantity("curve", LENGTH, 0));
        }
        for (Entry part : entry.list("parts")) {
            part.allow("from", "to", "section");
            girder.part(length(part, "from"), length(part, "to"), shared.section(part.get("section")));
        }
        entry.list("bearings").forEach(bearing -> girder.bearing(bearing.guard(() -> bearing(bearing))));
        entry.find("fixed_at").ifPresent(name -> girder.fixedAt(name.text()));
        for (Entry point : entry.list("points")) {
            point.allow("x", "force");
            girder.point(length(point, "x"), point.get("force").quantity(FORCE));
        }
        for (Entry patch : entry.list("patches")) {
            patch.allow("from", "to", "load");
            girder.patch(
                    length(patch, "from"),
                    length(patch, "to"),
                    patch.get("load").quantity(FORCE_PER_LENGTH));
        }
        entry.find("cable_y").ifPresent(y -> girder.cableY(y.quantity(LENGTH)));
        return girder.build();
    }

    /** Reads a list such as {@code [x, z, pitch]}. */
    public static Freedom[] restraints(Entry list) {
        return list.list().stream().map(item -> item.choice(Freedom.class)).toArray(Freedom[]::new);
    }

    public static Balance balance(Entry entry) {
        entry.allow(
                "min_force", "max_force", "min_stress", "max_stress", "max_step", "min_reaction", "max_longitudinal");
        Balance limits = with(Balance.unlimited(), entry, "min_force", FORCE, Balance::withMinForce);
        limits = with(limits, entry, "max_force", FORCE, Balance::withMaxForce);
        limits = with(limits, entry, "min_stress", STRESS, Balance::withMinStress);
        limits = with(limits, entry, "max_stress", STRESS, Balance::withMaxStress);
        limits = with(limits, entry, "max_step", NONE, Balance::withMaxStep);
        limits = with(limits, entry, "min_reaction", FORCE, Balance::withMinReaction);
        return with(limits, entry, "max_longitudinal", FORCE, Balance::withMaxLongitudinal);
    }

    private static Balance with(
            Balance limits, Entry entry, String key, Dimension dimension, BiFunction<Balance, Double, Balance> setter) {
        return entry.has(key)
                ? entry.guard(() -> setter.apply(limits, entry.get(key).quantity(dimension)))
                : limits;
    }

    private static Bearing bearing(Entry entry) {
        entry.allow("name", "x", "holds", "hinge", "joined");
        String name = entry.get("name").text();
        Bearing bearing = entry.has("x") ? Bearing.at(name, length(entry, "x")) : Bearing.under(name);
        if (isSet(entry, "joined")) {
            bearing = bearing.withJoint();
        }
        if (entry.has("holds")) {
            bearing = bearing.withHolds(restraints(entry.get("holds")));
        }
        return isSet(entry, "hinge") ? bearing.withHinge() : bearing;
    }

    private static boolean isSet(Entry entry, String key) {
        return entry.find(key).map(Entry::flag).orElse(false);
    }

    private static double length(Entry entry, String key) {
        return entry.get(key).quantity(LENGTH);
    }
}
