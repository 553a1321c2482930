package dev.bridgecable.tools.internal.kinds.suspension;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.TEMPERATURE;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Units;
import dev.bridgecable.parts.Span;
import dev.bridgecable.parts.Tower;
import dev.bridgecable.suspension.Saddle;
import dev.bridgecable.suspension.SuspensionBridge;
import dev.bridgecable.suspension.internal.layout.SaddleSpec;
import dev.bridgecable.tools.internal.kinds.GirderReader;
import dev.bridgecable.tools.internal.kinds.SharedKeys;
import dev.bridgecable.tools.internal.kinds.SolveOptions;
import dev.bridgecable.tools.internal.kinds.structure.StructureJobs;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads a suspension bridge's geometry. */
final class SuspensionReader {
    private final Entry model;
    private final SharedKeys shared;
    private final SuspensionBridge.Builder bridge = SuspensionBridge.builder().units(Units.KILONEWTON_METRE);
    private final Set<String> rockers = new HashSet<>();

    SuspensionReader(Entry model) {
        this.model = model.allow(StructureJobs.keysWith(
                "format",
                "kind",
                "name",
                "job",
                "sections",
                "supports",
                "spans",
                "girder",
                "balance",
                "free_cable",
                "zero_displacement",
                "friction",
                "safety",
                "stages",
                "jacking",
                "set_out",
                "as_built",
                "tolerances"));
        shared = new SharedKeys(model);
    }

    SuspensionBridge read(SolveOptions options) {
        List<Entry> supports = model.get("supports").list();
        List<Entry> spans = model.get("spans").list();
        Limits.spans(spans.size());
        if (spans.isEmpty() || spans.size() != supports.size() - 1) {
            throw model.get("spans")
                    .refuse("there are " + supports.size() + " supports and " + spans.size()
                            + " spans. List one span between each two supports.");
        }
        for (int i = 0; i < supports.size(); i++) {
            support(supports.get(i).allow("name", "x", "z", "saddle", "tower"));
            if (i < spans.size()) {
                Entry span = spans.get(i).allow("section", "hangers", "control");
                bridge.span(span.guard(() -> span(span)));
            }
        }
        model.find("girder").ifPresent(girder -> bridge.girder(GirderReader.girder(girder, shared, "cable_y")));
        model.ifPresent("balance", limits -> bridge.balance(GirderReader.balance(limits)));
        model.ifPresent(
                "free_cable",
                entry -> bridge.freeCableTemperatureChange(
                        entry.allow("temperature_change").quantity("temperature_change", TEMPERATURE, 0)));
        model.ifPresent("zero_displacement", entry -> bridge.zeroDisplacement(entry.flag()));
        new SiteReader(bridge, rockers).read(model, options);
        return bridge.build();
    }

    private void support(Entry entry) {
        String name = entry.get("name").text();
        double x = entry.get("x").quantity(LENGTH);
        double z = entry.get("z").quantity(LENGTH);
        if (entry.has("saddle")) {
            Entry keys =
                    entry.get("saddle").allow("type", "radius", "slope", "pivot_distance", "pull_back", "hold_down");
            Saddle saddle = keys.guard(() -> saddle(keys, name));
            bridge.tower(
                    name,
                    x,
                    z,
                    entry.find("tower").map(tower -> onTower(saddle, tower, name, x, z)).orElse(saddle));
        } else if (entry.has("tower")) {
            throw entry.get("tower")
                    .refuse(
                            "a tower needs a saddle, and an anchor takes neither. Add 'saddle: {type: sliding}' or remove it.");
        } else {
            bridge.anchor(name, x, z);
        }
    }

    private Saddle saddle(Entry entry, String name) {
        SaddleSpec.Type type = entry.get("type").choice(SaddleSpec.Type.class);
        double radius = entry.quantity("radius", LENGTH, 0);
        if (type == SaddleSpec.Type.ROCKER) {
            rockers.add(name);
        } else if (entry.has("pivot_distance")) {
            throw entry.get("pivot_distance")
                    .refuse("only a rocker has a pivot_distance. Remove it, or set 'type: rocker'.");
        }
        Saddle saddle = switch (type) {
            case SLIDING -> Saddle.sliding(radius);
            case ROCKER -> Saddle.rocker(radius, entry.get("pivot_distance").quantity(LENGTH));
            case FIXED -> Saddle.fixed(radius);
        };
        saddle = entry.find("pull_back").filter(Entry::flag).isPresent() ? saddle.withPullBack() : saddle;
        saddle = entry.find("hold_down").filter(Entry::flag).isPresent() ? saddle.withHoldDown() : saddle;
        return saddle.withSlope(entry.quantity("slope", ANGLE, 0));
    }

    private Saddle onTower(Saddle saddle, Entry tower, String name, double x, double z) {
        tower.allow("vertical_stiffness", "horizontal_stiffness", "section", "base_z");
        if (tower.has("section") || tower.has("base_z")) {
            if (tower.has("vertical_stiffness") || tower.has("horizontal_stiffness")) {
                throw tower.refuse(
                        "a tower is either a member, with section and base_z, or springs. Remove one of the two.");
            }
            bridge.tower(tower.guard(() -> Diagnostic.within(new Place("support " + name, ""), () -> Tower.of(name, x, tower.get("base_z").quantity(LENGTH), z, shared.section(tower.get("section")))))); return saddle;}
        return tower.guard(() -> saddle.withTower(
                tower.quantity("vertical_stiffness", FORCE_PER_LENGTH, Double.POSITIVE_INFINITY),
                tower.quantity("horizontal_stiffness", FORCE_PER_LENGTH, Double.POSITIVE_INFINITY)));
    }

    private Span span(Entry entry) {
        Span span = Span.of(shared.section(entry.get("section")));
        if (entry.has("hangers")) {
            span = span.withHangers(shared.hangers(entry.get("hangers")
                    .allow(
                            "names",
                            "spacing",
                            "force",
                            "deck_load",
                            "clamp_weight",
                            "section",
                            "deck_z",
                            "deck_depth",
                            "fittings")));
        }
        return entry.has("control")
                ? SharedKeys.control(
                        entry.get("control"),
                        span::withSag,
                        span::withSagRatio,
                        span::withPoint,
                        span::withHorizontalForce)
                : span;
    }
}
