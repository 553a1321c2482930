package dev.bridgecable.tools.internal.kinds;

import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.report.Result;
import dev.bridgecable.selfanchored.CableSolver;
import dev.bridgecable.selfanchored.FreeCable;
import dev.bridgecable.selfanchored.SelfAnchoredBridge;
import dev.bridgecable.selfanchored.SelfAnchoredMethod;
import dev.bridgecable.selfanchored.SelfAnchoredResult;
import dev.bridgecable.selfanchored.Tensioning;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.util.List;

/** Reads and solves a model of kind {@code self-anchored}. */
final class SelfAnchoredReader {
    private SelfAnchoredReader() {}

    static List<Result> solve(Entry model, SolveOptions options) {
        options.allow("self-anchored", "method", "solver", "compare");
        SelfAnchoredMethod method = options.choice("method", SelfAnchoredMethod.CATENARY);
        CableSolver solver = options.choice("solver", CableSolver.NEWTON);
        BridgeReader shared = new BridgeReader(model);
        SelfAnchoredBridge bridge = shared.sized(bridge(model, shared), SelfAnchoredBridge.class);
        SelfAnchoredResult result = method == SelfAnchoredMethod.CATENARY ? bridge.solve(solver) : bridge.solve(method);
        List<Result> results = StructureJobs.after(result, model, shared);
        if (model.has("free_cable") || model.has("set_out")) {
            FreeCable free = result.freeCable(shared.freeCable());
            results.add(model.find("set_out")
                    .map(entry -> entry.guard(() -> free.with(BridgeReader.setOut(entry))))
                    .orElse(free));
        }
        StructureJobs.erection(
                        model,
                        result,
                        "tensioning",
                        entry ->
                                result.plan(entry.guard(() -> tensioning(entry)).withProgress(options.progress())),
                        options)
                .ifPresent(results::add);
        StructureJobs.compare(results, options, bridge::compare);
        return results;
    }

    private static SelfAnchoredBridge bridge(Entry model, BridgeReader shared) {
        SelfAnchoredBridge.Builder bridge = SelfAnchoredBridge.builder();
        for (Entry entry : model.get("supports").list()) {
            String name = entry.get("name").text();
            Point point = new Point(entry.number("x"), entry.number("y"), entry.number("z"));
            entry.find("tower")
                    .ifPresentOrElse(
                            tower -> bridge.tower(
                                    shared.tower(tower, new Place("support " + name, ""), name, point.x(), point::z),
                                    point),
                            () -> bridge.anchor(name, point));
        }
        shared.fill(bridge).axialEnergy(model.get("girder").isSet("axial_energy"));
        model.get("spans").list().forEach(span -> bridge.span(shared.span(span)));
        FanReader.addTo(bridge, model, shared);
        return bridge.build();
    }

    private static Tensioning tensioning(Entry entry) {
        Tensioning request = Tensioning.byJacks(entry.get("jacks").integer());
        request = entry.has("props") ? request.withProps(entry.get("props").numbers()) : request;
        request = entry.applied(request, "max_force", Tensioning::withMaxForce);
        request = entry.applied(request, "max_extension", Tensioning::withMaxExtension);
        request = entry.applied(request, "max_tower_deflection", Tensioning::withMaxTowerDeflection);
        request = entry.applied(request, "plate_friction", Tensioning::withPlateFriction);
        return entry.applied(request, "min_slip_safety", Tensioning::withMinSlipSafety);
    }
}
