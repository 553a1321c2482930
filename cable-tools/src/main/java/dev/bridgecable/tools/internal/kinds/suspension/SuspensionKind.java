package dev.bridgecable.tools.internal.kinds.suspension;

import dev.bridgecable.report.Table;
import dev.bridgecable.suspension.FreeCableSolver;
import dev.bridgecable.suspension.SuspensionBridge;
import dev.bridgecable.suspension.SuspensionMethod;
import dev.bridgecable.suspension.SuspensionResult;
import dev.bridgecable.tools.internal.kinds.ModelKind;
import dev.bridgecable.tools.internal.kinds.SolveOptions;
import dev.bridgecable.tools.internal.kinds.Solved;
import dev.bridgecable.tools.internal.kinds.structure.StructureJobs;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.util.List;

/** {@code kind: suspension}. */
public final class SuspensionKind implements ModelKind {
    @Override
    public String name() {
        return "suspension";
    }

    @Override
    public Solved solve(Entry model, SolveOptions options) {
        options.allow(name(), "method", "free-cable", "compare");
        SuspensionMethod method = options.choice("method", SuspensionMethod.CATENARY);
        FreeCableSolver solver = options.choice("free-cable", FreeCableSolver.NEWTON);
        SuspensionBridge bridge = new SuspensionReader(model).read(options);
        SuspensionResult result = bridge.solve(method, solver);
        List<Table> comparison = options.has("compare") ? bridge.compare() : List.of();
        return new Solved(
                result.title(), result.description(), result.keyFigures(),
                result,
                comparison,
                List.of(),
                StructureJobs.run(model, result::structure),
                json -> json.data(result.data()));
    }
}
