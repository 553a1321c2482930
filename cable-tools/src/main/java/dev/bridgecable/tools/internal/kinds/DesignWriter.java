package dev.bridgecable.tools.internal.kinds;

import dev.bridgecable.bridge.Sizes;
import dev.bridgecable.tools.internal.yaml.Entry;
import dev.bridgecable.tools.internal.yaml.YamlWriter;
import dev.bridgecable.verification.Combined;
import dev.bridgecable.verification.Verification;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes what a verification found as parts of a model, to edit and solve again. */
final class DesignWriter {
    private DesignWriter() {}

    /** Returns the combinations that were checked, a code's among them. */
    static String combinations(Verification verified) {
        return "# These may take the place of the keys design and combinations.\n"
                + YamlWriter.write(Map.of(
                        "combinations",
                        verified.combinations().stream()
                                .map(Combined::combination)
                                .map(one -> {
                                    Map<String, Object> actions = new LinkedHashMap<>();
                                    one.actions()
                                            .forEach((action, factor) -> actions.put(
                                                    action,
                                                    factor.tandem() == factor.uniform()
                                                            ? (Object) factor.tandem()
                                                            : PlanWriter.map(
                                                                    "tandem",
                                                                    factor.tandem(),
                                                                    "uniform",
                                                                    factor.uniform())));
                                    Map<String, Object> limits = new LinkedHashMap<>();
                                    one.limits().forEach((limit, value) -> limits.put(limit.key(), value));
                                    return PlanWriter.map(
                                            "name",
                                            one.name(),
                                            "dead",
                                            one.dead(),
                                            "imbalance",
                                            one.imbalance(),
                                            "actions",
                                            actions,
                                            "limits",
                                            limits);
                                })
                                .toList()));
    }

    /** Returns the model with a section for each count that was found. */
    static String sized(Entry model, Sizes sizes) {
        Map<String, Object> sections = new LinkedHashMap<>(model.get("sections").map());
        for (Sizes.Size size : sizes.ropes()) {
            Entry given = model.get("sections").get(size.section());
            Map<String, Object> wires = with(given.get("wires"), "count", size.count());
            wires.remove("sizes");
            sections.remove(size.section());
            sections.put(size.section() + " " + size.count(), with(given, "wires", wires));
        }
        Map<String, List<String>> names = new HashMap<>();
        sizes.bridge().resized((row, number, section) -> {
            names.computeIfAbsent(row, unused -> new ArrayList<>()).add(section.name());
            return section;
        });
        Map<String, Object> root = with(model, "sections", sections);
        model.find("fans")
                .ifPresent(fans -> root.put(
                        "fans",
                        fans.list().stream()
                                .map(fan -> with(fan, "section", names.getOrDefault(fan.path(), List.of())))
                                .toList()));
        model.find("spans")
                .ifPresent(spans -> root.put(
                        "spans",
                        spans.list().stream()
                                .map(span -> {
                                    Map<String, Object> keys = with(
                                            span,
                                            "section",
                                            names.getOrDefault(span.path(), List.of())
                                                    .get(0));
                                    span.find("hangers")
                                            .ifPresent(hangers -> keys.put(
                                                    "hangers",
                                                    with(
                                                            hangers,
                                                            "section",
                                                            names.getOrDefault(hangers.path(), List.of()))));
                                    return keys;
                                })
                                .toList()));
        return "# The model with the sizes that were found.\n" + YamlWriter.write(root);
    }

    private static Map<String, Object> with(Entry mapping, String key, Object value) {
        Map<String, Object> keys = new LinkedHashMap<>(mapping.map());
        keys.put(key, value);
        return keys;
    }
}
