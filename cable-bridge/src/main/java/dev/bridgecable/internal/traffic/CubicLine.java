package dev.bridgecable.internal.traffic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An influence line that is a cubic in each of its cells, as that of a row of beam elements is. It may jump or kink at
 * any knot. Its zeros, peaks and areas are exact, and so is the place of one vehicle. For one thread.
 */
public final class CubicLine {

    /** A stretch over which the line keeps its sign. */
    record Lobe(double from, double to, double area) {}

    /** The line's two values at one x. At an end of the girder the outer one is zero. */
    record Jump(double x, double before, double after) {}

    /** The lobes, the jumps, and every x where the line can have a local extreme, each from left to right. */
    record Outline(List<Lobe> lobes, List<Jump> jumps, List<Double> peaks) {}

    /** Returns the distance within which positions coincide: 1e-7, or what a double resolves at this chainage. */
    public static double tolerance(double start, double end) {
        return Math.max(1e-7, 16 * Math.ulp(Math.max(Math.abs(start), Math.abs(end))));
    }

    /** The share of the line's peak that a step of the search for a train may lose. */
    private static final double LOSS = 1e-4;

    /** A jump below this share of the line's peak is rounding. */
    private static final double NO_JUMP = 1e-9;

    /** Each kink that the search must stand on multiplies its grid, so a finer step takes care of all but this many. */
    private static final int MOST_KINKS = 4;

    private static final int STRETCHES_A_CELL = 2;

    private final double[] knots;

    /** Four a cell: the coefficients of the powers of the distance from its left knot. */
    private final double[] terms;

    private final int cells;
    private final double height;

    /** For equal stretches of the girder, the first cell that reaches each, so that no lookup grows with the cells. */
    private final int[] firstCells;

    private final double stretchesPerLength;

    /** The {@link #tops} of each sign, once a vehicle needs them. */
    private double[] highs = {};

    private double[] lows = {};

    /**
     * Makes a line.
     *
     * @param knots the cells' ends, rising. Many lines may share the array, which must then not change
     * @param ends four for each cell: the value and the slope by x at its left end, then both at its right end. The
     *     array is not kept, so it may be filled again for the next line
     */
    public CubicLine(double[] knots, double[] ends) {
        this.knots = knots;
        cells = knots.length - 1;
        if (cells < 1 || ends.length != 4 * cells) {
            throw new IllegalArgumentException(ends.length + " values and slopes for " + knots.length + " knots");
        }
        terms = new double[4 * cells];
        firstCells = new int[STRETCHES_A_CELL * cells];
        stretchesPerLength = firstCells.length / (knots[cells] - knots[0]);
        double highest = 0;
        for (int cell = 0, stretch = 0; cell < cells; cell++) {
            double width = width(cell);
            if (!(width > 0)) {
                throw new IllegalArgumentException("the knots do not rise after " + knots[cell]);
            }
            int i = 4 * cell;
            double overWidth = 1 / width;
            double chord = (ends[i + 2] - ends[i]) * overWidth;
            terms[i] = ends[i];
            terms[i + 1] = ends[i + 1];
            terms[i + 2] = (3 * chord - 2 * ends[i + 1] - ends[i + 3]) * overWidth;
            terms[i + 3] = (ends[i + 1] + ends[i + 3] - 2 * chord) * overWidth * overWidth;
            double middle = value(cell, width / 2);
            double size = Math.max(Math.abs(middle), Math.max(Math.abs(ends[i]), Math.abs(ends[i + 2])));
            highest = size > highest ? size : highest;
            for (int last = stretch(knots[cell + 1]); stretch <= last; stretch++) {
                firstCells[stretch] = cell;
            }
        }
        height = highest;
    }

    public double start() {
        return knots[0];
    }

    public double end() {
        return knots[cells];
    }

    public double at(double x) {
        int cell = cellAt(x);
        return value(cell, x - knots[cell]);
    }

    /** Surveys the line, to rounding error. */
    Outline outline() {
        return new CubicSurvey(this, NO_JUMP * height).outline();
    }

    /** Returns the step of a search for vehicles. Half a step off a smooth peak loses {@code step² f''/8}. */
    public double step(double least) {
        double bend = 0;
        double[] kinks = new double[cells];
        for (int cell = 0; cell < cells; cell++) {
            bend = Math.max(bend, 2 * Math.max(Math.abs(half(cell, 0)), Math.abs(half(cell, width(cell)))));
            kinks[cell] = cell == 0 ? 0 : kink(cell);
        }
        Arrays.sort(kinks);
        double kink = kinks[Math.max(0, cells - 1 - MOST_KINKS)];
        double longest =
                Math.min((end() - start()) / 200, kink == 0 ? Double.POSITIVE_INFINITY : 4 * LOSS * height / kink);
        return Math.max(least, bend == 0 ? longest : Math.min(longest, Math.sqrt(8 * LOSS * height / bend)));
    }

    /** Returns the jumps and kinks that such a search must not pass over. A step that straddles a kink loses up to a quarter of itself times the change of slope. */
    public double[] corners(double step) {
        return IntStream.rangeClosed(0, cells)
                .filter(knot -> knot == 0
                        || knot == cells
                        || Math.abs(value(knot, 0) - value(knot - 1, width(knot - 1))) > NO_JUMP * height
                        || kink(knot) * step / 4 > LOSS * height)
                .mapToDouble(this::knot)
                .toArray();
    }

    private double kink(int knot) {
        return Math.abs(slope(knot, 0) - slope(knot - 1, width(knot - 1)));
    }

    /** Returns the first and the last x of the cells in which the line, times a sign, may pass a level. */
    double[] above(int sign, double level) {
        double[] tops = tops(sign);
        int first = 0;
        int last = cells - 1;
        while (first < last && tops[first] <= level) {
            first++;
        }
        while (last > first && tops[last] <= level) {
            last--;
        }
        return new double[] {knots[first], knots[last + 1]};
    }

    /** Returns for each cell a bound that the line, times a sign, keeps under. A cubic lies within its Bézier ordinates. */
    double[] tops(int sign) {
        if (highs.length == 0) {
            highs = new double[cells];
            lows = new double[cells];
            for (int cell = 0; cell < cells; cell++) {
                double width = width(cell);
                double first = value(cell, 0);
                double last = value(cell, width);
                double second = first + slope(cell, 0) * width * (1. / 3);
                double third = last - slope(cell, width) * width * (1. / 3);
                highs[cell] = Math.max(Math.max(first, second), Math.max(third, last));
                lows[cell] = -Math.min(Math.min(first, second), Math.min(third, last));
            }
        }
        return sign > 0 ? highs : lows;
    }

    /** Returns about the line's largest size. */
    public double height() {
        return height;
    }

    public double slopeAt(double x) {
        int cell = cellAt(x);
        return slope(cell, x - knots[cell]);
    }

    /** Returns places at which to draw the line: the ends of equal parts of each cell, its last just inside it. */
    public double[] samples(int parts) {
        return IntStream.range(0, cells * (parts + 1))
                .mapToDouble(i -> {
                    int cell = i / (parts + 1);
                    return Math.min(
                            knots[cell] + width(cell) * (i % (parts + 1)) / parts, Math.nextDown(knots[cell + 1]));
                })
                .toArray();
    }

    int cells() {
        return cells;
    }

    double knot(int index) {
        return knots[index];
    }

    double width(int cell) {
        return knots[cell + 1] - knots[cell];
    }

    /** Returns the cell that holds x: at a knot the one to its right, and off the girder the nearest. */
    int cellAt(double x) {
        int cell = firstCells[stretch(x)];
        while (cell + 1 < cells && knots[cell + 1] <= x) {
            cell++;
        }
        return cell;
    }

    /** Returns a cell's cubic at a distance u from its left knot. */
    double value(int cell, double u) {
        int i = 4 * cell;
        return terms[i] + u * (terms[i + 1] + u * (terms[i + 2] + u * terms[i + 3]));
    }

    double slope(int cell, double u) {
        int i = 4 * cell;
        return terms[i + 1] + u * (2 * terms[i + 2] + 3 * u * terms[i + 3]);
    }

    /** Returns half the second derivative. */
    double half(int cell, double u) {
        return terms[4 * cell + 2] + 3 * u * terms[4 * cell + 3];
    }

    /** Returns a sixth of the third derivative. */
    double sixth(int cell) {
        return terms[4 * cell + 3];
    }

    /** Returns the area between two x. */
    double area(double from, double to) {
        double sum = 0;
        for (int cell = cellAt(from); cell <= cellAt(to); cell++) {
            sum += area(cell, Math.min(to, knots[cell + 1]) - knots[cell])
                    - area(cell, Math.max(from, knots[cell]) - knots[cell]);
        }
        return sum;
    }

    /** Returns the area from a cell's left knot to u. */
    double area(int cell, double u) {
        int i = 4 * cell;
        return u * (terms[i] + u * (terms[i + 1] * 0.5 + u * (terms[i + 2] * (1. / 3) + u * terms[i + 3] * 0.25)));
    }

    /**
     * Returns where {@code slope u + half u² + sixth u³} has its local maximum, or no finite number if it has none. Of
     * the two forms of that root, this takes the one that does not cancel.
     */
    static double summit(double slope, double half, double sixth) {
        double root = Math.sqrt(half * half - 3 * sixth * slope);
        return half <= 0 ? slope / (root - half) : -(half + root) / (3 * sixth);
    }

    private int stretch(double x) {
        return Math.max(0, Math.min((int) ((x - knots[0]) * stretchesPerLength), firstCells.length - 1));
    }
}
