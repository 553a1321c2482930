package dev.bridgecable.internal.deadload;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Place;
import dev.bridgecable.parts.Girder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The girder's axis: straight grades, rounded off by parabolic curves. */
public final class GradeLine {
    /** Curves may overlap, so each could touch every node. */
    private static final int MOST_CURVES = 1000;

    private final List<Girder.GradePoint> points;

    /** Refuses points that are out of order or do not cover the girder. */
    GradeLine(List<Girder.GradePoint> given, double start, double end) {
        points = List.copyOf(given);
        int last = points.size() - 1;
        double slack = 1e-6 * (end - start);
        for (int i = 1; i <= last; i++) {
            if (!(points.get(i).x() > points.get(i - 1).x())) {
                throw Diagnostic.of(
                                "x = {} is not to the right of the point before. List the profile by rising x.",
                                Amount.length(points.get(i).x()))
                        .about("x", points.get(i).x())
                        .at(Place.gradePoint(i))
                        .invalid();
            }
        }
        if (last < 1 || points.get(0).x() > start + slack || points.get(last).x() < end - slack) {
            throw Diagnostic.of(
                            "the girder's profile must reach from its first bearing to its last. Give it grade points from x = {} to {}.",
                            Amount.length(start),
                            Amount.length(end))
                    .about("profile")
                    .at(Place.key("girder"))
                    .invalid();
        }
        for (int outer : new int[] {0, last}) {
            if (points.get(outer).curve() > 0) {
                throw Diagnostic.of("a curve needs a grade on each side. Remove it from the profile's end.")
                        .about("curve", points.get(outer).curve())
                        .at(Place.gradePoint(outer))
                        .invalid();
            }
        }
        long curves = points.stream().filter(point -> point.curve() > 0).count();
        Limits.require("girder", "vertical curves", curves, MOST_CURVES);
    }

    /** Returns the levels at rising distances from an origin, which keeps a long chainage out of the differences. */
    double[] levels(double origin, double[] x) {
        double[] z = new double[x.length];
        int from = 0;
        for (int i = 0; i < x.length; i++) {
            while (from + 2 < points.size() && points.get(from + 1).x() - origin < x[i]) {
                from++;
            }
            z[i] = points.get(from).z()
                    + grade(from) * (x[i] - (points.get(from).x() - origin));
        }
        for (int p = 1; p + 1 < points.size(); p++) {
            double centre = points.get(p).x() - origin;
            double half = points.get(p).curve() / 2;
            double turn = grade(p) - grade(p - 1);
            int found = Arrays.binarySearch(x, centre - half);
            for (int i = found < 0 ? -found - 1 : found; i < x.length && x[i] < centre + half; i++) {
                double inside = half - Math.abs(x[i] - centre);
                z[i] += turn * inside * inside / (4 * half);
            }
        }
        if (!Arrays.stream(z).allMatch(Double::isFinite)) {
            throw Diagnostic.of("the profile's levels are out of the range of numbers. Check its points and curves.")
                    .about("profile")
                    .at(Place.key("girder"))
                    .invalid();
        }
        return z;
    }

    /** Returns the distances from an origin at which a grade or a curve ends. */
    DoubleStream corners(double origin) {
        return points.stream()
                .flatMapToDouble(point -> DoubleStream.of(
                        point.x() - origin - point.curve() / 2, point.x() - origin + point.curve() / 2));
    }

    /** Returns a warning for the first curve that runs into the next one, or past a grade point. */
    Optional<Diagnostic> overlap() {
        for (int i = 1; i < points.size(); i++) {
            Girder.GradePoint left = points.get(i - 1);
            Girder.GradePoint right = points.get(i);
            if ((left.curve() + right.curve()) / 2 > (right.x() - left.x()) * (1 + 1e-9)) {
                int longer = right.curve() >= left.curve() ? i : i - 1;
                return Optional.of(Diagnostic.of(
                                "the curve overlaps its neighbour or passes the next grade point, so their offsets are"
                                        + " added. Check its length.")
                        .about("curve", points.get(longer).curve())
                        .at(Place.gradePoint(longer)));
            }
        }
        return Optional.empty();
    }

    /** Returns a warning if the points run past an end of the girder, as if they had been meant to lengthen it. */
    public Optional<Diagnostic> overrun(double start, double end) {
        double slack = 1e-6 * (end - start);
        int outer = points.get(0).x() < start - slack ? 0 : points.size() - 1;
        double x = points.get(outer).x();
        if (outer > 0 && x <= end + slack) {
            return Optional.empty();
        }
        return Optional.of(Diagnostic.of(
                        "the profile runs from x = {} to {}, but the girder only from its first bearing at {} to its last"
                                + " at {}, and nothing beyond is weighed. If it goes on, add its far bearing to"
                                + " girder.bearings, as in {name: P0, x: {}}.",
                        Amount.length(points.get(0).x()),
                        Amount.length(points.get(points.size() - 1).x()),
                        Amount.length(start),
                        Amount.length(end),
                        Numbers.significant(x, 9))
                .about("x", x)
                .at(Place.gradePoint(outer)));
    }

    private double grade(int from) {
        Girder.GradePoint left = points.get(from);
        Girder.GradePoint right = points.get(from + 1);
        return (right.z() - left.z()) / (right.x() - left.x());
    }
}
