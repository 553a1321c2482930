package dev.bridgecable.tools.internal.cli;

import dev.bridgecable.export.ExportFormat;
import dev.bridgecable.export.ExportJob;
import dev.bridgecable.tools.internal.kinds.ModelText;
import dev.bridgecable.tools.internal.kinds.SolveOptions;
import dev.bridgecable.tools.internal.output.Outcome;
import dev.bridgecable.tools.internal.output.SafeFiles;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Writes a solved bridge for another program, in kN and m.", sortOptions = false)
final class ExportCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private ModelArguments model = new ModelArguments();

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
        ModelText text = model.read(console);
        ModelText.Run run;
        try (ProgressMeter progress = new ProgressMeter(console, "Solving")) {
            run = text.solve(new SolveOptions(Map.of(), progress, console::note));
        }
        Outcome outcome = run.outcome();
        ExportJob job = text.root().guard(outcome::export);
        if (file.toString().equals("-")) {
            job.write(format, console.out());
            console.out().flush();
        } else {
            SafeFiles.write(file, run.input().get().paths(), writer -> job.write(format, writer));
        }
        outcome.warnings().forEach(warning -> console.err().println("Warning: " + warning));
        return 0;
    }
}
