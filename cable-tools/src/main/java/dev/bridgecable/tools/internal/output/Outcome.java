package dev.bridgecable.tools.internal.output;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A finished job, as every writer reads it.
 *
 * @param kind a model's kind, or the name of a command that reads a table
 * @param name the user's name for it
 * @param result the library's result, for its exports
 * @param analyses the results of a model's load cases, modes and the like
 * @param chapters one for each analysis that ran, the chief one first
 * @param diagnostics every warning, with its file and line
 * @param json writes the result's keys into the open root object
 * @param units in which all but JSON is written
 */
public record Outcome(
        String kind,
        String name,
        Result result,
        List<Result> analyses,
        Preface preface,
        List<Chapter> chapters,
        List<Diagnostic> diagnostics,
        Consumer<Json> json,
        Units units) {

    /**
     * What a report says of a model ahead of its results.
     *
     * @param job the project, number and so on that the file gives
     * @param input the model as it was understood, in the given units; made only for a report
     */
    public record Preface(Map<String, String> job, Function<Units, List<Table>> input) {
        public static final List<String> JOB_KEYS = List.of("project", "number", "revision", "by", "checked");

        public static final Preface NONE = new Preface(Map.of(), units -> List.of());
    }

    /** For a job that reads a table. */
    public static Outcome of(
            String kind,
            String name,
            Result result,
            Chapter chapter,
            List<? extends Diagnostic> warnings,
            Consumer<Json> json) {
        return new Outcome(
                kind,
                name,
                result,
                List.of(),
                Preface.NONE,
                List.of(chapter),
                List.copyOf(warnings),
                json,
                Units.KILONEWTON_METRE);
    }

    /** Returns the job with more keys of JSON ahead of its own. */
    public Outcome adding(Consumer<Json> keys) {
        return new Outcome(kind, name, result, analyses, preface, chapters, diagnostics, keys.andThen(json), units);
    }

    /** Returns whether the job came from a model file, and not from a table. */
    public boolean isModel() {
        return !preface.equals(Preface.NONE);
    }

    public Outcome in(Units shown) {
        return new Outcome(kind, name, result, analyses, preface, chapters, diagnostics, json, shown);
    }

    public List<Table> tables() {
        return chapters.stream().flatMap(chapter -> chapter.tables().stream()).toList();
    }

    public List<Drawing> drawings() {
        return chapters.stream()
                .flatMap(chapter -> chapter.drawings().get().stream())
                .toList();
    }

    /** Returns the warnings as finished messages. */
    public List<String> warnings() {
        return diagnostics.stream().map(warning -> warning.message(units)).toList();
    }
}
