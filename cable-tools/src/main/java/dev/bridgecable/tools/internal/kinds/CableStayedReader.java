package dev.bridgecable.tools.internal.kinds;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.erection.SetOut;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.report.Result;
import dev.bridgecable.stayed.CableStayedBridge;
import dev.bridgecable.stayed.CableStayedResult;
import dev.bridgecable.stayed.Cantilever;
import dev.bridgecable.stayed.Fan;
import dev.bridgecable.tools.internal.yaml.Entry;
import dev.bridgecable.tools.internal.yaml.Owners;
import dev.bridgecable.tools.internal.yaml.Series;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Reads and solves a model of kind {@code cable-stayed}. */
final class CableStayedReader {
    private CableStayedReader() {}

    static List<Result> solve(Entry model, SolveOptions options) {
        // Only loads give anything to compare, and then the answer is that the theory does not apply.
        options.allow(
                "cable-stayed",
                model.has("load_cases") || model.has("traffic") ? new String[] {"compare"} : new String[0]);
        BridgeReader shared = new BridgeReader(model);
        model.get("girder");
        CableStayedBridge.Builder bridge = shared.fill(CableStayedBridge.builder());
        model.get("towers")
                .list()
                .forEach(entry -> bridge.tower(entry.guard(
                        () -> shared.tower(entry, entry.get("name").text(), entry.number("x"), entry.number("top_z"))
                                .withTopX(entry.number("top_x", entry.number("x"))))));
        model.get("fans").list().forEach(entry -> bridge.fan(entry.guard(() -> fan(entry, shared))));
        CableStayedResult result = bridge.build().solve();
        List<Result> results = StructureJobs.after(result, model);
        results.add(
                1,
                model.find("set_out")
                        .map(entry -> result.cuttingList(
                                entry.guard(() -> BridgeReader.setOut(entry)),
                                entry.guard(() -> Require.notNegative("fittings", entry.number("fittings"), LENGTH))))
                        .orElseGet(() -> result.cuttingList(SetOut.at(0), 0)));
        StructureJobs.erection(
                        model,
                        result,
                        "cantilever",
                        entry ->
                                result.plan(entry.guard(() -> cantilever(entry)).withProgress(options.progress())),
                        options)
                .ifPresent(results::add);
        StructureJobs.compare(results, options, List::of);
        return results;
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

    private static Cantilever cantilever(Entry entry) {
        Cantilever request = Cantilever.byCrane(entry.number("crane"));
        for (Entry length : entry.list("falsework")) {
            Cantilever before = request;
            request = length.guard(() -> before.withFalsework(length.number("from"), length.number("to")));
        }
        request = entry.applied(request, "min_stress", Cantilever::withMinStress);
        return entry.applied(request, "max_stress", Cantilever::withMaxStress);
    }
}
