package dev.bridgecable.tools.internal.yaml;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Place;
import dev.bridgecable.tools.internal.input.Quantities;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.input.Typography;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One value of a model file, with its place. Every reading method refuses what it cannot read, with the line. */
public final class Entry {
    private final Document document;
    private final String path;
    private final Node node;
    private final int line;
    /** That of which it is the value, or an item; and what is left of that key's type here. */
    private final @Nullable ModelKey key;

    private final String type;
    private @Nullable Map<String, Entry> children;

    Entry(Document document, String path, Node node, Node marker, @Nullable ModelKey key, String type) {
        this.key = key;
        this.type = type;
        this.document = document;
        this.path = path;
        this.node = node;
        this.line = marker.line();
    }

    /** Returns how the file has been read so far. */
    ReadingLog log() {
        return document.log();
    }

    /** Returns the keys from the root, as in {@link Place#path}. */
    public String path() {
        return path;
    }

    /** Refuses any key in or under it that its kind of model does not have there, with the likely cause. */
    public Entry checked() {
        forEach(entry -> {
            Map<String, ModelKey> known = entry.keys();
            if (entry.isMap() && !known.isEmpty()) {
                entry.map().forEach((name, child) -> {
                    if (!known.containsKey(name)) {
                        throw child.refuse("unknown key " + Refusal.quote(name) + "."
                                + document.likelyCause(entry.path, name, List.copyOf(known.keySet()))
                                + " The keys here are " + String.join(", ", known.keySet()) + ".");
                    }
                });
            }
        });
        return this;
    }

    /** Visits it, and all under it that has the form that is declared. Any other is left to its reader to refuse. */
    public void forEach(Consumer<Entry> visitor) {
        visitor.accept(this);
        if (isMap() && (type.startsWith("{") || !keys().isEmpty())) {
            map().values().forEach(child -> child.forEach(visitor));
        } else if (isList()
                && (type.contains("[") || (key != null && !key.usual().isEmpty() && type.contains("*")))) {
            list().forEach(item -> item.forEach(visitor));
        }
    }

    /** Returns the key of which it is the value, or an item. */
    public Optional<ModelKey> key() {
        return Optional.ofNullable(key);
    }

    /** Returns the keys that it may have as a mapping. */
    Map<String, ModelKey> keys() {
        return ModelKey.of(
                document.kind(),
                type.contains("*")
                        ? ModelKey.COLUMN
                        : type.contains(">|") ? type.substring(0, type.indexOf('|')) : type);
    }

    /** Returns whether its keys are names of the user's. */
    boolean isByName() {
        return type.startsWith("{");
    }

    private Entry child(String name, Node value, Node marker) {
        ModelKey own = isByName() ? key : keys().get(name);
        return new Entry(
                document,
                path.isEmpty() ? name : path + "." + name,
                value,
                marker,
                own,
                isByName() ? type.substring(1, type.length() - 1) : own == null ? "" : own.type());
    }

    private Entry item(int index) {
        Node item = node.items().get(index);
        return new Entry(
                document,
                path + "[" + index + "]",
                item,
                item,
                key,
                type.endsWith("]") ? type.substring(type.indexOf('[') + 1, type.length() - 1) : "");
    }

    public boolean has(String key) {
        return find(key).isPresent();
    }

    public Optional<Entry> find(String key) {
        Entry child = map().get(key);
        if (child == null) {
            log().missed(path, key);
        }
        return Optional.ofNullable(child);
    }

    public Entry get(String key) {
        return find(key).orElseThrow(() -> refuse(name() + " has no '" + key + "'." + whyMissing(key)));
    }

    /** Returns a single value just as the file has it. */
    String typed() {
        return node.text();
    }

    private String whyMissing(String key) {
        return map().keySet().stream()
                .filter(typed -> typed.startsWith(key))
                .map(TypingSlips::inText)
                .filter(hint -> !hint.isEmpty())
                .findFirst()
                .orElse(" Add it.");
    }

    /** Reads a key if it is there, and places any refusal by the library at its line. */
    public void ifPresent(String key, Consumer<Entry> reader) {
        find(key)
                .ifPresent(child -> child.guard(() -> {
                    reader.accept(child);
                    return child;
                }));
    }

    /** Applies an optional key to an immutable value. */
    public <T> T applied(T value, String name, BiFunction<T, Double, T> setter) {
        return has(name) ? guard(() -> setter.apply(value, number(name))) : value;
    }

    /** Refuses an allowed key that would have no effect in this entry. */
    public Entry only(String owner, String... keys) {
        map().forEach((key, child) -> {
            if (!List.of(keys).contains(key)) {
                throw child.refuse(owner + " takes no '" + key + "'. Its keys are " + String.join(", ", keys) + ".");
            }
        });
        return this;
    }

    /** Returns a mapping's entries in the file's order. */
    public Map<String, Entry> map() {
        if (children == null) {
            if (!isMap()) {
                throw refuse(name() + " must be a set of 'key: value' entries." + TypingSlips.inText(node.text()));
            }
            Map<String, Entry> found = new LinkedHashMap<>();
            for (int i = 0; i < node.items().size(); i += 2) {
                Node keyNode = node.items().get(i);
                if (keyNode.kind() != Node.Kind.SCALAR || keyNode.text().isBlank()) {
                    throw Refusal.at(document.where(keyNode.line()), "a key must be a word, as in 'key: value'.");
                }
                String key = Typography.name(keyNode.text());
                Entry child = child(key, node.items().get(i + 1), keyNode);
                Entry first = found.putIfAbsent(key, child);
                if (first != null) {
                    throw child.refuse("the key " + Refusal.quote(key) + " is repeated"
                            + (first.line < 0 ? "" : " from line " + first.line) + ". Keep one.");
                }
            }
            children = found;
        }
        return children;
    }

    public List<Entry> list() {
        if (!isList()) {
            throw refuse(name() + " must be a list: [a, b], or one '- ' item a line.");
        }
        return IntStream.range(0, node.items().size()).mapToObj(this::item).toList();
    }

    /** Returns a list's items, or the rows of the table that it names as such items. */
    public List<Entry> rows() {
        if (!isMap()) {
            return list();
        }
        Node items = new TableItems(
                        ModelKey.of(document.kind(), ModelKey.mappingIn(type)).values(), line)
                .read(this);
        return new Entry(document, path, items, items, key, type).checked().list();
    }

    /** Returns a key's list, or no items if the key is not there. */
    public List<Entry> list(String key) {
        return find(key).map(Entry::list).orElse(List.of());
    }

    public boolean isMap() {
        return node.kind() == Node.Kind.MAPPING;
    }

    public boolean isBlank() {
        return node.kind() == Node.Kind.SCALAR && node.text().isBlank();
    }

    public boolean isList() {
        return node.kind() == Node.Kind.LIST;
    }

    /** Returns the text as typed: {@code 01} and {@code NO} stay as they are. */
    public String text() {
        if (node.kind() != Node.Kind.SCALAR || node.text().isBlank()) {
            throw refuse(name() + " needs one value.");
        }
        return Typography.name(node.text());
    }

    public double quantity(Dimension dimension) {
        return Scalars.quantity(this, text(), dimension);
    }

    /** Reads it in the dimension that its key is declared with. */
    public double number() {
        return quantity(dimension());
    }

    /** Reads a key's number. One that is not there has its declared default, if that is a number, and is else refused. */
    public double number(String name) {
        ModelKey own = keys().get(name);
        return !has(name) && own != null && own.otherwise().matches("[-.e\\d]+")
                ? Quantities.parse(own.otherwise(), own.dimension().orElse(Dimension.NONE))
                : get(name).number();
    }

    /** Reads a key's number, if it is there. */
    public double number(String name, double otherwise) {
        return has(name) ? number(name) : otherwise;
    }

    /** Passes on a key's number if it is there, and places any refusal by the library at its line. */
    public void ifNumber(String name, DoubleConsumer setter) {
        ifPresent(name, value -> setter.accept(value.number()));
    }

    /** Returns whether a key is there and true. */
    public boolean isSet(String name) {
        return find(name).filter(Entry::flag).isPresent();
    }

    /** Returns a key's text, if it is there. */
    public String text(String name, String otherwise) {
        return find(name).map(Entry::text).orElse(otherwise);
    }

    /** Reads each item of a key's list, which is told its number from 1, and places any refusal by the library at that item. */
    public <T> List<T> each(String name, BiFunction<Entry, Integer, T> reader) {
        List<Entry> items = list(name);
        return IntStream.range(0, items.size())
                .mapToObj(i -> items.get(i).guard(() -> reader.apply(items.get(i), i + 1)))
                .toList();
    }

    Dimension dimension() {
        return key().flatMap(ModelKey::dimension).orElse(Dimension.NONE);
    }

    /** Reads a plain number, or a ratio such as {@code 1/9} or {@code 1:9}. */
    public double ratio() {
        return Scalars.ratio(this);
    }

    /** Reads one quantity, a list or a table's column. */
    public double[] numbers() {
        return numbers(Owners.ANY);
    }

    /** The same, for some hangers or stays. */
    public double[] numbers(Owners owners) {
        return series(owners).quantities(dimension());
    }

    /** Returns it as the values of some hangers or stays. */
    public Series series(Owners owners) {
        return new Series(this, owners);
    }

    /** Returns the value at a path below this entry: a scalar's text, or else one line of YAML. */
    public Optional<String> valueAt(String keys) {
        return new KeyPath(keys)
                .find(node)
                .map(found -> found.kind() == Node.Kind.SCALAR ? found.text() : found.toYaml());
    }

    public int integer() {
        return Scalars.integer(this);
    }

    public boolean flag() {
        return choice(List.of("true", "false"), word -> word).equals("true");
    }

    /** Reads one of an enum's constants, written in lower case with hyphens. */
    public <E extends Enum<E>> E choice(Class<E> type) {
        return choice(List.of(type.getEnumConstants()), Entry::word);
    }

    /** Reads one of some options by its word, in any case. */
    public <T> T choice(List<T> options, Function<T, String> word) {
        return Scalars.choice(this, options, word);
    }

    /** Returns an enum's constant as files and flags write it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Runs library code, and gives its refusals the file, the line and the units. Their paths start at this entry. */
    public <T> T guard(Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException e) {
            throw locate(e.diagnostic()).invalid();
        } catch (NoSolutionException e) {
            throw new NoSolutionException(locate(e.diagnostic()), e.history().orElse(null));
        }
    }

    public InvalidInputException refuse(String message) {
        return document.refuse(line, message);
    }

    /** Puts a diagnostic at the line of as much of its path and quantity as the file has. */
    public Diagnostic locate(Diagnostic diagnostic) {
        Entry at = this;
        for (String step : (diagnostic.path() + "." + diagnostic.quantity()).split("[.\\[\\]]+", -1)) {
            at = at.descend(step);
        }
        return diagnostic.in(at.where());
    }

    private Entry descend(String step) {
        if (isList() && step.matches("\\d{1,9}")) {
            int index = Integer.parseInt(step);
            return index < node.items().size() ? item(index) : this;
        }
        return isMap() ? map().getOrDefault(step, this) : this;
    }

    Document document() {
        return document;
    }

    ListFiles files() {
        return document.files();
    }

    String where() {
        return document.where(line);
    }

    /** The last key, as a message names it. */
    String name() {
        String key = Refusal.shorten(path.substring(path.lastIndexOf('.') + 1));
        int bracket = key.indexOf('[');
        return path.isEmpty() ? "the model" : bracket < 0 ? key : "an item of " + key.substring(0, bracket);
    }
}
