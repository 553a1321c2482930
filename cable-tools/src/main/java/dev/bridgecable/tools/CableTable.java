package dev.bridgecable.tools;

import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.stayed.SolvedStays;
import dev.bridgecable.stayed.Spectrum;
import dev.bridgecable.stayed.TensionSurvey;
import dev.bridgecable.tools.internal.input.Source;
import dev.bridgecable.tools.internal.kinds.SolveOptions;
import dev.bridgecable.tools.internal.output.InputRecord;
import dev.bridgecable.tools.internal.stays.TableJob;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * A CSV or XLSX file for one of the commands that read a table. It is read when it is solved. Immutable, and safe to share
 * between threads.
 *
 * <pre>{@code
 * SolvedModel solved = CableTable.stays(Path.of("stays.xlsx")).withOption("sheet", "North").solve();
 * solved.result(SolvedStays.class).stays();
 * solved.writeReport(Path.of("out"));
 * }</pre>
 */
public final class CableTable {
    private final TableJob job;
    private final Path file;
    private final Map<String, String> options;

    private CableTable(TableJob job, Path file, Map<String, String> options) {
        this.job = job;
        this.file = Objects.requireNonNull(file, "file");
        this.options = options;
    }

    /** Takes a stay schedule, as {@code cable stays} does. Its result is a {@link SolvedStays}. */
    public static CableTable stays(Path file) {
        return new CableTable(TableJob.STAYS, file, Map.of());
    }

    /** Takes single catenaries, as {@code cable segments} does. Its result has only tables. */
    public static CableTable segments(Path file) {
        return new CableTable(TableJob.SEGMENTS, file, Map.of());
    }

    /** Takes a sheet of measured cables, as {@code cable survey} does. Its result is a {@link TensionSurvey}. */
    public static CableTable survey(Path file) {
        return new CableTable(TableJob.SURVEY, file, Map.of());
    }

    /** Takes an accelerometer's record, as {@code cable spectrum} does. Its result is a {@link Spectrum}. */
    public static CableTable spectrum(Path file) {
        return new CableTable(TableJob.SPECTRUM, file, Map.of());
    }

    /**
     * Returns this table with a flag of its command, which {@link #solve} checks.
     *
     * @param name {@code sheet}, {@code decimal} or {@code encoding}; for stays {@code method}, {@code modes}, {@code
     *     divisions}, {@code history} or {@code safety}; for a survey {@code records}; for a spectrum {@code sample-rate}
     *     or {@code channel}
     * @param value as on the command line; for {@code history}, {@code true} or {@code false}
     */
    public CableTable withOption(String name, String value) {
        return new CableTable(job, file, SolveOptions.with(options, name, value, "history"));
    }

    /**
     * Reads and solves the table. Messages start with the file and row.
     *
     * @throws UncheckedIOException if the file cannot be read
     * @throws InvalidInputException if a row or an option is not valid; the message lists the bad rows
     * @throws NoSolutionException if a row has no solution
     */
    public SolvedModel solve() {
        List<String> notes = new ArrayList<>();
        return job.run(
                Source.of(file),
                new SolveOptions(options, SolveOptions.DEFAULTS.progress(), notes::add),
                (outcome, input) -> {
                    // The file may change before a report is asked for.
                    InputRecord record = input.get();
                    return new SolvedModel(outcome, () -> record, notes);
                });
    }

    @Override
    public String toString() {
        return "Table for " + Entry.word(job) + " from " + file
                + (options.isEmpty() ? "" : ", with " + new TreeMap<>(options));
    }
}
