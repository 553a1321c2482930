package dev.bridgecable.tools.internal.kinds.deflection;

import static dev.bridgecable.model.Dimension.AREA;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.INERTIA;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;
import static dev.bridgecable.model.Dimension.PER_TEMPERATURE;
import static dev.bridgecable.model.Dimension.STRESS;
import static dev.bridgecable.model.Dimension.TEMPERATURE;

import dev.bridgecable.model.Units;
import dev.bridgecable.selfanchored.deflection.Anchorage;
import dev.bridgecable.selfanchored.deflection.DeflectionBridge;
import dev.bridgecable.selfanchored.deflection.DeflectionSpan;
import dev.bridgecable.selfanchored.deflection.DeflectionSupport;
import dev.bridgecable.selfanchored.deflection.Effect.Quantity;
import dev.bridgecable.selfanchored.deflection.Effect;
import dev.bridgecable.selfanchored.deflection.FeCheck;
import dev.bridgecable.selfanchored.deflection.LoadCase;
import dev.bridgecable.selfanchored.deflection.TrafficLoad;
import dev.bridgecable.selfanchored.deflection.internal.report.QuantityNames;
import dev.bridgecable.tools.internal.kinds.TrafficReader;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.util.List;

/** Reads a model of kind {@code deflection-theory}. */
final class DeflectionReader {
    private final Entry model;

    DeflectionReader(Entry model) {
        this.model = model.allow(
                "format",
                "kind",
                "name",
                "job",
                "anchorage",
                "cable",
                "girder",
                "supports",
                "spans",
                "backstays",
                "dead_load",
                "divisions",
                "load_cases",
                "influence_lines",
                "traffic",
                "fe_check");
    }

    Anchorage anchorage() {
        return model.find("anchorage")
                .map(entry -> entry.choice(Anchorage.class))
                .orElse(Anchorage.SELF);
    }

    DeflectionBridge bridge(Anchorage anchorage, boolean withFeCheck) {
        DeflectionBridge.Builder bridge =
                DeflectionBridge.builder().units(Units.KILONEWTON_METRE).anchorage(anchorage);
        readCable(model.get("cable"), bridge);
        model.ifPresent("girder", girder -> readGirder(girder, bridge));
        model.ifPresent("dead_load", value -> bridge.deadLoad(value.quantity(FORCE_PER_LENGTH)));
        model.ifPresent("divisions", value -> bridge.divisions(value.integer()));
        List<Entry> supports = model.get("supports").list();
        for (int i = 0; i < supports.size(); i++) {
            bridge.support(support(supports.get(i), i));
        }
        model.get("spans").list().forEach(entry -> bridge.span(entry.guard(() -> span(entry))));
        for (Entry entry : model.list("backstays")) {
            entry.allow("dx", "dz");
            entry.guard(() -> bridge.backstay(
                    entry.get("dx").quantity(LENGTH), entry.get("dz").quantity(LENGTH)));
        }
        List<Entry> cases = model.list("load_cases");
        for (int i = 0; i < cases.size(); i++) {
            bridge.loadCase(loadCase(cases.get(i), i));
        }
        model.list("influence_lines").forEach(entry -> bridge.influenceLine(effect(entry)));
        List<Entry> traffic = model.list("traffic");
        for (int i = 0; i < traffic.size(); i++) {
            Entry entry = traffic.get(i).allow("name", "carriageways", "loads");
            bridge.traffic(
                    name(entry, "traffic ", i),
                    TrafficReader.loads(entry).stream().map(TrafficLoad::of).toArray(TrafficLoad[]::new));
        }
        if (withFeCheck) {
            model.ifPresent("fe_check", entry -> bridge.feCheck(feCheck(entry)));
        }
        return bridge.build();
    }

    private static void readCable(Entry cable, DeflectionBridge.Builder bridge) {
        cable.allow("modulus", "area", "weight", "thermal_expansion");
        cable.guard(() -> bridge.cableModulus(cable.get("modulus").quantity(STRESS))
                .cableArea(cable.get("area").quantity(AREA)));
        cable.ifPresent("weight", value -> bridge.cableWeight(value.quantity(FORCE_PER_LENGTH)));
        cable.ifPresent("thermal_expansion", value -> bridge.cableThermalExpansion(value.quantity(PER_TEMPERATURE)));
    }

    private static void readGirder(Entry girder, DeflectionBridge.Builder bridge) {
        girder.allow("modulus", "area", "inertia", "thermal_expansion");
        girder.ifPresent("modulus", value -> bridge.girderModulus(value.quantity(STRESS)));
        girder.ifPresent("area", value -> bridge.girderArea(value.quantity(AREA)));
        girder.ifPresent("inertia", value -> bridge.girderInertia(value.quantity(INERTIA)));
        girder.ifPresent("thermal_expansion", value -> bridge.girderThermalExpansion(value.quantity(PER_TEMPERATURE)));
    }

    private static String name(Entry entry, String prefix, int index) {
        return entry.find("name").map(Entry::text).orElse(prefix + (index + 1));
    }

    private static DeflectionSupport support(Entry entry, int index) {
        entry.allow("name", "x", "z", "deck_z", "hinge");
        String name = name(entry, "S", index);
        double x = entry.get("x").quantity(LENGTH);
        DeflectionSupport support = entry.has("z")
                ? DeflectionSupport.at(name, x, entry.get("z").quantity(LENGTH))
                : DeflectionSupport.at(name, x);
        support = support.withDeckZ(entry.quantity("deck_z", LENGTH, 0));
        return entry.find("hinge").map(Entry::flag).orElse(false) ? support.withHinge() : support;
    }

    private static DeflectionSpan span(Entry entry) {
        entry.allow("sag", "camber", "modulus", "area", "inertia");
        DeflectionSpan span = entry.has("sag")
                ? DeflectionSpan.suspended(entry.get("sag").quantity(LENGTH))
                : DeflectionSpan.unsuspended();
        span = entry.applied(span, "camber", LENGTH, DeflectionSpan::withCamber);
        span = entry.applied(span, "modulus", STRESS, DeflectionSpan::withModulus);
        span = entry.applied(span, "area", AREA, DeflectionSpan::withArea);
        return entry.applied(span, "inertia", INERTIA, DeflectionSpan::withInertia);
    }

    private static LoadCase loadCase(Entry entry, int index) {
        entry.allow("name", "points", "patches", "cable_temperature_change", "girder_temperature_change");
        LoadCase.Builder loads = LoadCase.builder(name(entry, "case ", index))
                .cableTemperatureChange(entry.quantity("cable_temperature_change", TEMPERATURE, 0))
                .girderTemperatureChange(entry.quantity("girder_temperature_change", TEMPERATURE, 0));
        for (Entry point : entry.list("points")) {
            point.allow("x", "force");
            loads.point(point.get("x").quantity(LENGTH), point.get("force").quantity(FORCE));
        }
        for (Entry patch : entry.list("patches")) {
            patch.allow("from", "to", "load");
            patch.guard(() -> loads.patch(
                    patch.get("from").quantity(LENGTH),
                    patch.get("to").quantity(LENGTH),
                    patch.get("load").quantity(FORCE_PER_LENGTH)));
        }
        return loads.build();
    }

    private static Effect effect(Entry entry) {
        entry.allow("quantity", "x", "side", "support");
        Quantity quantity = entry.get("quantity").choice(List.of(Quantity.values()), QuantityNames::key);
        String owner = "an influence line of " + QuantityNames.key(quantity);
        return switch (quantity) {
            case HORIZONTAL_FORCE -> {
                entry.only(owner, "quantity");
                yield Effect.horizontalForce();
            }
            case REACTION ->
                Effect.reaction(
                        entry.only(owner, "quantity", "support").get("support").text());
            case MOMENT -> Effect.moment(section(entry.only(owner, "quantity", "x")));
            case DEFLECTION -> Effect.deflection(section(entry.only(owner, "quantity", "x")));
            case SHEAR -> {
                entry.only(owner, "quantity", "x", "side");
                yield TrafficReader.isCutLeft(entry)
                        ? Effect.shearLeftOf(section(entry))
                        : Effect.shear(section(entry));
            }
        };
    }

    private static double section(Entry entry) {
        return entry.get("x").quantity(LENGTH);
    }

    private static FeCheck feCheck(Entry entry) {
        entry.allow("hanger_spacing", "hanger", "tower");
        FeCheck check = FeCheck.ofHangerSpacing(entry.get("hanger_spacing").quantity(LENGTH));
        if (entry.has("tower")) {
            Entry tower = entry.get("tower").allow("vertical_stiffness", "horizontal_stiffness");
            check = tower.applied(check, "vertical_stiffness", FORCE_PER_LENGTH, FeCheck::withTowerVerticalStiffness);
            check = tower.applied(
                    check, "horizontal_stiffness", FORCE_PER_LENGTH, FeCheck::withTowerHorizontalStiffness);
        }
        if (!entry.has("hanger")) {
            return check;
        }
        Entry hanger = entry.get("hanger").allow("modulus", "area");
        FeCheck rigid = check;
        return hanger.guard(() -> rigid.withHanger(
                hanger.get("modulus").quantity(STRESS), hanger.get("area").quantity(AREA)));
    }
}
