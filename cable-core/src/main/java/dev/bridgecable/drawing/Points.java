package dev.bridgecable.drawing;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** The points of one series of a {@link Plot}, in the library's units. They are read when the drawing is written. */
public final class Points {
    private final int count;
    private final IntToDoubleFunction x;
    private final IntToDoubleFunction y;
    private final IntFunction<String> names;

    private Points(int count, IntToDoubleFunction x, IntToDoubleFunction y, IntFunction<String> names) {
        this.count = count;
        this.x = x;
        this.y = y;
        this.names = names;
    }

    public static Points indexed(int count, IntToDoubleFunction x, IntToDoubleFunction y) {
        return new Points(count, x, y, i -> "");
    }

    public static <T> Points of(List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return indexed(items.size(), i -> x.applyAsDouble(items.get(i)), i -> y.applyAsDouble(items.get(i)));
    }

    public static Points of(double[] x, double[] y) {
        return indexed(x.length, i -> x[i], i -> y[i]);
    }

    public static Points at(double x, double y) {
        return indexed(1, i -> x, i -> y);
    }

    /** Returns the two ends of a straight line. */
    public static Points between(double x0, double y0, double x1, double y1) {
        return of(new double[] {x0, x1}, new double[] {y0, y1});
    }

    /** Names each point by its index, such as "hanger 12". The name shows on hover, before the values. */
    public Points named(IntFunction<String> name) {
        return new Points(count, x, y, name);
    }

    int count() {
        return count;
    }

    double x(int index) {
        return x.applyAsDouble(index);
    }

    double y(int index) {
        return y.applyAsDouble(index);
    }

    String name(int index) {
        return names.apply(index);
    }
}
