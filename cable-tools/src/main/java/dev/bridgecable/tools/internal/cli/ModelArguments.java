package dev.bridgecable.tools.internal.cli;

import dev.bridgecable.tools.internal.input.Source;
import dev.bridgecable.tools.internal.kinds.ModelText;
import dev.bridgecable.tools.internal.yaml.Setting;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model that a command reads, and what is changed in it. */
final class ModelArguments {
    @Parameters(paramLabel = "MODEL.yaml", description = "The model file, or - for standard input.")
    private Path model = Path.of("-");

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Change a value of the model, as in spans[1].control.sag=110. It may be repeated.")
    private List<String> settings = new ArrayList<>();

    @Option(
            names = "--folder",
            paramLabel = "DIR",
            description = "The folder of the tables that the model names. Default: the model's.")
    private @Nullable Path folder;

    ModelText read(Console console) {
        ModelText text = new ModelText(Source.of(model, console.in())).in(folder);
        for (String setting : settings) {
            text = text.with(Setting.of("--set", setting));
        }
        return text;
    }
}
