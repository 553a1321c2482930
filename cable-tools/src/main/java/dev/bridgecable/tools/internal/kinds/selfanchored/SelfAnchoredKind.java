package dev.bridgecable.tools.internal.kinds.selfanchored;

import dev.bridgecable.report.Table;
import dev.bridgecable.selfanchored.CableSolver;
import dev.bridgecable.selfanchored.SelfAnchoredBridge;
import dev.bridgecable.selfanchored.SelfAnchoredMethod;
import dev.bridgecable.selfanchored.SelfAnchoredResult;
import dev.bridgecable.tools.internal.kinds.ModelKind;
import dev.bridgecable.tools.internal.kinds.SolveOptions;
import dev.bridgecable.tools.internal.kinds.Solved;
import dev.bridgecable.tools.internal.kinds.structure.StructureJobs;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.util.List;
import java.util.stream.Stream;

/** {@code kind: self-anchored}. */
public final class SelfAnchoredKind implements ModelKind {
    @Override
    public String name() {
        return "self-anchored";
    }

    @Override
    public Solved solve(Entry model, SolveOptions options) {
        options.allow(name(), "method", "solver", "compare");
        SelfAnchoredMethod method = options.choice("method", SelfAnchoredMethod.CATENARY);
        CableSolver solver = options.choice("solver", CableSolver.NEWTON);
        SelfAnchoredBridge bridge = new SelfAnchoredReader(model).bridge();
        SelfAnchoredResult result = method == SelfAnchoredMethod.CATENARY ? bridge.solve(solver) : bridge.solve(method);
        List<Table> comparison = options.has("compare") ? bridge.compare() : List.of();
        return new Solved(
                result.title(), result.description(), result.keyFigures(),
                result,
                comparison,
                List.of(),
                Stream.concat(
                                StructureJobs.run(model, result::structure).stream(),
                                SelfAnchoredErection.run(model, result, options).stream())
                        .toList(),
                json -> json.data(result.data()));
    }
}
