package dev.bridgecable.tools.internal.cli;

import dev.bridgecable.tools.internal.stays.TableJob;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "spectrum",
        description = "Lists the peaks of an accelerometer's record, and their spacing.",
        footer = "%nTABLE is the record: one column of accelerations, or a time column and channels.",
        sortOptions = false)
final class SpectrumCommand implements Callable<Integer> {
    private final Console console;

    @Option(names = "--sample-rate", paramLabel = "HZ", description = "Samples a second, for a record without times.")
    private double sampleRate = Double.NaN;

    @Option(names = "--channel", paramLabel = "NAME", description = "One of several channels, by heading or number.")
    private String channel = "";

    @Mixin
    private TableArguments table = new TableArguments();

    @Mixin
    private OutputOptions output = new OutputOptions();

    SpectrumCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        table.set("sample-rate", sampleRate);
        table.set("channel", channel);
        return table.run(TableJob.SPECTRUM, "Record", output, console);
    }
}
