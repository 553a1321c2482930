package dev.bridgecable.internal.traffic;

import dev.bridgecable.structure.Axles;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Counts the cycles that one vehicle gives a result as it crosses toward +x. */
public final class Rainflow {
    /** The history is read at least this often, and at the mean length of a beam. */
    private static final int LEAST_STEPS = 200;

    private Rainflow() {}

    /** Returns the range of each cycle. The history is a closed loop that is opened at its greatest value, so all are whole. */
    public static double[] ranges(CubicLine line, Axles vehicle) {
        AxleRow axles = new AxleRow(vehicle);
        DoubleUnaryOperator effect = front -> {
            double sum = 0;
            for (int axle = 0; axle < axles.count(); axle++) {
                double x = front - axles.offset(axle);
                sum += x < line.start() || x > line.end() ? 0 : axles.force(axle) * line.at(x);
            }
            return sum;
        };
        int steps = Math.max(LEAST_STEPS, line.cells());
        double step = (line.end() - line.start() + axles.length()) / steps;
        DoubleStream.Builder turns = DoubleStream.builder().add(0);
        double before = 0;
        double here = effect.applyAsDouble(line.start());
        for (int i = 0; i <= steps; i++) {
            double front = line.start() + i * step;
            double after = i == steps ? 0 : effect.applyAsDouble(front + step);
            if (here != before && (here - before) * (after - here) <= 0) {
                turns.add(crest(effect, front, step, here, Math.signum(here - before)));
            }
            before = here;
            here = after;
        }
        return ranges(turns.build().toArray());
    }

    /** Closes in on a turning point by halving. It may be a kink, as where an axle enters. */
    private static double crest(DoubleUnaryOperator effect, double guess, double step, double value, double sign) {
        double at = guess;
        double most = sign * value;
        for (double reach = step / 2; reach > step / 300; reach /= 2) {
            double middle = at;
            for (double x : new double[] {middle - reach, middle + reach}) {
                double own = sign * effect.applyAsDouble(x);
                at = own > most ? x : at;
                most = Math.max(most, own);
            }
        }
        return sign * most;
    }

    /** The same from a loop's values, among which are all its turning points. */
    static double[] ranges(double[] loop) {
        int top = IntStream.range(0, loop.length)
                .reduce((one, other) -> loop[other] > loop[one] ? other : one)
                .orElseThrow();
        double[] stack = new double[loop.length + 1];
        int size = 0;
        DoubleStream.Builder ranges = DoubleStream.builder();
        for (int i = 0; i <= loop.length; i++) {
            double value = loop[(top + i) % loop.length];
            size -= size >= 2 && (stack[size - 1] - stack[size - 2]) * (value - stack[size - 1]) >= 0 ? 1 : 0;
            stack[size++] = value;
            while (size >= 3
                    && Math.abs(stack[size - 1] - stack[size - 2]) >= Math.abs(stack[size - 2] - stack[size - 3])) {
                ranges.add(Math.abs(stack[size - 2] - stack[size - 3]));
                stack[size - 3] = stack[size - 1];
                size -= 2;
            }
        }
        return ranges.build().filter(range -> range > 0).toArray();
    }
}
