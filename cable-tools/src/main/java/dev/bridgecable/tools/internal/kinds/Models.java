package dev.bridgecable.tools.internal.kinds;

import dev.bridgecable.bridge.Sizes;
import dev.bridgecable.bridge.SolvedBridge;
import dev.bridgecable.erection.ErectionResult;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Result;
import dev.bridgecable.tools.internal.output.Chapter;
import dev.bridgecable.tools.internal.output.Outcome;
import dev.bridgecable.tools.internal.yaml.Entry;
import dev.bridgecable.tools.internal.yaml.InputTables;
import dev.bridgecable.tools.internal.yaml.ModelKey;
import dev.bridgecable.verification.Verification;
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
    private Models() {}

    public static Outcome solve(Entry model, SolveOptions options) {
        Entry format = model.get("format");
        if (format.integer() != 1) {
            throw format.refuse("this version reads 'format: 1' only. The file may need a newer Bridge Cable.");
        }
        String kind = model.get("kind").choice(List.copyOf(ModelKey.KINDS.keySet()), word -> word);
        Map<String, String> job = job(model.checked());
        List<Result> results = explained(model, () -> switch (kind) {
            case "suspension" -> SuspensionReader.solve(model, options);
            case "self-anchored" -> SelfAnchoredReader.solve(model, options);
            case "cable-stayed" -> CableStayedReader.solve(model, options);
            case "structure" -> MembersReader.solve(model, options);
            default -> DeflectionReader.solve(model, options);
        });
        String name = model.text("name", "Unnamed bridge");
        List<Chapter> chapters = model.guard(() -> StructureJobs.withErection(results).stream()
                .map(result -> withFiles(model, Chapter.of(name, result)))
                .toList());
        if (!kind.equals("deflection-theory") && !DesignReader.isAsked(model)) {
            chapters.get(0)
                    .review()
                    .omit("Factored combinations, fatigue and the loss of a cable, which the model does not ask for");
        }
        if (results.get(0) instanceof SolvedBridge) {
            noteUnasked(model, chapters);
        }
        Set<String> said = new HashSet<>();
        List<Diagnostic> warnings = Stream.concat(
                        UnusualValues.of(model).stream(),
                        chapters.stream().flatMap(chapter -> chapter.review().warnings().stream()))
                .map(model::locate)
                .filter(warning -> said.add(warning.toString()))
                .toList();
        return new Outcome(
                kind,
                name,
                new Outcome.Preface(job, units -> InputTables.of(model, kind, units), List.of()),
                chapters,
                warnings,
                Units.KILONEWTON_METRE);
    }

    private static Chapter withFiles(Entry model, Chapter chapter) {
        if (chapter.result() instanceof Verification verified && model.has("design")) {
            return chapter.withFile("combinations.yaml", units -> DesignWriter.combinations(verified));
        }
        if (chapter.result() instanceof Sizes sizes) {
            return chapter.withFile("sized.yaml", units -> DesignWriter.sized(model, sizes));
        }
        return chapter.result() instanceof ErectionResult stages
                        && stages.plan().isPresent()
                ? chapter.withFile(
                        "plan.yaml",
                        units -> PlanWriter.model(model, stages.plan().get().key(), stages))
                : chapter;
    }

    /** A field may be left blank, to be signed by hand. */
    private static Map<String, String> job(Entry model) {
        Map<String, String> job = new LinkedHashMap<>();
        model.ifPresent("job", block -> {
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
    private static List<Result> explained(Entry model, Supplier<List<Result>> solve) {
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
}
