package dev.bridgecable.tools.internal.kinds;

import dev.bridgecable.report.Result;
import dev.bridgecable.stayed.CableStayedBridge;
import dev.bridgecable.stayed.CableStayedResult;
import dev.bridgecable.stayed.Cantilever;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.util.List;
import java.util.stream.Stream;

/** Reads and solves a model of kind {@code cable-stayed}. */
final class CableStayedReader {
    private CableStayedReader() {}

    static List<Result> solve(Entry model, SolveOptions options) {
        // Only loads give anything to compare, and then the answer is that the theory does not apply.
        options.allow(
                "cable-stayed",
                model.has("load_cases") || model.has("traffic") ? new String[] {"compare"} : new String[0]);
        BridgeReader shared = new BridgeReader(model);
        model.get("girder");
        CableStayedBridge.Builder bridge = shared.fill(CableStayedBridge.builder());
        Stream.of("towers", "fans").forEach(model::get);
        model.each("towers", (entry, number) -> shared.upright(entry)).forEach(bridge::tower);
        FanReader.fans(model, shared).forEach(bridge::fan);
        CableStayedResult result =
                shared.sized(bridge.build(), CableStayedBridge.class).solve();
        List<Result> results = StructureJobs.after(result, model, shared);
        StructureJobs.erection(
                        model,
                        result,
                        "cantilever",
                        entry ->
                                result.plan(entry.guard(() -> cantilever(entry)).withProgress(options.progress())),
                        options)
                .ifPresent(results::add);
        StructureJobs.compare(results, options, List::of);
        return results;
    }

    private static Cantilever cantilever(Entry entry) {
        Cantilever request = Cantilever.byCrane(entry.number("crane"));
        for (Entry length : entry.list("falsework")) {
            Cantilever before = request;
            request = length.guard(() -> before.withFalsework(length.number("from"), length.number("to")));
        }
        request = entry.applied(request, "min_stress", Cantilever::withMinStress);
        return entry.applied(request, "max_stress", Cantilever::withMaxStress);
    }
}
