package dev.bridgecable.tools.internal.kinds.stayed;

import dev.bridgecable.internal.report.CheckReport;
import dev.bridgecable.stayed.CableStayedResult;
import dev.bridgecable.stayed.internal.report.CableStayedTables;
import dev.bridgecable.stayed.internal.report.StayFigures;
import dev.bridgecable.tools.internal.kinds.ModelKind;
import dev.bridgecable.tools.internal.kinds.SolveOptions;
import dev.bridgecable.tools.internal.kinds.Solved;
import dev.bridgecable.tools.internal.kinds.structure.ErectionJobs;
import dev.bridgecable.tools.internal.kinds.structure.StructureJobs;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.util.List;
import java.util.stream.Stream;

/** {@code kind: cable-stayed}. */
public final class CableStayedKind implements ModelKind {
    private static final String METHOD =
            "Of the stay tensions that hold the design geometry in equilibrium within the limits,"
                    + " those of least bending energy in girder and towers. Each stay is an elastic catenary. Stay values are for"
                    + " one stay, on the +y side; girder and tower values are for the whole bridge.";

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
                "Dead load",
                METHOD + CheckReport.method(result.zeroDisplacement()),
                StayFigures.of(result),
                result,
                List.of(),
                List.of(),
                Stream.of(
                                List.of(StayCuttingList.of(model, CableStayedTables.ropes(result.finished()))),
                                StructureJobs.run(model, result::structure),
                                ErectionJobs.plan(
                                        model,
                                        "cantilever",
                                        CantileverReader.METHOD,
                                        entry -> result.plan(entry.guard(() -> CantileverReader.read(entry))
                                                .withProgress(options.progress()))),
                                ErectionJobs.stages(model, result::structure, true, options))
                        .flatMap(List::stream)
                        .toList(),
                json -> json.keys(result, CableStayedTables.RESULT).keys(result.zeroDisplacement(), CheckReport.KEYS));
    }
}
