package dev.bridgecable.tools.internal.cli;

import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.input.Source;
import dev.bridgecable.tools.internal.output.InputRecord;
import dev.bridgecable.tools.internal.output.Outcome;
import dev.bridgecable.tools.internal.table.DecimalMark;
import dev.bridgecable.tools.internal.table.TableFile;
import dev.bridgecable.tools.internal.table.TableOptions;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The table that a command reads, and what its file may leave open. */
final class TableArguments {
    @Parameters(paramLabel = "TABLE", description = "A CSV or XLSX file, or - for standard input.")
    private Path table = Path.of("-");

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The workbook's sheet, by name or number. Default: the first with known headings.")
    private @Nullable String sheet;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "point or comma, for a table whose numbers do not show it.")
    private @Nullable String decimal;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "A text's encoding, such as Big5. Default: detected.")
    private @Nullable String encoding;

    /** Solves the table with a progress bar, and writes the result. */
    void run(String task, BiFunction<TableFile, ProgressMeter, Outcome> job, OutputOptions output, Console console)
            throws IOException {
        DecimalMark mark = decimal == null ? null : choice("decimal", decimal, DecimalMark.POINT);
        Source source = Source.of(table, console.in());
        try (TableFile file = new TableFile(
                source,
                new TableOptions(sheet, mark, charset()),
                note -> console.err().println("Note: " + note))) {
            Outcome outcome;
            try (ProgressMeter progress = new ProgressMeter(console, task)) {
                outcome = job.apply(file, progress);
            }
            output.write(outcome.after(file.warnings()), () -> InputRecord.read(file.again()), console);
        } catch (OutOfMemoryError e) {
            throw Refusal.outOfMemory(source.name());
        }
    }

    /** Reads a flag as a constant of the same enum as an example. */
    static <E extends Enum<E>> E choice(String flag, String given, E example) {
        List<E> options = List.of(example.getDeclaringClass().getEnumConstants());
        return options.stream()
                .filter(option -> Entry.word(option).equalsIgnoreCase(given))
                .findFirst()
                .orElseThrow(() -> Refusal.badInput("--" + flag + " cannot be " + Refusal.quote(given) + ". Use "
                        + options.stream().map(Entry::word).collect(Collectors.joining(" or ")) + "."));
    }

    private @Nullable Charset charset() {
        try {
            return encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw Refusal.badInput("--encoding is not known. Use a name such as UTF-8, GBK, Big5 or windows-1251.");
        }
    }
}
