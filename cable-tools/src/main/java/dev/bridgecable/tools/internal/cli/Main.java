package dev.bridgecable.tools.internal.cli;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Units;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.input.Resources;
import dev.bridgecable.tools.internal.input.Scratch;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code cable} command. */
@Command(
        name = "cable",
        description = "Finds the shape, forces and cutting lengths of bridge cables.",
        footer =
                "%nExit status: 0 done, 2 bad input, 3 no solution, 4 a check fails under --strict, 1 a fault of ours.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class)
public final class Main {
    private static final int FAULT = 1;
    private static final int BAD_INPUT = 2;
    private static final int NO_SOLUTION = 3;

    static final int CHECK_FAILS = 4;

    private Main() {}

    public static void main(String[] arguments) {
        Console console = new Console(
                System.in, writer(FileDescriptor.out), writer(FileDescriptor.err), ProgressMeter.isTerminal());
        Runtime.getRuntime().addShutdownHook(new Thread(Scratch::removeAll));
        System.exit(run(console, arguments));
    }

    /** Runs one command line, and returns its exit status. */
    public static int run(Console console, String... arguments) {
        int status;
        try {
            status = parser(console).execute(arguments);
        } catch (OutOfMemoryError e) {
            status = report(Refusal.outOfMemory("cable"), Units.KILONEWTON_METRE, console.err());
        }
        if (console.out().checkError() && status == 0) {
            console.err().println("cable: the output could not be written whole. Is the disk full?");
            status = BAD_INPUT;
        }
        console.err().flush();
        return status;
    }

    private static CommandLine parser(Console console) {
        return new CommandLine(new Main())
                .addSubcommand(new SolveCommand(console))
                .addSubcommand(new StaysCommand(console))
                .addSubcommand(new SurveyCommand(console))
                .addSubcommand(new SpectrumCommand(console))
                .addSubcommand(new SegmentsCommand(console))
                .addSubcommand(new ExportCommand(console))
                .addSubcommand(new NewCommand(console))
                .addSubcommand(new JShellCommand(console))
                .setOut(console.out())
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler(
                        (exception, line, parsed) -> report(exception, OutputOptions.unitsOf(parsed), console.err()));
    }

    private static int report(Exception exception, Units units, PrintWriter err) {
        if (exception instanceof InvalidInputException || exception instanceof UncheckedIOException) {
            err.println(
                    exception instanceof InvalidInputException bad
                            ? worded(bad.diagnostic(), units)
                            : exception.getMessage());
            return BAD_INPUT;
        }
        if (exception instanceof NoSolutionException failure) {
            err.println(worded(failure.diagnostic(), units));
            failure.history()
                    .filter(history -> history.iterations() > 0)
                    .ifPresent(history -> err.println("Residuals (" + history.method() + "): "
                            + history.residuals().stream()
                                    .map(residual -> Numbers.significant(residual, 2))
                                    .collect(Collectors.joining(", "))));
            return NO_SOLUTION;
        }
        err.println("cable: this is a fault in Bridge Cable. Please report it, with the input and these lines.");
        exception.printStackTrace(err);
        return FAULT;
    }

    /** Only what came from a file is known to be in kN and m. */
    private static String worded(Diagnostic refusal, Units units) {
        return refusal.message(refusal.isLocated() ? units : Units.UNSTATED);
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(
                new OutputStreamWriter(new PipeOutput(new FileOutputStream(stream)), StandardCharsets.UTF_8), 1 << 16));
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {Resources.product()};
        }
    }
}
