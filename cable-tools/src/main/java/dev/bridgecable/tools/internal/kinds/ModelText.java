package dev.bridgecable.tools.internal.kinds;

import dev.bridgecable.tools.internal.input.InputFolder;
import dev.bridgecable.tools.internal.input.Source;
import dev.bridgecable.tools.internal.output.InputRecord;
import dev.bridgecable.tools.internal.output.Outcome;
import dev.bridgecable.tools.internal.yaml.Entry;
import dev.bridgecable.tools.internal.yaml.ListFiles;
import dev.bridgecable.tools.internal.yaml.Setting;
import dev.bridgecable.tools.internal.yaml.YamlFile;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A model file's bytes, with the values that replace its own. They are read once, so that the report lists what was solved
 * even if the file has changed since. Immutable.
 */
public final class ModelText {
    /** A solved model, with the record of all that was read for it. */
    public record Run(Outcome outcome, Supplier<InputRecord> input) {}

    private final Source origin;
    private final byte[] bytes;
    private final @Nullable Path folder;
    private final List<Setting> settings;

    /** Reads a source whole, or refuses it if it is over the limit. */
    public ModelText(Source origin) {
        this(origin, origin.read(YamlFile.MEGABYTES), null, List.of());
    }

    private ModelText(Source origin, byte[] bytes, @Nullable Path folder, List<Setting> settings) {
        this.origin = origin;
        this.bytes = bytes;
        this.folder = folder;
        this.settings = settings;
    }

    /** Returns it with a folder for its tables, or with null its own. */
    public ModelText in(@Nullable Path other) {
        return new ModelText(origin, bytes, other, settings);
    }

    /** Returns it with one more value changed, or refuses a path that leads nowhere. */
    public ModelText with(Setting setting) {
        ModelText changed = new ModelText(
                origin,
                bytes,
                folder,
                Stream.concat(settings.stream(), Stream.of(setting)).toList());
        changed.root();
        return changed;
    }

    public String name() {
        return origin.name();
    }

    public List<Setting> settings() {
        return settings;
    }

    /** Returns the model, to look at it. */
    public Entry root() {
        return read(settings, new ListFiles(tables(), note -> {}));
    }

    public Run solve(SolveOptions options) {
        InputFolder tables = tables();
        return run(solve(settings, tables, options), tables);
    }

    /** Solves it with each of some values at a path, and gives their key figures as one table. */
    public Run sweep(String path, List<String> values, SolveOptions options) {
        InputFolder tables = tables();
        Set<String> noted = new HashSet<>();
        SolveOptions each = new SolveOptions(options.flags(), SolveOptions.DEFAULTS.progress(), note -> {
            if (noted.add(note)) {
                options.notes().accept(note);
            }
        });
        return run(
                Sweep.of(path, values, options.progress(), value -> solve(with(value).settings, tables, each)), tables);
    }

    private Outcome solve(List<Setting> changes, InputFolder tables, SolveOptions options) {
        return Models.solve(read(changes, new ListFiles(tables, options.notes())), options);
    }

    /** Tables are hashed at once, since they may change before a report is asked for. */
    private Run run(Outcome outcome, InputFolder tables) {
        List<String> changes = settings.stream()
                .map(setting -> setting.path() + " = " + setting.value())
                .toList();
        List<Source> opened = tables.opened();
        Supplier<InputRecord> input =
                () -> InputRecord.read(origin, new ByteArrayInputStream(bytes)).with(opened, changes);
        InputRecord now = opened.isEmpty() ? null : input.get();
        return new Run(changes.isEmpty() ? outcome : outcome.changedBy(changes), now == null ? input : () -> now);
    }

    private Entry read(List<Setting> changes, ListFiles files) {
        return YamlFile.read(new Source(name(), null, new ByteArrayInputStream(bytes)), changes, files);
    }

    private InputFolder tables() {
        return new InputFolder(origin, folder, "model", "--folder");
    }
}
