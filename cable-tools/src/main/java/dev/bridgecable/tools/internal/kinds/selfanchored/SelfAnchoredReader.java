package dev.bridgecable.tools.internal.kinds.selfanchored;

import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.model.Point;
import dev.bridgecable.selfanchored.SelfAnchoredBridge;
import dev.bridgecable.selfanchored.SelfAnchoredSpan;
import dev.bridgecable.tools.internal.kinds.SharedKeys;
import dev.bridgecable.tools.internal.yaml.Entry;

/** Turns a model file into a bridge. */
final class SelfAnchoredReader {
    private final Entry model;
    private final SharedKeys shared;

    SelfAnchoredReader(Entry model) {
        this.model =
                model.allow("format", "kind", "name", "sections", "supports", "girder", "spans", "zero_displacement");
        shared = new SharedKeys(model);
    }

    SelfAnchoredBridge bridge() {
        SelfAnchoredBridge.Builder bridge = SelfAnchoredBridge.builder();
        model.get("supports").list().forEach(support -> support(support, bridge));
        girder(model.get("girder"), bridge);
        model.get("spans").list().forEach(span -> bridge.span(span.guard(() -> span(span))));
        model.ifPresent("zero_displacement", value -> bridge.zeroDisplacement(value.flag()));
        return bridge.build();
    }

    private void support(Entry entry, SelfAnchoredBridge.Builder bridge) {
        entry.allow("name", "x", "y", "z", "tower");
        String name = entry.get("name").text();
        Point point = new Point(
                entry.get("x").quantity(LENGTH),
                entry.quantity("y", LENGTH, 0),
                entry.get("z").quantity(LENGTH));
        if (entry.has("tower")) {
            Entry tower = entry.get("tower").allow("section", "base_z");
            bridge.tower(
                    name,
                    point,
                    shared.section(tower.get("section")),
                    tower.get("base_z").quantity(LENGTH));
        } else {
            bridge.anchor(name, point);
        }
    }

    private static void girder(Entry entry, SelfAnchoredBridge.Builder bridge) {
        entry.allow("profile", "fixed_at", "axial_energy");
        for (Entry point : entry.get("profile").list()) {
            point.allow("x", "z", "curve");
            bridge.gradePoint(
                    point.get("x").quantity(LENGTH),
                    point.get("z").quantity(LENGTH),
                    point.quantity("curve", LENGTH, 0));
        }
        entry.ifPresent("fixed_at", value -> bridge.fixedAt(value.text()));
        entry.ifPresent("axial_energy", value -> bridge.axialEnergy(value.flag()));
    }

    private SelfAnchoredSpan span(Entry entry) {
        entry.allow("section", "girder", "hangers", "control");
        SelfAnchoredSpan span =
                SelfAnchoredSpan.of(shared.section(entry.get("section")), shared.section(entry.get("girder")));
        if (entry.has("hangers")) {
            span = span.withHangers(shared.hangers(entry.get("hangers")
                    .allow("spacing", "section", "deck_y", "deck_z", "clamp_weight", "force", "deck_load")));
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
