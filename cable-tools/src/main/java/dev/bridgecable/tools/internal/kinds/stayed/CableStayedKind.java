package dev.bridgecable.tools.internal.kinds.stayed;

import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.erection.CuttingList;
import dev.bridgecable.erection.SetOut;
import dev.bridgecable.model.Require;
import dev.bridgecable.stayed.CableStayedResult;
import dev.bridgecable.tools.internal.kinds.ModelKind;
import dev.bridgecable.tools.internal.kinds.SharedKeys;
import dev.bridgecable.tools.internal.kinds.SolveOptions;
import dev.bridgecable.tools.internal.kinds.Solved;
import dev.bridgecable.tools.internal.kinds.structure.ErectionJobs;
import dev.bridgecable.tools.internal.kinds.structure.Findings;
import dev.bridgecable.tools.internal.kinds.structure.StructureJobs;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.util.List;
import java.util.stream.Stream;

/** {@code kind: cable-stayed}. */
public final class CableStayedKind implements ModelKind {

    @Override
    public String name() {
        return "cable-stayed";
    }

    @Override
    public Solved solve(Entry model, SolveOptions options) {
        // Only loads give anything to compare, and then the answer is that the theory does not apply.
        options.allow(
                name(), model.has("load_cases") || model.has("traffic") ? new String[] {"compare"} : new String[0]);
        CableStayedResult result = new CableStayedReader(model).bridge().solve();
        return new Solved(
                result.title(), result.description(), result.keyFigures(),
                result,
                List.of(),
                List.of(),
                Stream.of(
                                List.of(cuttingList(model, result)),StructureJobs.run(model, result::structure),
                                ErectionJobs.plan(
                                        model,
                                        "cantilever",
                                        CantileverReader.METHOD,
                                        entry -> result.plan(entry.guard(() -> CantileverReader.read(entry))
                                                .withProgress(options.progress()))),
                                ErectionJobs.stages(model, result::structure, true, options))
                        .flatMap(List::stream)
                        .toList(),
                json -> json.data(result.data()));
    }

/** A cable-stayed bridge's {@code set_out} says only how the shop measures. The list is in JSON only where the model has it. */
    private static Findings cuttingList(Entry model, CableStayedResult result) {
        return model.find("set_out").map(entry -> Findings.of(result.cuttingList(entry.guard(() -> SharedKeys.setOut(entry.allow("proof_load", "shop_temperature_change", "fittings"))),
                entry.guard(() -> Require.notNegative("fittings", entry.quantity("fittings", LENGTH, 0), LENGTH)))))
                .orElseGet(() -> { CuttingList list = result.cuttingList(SetOut.at(0), 0); return Findings.of(list.description(), list, json -> {}).headed(list.title(), List.of()); });
    }
}
