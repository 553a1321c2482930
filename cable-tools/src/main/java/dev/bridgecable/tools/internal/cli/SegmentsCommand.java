package dev.bridgecable.tools.internal.cli;

import dev.bridgecable.tools.internal.stays.TableJob;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "segments",
        description = "Solves single catenaries, one a row.",
        footer = "%nColumns: name, dx, dy, dz, unstressed_length or sag, axial_stiffness, weight.",
        sortOptions = false)
final class SegmentsCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private TableArguments table = new TableArguments();

    @Mixin
    private OutputOptions output = new OutputOptions();

    SegmentsCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        return table.run(TableJob.SEGMENTS, "Segments", output, console);
    }
}
