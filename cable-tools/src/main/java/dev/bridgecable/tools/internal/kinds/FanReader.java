package dev.bridgecable.tools.internal.kinds;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.bridge.Bridge;
import dev.bridgecable.bridge.SolvedBridge;
import dev.bridgecable.erection.CuttingList;
import dev.bridgecable.erection.SetOut;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.stayed.Fan;
import dev.bridgecable.stayed.Stays;
import dev.bridgecable.tools.internal.yaml.Entry;
import dev.bridgecable.tools.internal.yaml.Owners;
import dev.bridgecable.tools.internal.yaml.Series;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Reads the {@code fans} of a bridge of any kind. */
final class FanReader {
    private FanReader() {}

    static List<Fan> fans(Entry model, BridgeReader shared) {
        return model.each("fans", (entry, number) -> fan(entry, shared));
    }

    /** Adds any to a bridge with a main cable. */
    static void addTo(Bridge.Builder<?> bridge, Entry model, BridgeReader shared) {
        model.ifPresent("fans", given -> bridge.cables(new Stays(fans(model, shared))));
    }

    /** Returns the stays as they are cut. */
    static CuttingList cuttingList(Entry model, SolvedBridge solved) {
        return model.find("set_out")
                .map(entry ->
                        entry.guard(() -> solved.cuttingList(BridgeReader.setOut(entry), entry.number("fittings"))))
                .orElseGet(() -> solved.cuttingList(SetOut.at(0), 0));
    }

    private static Fan fan(Entry entry, BridgeReader shared) {
        String name = entry.get("name").text();
        String tower = entry.get("tower").text();
        double[] gaps = entry.get("spacing").numbers(Owners.numbered("stay", name));
        boolean left =
                entry.get("side").choice(List.of("left", "right"), word -> word).equals("left");
        return Diagnostic.within(new Place("fan " + name, ""), () -> {
            Fan fan = (left ? Fan.left(name, tower, gaps) : Fan.right(name, tower, gaps))
                    .withTowerZ(entry.number("tower_z"))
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
        return fan.get(key)
                .series(Owners.of(
                        "stay", names(fan.get("name").text(), stays), key.equals("tower_spacing") ? stays - 1 : stays));
    }

    /** Returns those of a fan's first stays. */
    static List<String> names(String fan, int stays) {
        return IntStream.rangeClosed(1, stays).mapToObj(number -> fan + number).toList();
    }
}
