package dev.bridgecable.internal.deadload;

import dev.bridgecable.model.Require;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The least cost {@code c·x} over {@code x ≥ 0} within linear limits, by the dual simplex method. A plan has thousands of
 * limits, of which few bind, so each is asked for only when it is broken; Commons Math's simplex wants them all at once.
 *
 * <p>It starts from zero, so no cost may be negative, and the caller gives the limits an unknown that can always meet them.
 *
 * @param <T> what names a limit
 */
public final class LeastCost<T> {
    /** Limits are to be scaled so that missing one by this is nothing. */
    public static final double MET = 1e-9;

    /** The limit {@code row·x ≤ bound}. */
    public static final class Limit<T> {
        private final double[] row;
        private final double bound;
        private final @Nullable T name;

        public Limit(double[] row, double bound, @Nullable T name) {
            this.row = row;
            this.bound = bound;
            this.name = name;
        }

        private double excess(double[] x) {
            double sum = -bound;
            for (int j = 0; j < x.length; j++) {
                sum += row[j] * x[j];
            }
            return sum;
        }
    }

    private final int count;
    private final double[] costs;

    /** Each unknown that is not held at zero, as factors on the columns and then its value. */
    private final Map<Integer, double[]> basic = new TreeMap<>();

    /** By column, the unknown that it holds at zero, or -1 for the slack of a limit. */
    private final int[] unknowns;

    private final Map<Integer, T> names = new HashMap<>();

    private LeastCost(double[] costs) {
        count = costs.length;
        this.costs = Arrays.copyOf(costs, count + 1);
        unknowns = IntStream.range(0, count).toArray();
    }

    public static <T> LeastCost<T> within(double[] costs, List<Limit<T>> limits) {
        return within(costs, x -> limits.stream().max(Comparator.comparingDouble(limit -> limit.excess(x))));
    }

    /** The function gives the limit that some values break most. If rounding defeats the method, it stops where it is. */
    public static <T> LeastCost<T> within(double[] costs, Function<double[], Optional<Limit<T>>> worst) {
        LeastCost<T> program = new LeastCost<>(costs);
        for (int pivots = 0; pivots < 200 + 5 * costs.length && program.improve(worst); pivots++) {
            Require.notInterrupted();
        }
        return program;
    }

    public double[] values() {
        double[] x = new double[count];
        basic.forEach((unknown, row) -> x[unknown] = row[count]);
        return x;
    }

    /** Returns the named limit that costs most, if any binds. */
    public Optional<T> dearest() {
        return names.entrySet().stream()
                .max(Comparator.comparingDouble(named -> costs[named.getKey()]))
                .map(Map.Entry::getValue);
    }

    private boolean improve(Function<double[], Optional<Limit<T>>> worst) {
        double[] x = values();
        int lowest = basic.keySet().stream()
                .min(Comparator.comparingDouble(unknown -> x[unknown]))
                .orElse(-1);
        if (lowest >= 0 && x[lowest] < -MET) {
            return pivot(Objects.requireNonNull(basic.get(lowest)).clone(), lowest, null);
        }
        return worst.apply(x)
                .filter(limit -> limit.excess(x) > MET)
                .map(limit -> pivot(slack(limit), -1, limit.name))
                .orElse(false);
    }

    private double[] slack(Limit<T> limit) {
        double[] slack = new double[count + 1];
        Arrays.setAll(
                slack,
                column -> column == count ? limit.bound : unknowns[column] < 0 ? 0 : -limit.row[unknowns[column]]);
        basic.forEach((unknown, row) -> add(slack, -limit.row[unknown], row));
        return slack;
    }

    /** Brings a negative quantity to zero by the column that does so most cheaply. */
    private boolean pivot(double[] negative, int unknown, @Nullable T name) {
        int best = -1;
        for (int column = 0; column < count; column++) {
            if (negative[column] > MET
                    && (best < 0 || costs[column] * negative[best] < costs[best] * negative[column])) {
                best = column;
            }
        }
        if (best < 0) {
            return false;
        }
        int entering = best;
        double[] solved = new double[count + 1];
        Arrays.setAll(solved, column -> (column == entering ? 1 : -negative[column]) / negative[entering]);
        basic.remove(unknown);
        basic.values().forEach(row -> substitute(row, entering, solved));
        substitute(costs, entering, solved);
        if (unknowns[entering] >= 0) {
            basic.put(unknowns[entering], solved);
        }
        unknowns[entering] = unknown;
        names.compute(entering, (column, old) -> name);
        return true;
    }

    private static void substitute(double[] row, int column, double[] solved) {
        double factor = row[column];
        row[column] = 0;
        add(row, factor, solved);
    }

    private static void add(double[] row, double factor, double[] other) {
        if (factor != 0) {
            for (int i = 0; i < row.length; i++) {
                row[i] += factor * other[i];
            }
        }
    }
}
