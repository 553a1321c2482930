package dev.bridgecable.tools.internal.record;

import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.stayed.Spectrum;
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
import org.jspecify.annotations.Nullable;

/** Reads an accelerometer's record, as text or a workbook, straight into its spectrum. */
public final class RecordFile {
    /** A day at 200 Hz with a clock time and three channels is about 1 GB. */
    private static final int MEGABYTES = 8192;

    private final TableFile file;
    private final String name;
    private final RecordOptions options;
    private final List<List<String>> head = new ArrayList<>();
    private final List<Integer> headNumbers = new ArrayList<>();
    private @Nullable RecordSamples samples;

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
            throw e.diagnostic().in(file.source().name()).invalid();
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
                Chapter.of(spectrum, spectrum.tables()),
                spectrum.warnings().stream()
                        .map(warning -> warning.in(file.source().name()))
                        .toList());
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
        if (samples != null) {
            sample(samples, line, cells);
            return;
        }
        head.add(cells);
        headNumbers.add(line);
        if (head.size() == RecordLayout.HEAD) {
            samples = begin();
        }
    }

    private RecordSamples begin() {
        RecordLayout layout =
                RecordLayout.of(name, head, options.sampleRate(), file.options().decimal());
        RecordSamples begun = new RecordSamples(layout, options);
        for (int i = layout.start; i < head.size(); i++) {
            sample(begun, headNumbers.get(i), head.get(i));
        }
        return begun;
    }

    private Spectrum finish() {
        return (samples == null ? begin() : samples).finish();
    }

    private void sample(RecordSamples into, int line, List<String> cells) {
        try {
            into.add(line, cells);
        } catch (InvalidInputException e) {
            throw e.diagnostic().in(name + ", line " + line).invalid();
        }
    }
}
