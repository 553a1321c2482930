package dev.bridgecable.tools.internal.kinds;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.tools.internal.kinds.deflection.DeflectionKind;
import dev.bridgecable.tools.internal.kinds.selfanchored.SelfAnchoredKind;
import dev.bridgecable.tools.internal.kinds.stayed.CableStayedKind;
import dev.bridgecable.tools.internal.kinds.structure.Findings;
import dev.bridgecable.tools.internal.kinds.structure.TheoryComparison;
import dev.bridgecable.tools.internal.kinds.suspension.SuspensionKind;
import dev.bridgecable.tools.internal.output.Chapter;
import dev.bridgecable.tools.internal.output.Json;
import dev.bridgecable.tools.internal.output.Outcome;
import dev.bridgecable.tools.internal.yaml.Entry;
import dev.bridgecable.tools.internal.yaml.InputTables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads a model file of any kind, and solves it. */
public final class Models {
    public static final List<ModelKind> KINDS =
            List.of(new SuspensionKind(), new SelfAnchoredKind(), new CableStayedKind(), new DeflectionKind());

    private static final String COMPARE = "compare_";

    private Models() {}

    public static Outcome solve(Entry model, SolveOptions options) {
        Entry format = model.get("format");
        if (format.integer() != 1) {
            throw format.refuse("this version reads 'format: 1' only. The file may need a newer Bridge Cable.");
        }
        ModelKind kind = model.get("kind").choice(KINDS, ModelKind::name);
        Map<String, String> job = job(model);
        Solved solved = explained(model, () -> kind.solve(model, options));
        List<Findings> analyses = options.has("compare")
                ? model.guard(() -> TheoryComparison.after(solved.analyses()))
                : solved.analyses();

        Result result = solved.result();
        List<Chapter> chapters = new ArrayList<>();
        chapters.add(model.guard(
                () -> Chapter.of(solved.title(), solved.method(), solved.figures(), result, result.tables())));
        analyses.forEach(analysis -> chapters.add(analysis.chapter()));
        if (!(kind instanceof DeflectionKind)) {
            noteUnasked(model, chapters);
        }
        if (!solved.comparison().isEmpty()) {
            chapters.add(new Chapter(
                    Chapter.COMPARISON,
                    "The same bridge is solved in each of these ways.",
                    List.of(),
                    Review.of(List.copyOf(solved.comparisonWarnings())),
                    solved.comparison(),
                    List::of));
        }
        Set<String> said = new HashSet<>();
        List<Diagnostic> warnings = Stream.<Diagnostic>concat(
                        UnusualValues.of(model).stream(),
                        chapters.stream().flatMap(chapter -> chapter.review().warnings().stream()))
                .<Diagnostic>map(model::locate)
                .filter(warning -> said.add(warning.toString()))
                .toList();
        return new Outcome(
                kind.name(),
                model.find("name").map(Entry::text).orElse("Unnamed bridge"),
                result,
                analyses.stream()
                        .<Result>flatMap(analysis -> analysis.results().stream())
                        .toList(),
                new Outcome.Preface(job, units -> InputTables.of(model, kind.name(), units)),
                chapters,
                warnings,
                solved.json().andThen(json -> {
                    analyses.forEach(analysis -> analysis.json().accept(json));
                    compare(
                            json,
                            chapters.stream()
                                    .flatMap(chapter -> chapter.tables().stream())
                                    .filter(table -> table.name().startsWith(COMPARE))
                                    .toList());
                }),
                Units.KILONEWTON_METRE);
    }

    /** A field may be left blank, to be signed by hand. */
    private static Map<String, String> job(Entry model) {
        Map<String, String> job = new LinkedHashMap<>();
        model.ifPresent("job", block -> {
            block.allow(Outcome.Preface.JOB_KEYS.toArray(String[]::new));
            Outcome.Preface.JOB_KEYS.forEach(key ->
                    block.find(key).filter(field -> !field.isBlank()).ifPresent(field -> job.put(key, field.text())));
        });
        return job;
    }

    private static void noteUnasked(Entry model, List<Chapter> chapters) {
        List<String> unasked = Stream.of("Load cases", "Traffic", "Buckling", "Erection")
                .filter(title ->
                        chapters.stream().noneMatch(chapter -> chapter.title().equals(title)))
                .filter(title ->
                        !title.equals("Erection") || model.list("stages").isEmpty())
                .map(title -> title.toLowerCase(Locale.ROOT))
                .toList();
        if (!unasked.isEmpty()) {
            chapters.get(0).review().omit("What the model does not ask for: " + String.join(", ", unasked));
        }
    }

    /** A slip of a unit is the likeliest cause of a model without a solution, so any is listed under the refusal. */
    private static Solved explained(Entry model, Supplier<Solved> solve) {
        try {
            return model.guard(solve);
        } catch (NoSolutionException e) {

            Diagnostic explained = e.diagnostic();
            for (Diagnostic slip : UnusualValues.of(model).stream().limit(10).toList()) {
                explained = explained.above(Diagnostic.of("Warning: {}", model.locate(slip)));
            }
            throw new NoSolutionException(explained, e.history().orElse(null));
        }
    }

    private static void compare(Json json, List<Table> tables) {
        if (!tables.isEmpty()) {
            json.object(
                    "compare",
                    () -> tables.forEach(table -> json.rows(table.name().replace(COMPARE, ""), table)));
        }
    }
}
