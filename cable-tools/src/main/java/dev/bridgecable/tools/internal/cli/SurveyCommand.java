package dev.bridgecable.tools.internal.cli;

import dev.bridgecable.tools.internal.stays.TableJob;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "survey",
        description = "Finds cable tensions from measured frequencies or accelerometer records.",
        footer = "%n'cable new survey' prints a sheet to start from, and explains its columns.",
        sortOptions = false)
final class SurveyCommand implements Callable<Integer> {
    private final Console console;

    @Option(names = "--records", paramLabel = "DIR", description = "The folder of the records. Default: the sheet's.")
    private @Nullable Path folder;

    @Mixin
    private TableArguments table = new TableArguments();

    @Mixin
    private OutputOptions output = new OutputOptions();

    SurveyCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        table.set("records", folder);
        return table.run(TableJob.SURVEY, "Cables", output, console);
    }
}
