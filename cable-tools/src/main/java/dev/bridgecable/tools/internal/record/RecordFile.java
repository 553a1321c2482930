package dev.bridgecable.tools.internal.record;

import dev.bridgecable.internal.Problem;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.stayed.Spectrum;
import dev.bridgecable.stayed.internal.report.SurveyKeys;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.input.Source;
import dev.bridgecable.tools.internal.output.Chapter;
import dev.bridgecable.tools.internal.output.Outcome;
import dev.bridgecable.tools.internal.table.TableFile;
import dev.bridgecable.tools.internal.table.TableOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads an accelerometer's record, as text or a workbook, straight into its spectrum. */
public final class RecordFile {
    /** A day at 200 Hz with a clock time and three channels is about 1 GB. */
    private static final int MEGABYTES = 8192;

    /** What loggers write for a sample that they lost. */
    private static final Set<String> LOST = Set.of("", "nan", "na", "n/a", "#n/a", "null", "-");

    private final TableFile file;
    private final String name;
    private final RecordOptions options;
    private final List<List<String>> head = new ArrayList<>();
    private final List<Integer> headNumbers = new ArrayList<>();
    private final Spectrum.Builder spectrum = Spectrum.builder();
    private @Nullable RecordLayout layout;
    private double lastClock;
    /** The seconds in the clock's whole turns so far. */
    private double passed;

    private RecordFile(TableFile file, RecordOptions options) {
        this.file = file;
        this.options = options;
        name = file.source().name();
    }

    public static Spectrum read(TableFile file, RecordOptions options) {
        try {
            return new RecordFile(file, options).read();
        } catch (IOException e) {
            throw file.source().unreadable(e);
        } catch (InvalidInputException e) {
            throw Problem.from(e.diagnostic()).in(file.source().name()).invalid();
        }
    }

    /** Reads a record that a sheet names. */
    public static Spectrum read(Source source, RecordOptions options) {
        try (TableFile file = new TableFile(source, TableOptions.NONE, note -> {})) {
            return read(file, options);
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    /** The job of {@code cable spectrum}. */
    public static Outcome solve(TableFile file, RecordOptions options) {
        Spectrum spectrum = read(file, options);
        return Outcome.of(
                "spectrum",
                file.title(),
                spectrum,
                Chapter.of(
                        "Spectrum",
                        "Welch's spectrum with Hann windows. The numbered peaks are the stiff string's series that explains them best.",
                        List.of(),
                        spectrum,
                        spectrum.tables()),
                spectrum.warnings().stream()
                        .map(warning -> Problem.from(warning).in(file.source().name()))
                        .toList(),
                json -> json.keys(spectrum, SurveyKeys.SPECTRUM));
    }

    private Spectrum read() throws IOException {
        Source source = file.source();
        if (!isPlainFile(source)) {
            if (file.scanSheet(this::add)) {
                return finish();
            }
            source = file.again();
        }
        try (InputStream in = source.path() == null ? source.standardInput() : Files.newInputStream(source.path())) {
            RecordText.scan(name, in, file.options().encoding(), this::add);
        }
        return finish();
    }

    /** Text in a file is read where it lies, so it may be far larger than a table. */
    private static boolean isPlainFile(Source source) throws IOException {
        Path path = source.path();
        if (path == null || !Files.isRegularFile(path)) {
            return false;
        }
        if (Files.size(path) > (long) MEGABYTES << 20) {
            throw source.tooLarge(MEGABYTES);
        }
        try (InputStream in = Files.newInputStream(path)) {
            int first = in.read();
            int second = in.read();
            return !((first == 'P' && second == 'K') || (first == 0xD0 && second == 0xCF));
        }
    }

    private void add(int line, List<String> cells) {
        if (cells.isEmpty()) {
            return;
        }
        if (layout != null) {
            sample(layout, line, cells);
            return;
        }
        head.add(cells);
        headNumbers.add(line);
        if (head.size() == RecordLayout.HEAD) {
            begin();
        }
    }

    private void begin() {
        RecordLayout found =
                new RecordLayout(name, head, options, file.options().decimal());
        layout = found;
        if (!Double.isNaN(found.sampleRate)) {
            spectrum.sampleRate(found.sampleRate);
        }
        for (int i = found.start; i < head.size(); i++) {
            sample(found, headNumbers.get(i), head.get(i));
        }
    }

    private Spectrum finish() {
        if (layout == null) {
            begin();
        }
        return spectrum.build();
    }

    private void sample(RecordLayout columns, int line, List<String> cells) {
        String first = cells.get(0);
        // A remark, but not a spreadsheet's #DIV/0! or #N/A.
        if (first.startsWith("```")
                || (first.startsWith(";") && first.matches("; ?\\p{L}.*"))
                || (first.startsWith("#") && !first.matches("#[A-Z/0]+[!?]|#N/A"))) {
            return;
        }
        try {
            if (cells.size() > columns.width
                    && !Double.isNaN(RecordCells.number(cells.get(cells.size() - 1), columns.decimalComma))) {
                throw Problem.of("it has {} cells, where the other lines have {}.", cells.size(), columns.width)
                        .invalid();
            }
            String cell = cell(cells, columns.channel);
            double value = RecordCells.number(cell, columns.decimalComma);
            if (columns.time < 0) {
                spectrum.add(required(value, cell, "a number"));
                return;
            }
            double time = time(columns, cell(cells, columns.time));
            // With time stamps, a lost sample is only a gap.
            if (!Double.isNaN(value) || !LOST.contains(cell.toLowerCase(Locale.ROOT))) {
                spectrum.add(time, required(value, cell, "a number"));
            }
        } catch (InvalidInputException e) {
            throw Problem.from(e.diagnostic()).in(name + ", line " + line).invalid();
        }
    }

    private double time(RecordLayout columns, String cell) {
        if (!Double.isNaN(columns.timeUnit)) {
            return columns.timeUnit * required(RecordCells.number(cell, columns.decimalComma), cell, "a time");
        }
        double clock = required(RecordCells.clock(cell), cell, "a time of day");
        double period = RecordCells.period(cell);
        passed += clock < lastClock - period / 2 ? period : 0;
        lastClock = clock;
        return clock + passed;
    }

    private static String cell(List<String> cells, int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    private static double required(double value, String cell, String wanted) {
        if (Double.isNaN(value)) {
            throw Problem.of("{} is not {}. Correct it, or cut the record there.", Refusal.quote(cell), wanted)
                    .invalid();
        }
        return value;
    }
}
