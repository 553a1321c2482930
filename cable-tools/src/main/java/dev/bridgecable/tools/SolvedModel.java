package dev.bridgecable.tools;

import dev.bridgecable.dynamics.Buckling;
import dev.bridgecable.dynamics.Modes;
import dev.bridgecable.erection.ErectionResult;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.selfanchored.SelfAnchoredResult;
import dev.bridgecable.selfanchored.deflection.DeflectionResult;
import dev.bridgecable.statics.LoadCases;
import dev.bridgecable.statics.LoadedState;
import dev.bridgecable.stayed.CableStayedResult;
import dev.bridgecable.suspension.SuspensionResult;
import dev.bridgecable.tools.internal.output.Chapter;
import dev.bridgecable.tools.internal.output.HtmlReport;
import dev.bridgecable.tools.internal.output.InputRecord;
import dev.bridgecable.tools.internal.output.Json;
import dev.bridgecable.tools.internal.output.Outcome;
import dev.bridgecable.tools.internal.output.ReportFolder;
import dev.bridgecable.tools.internal.output.SafeFiles;
import dev.bridgecable.tools.internal.output.TextPage;
import dev.bridgecable.traffic.Envelope;
import dev.bridgecable.traffic.Envelopes;
import dev.bridgecable.traffic.InfluenceCurve;
import dev.bridgecable.traffic.InfluenceCurves;
import dev.bridgecable.traffic.TrafficEnvelope;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A solved model file, sweep or table: the library's result in kN, m, kN/m², radians and °C, and its report. Immutable. */
public final class SolvedModel {
    private final Outcome outcome;
    private final Supplier<InputRecord> input;
    private final List<String> notes;

    SolvedModel(Outcome outcome, Supplier<InputRecord> input, List<String> notes) {
        this.notes = List.copyOf(notes);
        this.outcome = outcome;
        this.input = input;
    }

    /**
     * Returns the report of results that a program solved, in the units that their bridge states. Load cases, influence lines and envelopes are each put side by side.
     *
     * @param first the solved bridge, or for a structure of your own any of its results
     * @throws InvalidInputException if two results are of one other analysis, or their units differ
     */
    public static SolvedModel of(String name, Result first, Result... more) {
        List<Result> given = Stream.concat(Stream.of(first), Stream.of(more)).toList();
        List<Result> results = given.stream()
                .flatMap(result -> result.parts().stream())
                .map(part -> part instanceof LoadedState
                        ? new LoadCases(Outcome.parts(given, LoadedState.class))
                        : part instanceof InfluenceCurve
                                ? new InfluenceCurves(Outcome.parts(given, InfluenceCurve.class))
                                : part instanceof Envelope ? new Envelopes(Outcome.parts(given, Envelope.class)) : part)
                .distinct()
                .toList();
        if (results.stream().map(Result::title).distinct().count() < results.size()
                || given.stream().anyMatch(result -> result.units() != first.units())) {
            throw Diagnostic.of(
                            "a report is of one bridge in one set of units, with one result of each analysis. Make a report for each.")
                    .about("results")
                    .invalid();
        }
        String kind = first instanceof SuspensionResult
                ? "suspension"
                : first instanceof SelfAnchoredResult
                        ? "self-anchored"
                        : first instanceof CableStayedResult
                                ? "cable-stayed"
                                : first instanceof DeflectionResult ? "deflection-theory" : "structure";
        List<Chapter> chapters =
                results.stream().map(result -> Chapter.of(name, result)).toList();
        Set<String> said = new HashSet<>();
        List<Diagnostic> warnings = chapters.stream()
                .flatMap(chapter -> chapter.review().warnings().stream())
                .filter(warning -> said.add(warning.toString()))
                .toList();
        return new SolvedModel(
                new Outcome(
                        kind,
                        name,
                        new Outcome.Preface(Map.of(), units -> List.of(), List.of()),
                        chapters,
                        warnings,
                        first.units()),
                () -> InputRecord.NONE,
                List.of());
    }

    /** Returns the file's {@code kind}, such as {@code suspension}; for a table, its command, such as {@code stays}. */
    public String kind() {
        return outcome.kind();
    }

    /** Returns the file's {@code name}; for a table, its file's. */
    public String name() {
        return outcome.name();
    }

    /** Returns the library's result, whatever the kind. */
    public Result result() {
        return outcome.results().get(0);
    }

    /**
     * Returns the library's result as the class of its kind.
     *
     * @throws InvalidInputException if the model is of another kind; the message names the right class
     */
    public <T extends Result> T result(Class<T> type) {
        if (!type.isInstance(result())) {
            throw Diagnostic.of(
                            "the result of this {} model is a {}, not a {}.",
                            kind(),
                            result().getClass().getSimpleName(),
                            type.getSimpleName())
                    .about("kind")
                    .invalid();
        }
        return type.cast(result());
    }

    /**
     * Returns all the results of a class that the file asked for, in its order: a {@link LoadedState} for each load case, an
     * {@link InfluenceCurve} for each line, a {@link TrafficEnvelope} for each traffic, and its {@link Modes}, {@link
     * Buckling} and {@link ErectionResult}. With {@code Result.class}, they follow {@link #result()}.
     */
    public <T extends Result> List<T> results(Class<T> type) {
        return Outcome.parts(outcome.results(), type);
    }

    /** Returns the result's tables, then any that an option asked for. */
    public List<Table> tables() {
        return List.copyOf(outcome.tables());
    }

    /** Returns the warnings with their lines: the result's own, and those of values that look like a slip of units. */
    public List<String> warnings() {
        return outcome.warnings();
    }

    /** Returns the {@link #warnings}, one for one, with their places, quantities and values as data. */
    public List<Diagnostic> diagnostics() {
        return List.copyOf(outcome.diagnostics());
    }

    /** Returns what was left out or assumed in reading a table, such as a column that is not known. */
    public List<String> notes() {
        return notes;
    }

    /**
     * Returns this model with its text, warnings, report, drawings and spreadsheets in other units, as {@code --units us}
     * gives with {@link Units#KILONEWTON_METRE_AS_US}. The result's own numbers and the JSON do not change.
     */
    public SolvedModel withUnits(Units units) {
        if (outcome.in(units).ownUnits() != outcome.ownUnits()) {
            throw Diagnostic.of(
                            "the model is in {}, and cannot be shown in {}. Only kN and m can be shown in other units, as KILONEWTON_METRE_AS_US.",
                            outcome.ownUnits(),
                            units)
                    .about("units")
                    .invalid();
        }
        return new SolvedModel(outcome.in(units), input, notes);
    }

    /** Returns what {@code cable solve --json} prints. */
    public String toJson() {
        return SafeFiles.text(out -> Json.write(outcome, out));
    }

    /** Returns the report as one HTML page. */
    public String toHtml() {
        return SafeFiles.text(out -> HtmlReport.write(outcome, input.get(), out));
    }

    /**
     * Writes what {@code cable solve --out} writes, each file whole, and makes the folder if there is none.
     *
     * @return the files written, {@code report.html} first
     * @throws UncheckedIOException if a file cannot be written
     * @throws InvalidInputException if a file would take the place of an input or of a folder
     */
    public List<Path> writeReport(Path folder) {
        return ReportFolder.write(outcome, input.get(), folder);
    }

    /**
     * Returns the bridge for another program, with the file's name, load cases and modes.
     *
     * @throws InvalidInputException for deflection theory, a sweep or a table, which have no structure
     */
    public Export export() {
        return new Export(outcome.export(), input.get().paths());
    }

    /** Returns the key figures, the checks and the chief tables with their units, then the first warnings. */
    @Override
    public String toString() {
        return TextPage.summary(outcome);
    }
}
