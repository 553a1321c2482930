package dev.bridgecable.report;

import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.model.Dimension;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** A result's named values, as its JSON has them. They are read on demand, in the model's units. Immutable. */
public final class Data {
    /** No values. */
    public static final Data NONE = new Data(reader -> {});

    /** Takes each value in turn. */
    public interface Reader {
        /** Takes a {@code String}, {@code Integer}, {@code Double}, {@code Boolean}, {@link Data} or a list of one of those. */
        void take(String key, Dimension dimension, Object value);
    }

    private final Consumer<Reader> values;

    Data(Consumer<Reader> values) {
        this.values = values;
    }

    /** Returns the components of a record, as {@link Keys#of(Class)} has them. */
    public static Data of(Record result) {
        return Keys.ofRecord(result.getClass()).data(result);
    }

    /** Returns these values, and then some more. */
    public Data and(Data more) {
        return new Data(values.andThen(more.values));
    }

    /** Adds a value with no dimension, of a type that a {@link Reader} takes. */
    public Data with(String key, Object value) {
        return with(key, Dimension.NONE, value);
    }

    /** Adds a number, or a list of them. */
    public Data with(String key, Dimension dimension, Object value) {
        return and(new Data(reader -> reader.take(key, dimension, value)));
    }

    /** Adds a list of parts. */
    public <T> Data with(String key, List<? extends T> parts, Function<T, Data> data) {
        return with(key, new ComputedList<>(parts.size(), i -> data.apply(parts.get(i))));
    }

    /** Adds a part, if there is one. */
    public <T> Data with(String key, Optional<? extends T> part, Function<T, Data> data) {
        return part.isEmpty() ? this : with(key, data.apply(part.get()));
    }

    /** Gives each value to a reader, in order. */
    public void forEach(Reader reader) {
        values.accept(reader);
    }

    /** Returns these values with another under one of their keys. */
    public Data replacing(String key, Object value) {
        return new Data(
                reader -> forEach((own, dimension, old) -> reader.take(own, dimension, own.equals(key) ? value : old)));
    }
}
