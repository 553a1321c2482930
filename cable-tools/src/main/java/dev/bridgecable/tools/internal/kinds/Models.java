package dev.bridgecable.tools.internal.kinds;

import dev.bridgecable.internal.Problem;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Result;
import dev.bridgecable.model.Table;
import dev.bridgecable.tools.internal.kinds.deflection.DeflectionKind;
import dev.bridgecable.tools.internal.kinds.selfanchored.SelfAnchoredKind;
import dev.bridgecable.tools.internal.kinds.stayed.CableStayedKind;
import dev.bridgecable.tools.internal.kinds.structure.Findings;
import dev.bridgecable.tools.internal.kinds.suspension.SuspensionKind;
import dev.bridgecable.tools.internal.output.Json;
import dev.bridgecable.tools.internal.output.Outcome;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a model file of any kind, and solves it. */
public final class Models {
    public static final List<ModelKind> KINDS =
            List.of(new SuspensionKind(), new SelfAnchoredKind(), new CableStayedKind(), new DeflectionKind());

    private Models() {}

    public static Outcome solve(Entry model, SolveOptions options) {
        Entry format = model.get("format");
        if (format.integer() != 1) {
            throw format.refuse("this version reads 'format: 1' only. The file may need a newer Bridge Cable.");
        }
        ModelKind kind = model.get("kind").choice(KINDS, ModelKind::name);
        Solved solved = explained(model, () -> kind.solve(model, options));
        List<Table> tables = new ArrayList<>(model.guard(solved.result()::tables));
        List<Findings> analyses = solved.analyses();
        analyses.forEach(analysis -> tables.addAll(analysis.tables()));
        tables.addAll(solved.comparison());
        List<String> warnings = Stream.of(
                        UnusualValues.of(model),
                        model.guard(solved.result()::warnings),
                        analyses.stream()
                                .flatMap(analysis -> analysis.warnings().stream())
                                .toList(),
                        solved.comparisonWarnings())
                .flatMap(List::stream)
                .map(model::describe)
                .distinct()
                .toList();
        String name = model.find("name").map(Entry::text).orElse("Unnamed bridge");
        return new Outcome(
                kind.name(),
                name,
                Stream.concat(Stream.of(solved.method()), analyses.stream().map(Findings::method))
                        .collect(Collectors.joining(" ")),
                solved.result(),
                tables,
                () -> Stream.concat(
                                solved.result().drawings().stream(),
                                analyses.stream().flatMap(analysis -> analysis.drawings().get().stream()))
                        .toList(),
                warnings,
                solved.json().andThen(json -> {
                    analyses.forEach(analysis -> analysis.json().accept(json));
                    compare(json, solved.comparison());
                }),
                analyses.stream()
                        .<Result>flatMap(analysis -> analysis.results().stream())
                        .toList());
    }

    /** A slip of a unit is the likeliest cause of a model without a solution, so any is listed under the refusal. */
    private static Solved explained(Entry model, Supplier<Solved> solve) {
        try {
            return model.guard(solve);
        } catch (NoSolutionException e) {
            String slips = UnusualValues.of(model).stream()
                    .limit(10)
                    .map(slip -> "\nWarning: " + model.describe(slip))
                    .collect(Collectors.joining());
            throw new NoSolutionException(
                    Problem.from(e.diagnostic()).followedBy(slips), e.history().orElse(null));
        }
    }

    private static void compare(Json json, List<Table> tables) {
        if (!tables.isEmpty()) {
            json.object(
                    "compare",
                    () -> tables.forEach(table -> json.rows(table.name().replace("compare_", ""), table)));
        }
    }
}
