package dev.bridgecable.tools.internal.cli;

import dev.bridgecable.tools.internal.output.InputRecord;
import dev.bridgecable.tools.internal.output.Json;
import dev.bridgecable.tools.internal.output.Outcome;
import dev.bridgecable.tools.internal.output.ReportFolder;
import dev.bridgecable.tools.internal.output.SafeFiles;
import dev.bridgecable.tools.internal.output.TextPage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where and how every solving command writes its result. */
final class OutputOptions {
    @Option(names = "--json", description = "Print one JSON object at full precision, in place of the tables.")
    private boolean json;

    @Option(names = "--full", description = "Print every table: each node, hanger and iteration.")
    private boolean full;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also write report.html, results.json, results.xlsx, CSV tables and SVG drawings there.")
    private @Nullable Path folder;

    /** The files come first, so that a run that cannot write them prints no result. */
    void write(Outcome outcome, Supplier<InputRecord> input, Console console) throws IOException {
        List<String> notes = folder == null ? List.of() : writeFolder(outcome, input.get(), folder);
        if (json) {
            Json.write(outcome, console.out());
        } else {
            TextPage.write(outcome, full, console.out());
        }
        console.out().flush();
        outcome.warnings().forEach(warning -> console.err().println("Warning: " + warning));
        notes.forEach(console.err()::println);
    }

    /** Refuses to write a table or the workbook over a further input. */
    void spare(Set<Path> inputs, Outcome outcome) {
        Path out = folder;
        if (out == null) {
            return;
        }
        Stream.concat(Stream.of("results.xlsx"), outcome.tables().stream().map(table -> table.name() + ".csv"))
                .forEach(name -> inputs.forEach(input -> SafeFiles.spare(out.resolve(name), input)));
    }

    private static List<String> writeFolder(Outcome outcome, InputRecord input, Path folder) {
        List<Path> written = ReportFolder.write(outcome, input, folder);
        String wrote = "Wrote " + written.get(0) + " and " + (written.size() - 1) + " files beside it.";
        List<String> others = ReportFolder.strangers(folder, written, input);
        if (others.isEmpty()) {
            return List.of(wrote);
        }
        String names = String.join(", ", others.subList(0, Math.min(8, others.size())));
        return List.of(
                wrote,
                "Also in that folder, but not from this run: " + names + (others.size() > 8 ? " and more." : "."));
    }
}
