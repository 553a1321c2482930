package dev.bridgecable.drawing;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The stretch of an axis that a drawing shows, in the axis's linear coordinate. Never empty. */
record Range(double low, double high) {
    /** Below this part of their size, differences are rounding and are not magnified. */
    private static final double FLAT = 1e-7;

    static Range covering(DoubleSummaryStatistics values, double margin) {
        if (values.getCount() == 0) {
            return new Range(0, 1);
        }
        double size = Math.max(Math.abs(values.getMin()), Math.abs(values.getMax()));
        double length = values.getMax() - values.getMin();
        double room = size < 1e-100 ? 1 : length > FLAT * size ? margin * length : 0.05 * size;
        return new Range(values.getMin() - room, values.getMax() + room);
    }

    /** Returns the least of 1, 2, 5, 10, 20 and so on, or their tenths, that is not below a value. */
    static double roundUp(double value) {
        double decade = Math.pow(10, Math.floor(Math.log10(value)));
        double digits = value / decade;
        return decade * (digits <= 1 ? 1 : digits <= 2 ? 2 : digits <= 5 ? 5 : 10);
    }

    double length() {
        return high - low;
    }

    Range withLength(double length) {
        double middle = (low + high) / 2;
        return new Range(middle - length / 2, middle + length / 2);
    }

    double fraction(double coordinate) {
        return (coordinate - low) / length();
    }

    /** Returns at most about {@code most} round values inside, at least {@code leastStep} apart. */
    List<Double> ticks(double most, double leastStep) {
        double step = Math.max(leastStep, roundUp(length() / most));
        List<Double> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(low / step); i * step <= high && ticks.size() <= most + 1; i++) {
            ticks.add(i * step);
        }
        return ticks;
    }
}
