package dev.bridgecable.tools.internal.yaml;

import dev.bridgecable.model.Dimension;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** How the readers took a model: as what each value was read, and which keys they looked for in vain. */
final class ReadingLog {
    private final Map<String, Dimension> dimensions = new ConcurrentHashMap<>();
    private final Map<String, List<?>> fromTables = new ConcurrentHashMap<>();
    private final Set<String> missing = ConcurrentHashMap.newKeySet();

    /** The items of a list share its dimension. */
    void read(String path, Dimension dimension) {
        dimensions.put(path.endsWith("]") ? path.substring(0, Math.max(0, path.lastIndexOf('['))) : path, dimension);
    }

    /** Keeps the numbers or words that an entry took from a table. */
    void listed(Entry entry, List<?> values) {
        fromTables.put(entry.path(), values);
    }

    List<?> listed(Entry entry) {
        return fromTables.getOrDefault(entry.path(), List.of());
    }

    void missed(String path, String key) {
        missing.add(path + "." + key);
    }

    Optional<Dimension> dimension(Entry entry) {
        return Optional.ofNullable(dimensions.get(entry.path()));
    }

    boolean wasMissed(Entry mapping, String key) {
        return missing.contains(mapping.path() + "." + key);
    }
}
