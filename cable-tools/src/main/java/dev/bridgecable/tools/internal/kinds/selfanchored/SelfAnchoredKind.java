package dev.bridgecable.tools.internal.kinds.selfanchored;

import dev.bridgecable.internal.report.CheckReport;
import dev.bridgecable.report.Table;
import dev.bridgecable.selfanchored.CableSolver;
import dev.bridgecable.selfanchored.SelfAnchoredBridge;
import dev.bridgecable.selfanchored.SelfAnchoredMethod;
import dev.bridgecable.selfanchored.SelfAnchoredResult;
import dev.bridgecable.selfanchored.internal.report.SelfAnchoredFigures;
import dev.bridgecable.selfanchored.internal.report.SelfAnchoredKeys;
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
                "Dead load",
                describe(method, solver) + CheckReport.method(result.zeroDisplacement()),
                SelfAnchoredFigures.of(result),
                result,
                comparison,
                List.of(),
                Stream.concat(
                                StructureJobs.run(model, result::structure).stream(),
                                SelfAnchoredErection.run(model, result, options).stream())
                        .toList(),
                json -> json.keys(result, SelfAnchoredKeys.RESULT).keys(result.zeroDisplacement(), CheckReport.KEYS));
    }

    private static String describe(SelfAnchoredMethod method, CableSolver solver) {
        String how = method == SelfAnchoredMethod.SIMPLIFIED
                ? "Parabolic cables and weightless hangers over a level girder of least strain energy"
                        + " (Wang et al. 2010, section 1)."
                : "Cable segments and inclined hangers as elastic catenaries, by "
                        + (solver == CableSolver.NEWTON ? "Newton's" : "the Steffensen–Newton")
                        + " method, coupled with the girder until the horizontal force changes by under 1e-10 of itself"
                        + " (Wang et al. 2010, section 2).";
        return how + " Cable and hanger values are for one of the two cables; girder and tower values are for the"
                + " whole bridge.";
    }
}
