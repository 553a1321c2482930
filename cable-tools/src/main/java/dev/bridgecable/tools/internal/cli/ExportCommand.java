package dev.bridgecable.tools.internal.cli;

import dev.bridgecable.tools.internal.export.ExportFormat;
import dev.bridgecable.tools.internal.export.ExportJob;
import dev.bridgecable.tools.internal.export.FinishedBridge;
import dev.bridgecable.tools.internal.input.Source;
import dev.bridgecable.tools.internal.kinds.Models;
import dev.bridgecable.tools.internal.kinds.SolveOptions;
import dev.bridgecable.tools.internal.output.Outcome;
import dev.bridgecable.tools.internal.output.SafeFiles;
import dev.bridgecable.tools.internal.yaml.Entry;
import dev.bridgecable.tools.internal.yaml.YamlFile;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Writes a solved bridge for another program, in kN and m.", sortOptions = false)
final class ExportCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "MODEL.yaml", description = "The model file, or - for standard input.")
    private Path model = Path.of("-");

    @Option(names = "--to", required = true, paramLabel = "FORMAT", description = "One of: " + ExportFormat.NAMES + ".")
    private String to = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write this file, in place of standard output.")
    private Path file = Path.of("-");

    ExportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        ExportFormat format = ExportFormat.named("--to", to);
        Source source = Source.of(model, console.in());
        Entry root = YamlFile.read(source);
        Outcome outcome;
        try (ProgressMeter progress = new ProgressMeter(console, "Solving")) {
            outcome = Models.solve(root, new SolveOptions(Map.of(), progress, console::note));
        }
        FinishedBridge bridge = root.guard(() -> ExportJob.of(outcome).finished());
        if (file.toString().equals("-")) {
            format.write(outcome.name(), bridge, console.out());
            console.out().flush();
        } else {
            SafeFiles.write(
                    file,
                    Stream.ofNullable(source.path()).toList(),
                    writer -> format.write(outcome.name(), bridge, writer));
        }
        outcome.warnings().forEach(warning -> console.err().println("Warning: " + warning));
        return 0;
    }
}
