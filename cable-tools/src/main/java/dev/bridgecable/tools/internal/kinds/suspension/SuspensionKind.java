package dev.bridgecable.tools.internal.kinds.suspension;

import dev.bridgecable.internal.report.CheckReport;
import dev.bridgecable.internal.report.CuttingList;
import dev.bridgecable.report.Table;
import dev.bridgecable.suspension.FreeCableSolver;
import dev.bridgecable.suspension.SuspensionBridge;
import dev.bridgecable.suspension.SuspensionMethod;
import dev.bridgecable.suspension.SuspensionResult;
import dev.bridgecable.suspension.internal.report.SuspensionFigures;
import dev.bridgecable.suspension.internal.report.SuspensionKeys;
import dev.bridgecable.tools.internal.kinds.ModelKind;
import dev.bridgecable.tools.internal.kinds.SolveOptions;
import dev.bridgecable.tools.internal.kinds.Solved;
import dev.bridgecable.tools.internal.kinds.structure.StructureJobs;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.util.List;
import java.util.StringJoiner;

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
                "Dead load",
                describe(method, solver) + furtherMethods(result),
                SuspensionFigures.of(result),
                result,
                comparison,
                List.of(),
                StructureJobs.run(model, result::structure),
                json -> {
                    json.keys(result, SuspensionKeys.RESULT).keys(result.zeroDisplacement(), CheckReport.KEYS);
                });
    }

    private static String furtherMethods(SuspensionResult result) {
        StringJoiner text = new StringJoiner("\n", "\n", "").setEmptyValue("");
        if (result.finished().balance().isPresent()) {
            text.add(
                    "Hanger forces that are not given are those of least bending energy in the girder, within the limits.");
        }
        if (!result.stages().isEmpty()) {
            text.add(
                    "Each stage hangs the same unstressed lengths under that stage's loads, with its saddles locked or free.");
        }
        result.jacking()
                .ifPresent(plan -> text.add(
                        "The jacking plan is a search for the fewest moves of the saddles that keep its limits."));
        result.setOut()
                .ifPresent(sheet ->
                        text.add("The set-out hangs each span alone at each temperature. " + CuttingList.METHOD));
        result.asBuilt()
                .ifPresent(
                        built -> text.add(
                                "As built, each span's unstressed length is fitted to its surveyed level, and the finished state is solved again with the clamps at their design x."));
        result.tolerances()
                .ifPresent(
                        study -> text.add(
                                "The tolerance study takes its errors as independent and normal. It gives their effects from derivatives, and from a solve of each random sample."));
        return text + CheckReport.method(result.zeroDisplacement());
    }

    private static String describe(SuspensionMethod method, FreeCableSolver solver) {
        String finished = switch (method) {
            case CATENARY -> "exact elastic catenaries between the hangers, over circular saddles";
            case NODAL_LINE -> "straight elastic bars between the hangers, on point saddles (Dong et al. 2020)";
            case PARABOLA -> "one parabola in each span, on point saddles (Dong et al. 2020)";
        };
        String free = solver == FreeCableSolver.NEWTON
                ? "Newton's method on all spans and saddles together"
                : "the non-slip bisection of Dai, Zhu and Hu (2023)";
        return "The finished state is " + finished + ", with every saddle balanced along its plane. The free cable has"
                + " the same unstressed lengths, hung bare as elastic catenaries, and is solved by " + free + ".";
    }
}
