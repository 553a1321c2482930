package dev.bridgecable.tools.internal.yaml;

import dev.bridgecable.internal.Limits;
import dev.bridgecable.internal.Place;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.tools.internal.input.Quantities;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.input.Spelling;
import dev.bridgecable.tools.internal.input.Typography;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One value of a model file, with its place. Every reading method refuses what it cannot read, with the line. */
public final class Entry {
    private static final int MOST_VALUES = Limits.CABLE_NODES + 1;

    /** 12.0 is twelve, but 12.000 may be twelve thousand. */
    private static final Pattern WHOLE_NUMBER = Pattern.compile("([-+]?\\d{1,18})(?:\\.0{1,2})?");

    private static final Pattern RATIO = Pattern.compile("([^/:∶]++)[/:∶]([^/:∶]++)");

    /** What the entries of one file share. */
    private record Document(String file, Node root, TypingSlips slips, BiConsumer<String, List<String>> keyListener) {}

    private final Document document;
    private final String path;
    private final Node node;
    private final int line;
    private @Nullable Map<String, Entry> children;

    private Entry(Document document, String path, Node node, Node marker) {
        this.document = document;
        this.path = path;
        this.node = node;
        this.line = marker.line();
    }

    static Entry root(String file, Node node, TypingSlips slips) {
        return new Entry(new Document(file, node, slips, (path, keys) -> {}), "", node, node);
    }

    /** Returns this entry, telling a listener the path and keys of each {@link #allow}: the schema's test needs them. */
    public Entry reportingKeys(BiConsumer<String, List<String>> listener) {
        return new Entry(new Document(document.file, document.root, document.slips, listener), path, node, node);
    }

    /** Returns the keys from the root, as in {@link Place#path}. */
    public String path() {
        return path;
    }

    /** Refuses any other key, with its likely cause. Call it on every mapping before reading it. */
    public Entry allow(String... keys) {
        List<String> known = List.of(keys);
        document.keyListener.accept(path, known);
        map().forEach((key, child) -> {
            if (!known.contains(key)) {
                throw child.refuse("unknown key " + Refusal.quote(key) + "." + likelyCause(key, known)
                        + " The keys here are " + String.join(", ", known) + ".");
            }
        });
        return this;
    }

    public boolean has(String key) {
        return map().containsKey(key);
    }

    public Optional<Entry> find(String key) {
        return Optional.ofNullable(map().get(key));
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
    public <T> T applied(T value, String key, Dimension dimension, BiFunction<T, Double, T> setter) {
        return has(key) ? guard(() -> setter.apply(value, get(key).quantity(dimension))) : value;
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
                    throw Refusal.at(
                            document.file + ", line " + keyNode.line(), "a key must be a word, as in 'key: value'.");
                }
                String key = Typography.name(keyNode.text());
                Entry child = new Entry(
                        document,
                        path.isEmpty() ? key : path + "." + key,
                        node.items().get(i + 1),
                        keyNode);
                Entry first = found.putIfAbsent(key, child);
                if (first != null) {
                    throw child.refuse(
                            "the key " + Refusal.quote(key) + " is repeated from line " + first.line + ". Keep one.");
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
        List<Entry> items = new ArrayList<>();
        for (Node item : node.items()) {
            items.add(new Entry(document, path + "[" + items.size() + "]", item, item));
        }
        return items;
    }

    /** Returns a key's list, or no items if the key is not there. */
    public List<Entry> list(String key) {
        return find(key).map(Entry::list).orElse(List.of());
    }

    public boolean isMap() {
        return node.kind() == Node.Kind.MAPPING;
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
        return quantity(text(), dimension);
    }

    public double quantity(String key, Dimension dimension, double otherwise) {
        return has(key) ? get(key).quantity(dimension) : otherwise;
    }

    /** Reads a plain number, or a ratio such as {@code 1/9} or {@code 1:9}. */
    public double ratio() {
        Matcher parts = RATIO.matcher(Typography.plain(text()));
        return parts.matches()
                ? quantity(parts.group(1), Dimension.NONE) / quantity(parts.group(2), Dimension.NONE)
                : quantity(Dimension.NONE);
    }

    /** Reads one quantity or a list, in which {@code 49@18} is 49 values of 18. */
    public double[] quantities(Dimension dimension) {
        return repeated(text -> false, (item, text) -> item.quantity(text, dimension)).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /** Reads what {@link #quantities} does, where a word may also stand for NaN. */
    public double[] quantitiesOr(String word, Dimension dimension) {
        return repeated(
                        text -> false,
                        (item, text) -> text.equalsIgnoreCase(word) ? Double.NaN : item.quantity(text, dimension))
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /**
     * Reads one value or a list, in which {@code 5@light} is five of that value.
     *
     * @param whole says which texts are one value, though they have an @
     */
    public <T> List<T> repeated(Predicate<String> whole, BiFunction<Entry, String, T> reader) {
        List<Entry> items = isList() ? list() : List.of(this);
        List<T> values = new ArrayList<>();
        long total = 0;
        for (Entry item : items) {
            String text = item.text();
            int at = whole.test(text) ? -1 : text.indexOf('@');
            long count = at < 0 ? 1 : item.wholeNumber(text.substring(0, at).strip());
            if (count < 1) {
                throw item.refuse(Refusal.quote(text) + " needs a count of 1 or more before the @.");
            }
            total += count;
            if (total > MOST_VALUES) {
                throw item.refuse(name() + " has " + total + " values or more. The limit is " + Limits.CABLE_NODES
                        + " cable nodes.");
            }
            values.addAll(Collections.nCopies(
                    (int) count, reader.apply(item, text.substring(at + 1).strip())));
        }
        return values;
    }

    public int integer() {
        long value = wholeNumber(text());
        if (Math.abs(value) > Integer.MAX_VALUE) {
            throw refuse(name() + " is " + value + ", which is over any limit.");
        }
        return (int) value;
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
        for (T option : options) {
            if (word.apply(option).equalsIgnoreCase(Typography.plain(text()))) {
                return option;
            }
        }
        throw refuse(name() + " cannot be " + Refusal.quote(text()) + ". Use one of: "
                + options.stream().map(word).collect(Collectors.joining(", ")) + ".");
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
        return Refusal.at(where(), message + document.slips.indentation(line));
    }

    /** Puts a diagnostic at the line of as much of its path and quantity as the file has. */
    public Problem locate(Diagnostic diagnostic) {
        Entry at = this;
        for (String step : (diagnostic.path() + "." + diagnostic.quantity()).split("[.\\[\\]]+", -1)) {
            at = at.descend(step);
        }
        return Problem.from(diagnostic).in(at.where());
    }

    private String likelyCause(String key, List<String> known) {
        // In braces, x:5 is one key, and x: 1,5 leaves a key 5.
        String slip = Character.isDigit(key.charAt(0))
                ? " Write numbers with a decimal point, and no comma."
                : TypingSlips.inText(key);
        String kind = new Entry(document, "", document.root, document.root)
                .find("kind")
                .map(entry -> entry.node.text().toLowerCase(Locale.ROOT))
                .orElse("");
        return Stream.of(
                        slip,
                        KeyHomes.otherKinds(kind, path, key),
                        Spelling.suggestion(key, known) + KeyHomes.otherPlaces(kind, path, key))
                .filter(cause -> !cause.isEmpty())
                .findFirst()
                .orElse("");
    }

    private Entry descend(String step) {
        if (isList() && step.matches("\\d{1,9}")) {
            int index = Integer.parseInt(step);
            List<Node> items = node.items();
            return index < items.size() ? new Entry(document, path, items.get(index), items.get(index)) : this;
        }
        return isMap() ? find(step).orElse(this) : this;
    }

    private double quantity(String text, Dimension dimension) {
        try {
            return Quantities.parse(text, dimension);
        } catch (InvalidInputException e) {
            throw Problem.from(e.diagnostic())
                    .in(where() + ", " + name())
                    .followedBy(text.contains("，") || text.contains(":") ? TypingSlips.inText(text) : "")
                    .invalid();
        }
    }

    private long wholeNumber(String text) {
        Matcher whole = WHOLE_NUMBER.matcher(Typography.plain(text));
        if (!whole.matches()) {
            throw refuse(name() + " needs a whole number, not " + Refusal.quote(text) + ".");
        }
        return Long.parseLong(whole.group(1));
    }

    private String where() {
        return document.file + ", line " + line;
    }

    /** The last key, as a message names it. */
    private String name() {
        String key = Refusal.shorten(path.substring(path.lastIndexOf('.') + 1));
        int bracket = key.indexOf('[');
        return path.isEmpty() ? "the model" : bracket < 0 ? key : "an item of " + key.substring(0, bracket);
    }
}
