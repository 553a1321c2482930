package dev.bridgecable.tools.internal.kinds;

import dev.bridgecable.model.Limits;
import dev.bridgecable.structure.Action;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads the loads of a load case or of a stage, and what an influence line is of. */
final class LoadsReader {
    private LoadsReader() {}

    static List<Loads> cases(Entry model) {
        Limits.require("load_cases", "load cases", model.list("load_cases").size(), Limits.JOBS);
        return model.each("load_cases", (entry, number) -> {
            entry.text("action", "");
            return read(entry, "case " + number);
        });
    }

    static Loads read(Entry entry, String unnamed) {
        List<Action> actions = new ArrayList<>(entry.each(
                "patches",
                (patch, number) -> new Loads.DeckPatch(
                        sized(patch, "load").number("from"),
                        patch.number("to"),
                        patch.number("load", 0),
                        patch.number("y", 0),
                        patch.number("lateral", 0),
                        patch.number("longitudinal", 0))));
        actions.addAll(entry.each(
                "points",
                (point, number) -> new Loads.DeckPoint(
                        sized(point, "force").number("x"),
                        point.number("force", 0),
                        point.number("y", 0),
                        point.number("lateral", 0),
                        point.number("longitudinal", 0))));
        entry.each(
                        "patches",
                        (patch, number) -> patch.find("torque")
                                .map(torque ->
                                        new Loads.Torque(patch.number("from"), patch.number("to"), torque.number())))
                .forEach(torque -> torque.ifPresent(actions::add));
        entry.each(
                        "points",
                        (point, number) -> point.find("torque")
                                .map(torque -> new Loads.Torque(point.number("x"), point.number("x"), torque.number())))
                .forEach(torque -> torque.ifPresent(actions::add));
        entry.ifPresent(
                "settlements",
                drops -> drops.map().forEach((name, drop) -> actions.add(new Loads.Settlement(name, drop.number()))));
        entry.ifNumber("girder_temperature_gradient", change -> actions.add(new Loads.Gradient(change)));
        Loads loads = entry.applied(
                new Loads(entry.text("name", unnamed), actions),
                "cable_temperature_change",
                Loads::withCableTemperatureChange);
        loads = entry.applied(loads, "girder_temperature_change", Loads::withGirderTemperatureChange);
        return entry.applied(loads, "tower_temperature_change", Loads::withTowerTemperatureChange);
    }

    /** Reads an influence line of one of some quantities. A {@code dx} with a tower is that tower's. */
    static Measure measure(Entry entry, List<Quantity> known, HangerNames names) {
        Quantity given = entry.get("quantity").choice(known, Quantity::key);
        Quantity quantity = given == Quantity.DX && entry.has("tower") ? Quantity.TOWER_DX : given;
        List<String> keys = switch (quantity.part()) {
            case GIRDER -> quantity.hasSides() ? List.of("x", "side") : List.of("x");
            case BEARING -> List.of("support");
            case SPAN -> List.of("span");
            case HANGER -> List.of("span", "hanger");
            default -> List.of(Entry.word(quantity.part()));
        };
        entry.only(
                "an influence line of " + quantity.key(),
                Stream.concat(Stream.of("quantity", "y"), keys.stream()).toArray(String[]::new));
        return switch (quantity.part()) {
            case GIRDER ->
                Measure.at(quantity, entry.number("x"))
                        .on(entry.has("side")
                                && entry.get("side")
                                        .choice(List.of("left", "right"), side -> side)
                                        .equals("left"));
            case SPAN ->
                entry.find("span")
                        .map(span -> Measure.horizontalForce(span.integer()))
                        .orElse(Measure.horizontalForce());
            case HANGER ->
                Measure.hanger(
                        entry.get("span").integer(),
                        names.number(entry.get("hanger"), entry.get("span").integer()));
            default -> Measure.of(quantity, entry.get(keys.get(0)).text());
        };
    }

    private static Entry sized(Entry entry, String downward) {
        if (Stream.of(downward, "lateral", "longitudinal", "torque").noneMatch(entry::has)) {
            throw entry.refuse("this load has no size. Give it a " + downward
                    + ", or on a structure a lateral, a longitudinal or a torque.");
        }
        return entry;
    }
}
