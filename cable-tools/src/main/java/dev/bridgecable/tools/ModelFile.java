package dev.bridgecable.tools;

import dev.bridgecable.internal.Problem;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.input.Source;
import dev.bridgecable.tools.internal.kinds.ModelText;
import dev.bridgecable.tools.internal.kinds.SolveOptions;
import java.io.ByteArrayInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * The text of a model file of any kind. Immutable, and safe to share between threads.
 *
 * <pre>{@code
 * SolvedModel solved = ModelFile.read(Path.of("bridge.yaml")).solve();
 * solved.writeReport(Path.of("out"));
 * }</pre>
 */
public final class ModelFile {
    private final ModelText input;
    private final Map<String, String> options;

    private ModelFile(ModelText input, Map<String, String> options) {
        this.input = input;
        this.options = Map.copyOf(options);
    }

    /**
     * Reads a file now; {@link #solve} checks what it says.
     *
     * @throws UncheckedIOException if the file cannot be read
     * @throws InvalidInputException if it is over 16 MB
     */
    public static ModelFile read(Path file) {
        return of(Source.of(file));
    }

    /**
     * Takes a model's YAML as text; {@link #solve} checks what it says.
     *
     * @throws InvalidInputException if it is over 16 MB
     */
    public static ModelFile of(String yaml) {
        return of(new Source("model text", null, new ByteArrayInputStream(yaml.getBytes(StandardCharsets.UTF_8))));
    }

    private static ModelFile of(Source source) {
        return new ModelFile(new ModelText(source), Map.of());
    }

    /**
     * Returns this model with a flag of {@code cable solve}, which {@link #solve} checks against the model's kind.
     *
     * @param name {@code method}, {@code free-cable}, {@code solver} or {@code compare}
     * @param value as on the command line; for {@code compare}, {@code true} or {@code false}
     */
    public ModelFile withOption(String name, String value) {
        Map<String, String> changed = new HashMap<>(options);
        changed.put(name, value);
        if (name.equals("compare") && !value.equals("true") && !changed.remove(name, "false")) {
            throw Problem.of("compare must be true or false, not {}.", Refusal.quote(value))
                    .about(name)
                    .invalid();
        }
        return new ModelFile(input, changed);
    }

    /**
     * Solves the model. Messages start with the file and line, and give values in the file's units.
     *
     * @throws InvalidInputException if the text is not a valid model, or an option does not fit its kind
     * @throws NoSolutionException if the bridge has no equilibrium
     */
    public SolvedModel solve() {
        SolveOptions flags = new SolveOptions(options, SolveOptions.DEFAULTS.progress(), SolveOptions.DEFAULTS.notes());
        return new SolvedModel(input.solve(flags), input);
    }

    @Override
    public String toString() {
        return "Model from " + input.name() + (options.isEmpty() ? "" : ", with " + new TreeMap<>(options));
    }
}
