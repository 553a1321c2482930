package dev.bridgecable.tools.internal.yaml;

import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.table.ListColumn;
import dev.bridgecable.tools.internal.table.TableRow;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads a table as the items of a list, a row each. A column has its key's name. Those of {@code at} are {@code x}, {@code y}
 * and {@code z}, and the parts of any other key are as in {@code force_x} and {@code stiffness_pitch}.
 */
final class TableItems {
    private static final List<String> AXES = List.of("x", "y", "z");

    private final Collection<ModelKey> keys;
    private final int line;

    /** By key, its columns by the part that each gives. */
    private final Map<ModelKey, Map<String, ListColumn>> columns = new LinkedHashMap<>();

    TableItems(Collection<ModelKey> keys, int line) {
        this.keys = keys;
        this.line = line;
    }

    Node read(Entry table) {
        keys.stream()
                .filter(key -> !key.name().equals("name"))
                .forEach(key -> columns.put(key, columns(key, table.document().kind())));
        Function<Boolean, List<ListColumn>> those = required -> columns.entrySet().stream()
                .filter(key -> key.getKey().required() == required)
                .flatMap(key -> key.getValue().values().stream())
                .toList();
        return new Node(
                Node.Kind.LIST,
                line,
                "",
                table.files().read(table, those.apply(true), those.apply(false)).stream()
                        .map(row -> item(table, row))
                        .toList());
    }

    private static Map<String, ListColumn> columns(ModelKey key, String kind) {
        Map<String, ListColumn> parts = new LinkedHashMap<>();
        ModelKey.of(kind, key.type())
                .forEach((part, inner) -> parts.put(
                        part,
                        ListColumn.ofNumbers(
                                key.name() + "_" + part, inner.dimension().orElseThrow(), "")));
        if (isVector(key)) {
            AXES.forEach(axis -> parts.put(
                    axis,
                    ListColumn.ofNumbers(
                            key.name().equals("at") ? axis : key.name() + "_" + axis,
                            key.dimension().orElseThrow(),
                            "")));
        } else if (parts.isEmpty()) {
            parts.put(
                    "",
                    key.dimension()
                            .map(dimension -> ListColumn.ofNumbers(key.name(), dimension, ""))
                            .orElseGet(() -> ListColumn.ofWords(key.name())));
        }
        return parts;
    }

    private static boolean isVector(ModelKey key) {
        return key.type().startsWith("[") && key.dimension().isPresent();
    }

    private Node item(Entry table, TableRow row) {
        if (row.name().isBlank()) {
            throw table.refuse(row.place() + " has no name. Give the table a column 'name', and fill it in.");
        }
        List<Node> pairs = new ArrayList<>(List.of(scalar("name"), scalar(row.name())));
        columns.forEach((key, parts) -> {
            parts.values().stream()
                    .filter(column -> key.required() && !row.has(column.column()))
                    .findFirst()
                    .ifPresent(column -> {
                        throw table.refuse(
                                row.place() + " has no " + Refusal.quote(column.heading()) + ". Fill in the cell.");
                    });
            if (parts.values().stream().anyMatch(column -> row.has(column.column()))) {
                pairs.addAll(List.of(scalar(key.name()), value(key, parts, row)));
            }
        });
        return new Node(Node.Kind.MAPPING, line, "", pairs);
    }

    private Node value(ModelKey key, Map<String, ListColumn> parts, TableRow row) {
        Function<ListColumn, Node> cell = part -> scalar(
                key.dimension().isEmpty() && !key.type().startsWith("<")
                        ? row.text(part.column())
                        : Double.toString(row.has(part.column()) ? row.get(part.column()) : 0));
        if (key.type().startsWith("<")) {
            return new Node(
                    Node.Kind.MAPPING,
                    line,
                    "",
                    parts.entrySet().stream()
                            .filter(part -> row.has(part.getValue().column()))
                            .flatMap(part -> Stream.of(scalar(part.getKey()), cell.apply(part.getValue())))
                            .toList());
        }
        List<Node> cells = parts.values().stream().map(cell).toList();
        if (!key.type().startsWith("[")) {
            return cells.get(0);
        }
        return new Node(
                Node.Kind.LIST,
                line,
                "",
                isVector(key)
                        ? cells
                        : Pattern.compile("[\\s,;\\[\\]]+")
                                .splitAsStream(cells.get(0).text())
                                .filter(word -> !word.isEmpty())
                                .map(this::scalar)
                                .toList());
    }

    private Node scalar(String text) {
        return Node.scalar(text, line);
    }
}
