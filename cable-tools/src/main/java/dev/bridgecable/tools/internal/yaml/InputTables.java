package dev.bridgecable.tools.internal.yaml;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.report.Tables;
import dev.bridgecable.tools.internal.input.Quantities;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A model as it was understood, for its report: each value as the number that was read, in the reader's units, and each
 * default that a reader fell back on. Like mappings share a table.
 */
public final class InputTables {
    /** What follows a default. */
    public static final String DEFAULT_MARK = "*";

    private static final Set<String> SAID_ELSEWHERE = Set.of("format", "kind", "name", "job");
    private static final int MOST_LISTED = 400;

    /** A value as text, without its unit. */
    private record Value(String text, Dimension dimension, boolean number) {}

    /** One mapping, with the names or numbers of the items that it is or lies in. */
    private record Row(String item, Set<String> keys, Map<String, Value> values) {}

    private final String kind;
    private final Units units;
    private final Map<String, Value> general = new LinkedHashMap<>();
    private final Map<String, List<Row>> groups = new LinkedHashMap<>();

    private InputTables(String kind, Units units) {
        this.kind = kind;
        this.units = units;
    }

    /** Returns the tables of a model that has been solved. */
    public static List<Table> of(Entry model, String kind, Units units) {
        InputTables input = new InputTables(kind, units);
        input.mapping(model, "", "");
        List<Table> tables = new ArrayList<>(List.of(input.general()));
        input.groups.forEach((place, rows) -> tables.add(input.table(place, rows)));
        return tables.stream().filter(table -> table.rowCount() > 0).toList();
    }

    /** The place is a path without indices; the item is empty for a mapping of which a model has only one. */
    private void mapping(Entry mapping, String place, String item) {
        Map<String, Value> values = new LinkedHashMap<>();
        if (!item.isEmpty()) {
            groups.computeIfAbsent(place, unused -> new ArrayList<>())
                    .add(new Row(item, mapping.keys().keySet(), values));
        }
        Map<String, Value> into = item.isEmpty() ? general : values;
        String prefix = item.isEmpty() && !place.isEmpty() ? place + "." : "";
        mapping.map().forEach((key, child) -> {
            if (!(place.isEmpty() && SAID_ELSEWHERE.contains(key)) && !descend(child, inside(place, key), item)) {
                into.put(prefix + key, value(child));
            }
        });
        mapping.keys().values().stream()
                .filter(key -> mapping.log().wasMissed(mapping, key.name()))
                .forEach(key -> defaults(key, prefix, into));
    }

    /** Reads an entry that holds mappings, and returns whether it was one. */
    private boolean descend(Entry entry, String place, String item) {
        boolean holdsMappings =
                entry.key().filter(key -> key.type().contains("<")).isPresent();
        if (!holdsMappings) {
            return false;
        } else if (entry.isMap() && entry.isByName()) {
            if (!entry.map().values().stream().allMatch(Entry::isMap)) {
                return false;
            }
            entry.map().forEach((name, named) -> mapping(named, place + ".*", within(item, name)));

        } else if (entry.isMap()) {
            mapping(entry, place, item);
        } else if (entry.isList() && entry.list().stream().allMatch(Entry::isMap)) {
            int number = 0;
            for (Entry one : entry.list()) {
                number++;
                Entry name = one.map().get("name");
                mapping(one, place, within(item, name == null ? String.valueOf(number) : name.typed()));
            }
        } else {
            return false;
        }
        return true;
    }

    /** A mapping whose own default is {} stands for the defaults of its keys. */
    private void defaults(ModelKey key, String prefix, Map<String, Value> into) {
        if (key.otherwise().equals("{}")) {
            ModelKey.of(kind, key.type()).values().forEach(inner -> defaults(inner, prefix + key.name() + ".", into));
        } else if (!key.otherwise().isEmpty()) {
            into.put(
                    prefix + key.name(),
                    new Value(
                            key.otherwise() + DEFAULT_MARK,
                            NONE,
                            Character.isDigit(key.otherwise().charAt(0))));
        }
    }

    private Value value(Entry entry) {
        Optional<Dimension> read = entry.log().dimension(entry);
        Dimension dimension = read.orElse(NONE);
        if (entry.isMap()) {
            String pairs = entry.map().entrySet().stream()
                    .map(pair -> pair.getKey() + ": " + withUnit(value(pair.getValue())))
                    .collect(Collectors.joining("; "));
            List<?> listed = entry.log().listed(entry);
            String values =
                    list(listed, one -> one instanceof Double number ? number(number, dimension) : one.toString());
            return new Value(listed.isEmpty() ? pairs : "(" + pairs + ") " + values, dimension, false);
        }
        List<Entry> items = entry.isList() ? entry.list() : List.of(entry);
        String text = list(
                items,
                item -> item.isMap() || item.isList()
                        ? "[" + withUnit(value(item)) + "]"
                        : read.isPresent() ? number(item.typed(), dimension) : item.typed());
        return new Value(text, dimension, items.size() == 1 && (read.isPresent() || text.matches("\\d+")));
    }

    private static <T> String list(List<T> items, Function<T, String> text) {
        String first = items.stream().limit(MOST_LISTED).map(text).collect(Collectors.joining(", "));
        return items.isEmpty()
                ? "none"
                : items.size() > MOST_LISTED ? first + " and " + (items.size() - MOST_LISTED) + " more" : first;
    }

    private String number(double value, Dimension dimension) {
        return Numbers.significant(units.shown(value, dimension), units == Units.KILONEWTON_METRE ? 12 : 7);
    }

    /** A ratio, or a word in place of a number, stays as it was typed. */
    private String number(String typed, Dimension dimension) {
        int at = typed.indexOf('@');
        String count = at < 0 ? "" : typed.substring(0, at).strip() + " × ";
        String one = typed.substring(at + 1).strip();
        try {
            return count + number(Quantities.parse(one, dimension), dimension);
        } catch (InvalidInputException notANumber) {
            return count + one;
        }
    }

    private Table general() {
        return Tables.of("input", "General", List.copyOf(general.entrySet()))
                .text("key", pair -> pair.getKey().replace(".", ": ").replace('_', ' '))
                .text("value", pair -> withUnit(pair.getValue()))
                .build();
    }

    private Table table(String place, List<Row> all) {
        List<Row> rows = all.stream()
                .filter(row -> !Set.of("name").containsAll(row.values.keySet()))
                .toList();
        String words = place.replace(".*", "").replace(".", ": ").replace('_', ' ');
        TableBuilder<Row> table = Tables.of("input", Character.toUpperCase(words.charAt(0)) + words.substring(1), rows)
                .text("item", Row::item);
        for (String key : all.get(0).keys) {
            List<Value> column = rows.stream()
                    .flatMap(row -> Stream.ofNullable(row.values.get(key)))
                    .toList();
            if (!column.isEmpty() && !key.equals("name")) {
                Dimension dimension = column.stream()
                        .map(Value::dimension)
                        .filter(own -> own != NONE)
                        .findFirst()
                        .orElse(NONE);
                Function<Row, String> cell = row -> Optional.ofNullable(row.values.get(key))
                        .map(value -> value.dimension == dimension ? value.text : withUnit(value))
                        .orElse("");
                (column.stream().allMatch(Value::number) ? table.numeral(key, cell) : table.text(key, cell))
                        .in(dimension);
            }
        }
        return table.build();
    }

    private String withUnit(Value value) {
        return (value.text + " " + units.symbol(value.dimension)).strip();
    }

    private static String inside(String place, String key) {
        return place.isEmpty() ? key : place + "." + key;
    }

    private static String within(String item, String name) {
        return item.isEmpty() ? name : item + " / " + name;
    }
}
