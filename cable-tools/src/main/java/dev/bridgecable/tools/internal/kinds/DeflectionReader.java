package dev.bridgecable.tools.internal.kinds;

import dev.bridgecable.model.Units;
import dev.bridgecable.report.Result;
import dev.bridgecable.selfanchored.deflection.Anchorage;
import dev.bridgecable.selfanchored.deflection.DeflectionBridge;
import dev.bridgecable.selfanchored.deflection.DeflectionResult;
import dev.bridgecable.selfanchored.deflection.DeflectionSpan;
import dev.bridgecable.selfanchored.deflection.DeflectionSupport;
import dev.bridgecable.selfanchored.deflection.FeCheck;
import dev.bridgecable.structure.MovingLoad;
import dev.bridgecable.structure.Quantity;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.util.List;
import java.util.stream.Stream;

/** Reads and solves a model of kind {@code deflection-theory}. */
final class DeflectionReader {
    private static final List<Quantity> QUANTITIES =
            List.of(Quantity.HORIZONTAL_FORCE, Quantity.REACTION, Quantity.MOMENT, Quantity.SHEAR, Quantity.DEFLECTION);

    private DeflectionReader() {}

    static List<Result> solve(Entry model, SolveOptions options) {
        options.allow("deflection-theory", "compare");
        DeflectionBridge.Builder bridge = DeflectionBridge.builder().units(Units.KILONEWTON_METRE);
        model.ifPresent("anchorage", entry -> bridge.anchorage(entry.choice(Anchorage.class)));
        readCable(model.get("cable"), bridge);
        model.ifPresent("girder", girder -> readGirder(girder, bridge));
        model.ifNumber("dead_load", bridge::deadLoad);
        model.ifPresent("divisions", value -> bridge.divisions(value.integer()));
        Stream.of("supports", "spans").forEach(model::get);
        model.each("supports", DeflectionReader::support).forEach(bridge::support);
        model.each("spans", (entry, number) -> span(entry)).forEach(bridge::span);
        model.each("backstays", (entry, number) -> bridge.backstay(entry.number("dx"), entry.number("dz")));
        LoadsReader.cases(model).forEach(bridge::loadCase);
        model.each("influence_lines", (entry, number) -> LoadsReader.measure(entry, QUANTITIES, new HangerNames(model)))
                .forEach(bridge::influenceLine);
        model.each("traffic", TrafficReader::traffic)
                .forEach(traffic ->
                        bridge.traffic(traffic.name(), traffic.loads().toArray(MovingLoad[]::new)));
        model.ifPresent("fe_check", entry -> bridge.feCheck(feCheck(entry)));
        DeflectionResult result = bridge.build().solve();
        return options.has("compare") ? List.of(result, result.compare()) : List.of(result);
    }

    private static void readCable(Entry cable, DeflectionBridge.Builder bridge) {
        cable.guard(() -> bridge.cableModulus(cable.number("modulus")).cableArea(cable.number("area")));
        cable.ifNumber("weight", bridge::cableWeight);
        cable.ifNumber("thermal_expansion", bridge::cableThermalExpansion);
    }

    private static void readGirder(Entry girder, DeflectionBridge.Builder bridge) {
        girder.ifNumber("modulus", bridge::girderModulus);
        girder.ifNumber("area", bridge::girderArea);
        girder.ifNumber("inertia", bridge::girderInertia);
        girder.ifNumber("thermal_expansion", bridge::girderThermalExpansion);
    }

    private static DeflectionSupport support(Entry entry, int number) {
        String name = entry.text("name", "S" + number);
        double x = entry.number("x");
        DeflectionSupport support =
                entry.has("z") ? DeflectionSupport.at(name, x, entry.number("z")) : DeflectionSupport.at(name, x);
        support = support.withDeckZ(entry.number("deck_z"));
        return entry.isSet("hinge") ? support.withHinge() : support;
    }

    private static DeflectionSpan span(Entry entry) {
        DeflectionSpan span =
                entry.has("sag") ? DeflectionSpan.suspended(entry.number("sag")) : DeflectionSpan.unsuspended();
        span = entry.applied(span, "camber", DeflectionSpan::withCamber);
        span = entry.applied(span, "modulus", DeflectionSpan::withModulus);
        span = entry.applied(span, "area", DeflectionSpan::withArea);
        return entry.applied(span, "inertia", DeflectionSpan::withInertia);
    }

    private static FeCheck feCheck(Entry entry) {
        FeCheck check = FeCheck.ofHangerSpacing(entry.number("hanger_spacing"));
        if (entry.has("tower")) {
            Entry tower = entry.get("tower");
            check = tower.applied(check, "vertical_stiffness", FeCheck::withTowerVerticalStiffness);
            check = tower.applied(check, "horizontal_stiffness", FeCheck::withTowerHorizontalStiffness);
        }
        if (!entry.has("hanger")) {
            return check;
        }
        Entry hanger = entry.get("hanger");
        FeCheck rigid = check;
        return hanger.guard(() -> rigid.withHanger(hanger.number("modulus"), hanger.number("area")));
    }
}
