package dev.bridgecable.tools.internal.cli;

import dev.bridgecable.model.Units;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.output.InputRecord;
import dev.bridgecable.tools.internal.output.Json;
import dev.bridgecable.tools.internal.output.Outcome;
import dev.bridgecable.tools.internal.output.ReportFolder;
import dev.bridgecable.tools.internal.output.TextPage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** Where and how every solving command writes its result. */
final class OutputOptions {
    private static final String UNITS = "--units";

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    private Units units = Units.KILONEWTON_METRE;

    @Option(names = "--json", description = "Print one JSON object at full precision, in place of the tables.")
    private boolean json;

    @Option(names = "--full", description = "Print every table: each node, hanger and iteration.")
    private boolean full;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also write report.html, results.json, results.xlsx, CSV tables and SVG drawings there.")
    private @Nullable Path folder;

    @Option(
            names = UNITS,
            paramLabel = "NAME",
            description = "si (default: kN, m, MPa) or us (kip, ft, ksi), for all but JSON.")
    void units(String name) {
        units = named(name)
                .orElseThrow(() -> new ParameterException(
                        Objects.requireNonNull(command).commandLine(),
                        UNITS + " cannot be " + Refusal.quote(name) + ". Use si or us."));
    }

    /** Returns the units in which a command's refusal is to be worded. */
    static Units unitsOf(ParseResult parsed) {
        return parsed.hasSubcommand()
                ? named(parsed.subcommand().matchedOptionValue(UNITS, "si")).orElseThrow()
                : Units.KILONEWTON_METRE;
    }

    private static Optional<Units> named(String name) {
        return Optional.ofNullable(Map.of("si", Units.KILONEWTON_METRE, "us", Units.KILONEWTON_METRE_AS_US)
                .get(name.toLowerCase(Locale.ROOT)));
    }

    /** The files come first, so that a run that cannot write them prints no result. */
    void write(Outcome solved, Supplier<InputRecord> input, Console console) {
        Outcome outcome = solved.in(units);
        List<String> notes = folder == null ? List.of() : writeFolder(outcome, input.get(), folder);
        if (json) {
            try {
                Json.write(outcome, console.out());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        } else {
            TextPage.write(outcome, full, console.out());
        }
        console.out().flush();
        outcome.warnings().forEach(warning -> console.err().println("Warning: " + warning));
        notes.forEach(console.err()::println);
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
