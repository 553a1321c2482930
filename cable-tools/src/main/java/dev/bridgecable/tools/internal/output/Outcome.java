package dev.bridgecable.tools.internal.output;

import dev.bridgecable.bridge.SolvedBridge;
import dev.bridgecable.bridge.SolvedStructure;
import dev.bridgecable.bridge.Structure;
import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.dynamics.Modes;
import dev.bridgecable.export.ExportJob;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.statics.LoadedState;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A finished job, as every writer reads it.
 *
 * @param kind a model's kind, or the name of a command that reads a table
 * @param name the user's name for it
 * @param chapters one for each analysis that ran, the chief one first
 * @param diagnostics every warning, with its file and line
 * @param units in which all but JSON is written
 * @param figures the few numbers for the first page, by chapter
 */
public record Outcome(
        String kind,
        String name,
        Preface preface,
        List<Chapter> chapters,
        List<Diagnostic> diagnostics,
        Units units,
        List<List<KeyFigure>> figures) {
    /**
     * What a report says of a model ahead of its results.
     *
     * @param job the project, number and so on that the file gives
     * @param input the model as it was understood, in the given units; made only for a report
     * @param changes the values that were set in place of the file's own
     */
    public record Preface(Map<String, String> job, Function<Units, List<Table>> input, List<String> changes) {
        public static final List<String> JOB_KEYS = List.of("project", "number", "revision", "by", "checked");

        /** That of a table. */
        static final Preface NONE = new Preface(Map.of(), units -> List.of(), List.of());
    }

    public Outcome(
            String kind,
            String name,
            Preface preface,
            List<Chapter> chapters,
            List<Diagnostic> diagnostics,
            Units units) {
        this(
                kind,
                name,
                preface,
                chapters,
                diagnostics,
                units,
                chapters.stream().map(chapter -> chapter.result().keyFigures()).toList());
    }

    /** For a job that reads a table. */
    public static Outcome of(String kind, String name, Chapter chapter, List<Diagnostic> warnings) {
        return new Outcome(kind, name, Preface.NONE, List.of(chapter), List.copyOf(warnings), Units.KILONEWTON_METRE);
    }

    /** Returns the single results of one class among some. */
    public static <T> List<T> parts(List<Result> results, Class<T> type) {
        return results.stream()
                .flatMap(result -> result.parts().stream())
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    public List<Result> results() {
        return chapters.stream().map(Chapter::result).toList();
    }

    public Outcome changedBy(List<String> changes) {
        return new Outcome(
                kind, name, new Preface(preface.job, preface.input, changes), chapters, diagnostics, units, figures);
    }

    /** Returns whether the job is a bridge, and not a table. */
    public boolean isModel() {
        return !preface.equals(Preface.NONE);
    }

    public Outcome in(Units shown) {
        return new Outcome(kind, name, preface, chapters, diagnostics, shown, figures);
    }

    /** Returns the units of its own numbers, in which JSON is written. */
    public Units ownUnits() {
        return units == Units.KILONEWTON_METRE_AS_US ? Units.KILONEWTON_METRE : units;
    }

    public List<Table> tables() {
        return chapters.stream().flatMap(chapter -> chapter.tables().stream()).toList();
    }

    public List<Drawing> drawings() {
        return results().stream().flatMap(result -> result.drawings().stream()).toList();
    }

    /** Returns the warnings as finished messages. */
    public List<String> warnings() {
        return diagnostics.stream().map(warning -> warning.message(units)).toList();
    }

    /** Returns a chapter's key figures. */
    public List<KeyFigure> figures(Chapter chapter) {
        return figures.get(chapters.indexOf(chapter));
    }

    /** Returns its bridge for another program, with its load cases and modes. */
    public ExportJob export() {
        Structure structure = parts(results(), SolvedStructure.class).stream()
                .findFirst()
                .map(SolvedStructure::structure)
                .or(() -> parts(results(), SolvedBridge.class).stream()
                        .findFirst()
                        .map(SolvedBridge::structure))
                .orElseThrow(() -> Diagnostic.of(
                                "this kind has no finished cable to export. Use 'suspension', 'self-anchored', 'cable-stayed' or 'structure'.")
                        .about("kind")
                        .invalid());
        return new ExportJob(
                name,
                structure,
                parts(results(), LoadedState.class).stream()
                        .map(LoadedState::loads)
                        .toList(),
                parts(results(), Modes.class).stream()
                        .mapToInt(modes -> modes.list().size())
                        .sum());
    }
}
