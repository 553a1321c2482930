package dev.bridgecable.tools.internal.yaml;

import dev.bridgecable.tools.internal.input.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Tells where a key that is unknown in its place would be known. The models' schema lists every key of every kind. */
final class KeyHomes {
    private static final int DEEPEST = 10;

    /** The parent is a path without indices, in which {@code *} is a name of the user's. */
    private record Home(String kind, String parent, String key, Entry schema) {
        boolean isAt(String path) {
            return path.replaceAll("\\[\\d+]", "")
                    .matches(parent.replace(".", "\\.").replace("*", ".+"));
        }
    }

    /** Read at the first unknown key or report, and not before. */
    private static final List<Home> HOMES = read();

    private KeyHomes() {}

    /** Returns a sentence on the other kinds that take a key in this very place, or an empty text. */
    static String otherKinds(String kind, String parent, String key) {
        String kinds = list(home -> home.key.equals(key) && !home.kind.equals(kind) && home.isAt(parent), Home::kind);
        return kinds.isEmpty() ? "" : " A model of kind " + kinds + " takes it here, but not one of kind " + kind + ".";
    }

    /** Returns a sentence on the other places that take a key, or an empty text. */
    static String otherPlaces(String kind, String parent, String key) {
        String places = list(
                home -> home.key.equals(key) && home.kind.equals(kind) && !home.isAt(parent),
                home -> home.parent.isEmpty() ? "at the top level" : "under " + home.parent.replace("*", "NAME"));
        String kinds = list(home -> home.key.equals(key) && !home.kind.equals(kind), Home::kind);
        if (!places.isEmpty()) {
            return " It belongs " + places + ".";
        }
        return kinds.isEmpty() ? "" : " It belongs to a model of kind " + kinds + ".";
    }

    /** Returns the schema of each key that a mapping takes, in order. The parent is written as a home's. */
    static Map<String, Entry> keysAt(String kind, String parent) {
        Map<String, Entry> keys = new LinkedHashMap<>();
        HOMES.stream()
                .filter(home -> home.kind.equals(kind) && home.parent.equals(parent))
                .forEach(home -> keys.putIfAbsent(home.key, home.schema));
        return keys;
    }

    private static String list(Predicate<Home> wanted, Function<Home, String> words) {
        return HOMES.stream().filter(wanted).map(words).distinct().limit(4).collect(Collectors.joining(" or "));
    }

    private static List<Home> read() {
        List<Home> homes = new ArrayList<>();
        try (InputStream in = Objects.requireNonNull(KeyHomes.class.getResourceAsStream("/model.schema.json"))) {
            Entry schema = YamlFile.read(new Source("model.schema.json", null, in));
            for (Entry branch : schema.list("allOf")) {
                String kind = branch.get("if")
                        .get("properties")
                        .get("kind")
                        .get("const")
                        .text();
                collect(schema.get("definitions"), branch.get("then"), kind, List.of(), homes);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return homes;
    }

    private static void collect(Entry definitions, Entry schema, String kind, List<String> path, List<Home> homes) {
        if (!schema.isMap() || path.size() > DEEPEST) {
            return;
        }
        schema.map().forEach((keyword, value) -> {
            switch (keyword) {
                case "$ref" ->
                    collect(
                            definitions,
                            definitions.get(value.text().replace("#/definitions/", "")),
                            kind,
                            path,
                            homes);
                case "items" -> collect(definitions, value, kind, path, homes);
                case "additionalProperties" -> collect(definitions, value, kind, then(path, "*"), homes);
                case "anyOf", "oneOf", "allOf" ->
                    value.list().forEach(option -> collect(definitions, option, kind, path, homes));
                case "properties" ->
                    value.map().forEach((key, inner) -> {
                        homes.add(new Home(kind, String.join(".", path), key, inner));
                        collect(definitions, inner, kind, then(path, key), homes);
                    });
                default -> {}
            }
        });
    }

    private static List<String> then(List<String> path, String key) {
        List<String> longer = new ArrayList<>(path);
        longer.add(key);
        return longer;
    }
}
