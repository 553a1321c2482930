package dev.bridgecable.tools.internal.kinds.selfanchored;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;
import static dev.bridgecable.model.Dimension.TEMPERATURE;

import dev.bridgecable.selfanchored.FreeCable;
import dev.bridgecable.selfanchored.SelfAnchoredResult;
import dev.bridgecable.selfanchored.Tensioning;
import dev.bridgecable.tools.internal.kinds.SharedKeys;
import dev.bridgecable.tools.internal.kinds.SolveOptions;
import dev.bridgecable.tools.internal.kinds.structure.ErectionJobs;
import dev.bridgecable.tools.internal.kinds.structure.Findings;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.util.ArrayList;
import java.util.List;

/** Runs what a self-anchored model asks of its erection: the free cable and its set-out, and stages or a plan. */
final class SelfAnchoredErection {

    private static final String PLAN =
            "The tensioning plan is the shortest that a beam search found; each operation goes as far as the limits allow.";

    private SelfAnchoredErection() {}

    static List<Findings> run(Entry model, SelfAnchoredResult result, SolveOptions options) {
        List<Findings> findings = new ArrayList<>();
        model.find("free_cable")
                .or(() -> model.find("set_out"))
                .ifPresent(entry -> findings.add(entry.guard(() -> freeCable(model, result))));
        findings.addAll(ErectionJobs.plan(
                model,
                "tensioning",
                PLAN,
                entry -> result.plan(entry.guard(() -> tensioning(entry)).withProgress(options.progress()))));
        findings.addAll(ErectionJobs.stages(model, result::structure, false, options));
        return findings;
    }

    private static Findings freeCable(Entry model, SelfAnchoredResult result) {
        double warming = model.find("free_cable")
                .map(entry -> entry.allow("temperature_change").quantity("temperature_change", TEMPERATURE, 0))
                .orElse(0.0);
        FreeCable alone = model.guard(() -> result.freeCable(warming)); return Findings.of(model.find("set_out").map(entry -> entry.guard(() -> alone.with(SharedKeys.setOut(entry.allow("temperature_changes", "strands", "proof_load", "shop_temperature_change"))))).orElse(alone)); }

private static Tensioning tensioning(Entry entry) {
        entry.allow(
                "props",
                "jacks",
                "max_force",
                "max_extension",
                "max_tower_deflection",
                "min_slip_safety",
                "plate_friction");
        Tensioning request = Tensioning.byJacks(entry.get("jacks").integer());
        request = entry.has("props") ? request.withProps(entry.get("props").quantities(LENGTH)) : request;
        request = entry.applied(request, "max_force", FORCE, Tensioning::withMaxForce);
        request = entry.applied(request, "max_extension", LENGTH, Tensioning::withMaxExtension);
        request = entry.applied(request, "max_tower_deflection", LENGTH, Tensioning::withMaxTowerDeflection);
        request = entry.applied(request, "plate_friction", NONE, Tensioning::withPlateFriction);
        return entry.applied(request, "min_slip_safety", NONE, Tensioning::withMinSlipSafety);
    }
}
