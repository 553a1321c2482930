package dev.bridgecable.tools;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.structure.Buckling;
import dev.bridgecable.structure.ErectionResult;
import dev.bridgecable.structure.InfluenceCurve;
import dev.bridgecable.structure.LoadedState;
import dev.bridgecable.structure.Modes;
import dev.bridgecable.structure.TrafficEnvelope;
import dev.bridgecable.tools.internal.export.ExportJob;
import dev.bridgecable.tools.internal.output.HtmlReport;
import dev.bridgecable.tools.internal.output.InputRecord;
import dev.bridgecable.tools.internal.output.Json;
import dev.bridgecable.tools.internal.output.Outcome;
import dev.bridgecable.tools.internal.output.ReportFolder;
import dev.bridgecable.tools.internal.output.SafeFiles;
import dev.bridgecable.tools.internal.output.TextPage;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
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
        return outcome.result();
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
        return Stream.concat(Stream.of(result()), outcome.analyses().stream())
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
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
        return new SolvedModel(outcome.in(units), input, notes);
    }

    /** Returns what {@code cable solve --json} prints. */
    public String toJson() {
        return text(out -> Json.write(outcome, out));
    }

    /** Returns the report as one HTML page. */
    public String toHtml() {
        return text(out -> HtmlReport.write(outcome, input.get(), out));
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
        return new Export(ExportJob.of(outcome), input.get().paths());
    }

    /** Returns the key figures, the checks and the chief tables with their units, then the first warnings. */
    @Override
    public String toString() {
        return TextPage.summary(outcome);
    }

    private static String text(SafeFiles.Text content) {
        StringWriter text = new StringWriter();
        try {
            content.writeTo(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
