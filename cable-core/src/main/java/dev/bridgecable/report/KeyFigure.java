package dev.bridgecable.report;

import dev.bridgecable.model.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * One of the few numbers with which a report opens.
 *
 * @param name for a reader, such as {@code Largest cable tension}
 * @param where the member, state or case in which it arises, or an empty text
 * @param linear the same on the tangent, where the value is from a full solve of an envelope's placement
 */
public record KeyFigure(String name, double value, OptionalDouble linear, Dimension dimension, String where) {
    public KeyFigure(String name, double value, Dimension dimension, String where) {
        this(name, value, OptionalDouble.empty(), dimension, where);
    }

    /** Collects key figures in order. A figure of no items is left out. */
    public static final class Sheet {
        /** Starts with no figures. */
        public Sheet() {}

        private final List<KeyFigure> figures = new ArrayList<>();

        public Sheet add(String name, double value, Dimension dimension, String where) {
            figures.add(new KeyFigure(name, value, dimension, where));
            return this;
        }

        /** Adds the value of the largest size, with its sign. Of those that differ only by rounding, the first. */
        public <T> Sheet largest(
                String name,
                Dimension dimension,
                List<? extends T> items,
                ToDoubleFunction<T> value,
                Function<T, String> where) {
            return extreme(name, dimension, items, value, where, Math::abs);
        }

        public <T> Sheet greatest(
                String name,
                Dimension dimension,
                List<? extends T> items,
                ToDoubleFunction<T> value,
                Function<T, String> where) {
            return extreme(name, dimension, items, value, where, number -> number);
        }

        public <T> Sheet least(
                String name,
                Dimension dimension,
                List<? extends T> items,
                ToDoubleFunction<T> value,
                Function<T, String> where) {
            return extreme(name, dimension, items, value, where, number -> -number);
        }

        public List<KeyFigure> list() {
            return List.copyOf(figures);
        }

        /** A NaN stands for an item that has no such value. */
        private <T> Sheet extreme(
                String name,
                Dimension dimension,
                List<? extends T> items,
                ToDoubleFunction<T> value,
                Function<T, String> where,
                DoubleUnaryOperator rank) {
            T chosen = null;
            double best = 0;
            for (T item : items) {
                double own = rank.applyAsDouble(value.applyAsDouble(item));
                if (!Double.isNaN(own) && (chosen == null || own > best + 1e-9 * Math.abs(best))) {
                    chosen = item;
                    best = own;
                }
            }
            return chosen == null ? this : add(name, value.applyAsDouble(chosen), dimension, where.apply(chosen));
        }
    }
}
