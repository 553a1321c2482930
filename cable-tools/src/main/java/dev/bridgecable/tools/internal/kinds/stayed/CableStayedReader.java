package dev.bridgecable.tools.internal.kinds.stayed;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Units;
import dev.bridgecable.parts.Tower;
import dev.bridgecable.stayed.CableStayedBridge;
import dev.bridgecable.stayed.Fan;
import dev.bridgecable.tools.internal.kinds.GirderReader;
import dev.bridgecable.tools.internal.kinds.SharedKeys;
import dev.bridgecable.tools.internal.kinds.structure.StructureJobs;
import dev.bridgecable.tools.internal.yaml.Entry;
import dev.bridgecable.tools.internal.yaml.Owners;
import dev.bridgecable.tools.internal.yaml.Series;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;

/** Turns a model file into a cable-stayed bridge. */
final class CableStayedReader {
    private final Entry model;
    private final SharedKeys shared;

    CableStayedReader(Entry model) {
        this.model = model.allow(StructureJobs.keysWith(
                "format",
                "kind",
                "name",
                "job",
                "sections",
                "girder",
                "towers",
                "fans",
                "balance",
                "safety",
                "stages",
                "cantilever",
                "set_out",
                "zero_displacement"));
        shared = new SharedKeys(model);
    }

    CableStayedBridge bridge() {
        CableStayedBridge.Builder bridge = CableStayedBridge.builder()
                .units(Units.KILONEWTON_METRE)
                .girder(GirderReader.girder(model.get("girder"), shared));
        model.get("towers").list().forEach(tower -> bridge.tower(tower.guard(() -> tower(tower))));
        model.get("fans").list().forEach(fan -> bridge.fan(fan.guard(() -> fan(fan))));
        model.ifPresent("balance", limits -> bridge.balance(GirderReader.balance(limits)));
        model.ifPresent(
                "safety",
                safety ->
                        safety.allow("cable").ifPresent("cable", factor -> bridge.cableSafety(factor.quantity(NONE))));
        model.ifPresent("zero_displacement", value -> bridge.zeroDisplacement(value.flag()));
        return bridge.build();
    }

    private Tower tower(Entry entry) {
        entry.allow("name", "x", "base_z", "top_z", "top_x", "section");
        double x = entry.get("x").quantity(LENGTH);
        return Tower.of(
                        entry.get("name").text(),
                        x,
                        entry.get("base_z").quantity(LENGTH),
                        entry.get("top_z").quantity(LENGTH),
                        shared.section(entry.get("section")))
                .withTopX(entry.quantity("top_x", LENGTH, x));
    }

    private Fan fan(Entry entry) {
        entry.allow(
                "name",
                "tower",
                "side",
                "spacing",
                "tower_z",
                "tower_spacing",
                "deck_y",
                "tower_y",
                "planes",
                "deck_z",
                "tower_offset",
                "section",
                "tension");
        String name = entry.get("name").text();
        String tower = entry.get("tower").text();
        double[] gaps =
                entry.get("spacing").series(Owners.numbered("stay", name)).quantities(LENGTH);
        boolean left =
                entry.get("side").choice(List.of("left", "right"), word -> word).equals("left");
        return Diagnostic.within(new Place("fan " + name, ""), () -> {
            Fan fan = (left ? Fan.left(name, tower, gaps) : Fan.right(name, tower, gaps))
                    .withTowerZ(entry.get("tower_z").quantity(LENGTH))
                    .withSections(shared.sections(each(entry, "section", gaps.length)))
                    .withPlanes(entry.find("planes").map(Entry::integer).orElse(2));
            fan = with(fan, entry, "tower_spacing", Fan::withTowerSpacing);
            fan = with(fan, entry, "deck_y", Fan::withDeckY);
            fan = with(fan, entry, "tower_y", Fan::withTowerY);
            fan = with(fan, entry, "deck_z", Fan::withDeckZ);
            fan = with(fan, entry, "tower_offset", Fan::withTowerOffset);
            return entry.has("tension")
                    ? fan.withTensions(Arrays.stream(
                                    each(entry, "tension", gaps.length).quantitiesOr("found", FORCE))
                            .mapToObj(force -> Double.isNaN(force) ? OptionalDouble.empty() : OptionalDouble.of(force))
                            .toList())
                    : fan;
        });
    }

    private static Fan with(Fan fan, Entry entry, String key, BiFunction<Fan, double[], Fan> setter) {
        return entry.has(key) ? setter.apply(fan, each(entry, key, fan.count()).quantities(LENGTH)) : fan;
    }

    private static Series each(Entry fan, String key, int stays) {
        String name = fan.get("name").text();
        List<String> names = new ComputedList<>(stays, i -> name + (i + 1));
        return fan.get(key).series(Owners.of("stay", names, key.equals("tower_spacing") ? stays - 1 : stays));
    }
}
