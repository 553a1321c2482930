package dev.bridgecable.tools;

import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Require;
import dev.bridgecable.tools.internal.input.Source;
import dev.bridgecable.tools.internal.kinds.ModelText;
import dev.bridgecable.tools.internal.kinds.SolveOptions;
import dev.bridgecable.tools.internal.yaml.Setting;
import java.io.ByteArrayInputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
        return new ModelFile(input, SolveOptions.with(options, name, value, "compare"));
    }

    /**
     * Returns this model with the folder in which it finds the tables that it names, as {@code --folder} does. A file has
     * its own folder; a model from text has none, and reads no file without one. No path or link leads out of the folder.
     */
    public ModelFile withFolder(Path folder) {
        return new ModelFile(input.in(Objects.requireNonNull(folder, "folder")), options);
    }

    /**
     * Returns a value as it was typed, such as {@code 197 GPa}, or a list or a mapping as one line of YAML. It is empty if
     * the model does not give it.
     *
     * @param path keys from the top, with an item of a list by its index from 0 or by its name: {@code
     *     spans[1].control.sag}, {@code supports.T1.z}
     * @throws InvalidInputException if the path is malformed, or the text is not YAML
     */
    public Optional<String> value(String path) {
        return input.root().valueAt(path);
    }

    /**
     * Returns this model with one value changed or added, as {@code --set} does; {@link #solve} checks what it says.
     *
     * @param path as for {@link #value}
     * @param value in YAML, such as {@code 110}, {@code 197 GPa} or {@code {sag_ratio: 1/9}}; the word {@code null} removes it
     * @throws InvalidInputException if the path leads to no item of a list, or the value is not YAML
     */
    public ModelFile withValue(String path, String value) {
        return new ModelFile(input.with(new Setting(path, value.strip())), options);
    }

    /** Returns this model with a number in the files' plain units: m, kN, MPa, degrees and °C. */
    public ModelFile withValue(String path, double value) {
        return withValue(
                path,
                BigDecimal.valueOf(Require.finite(path, value))
                        .stripTrailingZeros()
                        .toPlainString());
    }

    /**
     * Solves the model. Messages start with the file and line, and give values in the file's units.
     *
     * @throws InvalidInputException if the text is not a valid model, or an option does not fit its kind
     * @throws NoSolutionException if the bridge has no equilibrium
     */
    public SolvedModel solve() {
        return run(input::solve);
    }

    /**
     * Solves the model for each of some values, as {@code --sweep} does. The result is one table with a row of key figures
     * for each value, or the reason why it has none.
     *
     * @param values as for {@link #withValue(String, String)}; at most 1,000
     * @throws InvalidInputException if no value gives a valid model
     * @throws NoSolutionException if none of the valid ones has an equilibrium
     */
    public SolvedModel sweep(String path, String... values) {
        return run(
                flags -> input.sweep(path, Stream.of(values).map(String::strip).toList(), flags));
    }

    private SolvedModel run(Function<SolveOptions, ModelText.Run> job) {
        List<String> notes = new ArrayList<>();
        ModelText.Run run = job.apply(new SolveOptions(options, SolveOptions.DEFAULTS.progress(), notes::add));
        return new SolvedModel(run.outcome(), run.input(), notes);
    }

    @Override
    public String toString() {
        return "Model from " + input.name() + (options.isEmpty() ? "" : ", with " + new TreeMap<>(options))
                + input.settings().stream().map(setting -> ", " + setting).collect(Collectors.joining());
    }
}
