package dev.bridgecable.report;

import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Flat;
import dev.bridgecable.model.In;
import dev.bridgecable.model.Unlisted;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a record's components as keys. What is empty, but for a list, is left out. */
final class RecordKeys {
    private RecordKeys() {}

    /** Returns the components in their order, and then the derived quantities by name. */
    static List<Keys.Key<Object>> of(Class<?> record) {
        List<Method> accessors = Stream.of(record.getRecordComponents())
                .filter(component -> !component.isAnnotationPresent(Unlisted.class))
                .map(RecordComponent::getAccessor)
                .toList();
        Stream<Method> derived = Stream.of(record.getDeclaredMethods())
                .filter(method -> method.isAnnotationPresent(In.class) && !accessors.contains(method))
                .sorted(Comparator.comparing(Method::getName));
        return Stream.concat(accessors.stream(), derived)
                .flatMap(accessor -> accessor.isAnnotationPresent(Flat.class)
                        ? Keys.of()
                                .including(result -> read(accessor, result), Keys.ofRecord(accessor.getReturnType()))
                                .all()
                                .stream()
                        : Stream.of(key(accessor)))
                .toList();
    }

    private static Keys.Key<Object> key(Method accessor) {
        In declared = accessor.getAnnotation(In.class);
        Dimension dimension = declared == null ? Dimension.NONE : declared.value();
        Class<?> type = accessor.getReturnType();
        return new Keys.Key<>(
                declared == null || declared.key().isEmpty() ? snakeCase(accessor.getName()) : declared.key(),
                dimension,
                declared == null || declared.decimals() == In.USUAL
                        ? Keys.usualDecimals(dimension)
                        : declared.decimals(),
                !(type.isRecord() || type == List.class || type == Optional.class),
                result -> plain(read(accessor, result)));
    }

    private static String snakeCase(String name) {
        return name.replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
    }

    private static Object read(Method accessor, Object result) {
        try {
            return accessor.invoke(result);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(accessor + " cannot be read", e);
        }
    }

    private static @Nullable Object plain(Object value) {
        if (value instanceof OptionalDouble number) {
            return number.isPresent() ? number.getAsDouble() : null;
        }
        if (value instanceof Optional<?> part) {
            return part.map(RecordKeys::plain).orElse(null);
        }
        if (value instanceof List<?> list) {
            return new ComputedList<>(list.size(), i -> Objects.requireNonNullElse(plain(list.get(i)), ""));
        }
        if (value instanceof Enum<?> word) {
            return word.name().toLowerCase(Locale.ROOT);
        }
        return value instanceof Record part ? Data.of(part) : value.equals("") ? null : value;
    }
}
