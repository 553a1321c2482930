package dev.bridgecable.tools.internal.cli;

import dev.bridgecable.tools.internal.input.Source;
import dev.bridgecable.tools.internal.kinds.ModelText;
import dev.bridgecable.tools.internal.kinds.SolveOptions;
import dev.bridgecable.tools.internal.output.Outcome;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solve", description = "Solves a bridge of any kind.", sortOptions = false)
final class SolveCommand implements Callable<Integer> {
    private final Console console;
    private final Map<String, String> flags = new LinkedHashMap<>();

    @Parameters(paramLabel = "MODEL.yaml", description = "The model file, or - for standard input.")
    private Path model = Path.of("-");

    @Mixin
    private OutputOptions output = new OutputOptions();

    SolveCommand(Console console) {
        this.console = console;
    }

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "suspension: catenary (default), nodal-line or parabola.%n"
                    + "self-anchored: catenary (default) or simplified.")
    void method(String name) {
        flags.put("method", name);
    }

    @Option(
            names = "--compare",
            description = "Add the methods, or for deflection-theory both anchorages, side by side.")
    void compare(boolean wanted) {
        if (wanted) {
            flags.put("compare", "true");
        }
    }

    @Option(names = "--free-cable", paramLabel = "NAME", description = "suspension: newton (default) or non-slip.")
    void freeCable(String name) {
        flags.put("free-cable", name);
    }

    @Option(names = "--solver", paramLabel = "NAME", description = "self-anchored: newton (default) or steffensen.")
    void solver(String name) {
        flags.put("solver", name);
    }

    @Override
    public Integer call() {
        ModelText text = new ModelText(Source.of(model, console.in()));
        Outcome outcome;
        try (ProgressMeter progress = new ProgressMeter(console, "Solving")) {
            outcome = text.solve(new SolveOptions(flags, progress, console::note));
        }
        output.write(outcome, text::record, console);
        return 0;
    }
}
