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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A model as it was understood, for its report: each value as the number that was read, in the reader's units, and each
 * default that a reader fell back on. Like mappings share a table. The defaults' texts are the schema's.
 */
public final class InputTables {
    /** What follows a default. */
    public static final String DEFAULT_MARK = "*";

    private static final Pattern DEFAULT =
            Pattern.compile("(?:\\b(m|kN|kN/m|MPa|degrees)\\. )?Default: (.+?)\\.(?: |$)");
    private static final Set<String> SAID_ELSEWHERE = Set.of("format", "kind", "name", "job");
    private static final int MOST_LISTED = 400;

    /** A value as text, without its unit. */
    private record Value(String text, Dimension dimension, boolean number) {}

    /** One mapping, with the names or numbers of the items that it is or lies in. */
    private record Row(String item, Map<String, Value> values) {}

    private final String kind;
    private final Units units;
    private final Map<String, Value> general = new LinkedHashMap<>();
    private final Map<String, List<Row>> groups = new LinkedHashMap<>();
    private final Map<String, Map<String, Entry>> schemas = new HashMap<>();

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

    /** Returns the default that a key's description in the schema states. */
    public static Optional<String> statedDefault(String description) {
        Matcher stated = DEFAULT.matcher(description);
        if (!stated.find()) {
            return Optional.empty();
        }
        boolean needsUnit = stated.group(1) != null && stated.group(2).matches("-?[.0-9]*[1-9][.0-9]*");
        return Optional.of(stated.group(2) + (needsUnit ? " " + stated.group(1) : ""));
    }

    /** The place is a path without indices; the item is empty for a mapping of which a model has only one. */
    private void mapping(Entry mapping, String place, String item) {
        Map<String, Value> values = new LinkedHashMap<>();
        if (!item.isEmpty()) {
            groups.computeIfAbsent(place, unused -> new ArrayList<>()).add(new Row(item, values));
        }
        Map<String, Value> into = item.isEmpty() ? general : values;
        String prefix = item.isEmpty() && !place.isEmpty() ? place + "." : "";
        mapping.map().forEach((key, child) -> {
            if (!(place.isEmpty() && SAID_ELSEWHERE.contains(key)) && !descend(child, inside(place, key), item)) {
                into.put(prefix + key, value(child));
            }
        });
        keysAt(place).forEach((key, schema) -> {
            if (mapping.log().wasMissed(mapping, key)) {
                defaults(schema, inside(place, key), prefix + key, into);
            }
        });
    }

    /** Reads an entry that holds mappings, and returns whether it was one. */
    private boolean descend(Entry entry, String place, String item) {
        if (entry.isMap() && !keysAt(place + ".*").isEmpty()) {
            entry.map().forEach((name, named) -> mapping(named, place + ".*", within(item, name)));
        } else if (keysAt(place).isEmpty() || keysAt(place).containsKey("file")) {
            return false;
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

    /** A mapping whose own default in the schema is {} stands for the defaults of its keys. */
    private void defaults(Entry schema, String place, String key, Map<String, Value> into) {
        if (schema.map().containsKey("default")) {
            keysAt(place).forEach((inner, own) -> defaults(own, inside(place, inner), key + "." + inner, into));
        }
        Optional.ofNullable(schema.map().get("description"))
                .flatMap(description -> statedDefault(description.typed()))
                .ifPresent(
                        text -> into.put(key, new Value(text + DEFAULT_MARK, NONE, Character.isDigit(text.charAt(0)))));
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
        for (String key : keysAt(place).keySet()) {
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

    private Map<String, Entry> keysAt(String place) {
        return schemas.computeIfAbsent(place, unused -> KeyHomes.keysAt(kind, place));
    }

    private static String inside(String place, String key) {
        return place.isEmpty() ? key : place + "." + key;
    }

    private static String within(String item, String name) {
        return item.isEmpty() ? name : item + " / " + name;
    }
}
