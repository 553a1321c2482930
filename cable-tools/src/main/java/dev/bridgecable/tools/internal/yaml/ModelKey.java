package dev.bridgecable.tools.internal.yaml;

import dev.bridgecable.model.Dimension;
import dev.bridgecable.tools.internal.input.Resources;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One key of a model file, as {@code model-keys.txt} declares it.
 *
 * @param kinds the letters of those that take it, or none if all do
 * @param usual its least and greatest plausible value in the files' plain unit, if it has those
 * @param otherwise its default, in words if need be, or an empty text
 */
public record ModelKey(
        String name,
        boolean required,
        String kinds,
        String type,
        List<Double> usual,
        String otherwise,
        String description) {
    /** Each kind of model, with its letter. */
    public static final Map<String, String> KINDS = kindsInOrder();

    static final String ROOT = "<model>";

    static final String COLUMN = "<table_column>";

    private static final Pattern LINE =
            Pattern.compile("(\\w+)(!?) ?([A-Z]*) : (\\S+)(?: ~ (\\S+) (\\S+))?(?: = (.+?))?(?: : (.*))?");

    /** By mapping. A run needs few of them, so each is read when it is first asked for. */
    private static final Map<String, List<String>> LINES = lines();

    private static final Map<String, Map<String, ModelKey>> KNOWN = new ConcurrentHashMap<>();

    /** Returns the keys that a type has in a kind of model, in order; none unless it is a mapping. */
    static Map<String, ModelKey> of(String kind, String type) {
        return KNOWN.computeIfAbsent(KINDS.getOrDefault(kind, "") + type, unused -> {
            Map<String, ModelKey> keys = new LinkedHashMap<>();
            LINES.getOrDefault(type, List.of()).stream()
                    .map(ModelKey::read)
                    .filter(key -> key.kinds.isEmpty() || key.kinds.contains(KINDS.getOrDefault(kind, "?")))
                    .forEach(key -> keys.put(key.name, key));
            return keys;
        });
    }

    /** Returns the mapping that a type is or holds, or an empty text. */
    static String mappingIn(String type) {
        return type.contains("<") ? type.substring(type.lastIndexOf('<'), type.lastIndexOf('>') + 1) : "";
    }

    /** Returns the dimension that a word of a type names, if it is a number. */
    static Optional<Dimension> dimension(String word) {
        return word.equals("number")
                ? Optional.of(Dimension.NONE)
                : Stream.of(Dimension.values())
                        .filter(one -> one.name().equalsIgnoreCase(word))
                        .findFirst();
    }

    /** Returns the dimension of its numbers, if it has any. */
    public Optional<Dimension> dimension() {
        return type.contains("<")
                ? Optional.empty()
                : Stream.of(type.split("\\W+"))
                        .flatMap(word -> dimension(word).stream())
                        .findFirst();
    }

    private static ModelKey read(String line) {
        Matcher parts = LINE.matcher(line);
        if (!parts.matches()) {
            throw new IllegalStateException("model-keys.txt has: " + line);
        }
        return new ModelKey(
                parts.group(1),
                !parts.group(2).isEmpty(),
                parts.group(3),
                parts.group(4),
                Stream.of(parts.group(5), parts.group(6))
                        .filter(Objects::nonNull)
                        .map(Double::valueOf)
                        .toList(),
                Objects.requireNonNullElse(parts.group(7), ""),
                Objects.requireNonNullElse(parts.group(8), ""));
    }

    private static Map<String, List<String>> lines() {
        Map<String, List<String>> mappings = new HashMap<>();
        for (String block : Resources.text("model-keys.txt").replace("\r", "").split("\n\n", -1)) {
            List<String> lines = block.lines().toList();
            mappings.put(lines.get(0), lines.subList(1, lines.size()));
        }
        return mappings;
    }

    private static Map<String, String> kindsInOrder() {
        Map<String, String> kinds = new LinkedHashMap<>();
        kinds.put("suspension", "S");
        kinds.put("self-anchored", "A");
        kinds.put("cable-stayed", "C");
        kinds.put("structure", "M");
        kinds.put("deflection-theory", "D");
        return Collections.unmodifiableMap(kinds);
    }
}
