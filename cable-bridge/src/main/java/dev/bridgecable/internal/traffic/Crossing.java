package dev.bridgecable.internal.traffic;

import java.util.Arrays;

/**
 * Finds exactly where one vehicle is worst on a {@link CubicLine}. While no axle passes a knot the effect is one cubic,
 * which is greatest at an end of that interval or at its summit.
 */
final class Crossing {
    /** The work grows with the square of the axles, so a longer vehicle is left to the grid. */
    static final int MOST_AXLES = 24;

    private final CubicLine line;
    private final AxleRow vehicle;
    private final int sign;

    /** By axle: its x less the front axle's; its cell, which is -1 before the girder; and when it leaves that cell. */
    private final double[] leads;

    private final int[] cells;
    private final double[] leaves;

    /** By axle: bounds of the line in its cell, times the sign sought. */
    private final double[] tops;

    private final double[] bottoms;
    private double worst;
    private double worstAt;

    Crossing(CubicLine line, AxleRow vehicle, int sign, int heading) {
        this.line = line;
        this.vehicle = vehicle;
        this.sign = sign;
        leads = new double[vehicle.count()];
        Arrays.setAll(leads, axle -> -heading * vehicle.offset(axle));
        cells = new int[leads.length];
        leaves = new double[leads.length];
        tops = new double[leads.length];
        bottoms = new double[leads.length];
    }

    /** Returns the front axle's worst x between two limits. A good guess, with its effect, saves most of the work. */
    double worst(double from, double to, double guess, double effect) {
        worstAt = guess;
        worst = effect;
        for (int axle = 0; axle < leads.length; axle++) {
            double x = from + leads[axle];
            enter(axle, x < line.start() ? -1 : x >= line.end() ? line.cells() : line.cellAt(x));
        }
        for (double front = from; front < to; ) {
            int next = 0;
            double bound = 0;
            for (int axle = 0; axle < leads.length; axle++) {
                next = leaves[axle] < leaves[next] ? axle : next;
                bound += tops[axle] > 0 ? vehicle.force(axle) * tops[axle] : 0;
            }
            double until = leaves[next] < to ? leaves[next] : to;
            if (until > front) {
                if (bound > worst) {
                    search(front, until);
                }
                front = until;
            }
            enter(next, cells[next] + 1);
        }
        return worstAt;
    }

    private void enter(int axle, int cell) {
        cells[axle] = cell;
        leaves[axle] = cell < line.cells() ? line.knot(cell + 1) - leads[axle] : Double.POSITIVE_INFINITY;
        tops[axle] = 0;
        bottoms[axle] = 0;
        if (isOnGirder(axle)) {
            tops[axle] = line.tops(sign)[cell];
            bottoms[axle] = -line.tops(-sign)[cell];
        }
    }

    private boolean isOnGirder(int axle) {
        return cells[axle] >= 0 && cells[axle] < line.cells();
    }

    /** An axle that is dropped where it relieves, in a cell that may change sign, is tried both with and without. */
    private void search(double from, double to) {
        int certain = 0;
        int doubtful = 0;
        for (int axle = 0; axle < leads.length; axle++) {
            if (isOnGirder(axle) && (!vehicle.dropsRelieving() || bottoms[axle] >= 0)) {
                certain |= 1 << axle;
            } else if (tops[axle] > 0) {
                doubtful |= 1 << axle;
            }
        }
        for (int subset = doubtful; subset != 0; subset = (subset - 1) & doubtful) {
            search(from, to, certain | subset);
        }
        search(from, to, certain);
    }

    /** Searches with the axles whose bits are set. */
    private void search(double from, double to, int acting) {
        double value = 0;
        double slope = 0;
        double half = 0;
        double sixth = 0;
        for (int axle = 0; axle < leads.length; axle++) {
            if ((acting & (1 << axle)) != 0) {
                int cell = cells[axle];
                double u = from + leads[axle] - line.knot(cell);
                double force = sign * vehicle.force(axle);
                value += force * line.value(cell, u);
                slope += force * line.slope(cell, u);
                half += force * line.half(cell, u);
                sixth += force * line.sixth(cell);
            }
        }
        double width = to - from;
        double summit = CubicLine.summit(slope, half, sixth);
        offer(from, value);
        if (summit > 0 && summit < width) {
            offer(from + summit, value + summit * (slope + summit * (half + summit * sixth)));
        }
        offer(to, value + width * (slope + width * (half + width * sixth)));
    }

    private void offer(double front, double effect) {
        if (effect > worst) {
            worst = effect;
            worstAt = front;
        }
    }
}
