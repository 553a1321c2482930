package dev.bridgecable.tools.internal.cli;

import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.input.Resources;
import dev.bridgecable.tools.internal.output.Json;
import dev.bridgecable.tools.internal.yaml.ModelKey;
import dev.bridgecable.tools.internal.yaml.ModelSchema;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Prints a commented starter model or table, or the models' JSON Schema.")
final class NewCommand implements Callable<Integer> {
    private static final String KINDS =
            "suspension, self-anchored, cable-stayed, structure, deflection-theory, stays, survey or schema";

    private final Console console;

    @Parameters(paramLabel = "KIND", description = KINDS + ".")
    private String kind = "";

    NewCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        console.out().print(kind.equals("schema") ? Json.text(ModelSchema.data()) : Resources.text(resource()));
        return 0;
    }

    private String resource() {
        if (ModelKey.KINDS.containsKey(kind)) {
            return "starters/" + kind + ".yaml";
        }
        return switch (kind) {
            case "stays", "survey" -> "starters/" + kind + ".csv";

            default ->
                throw Refusal.badInput("There is no starter for " + Refusal.quote(kind) + ". Use " + KINDS + ".");
        };
    }
}
