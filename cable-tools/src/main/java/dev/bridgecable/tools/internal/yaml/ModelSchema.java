package dev.bridgecable.tools.internal.yaml;

import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Data;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The JSON Schema of model files, for editors. */
public final class ModelSchema {
    private static final Data TEXT = Data.NONE.with("type", List.of("string", "number", "boolean"));
    private static final Data QUANTITY =
            Data.NONE.with("type", List.of("number", "string")).with("pattern", "^\\s*([-+−]|[A-Z]{0,2}K|CH)?[.0-9]");

    private final Map<String, Data> definitions = new LinkedHashMap<>();

    private ModelSchema() {}

    public static Data data() {
        ModelSchema schema = new ModelSchema();
        List<String> kinds = List.copyOf(ModelKey.KINDS.keySet());
        List<Data> branches = kinds.stream()
                .map(kind -> Data.NONE
                        .with("if", ofKind(Data.NONE.with("const", kind)))
                        .with("then", schema.of(kind, ModelKey.ROOT)))
                .toList();
        return Data.NONE
                .with("$schema", "http://json-schema.org/draft-07/schema#")
                .with("title", "Bridge Cable model")
                .with(
                        "description",
                        "Axes: x along the bridge, y across, z up. A quantity may carry its own unit, as in 197 GPa.")
                .with("type", "object")
                .and(ofKind(Data.NONE.with("enum", kinds)))
                .with("allOf", branches)
                .with("definitions", object(schema.definitions));
    }

    private static Data ofKind(Data kind) {
        return Data.NONE.with("required", List.of("kind")).with("properties", Data.NONE.with("kind", kind));
    }

    private static Data object(Map<String, Data> entries) {
        return entries.entrySet().stream()
                .map(entry -> Data.NONE.with(entry.getKey(), entry.getValue()))
                .reduce(Data.NONE, Data::and);
    }

    private Data of(String kind, String type) {
        String inner = type.substring(Math.min(1, type.length() - 1), Math.max(0, type.length() - 1));
        if (type.startsWith("<") && type.contains("|")) {
            return Data.NONE.with(
                    "anyOf",
                    Stream.of(type.split("\\|", 2))
                            .map(option -> of(kind, option))
                            .toList());
        }
        if (type.startsWith("[")) {
            return Data.NONE.with("type", "array").with("items", of(kind, inner));
        }
        if (type.startsWith("{")) {
            return Data.NONE.with("type", "object").with("additionalProperties", of(kind, inner));
        }
        if (type.startsWith("<")) {
            return Data.NONE.with("$ref", "#/definitions/" + defined(kind, type, kind + "." + inner));
        }
        if (type.contains("*")) {
            String one = type.contains("|") ? "text" : type.replace("*", "");
            return Data.NONE.with(
                    "anyOf", List.of(of(kind, one), of(kind, "[" + one + "]"), of(kind, ModelKey.COLUMN)));
        }
        List<String> options = List.of(type.split("\\|", -1));
        if (type.endsWith("]")
                || (options.size() == 2 && ModelKey.dimension(options.get(1)).isPresent())) {
            return Data.NONE.with(
                    "anyOf", options.stream().map(option -> of(kind, option)).toList());
        }
        return switch (type) {
            case "text" -> TEXT;
            case "flag" -> Data.NONE.with("type", "boolean");
            case "count" -> Data.NONE.with("type", "integer");
            default ->
                ModelKey.dimension(type).isPresent()
                        ? QUANTITY
                        : Data.NONE.with(
                                "enum",
                                options.stream()
                                        .<Object>map(word -> word.matches("\\d+") ? Integer.valueOf(word) : word)
                                        .toList());
        };
    }

    private String defined(String kind, String type, String name) {
        if (definitions.putIfAbsent(name, Data.NONE) == null) {
            Collection<ModelKey> keys = ModelKey.of(kind, type).values();
            Map<String, Data> properties = new LinkedHashMap<>();
            keys.forEach(key -> properties.put(key.name(), of(kind, key.type()).with("description", description(key))));
            definitions.put(
                    name,
                    Data.NONE
                            .with("type", "object")
                            .with("additionalProperties", false)
                            .with(
                                    "required",
                                    keys.stream()
                                            .filter(ModelKey::required)
                                            .map(ModelKey::name)
                                            .toList())
                            .with("properties", object(properties)));
        }
        return name;
    }

    private static String description(ModelKey key) {
        String unit = key.dimension()
                .map(dimension -> dimension == Dimension.ANGLE ? "degrees" : Units.KILONEWTON_METRE.symbol(dimension))
                .orElse("");
        return (key.description()
                        + (unit.isEmpty() ? "" : " In " + unit + ".")
                        + (key.otherwise().isEmpty() || key.otherwise().equals("{}")
                                ? ""
                                : " Default: " + key.otherwise() + "."))
                .strip();
    }
}
