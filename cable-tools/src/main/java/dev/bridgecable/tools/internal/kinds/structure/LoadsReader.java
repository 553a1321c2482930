package dev.bridgecable.tools.internal.kinds.structure;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.TEMPERATURE;

import dev.bridgecable.structure.Loads;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.util.List;
import java.util.stream.Stream;

/** Reads the loads of a load case or of a stage. */
final class LoadsReader {
    static final List<String> KEYS = List.of(
            "name",
            "patches",
            "points",
            "cable_temperature_change",
            "girder_temperature_change",
            "tower_temperature_change");

    private LoadsReader() {}

    /** Reads an entry whose keys the caller has allowed. */
    static Loads read(Entry entry, String unnamed) {
        Loads loads = Loads.named(entry.find("name").map(Entry::text).orElse(unnamed));
        for (Entry patch : entry.list("patches")) {
            requireLoad(patch.allow("from", "to", "load", "y", "lateral", "longitudinal"), "load");
            Loads before = loads;
            loads = patch.guard(() -> before.with(new Loads.DeckPatch(
                    patch.get("from").quantity(LENGTH),
                    patch.get("to").quantity(LENGTH),
                    patch.quantity("load", FORCE_PER_LENGTH, 0),
                    patch.quantity("y", LENGTH, 0),
                    patch.quantity("lateral", FORCE_PER_LENGTH, 0),
                    patch.quantity("longitudinal", FORCE_PER_LENGTH, 0))));
        }
        for (Entry point : entry.list("points")) {
            requireLoad(point.allow("x", "force", "y", "lateral", "longitudinal"), "force");
            Loads before = loads;
            loads = point.guard(() -> before.with(new Loads.DeckPoint(
                    point.get("x").quantity(LENGTH),
                    point.quantity("force", FORCE, 0),
                    point.quantity("y", LENGTH, 0),
                    point.quantity("lateral", FORCE, 0),
                    point.quantity("longitudinal", FORCE, 0))));
        }
        loads = entry.applied(loads, "cable_temperature_change", TEMPERATURE, Loads::withCableTemperatureChange);
        loads = entry.applied(loads, "girder_temperature_change", TEMPERATURE, Loads::withGirderTemperatureChange);
        return entry.applied(loads, "tower_temperature_change", TEMPERATURE, Loads::withTowerTemperatureChange);
    }

    private static void requireLoad(Entry entry, String downward) {
        if (Stream.of(downward, "lateral", "longitudinal").noneMatch(entry::has)) {
            throw entry.refuse("this load has no size. Give it a " + downward + ", a lateral or a longitudinal.");
        }
    }
}
