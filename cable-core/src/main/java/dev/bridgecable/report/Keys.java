package dev.bridgecable.report;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FREQUENCY;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;
import static dev.bridgecable.model.Dimension.NONE;
import static dev.bridgecable.model.Dimension.STRESS;
import static dev.bridgecable.model.Dimension.TEMPERATURE;

import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.In;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The keys of one type of result, with their dimensions, declared once. JSON is the whole tree of them, and tables take
 * their columns from it by {@link TableBuilder#columns}. Immutable.
 */
public final class Keys<T> {
    /**
     * One key. Its value is a {@code String}, {@code Integer}, {@code Double}, {@code Boolean}, {@link Data}, a list of
     * one of those, or null where the key is left out.
     *
     * @param decimals as {@link Table#decimals}
     * @param column whether a table shows it without being asked to by name
     */
    public record Key<T>(
            String name, Dimension dimension, int decimals, boolean column, Function<T, @Nullable Object> value) {}

    /** A name that is left out where it is empty. */
    public static final Keys<String> NAME_IF_ANY =
            Keys.<String>of().text("name", name -> name).when(name -> !name.isEmpty());

    private static final ClassValue<Keys<Object>> OF_RECORDS = new ClassValue<>() {
        @Override
        protected Keys<Object> computeValue(Class<?> type) {
            return new Keys<>(RecordKeys.of(type));
        }
    };

    private final List<Key<T>> keys;

    private Keys(List<Key<T>> keys) {
        this.keys = List.copyOf(keys);
    }

    public static <T> Keys<T> of() {
        return new Keys<>(List.of());
    }

    /** Returns a key for each component of a public record, with the dimension that it is declared {@link In}. */
    public static <R extends Record> Keys<R> of(Class<R> type) {
        return Keys.<R>of().including(result -> result, ofRecord(type));
    }

    static Keys<Object> ofRecord(Class<?> type) {
        return OF_RECORDS.get(type);
    }

    /** Returns one result's values. */
    public Data data(T result) {
        return new Data(reader -> {
            for (Key<T> key : keys) {
                Object value = key.value().apply(result);
                if (value != null) {
                    reader.take(key.name(), key.dimension(), value);
                }
            }
        });
    }

    /** Returns these keys with a text before each name. */
    public Keys<T> prefixed(String prefix) {
        return new Keys<>(keys.stream()
                .map(key -> new Key<>(prefix + key.name(), key.dimension(), key.decimals(), key.column(), key.value()))
                .toList());
    }

    /** Returns some of these keys. */
    public Keys<T> only(String... names) {
        return new Keys<>(Stream.of(names).map(this::get).toList());
    }

    /** Returns these keys but for some. */
    public Keys<T> without(String... names) {
        List<Key<T>> dropped = Stream.of(names).map(this::get).toList();
        return new Keys<>(keys.stream().filter(key -> !dropped.contains(key)).toList());
    }

    public List<Key<T>> all() {
        return keys;
    }

    /** Returns the key of that name. */
    public Key<T> get(String name) {
        return keys.stream()
                .filter(key -> key.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("no key " + name));
    }

    public Keys<T> text(String name, Function<T, String> value) {
        return add(name, NONE, true, value::apply);
    }

    public Keys<T> count(String name, ToIntFunction<T> value) {
        return add(name, NONE, true, value::applyAsInt);
    }

    public Keys<T> flag(String name, Predicate<T> value) {
        return add(name, NONE, true, value::test);
    }

    public Keys<T> number(String name, Dimension dimension, ToDoubleFunction<T> value) {
        return add(name, dimension, true, value::applyAsDouble);
    }

    public Keys<T> optional(String name, Dimension dimension, Function<T, OptionalDouble> value) {
        return add(name, dimension, true, result -> {
            OptionalDouble number = value.apply(result);
            return number.isPresent() ? number.getAsDouble() : null;
        });
    }

    /** Adds a list of numbers or texts. */
    public Keys<T> values(String name, Dimension dimension, Function<T, List<?>> values) {
        return add(name, dimension, false, values::apply);
    }

    public <P> Keys<T> object(String name, Function<T, P> part, Keys<P> partKeys) {
        return optionalObject(name, result -> Optional.of(part.apply(result)), partKeys);
    }

    public <P> Keys<T> optionalObject(String name, Function<T, Optional<P>> part, Keys<P> partKeys) {
        return add(
                name,
                NONE,
                false,
                result -> part.apply(result).map(partKeys::data).orElse(null));
    }

    public <P> Keys<T> objects(String name, Function<T, List<P>> parts, Keys<P> partKeys) {
        return varied(name, parts, part -> partKeys);
    }

    /** Adds a list of parts whose keys or dimensions differ from one to the next. */
    public <P> Keys<T> varied(String name, Function<T, List<P>> parts, Function<P, Keys<P>> partKeys) {
        return add(name, NONE, false, result -> {
            List<P> items = parts.apply(result);
            return new ComputedList<>(items.size(), i -> {
                P item = items.get(i);
                return partKeys.apply(item).data(item);
            });
        });
    }

    /** Adds the keys of a part as this type's own. */
    public <P> Keys<T> including(Function<T, P> part, Keys<P> partKeys) {
        List<Key<T>> more = new ArrayList<>(keys);
        partKeys.keys.forEach(key -> more.add(new Key<>(
                key.name(),
                key.dimension(),
                key.decimals(),
                key.column(),
                result -> key.value().apply(part.apply(result)))));
        return new Keys<>(more);
    }

    /** Adds the keys of a part as this type's own, and leaves them out where there is no such part. */
    public <P> Keys<T> includingOptional(Function<T, Optional<P>> part, Keys<P> partKeys) {
        List<Key<T>> more = new ArrayList<>(keys);
        for (Key<P> key : partKeys.keys) {
            more.add(new Key<>(
                    key.name(),
                    key.dimension(),
                    key.decimals(),
                    key.column(),
                    result -> part.apply(result).map(key.value()).orElse(null)));
        }
        return new Keys<>(more);
    }

    /** Leaves the last key out of results that fail the test. */
    public Keys<T> when(Predicate<T> test) {
        Key<T> last = keys.get(keys.size() - 1);
        return withLast(
                last.decimals(), result -> test.test(result) ? last.value().apply(result) : null);
    }

    /** Shows the last key to a reader with this many decimals, in place of its dimension's usual number. */
    public Keys<T> decimals(int decimals) {
        return withLast(decimals, keys.get(keys.size() - 1).value());
    }

    /** Shows the last key to significant digits, for values of any size. */
    public Keys<T> digits(int digits) {
        return decimals(-digits);
    }

    /** Returns the decimals of a dimension, as {@link Table#decimals}. */
    public static int usualDecimals(Dimension dimension) {
        return switch (dimension) {
            case LENGTH, ANGLE, FREQUENCY, NONE -> 4;
            case FORCE -> 2;
            case MOMENT, STRESS, TEMPERATURE -> 1;
            default -> -6;
        };
    }

    private Keys<T> withLast(int decimals, Function<T, @Nullable Object> value) {
        List<Key<T>> changed = new ArrayList<>(keys);
        Key<T> last = changed.remove(keys.size() - 1);
        changed.add(new Key<>(last.name(), last.dimension(), decimals, last.column(), value));
        return new Keys<>(changed);
    }

    private Keys<T> add(String name, Dimension dimension, boolean column, Function<T, @Nullable Object> value) {
        List<Key<T>> more = new ArrayList<>(keys);
        more.add(new Key<>(name, dimension, usualDecimals(dimension), column, value));
        return new Keys<>(more);
    }
}
