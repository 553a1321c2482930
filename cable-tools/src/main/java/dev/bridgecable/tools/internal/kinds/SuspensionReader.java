package dev.bridgecable.tools.internal.kinds;

import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.report.Result;
import dev.bridgecable.suspension.FreeCableSolver;
import dev.bridgecable.suspension.Saddle;
import dev.bridgecable.suspension.SuspensionBridge;
import dev.bridgecable.suspension.SuspensionMethod;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads and solves a model of kind {@code suspension}. */
final class SuspensionReader {
    private final BridgeReader shared;
    private final SuspensionBridge.Builder bridge = SuspensionBridge.builder();
    private final Set<String> rockers = new HashSet<>();

    private SuspensionReader(Entry model) {
        shared = new BridgeReader(model);
    }

    static List<Result> solve(Entry model, SolveOptions options) {
        options.allow("suspension", "method", "free-cable", "compare");
        SuspensionMethod method = options.choice("method", SuspensionMethod.CATENARY);
        FreeCableSolver solver = options.choice("free-cable", FreeCableSolver.NEWTON);
        SuspensionReader reader = new SuspensionReader(model);
        SuspensionBridge bridge = reader.shared.sized(reader.read(model, options), SuspensionBridge.class);
        List<Result> results = StructureJobs.after(bridge.solve(method, solver), model, reader.shared);
        StructureJobs.compare(results, options, bridge::compare);
        return results;
    }

    private SuspensionBridge read(Entry model, SolveOptions options) {
        List<Entry> supports = model.get("supports").list();
        List<Entry> spans = model.get("spans").list();
        Limits.spans(spans.size());
        if (spans.isEmpty() || spans.size() != supports.size() - 1) {
            throw model.get("spans")
                    .refuse("there are " + supports.size() + " supports and " + spans.size()
                            + " spans. List one span between each two supports.");
        }
        for (int i = 0; i < supports.size(); i++) {
            support(supports.get(i));
            if (i < spans.size()) {
                bridge.span(shared.span(spans.get(i)));
            }
        }
        shared.fill(bridge)
                .freeCableTemperatureChange(shared.freeCable())
                .replaceStages(StagesReader.read(model, rockers));
        FanReader.addTo(bridge, model, shared);
        new SiteReader(bridge).read(model, options);
        return bridge.build();
    }

    private void support(Entry entry) {
        String name = entry.get("name").text();
        double x = entry.number("x");
        double z = entry.number("z");
        Optional<Point> at = entry.find("y").map(given -> new Point(x, entry.number("y"), z));
        if (entry.has("saddle")) {
            Entry keys = entry.get("saddle");
            Saddle saddle = keys.guard(() -> saddle(keys, name));
            Saddle carried = entry.find("tower")
                    .map(tower -> onTower(saddle, tower, name, x, z))
                    .orElse(saddle);
            at.ifPresentOrElse(point -> bridge.tower(name, point, carried), () -> bridge.tower(name, x, z, carried));
        } else if (entry.has("tower")) {
            throw entry.get("tower")
                    .refuse(
                            "a tower needs a saddle, and an anchor takes neither. Add 'saddle: {type: sliding}' or remove it.");
        } else {
            at.ifPresentOrElse(point -> bridge.anchor(name, point), () -> bridge.anchor(name, x, z));
        }
    }

    private Saddle saddle(Entry entry, String name) {
        String type = entry.get("type").choice(List.of("sliding", "rocker", "fixed"), word -> word);
        double radius = entry.number("radius");
        if (type.equals("rocker")) {
            rockers.add(name);
        } else if (entry.has("pivot_distance")) {
            throw entry.get("pivot_distance")
                    .refuse("only a rocker has a pivot_distance. Remove it, or set 'type: rocker'.");
        }
        Saddle saddle = switch (type) {
            case "sliding" -> Saddle.sliding(radius);
            case "rocker" -> Saddle.rocker(radius, entry.number("pivot_distance"));
            default -> Saddle.fixed(radius);
        };
        saddle = entry.isSet("pull_back") ? saddle.withPullBack() : saddle;
        saddle = entry.isSet("hold_down") ? saddle.withHoldDown() : saddle;
        return saddle.withSlope(entry.number("slope"));
    }

    private Saddle onTower(Saddle saddle, Entry tower, String name, double x, double z) {
        if (Stream.of("section", "base_z", "legs", "cross_beams", "foundation").anyMatch(tower::has)) {
            if (tower.has("vertical_stiffness") || tower.has("horizontal_stiffness")) {
                throw tower.refuse(
                        "a tower is either a member, with legs or with section and base_z, or springs. Remove one of the two.");
            }
            bridge.tower(shared.tower(tower, new Place("support " + name, ""), name, x, () -> z));
            return saddle;
        }
        return tower.guard(() -> saddle.withTower(
                tower.number("vertical_stiffness", Double.POSITIVE_INFINITY),
                tower.number("horizontal_stiffness", Double.POSITIVE_INFINITY)));
    }
}
