package dev.bridgecable.tools.internal.kinds;

import dev.bridgecable.erection.ErectionResult;
import dev.bridgecable.structure.Stage;
import dev.bridgecable.structure.Stage.Whole;
import dev.bridgecable.tools.internal.yaml.Entry;
import dev.bridgecable.tools.internal.yaml.YamlWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Writes a plan as a model with ordinary stages. Numbers keep every digit, so it solves to the same result. */
final class PlanWriter {
    private PlanWriter() {}

    /** Returns the model with the plan's stages in place of the key that asked for it. */
    static String model(Entry model, String key, ErectionResult plan) {
        Map<String, Object> root = new LinkedHashMap<>(model.map());
        root.remove(key);
        root.put(
                "stages",
                plan.stages().stream().map(stage -> stage(stage.stage())).toList());
        return "# The stages are a plan of " + plan.operations().orElseThrow() + " operations, from the key " + key
                + ".\n" + YamlWriter.write(root);
    }

    /** A plan sets ropes by extension, and its only loads are cranes. */
    private static Map<String, Object> stage(Stage order) {
        Map<String, Object> keys = map("name", order.name());
        put(
                keys,
                "girder",
                order.all(Stage.GirderLength.class),
                length -> map("from", length.from(), "to", length.to()));
        if (order.has(Whole.GIRDER)) {
            keys.put("girder", "all");
        }
        order.all(Stage.Props.class).forEach(props -> keys.put("props", props.x()));
        Map<String, Object> held = map();
        order.all(Stage.Hold.class)
                .forEach(hold -> held.put(
                        hold.bearing(),
                        hold.freedoms().stream().map(Entry::word).toList()));
        Map<String, Object> saddles = map();
        order.all(Stage.SaddleSet.class)
                .forEach(saddle -> saddles.put(saddle.tower(), saddle.offset().orElseThrow()));
        if (!held.isEmpty()) {
            keys.put("held", held);
        }
        order.all(Stage.Clamps.class).forEach(clamps -> keys.put("clamped", clamps.towers()));
        if (order.has(Whole.CABLES)) {
            keys.put("cables", true);
        }
        if (!saddles.isEmpty()) {
            keys.put("saddles", saddles);
        }
        put(
                keys,
                "hangers",
                order.all(Stage.HangerRun.class),
                run -> map(
                        "span",
                        run.span(),
                        "from",
                        run.from(),
                        "to",
                        run.to(),
                        "extension",
                        run.setting().value()));
        put(
                keys,
                "stays",
                order.all(Stage.StayRun.class),
                run -> map(
                        "fan",
                        run.fan(),
                        "from",
                        run.from(),
                        "to",
                        run.to(),
                        "extension",
                        run.setting().value()));
        put(keys, "points", order.loads().points(), point -> map("x", point.x(), "force", point.force()));
        order.all(Stage.CableWeight.class)
                .forEach(weight -> keys.put("cable_weight", weight.finished() ? "finished" : "bare"));
        order.all(Stage.GirderWeight.class)
                .forEach(weight -> keys.put("girder_weight", weight.finished() ? "finished" : "bare"));
        order.all(Stage.Plates.class).forEach(plates -> keys.put("plate_friction", plates.friction()));
        put(keys, "steps", order.all(Stage.Step.class), Stage.Step::offsets);
        return keys;
    }

    private static <T> void put(Map<String, Object> keys, String key, List<T> items, Function<T, Object> written) {
        if (!items.isEmpty()) {
            keys.put(key, items.stream().map(written).toList());
        }
    }

    static Map<String, Object> map(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put(keysAndValues[i].toString(), keysAndValues[i + 1]);
        }
        return map;
    }
}
