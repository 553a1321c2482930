package dev.bridgecable.internal.traffic;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** An influence line: the value of one result as a unit downward load crosses the girder. It is zero off the girder. */
public interface Influence {
    /** A stretch over which the line keeps its sign. */
    record Lobe(double from, double to, double area) {}

    /** The line's two values at one x. At an end of the girder the outer one is zero. */
    record Jump(double x, double before, double after) {}

    /** The lobes, the jumps, and every x where the line can have a local extreme, each from left to right. */
    record Outline(List<Lobe> lobes, List<Jump> jumps, List<Double> peaks) {}

    /** Returns the distance within which positions coincide: 1e-7, or what a double resolves at this chainage. */
    static double tolerance(double start, double end) {
        return Math.max(1e-7, 16 * Math.ulp(Math.max(Math.abs(start), Math.abs(end))));
    }

    double start();

    double end();

    /** Returns the line at an x on the girder that is not at a jump. */
    double at(double x);

    /** Surveys the line, to rounding error. */
    Outline outline();

    /** Returns {@link #at} in the quickest form that is within about 1e-7 of the peak, for the search for vehicles. */
    DoubleUnaryOperator table();

    /** Returns the step of that search, which must not be less than the {@link Roadway}'s. */
    double step(double least);

    /** Returns the jumps and kinks that a search with this step must not pass over. */
    double[] corners(double step);
}
