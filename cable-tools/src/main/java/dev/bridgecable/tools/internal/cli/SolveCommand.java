package dev.bridgecable.tools.internal.cli;

import dev.bridgecable.model.Check;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.kinds.ModelText;
import dev.bridgecable.tools.internal.kinds.SolveOptions;
import dev.bridgecable.tools.internal.yaml.Setting;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Solves a bridge of any kind.", sortOptions = false)
final class SolveCommand implements Callable<Integer> {
    private final Console console;
    private final Map<String, String> flags = new LinkedHashMap<>();

    @Mixin
    private ModelArguments model = new ModelArguments();

    @Option(
            names = "--sweep",
            paramLabel = "PATH=A,B,C",
            description = "Solve for each value, and give one table of key figures.")
    private @Nullable String sweep;

    @Option(names = "--strict", description = "Exit with 4 if a check fails.")
    private boolean strict;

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
        if (strict && sweep != null) {
            throw Refusal.badInput("--strict judges one model, and a sweep gives no checks. Leave one out.");
        }
        ModelText text = model.read(console);
        ModelText.Run run;
        try (ProgressMeter progress = new ProgressMeter(console, "Solving")) {
            SolveOptions options = new SolveOptions(flags, progress, console::note);
            Setting swept = sweep == null ? null : Setting.of("--sweep", sweep);
            run = swept == null ? text.solve(options) : text.sweep(swept.path(), swept.values(), options);
        }
        output.write(run.outcome(), run.input(), console);
        return strict
                        && run.outcome().chapters().stream()
                                .flatMap(chapter -> chapter.review().checks().stream())
                                .anyMatch(Check::fails)
                ? Main.CHECK_FAILS
                : 0;
    }
}
