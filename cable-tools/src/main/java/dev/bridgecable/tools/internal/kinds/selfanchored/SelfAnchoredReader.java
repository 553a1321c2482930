package dev.bridgecable.tools.internal.kinds.selfanchored;

import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Units;
import dev.bridgecable.parts.Span;
import dev.bridgecable.selfanchored.SelfAnchoredBridge;
import dev.bridgecable.tools.internal.kinds.GirderReader;
import dev.bridgecable.tools.internal.kinds.SharedKeys;
import dev.bridgecable.tools.internal.kinds.structure.StructureJobs;
import dev.bridgecable.tools.internal.yaml.Entry;

/** Turns a model file into a bridge. */
final class SelfAnchoredReader {
    private final Entry model;
    private final SharedKeys shared;

    SelfAnchoredReader(Entry model) {
        this.model = model.allow(StructureJobs.keysWith(
                "format",
                "kind",
                "name",
                "job",
                "sections",
                "supports",
                "girder",
                "spans",
                "balance",
                "safety",
                "friction",
                "stages",
                "free_cable",
                "set_out",
                "tensioning",
                "zero_displacement"));
        shared = new SharedKeys(model);
    }

    SelfAnchoredBridge bridge() {
        SelfAnchoredBridge.Builder bridge = SelfAnchoredBridge.builder().units(Units.KILONEWTON_METRE);
        model.get("supports").list().forEach(support -> support(support, bridge));
        Entry girder = model.get("girder");
        bridge.girder(GirderReader.girder(girder, shared, "axial_energy"));
        girder.ifPresent("axial_energy", value -> bridge.axialEnergy(value.flag()));
        model.ifPresent("balance", limits -> bridge.balance(GirderReader.balance(limits)));
        model.ifPresent("friction", entry -> bridge.friction(entry.quantity(Dimension.NONE)));
        SharedKeys.safety(model, bridge::cableSafety, bridge::hangerSafety);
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

    private Span span(Entry entry) {
        entry.allow("section", "girder", "hangers", "control");
        Section cable = shared.section(entry.get("section"));
        Span span = entry.has("girder")
                ? Span.of(cable).withGirder(shared.section(entry.get("girder")))
                : Span.of(cable);
        if (entry.has("hangers")) {
            span = span.withHangers(shared.hangers(entry.get("hangers")
                    .allow(
                            "names",
                            "spacing",
                            "section",
                            "deck_y",
                            "deck_z",
                            "clamp_weight",
                            "fittings",
                            "force",
                            "deck_load")));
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
