package dev.bridgecable.tools.internal.cli;

import dev.bridgecable.parts.Safety;
import dev.bridgecable.tools.internal.stays.TableJob;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "stays",
        description = "Solves a stay schedule: end angles, lengths, forces and frequencies.",
        footer = "%n'cable new stays' prints a table to start from, and explains its columns.",
        sortOptions = false)
final class StaysCommand implements Callable<Integer> {
    private final Console console;

    @Option(names = "--method", paramLabel = "NAME", description = "elastic (default) or inextensible.")
    private String method = "elastic";

    @Option(names = "--modes", paramLabel = "N", description = "How many frequencies to list. Default: 5.")
    private @Nullable Integer modes;

    @Option(names = "--divisions", paramLabel = "N", description = "Add each stay's shape and tension at N + 1 points.")
    private int divisions;

    @Option(names = "--history", description = "inextensible: add Hua's iteration for each tower_tension.")
    private boolean history;

    @Option(
            names = "--safety",
            paramLabel = "FACTOR",
            description = "Warn of a safety factor under this. Default: 2.5.")
    private double safety = Safety.USUAL.cable();

    @Mixin
    private TableArguments table = new TableArguments();

    @Mixin
    private OutputOptions output = new OutputOptions();

    StaysCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        table.set("method", method);
        table.set("modes", modes);
        table.set("divisions", divisions);
        table.set("history", history ? "true" : null);
        table.set("safety", safety);
        return table.run(TableJob.STAYS, "Stays", output, console);
    }
}
