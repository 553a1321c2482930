package dev.bridgecable.selfanchored.deflection.internal.theory;

import dev.bridgecable.selfanchored.deflection.internal.theory.Loading.Source;
import dev.bridgecable.selfanchored.deflection.internal.theory.Peaks.End;
import java.util.ArrayList;
import java.util.List;

/** The deflection of a span, or of part of one, under its sources and a uniform load, given what its two ends do. */
final class DeflectedSpan {
    final Beam beam;
    final End start;
    final End end;
    final Source[] sources;
    private final SpanKernel kernel;
    private final double left;
    private final double half;
    private final double tolerance;
    private final double flexibility;
    private final double uniform;
    private final double even;
    private final double odd;
    private final double level;
    private final double tilt;

    /** A length of girder with the functions for its axial force; {@code lambda} is N/EI. */
    record Beam(
            double left, double right, double bendingStiffness, double lambda, SpanKernel kernel, double tolerance) {
        static Beam of(double left, double right, double bendingStiffness, double lambda, double tolerance) {
            return new Beam(left, right, bendingStiffness, lambda, SpanKernel.of(right - left, lambda), tolerance);
        }

        /** Returns it on rigid bearings. */
        DeflectedSpan under(List<Source> sources, double uniform, double leftMoment, double rightMoment) {
            return new DeflectedSpan(this, sources, uniform, new End(leftMoment, 0), new End(rightMoment, 0));
        }
    }

    DeflectedSpan(Beam beam, List<Source> loads, double uniform, End start, End end) {
        this.beam = beam;
        this.uniform = uniform;
        this.start = start;
        this.end = end;
        kernel = beam.kernel;
        tolerance = beam.tolerance;
        sources = loads.toArray(Source[]::new);
        left = beam.left;
        half = (beam.right - left) / 2;
        flexibility = 1 / beam.bendingStiffness;
        double right = beam.right;

        // The free solutions make up the end moments, w'' = -M, and a straight line then brings both ends to their
        // levels.
        double loadCurvature = kernel.smooth(2, half, 0, 0, uniform);
        double wantedLeft = -start.moment() - fromSources(2, left, -1) - loadCurvature;
        double wantedRight = -end.moment() - fromSources(2, right, 1) - loadCurvature;
        even = (wantedRight + wantedLeft) / (2 * kernel.smooth(2, half, 1, 0, 0));
        odd = (wantedRight - wantedLeft) / (2 * kernel.smooth(2, half, 0, 1, 0));
        double atLeft = fromSources(0, left, -1)
                + kernel.smooth(0, -half, even, odd, uniform)
                - start.deflection() / flexibility;
        double atRight =
                fromSources(0, right, 1) + kernel.smooth(0, half, even, odd, uniform) - end.deflection() / flexibility;
        level = -(atRight + atLeft) / 2;
        tilt = -(atRight - atLeft) / (2 * half);
    }

    /** Returns η (order 0), a derivative (1 to 4) or its integral (-1), on the given side of any source at x. */
    double at(int order, double x, int side) {
        double t = (x - left) - half;
        double line = switch (order) {
            case -1 -> (level + tilt * t / 2) * t;
            case 0 -> level + tilt * t;
            case 1 -> tilt;
            default -> 0;
        };
        return flexibility * (line + kernel.smooth(order, t, even, odd, uniform) + fromSources(order, x, side));
    }

    double tolerance() {
        return tolerance;
    }

    /** Returns {@code sqrt(|N|/EI)}. */
    double k() {
        return Math.sqrt(Math.abs(beam.lambda));
    }

    /** Returns the same shape between two places, with only the forces and patches' edges that lie inside. */
    DeflectedSpan part(double from, double to) {
        List<Source> inside = new ArrayList<>();
        double spread = uniform;
        for (Source source : sources) {
            if (source.x() > from + tolerance && source.x() < to - tolerance) {
                inside.add(source);
            } else if (source.order() < 0) {
                // An edge loads all to its right by half its strength, and all to its left by the opposite.
                spread += (source.x() - from < to - source.x() ? 0.5 : -0.5) * source.strength();
            }
        }
        return new DeflectedSpan(
                Beam.of(from, to, beam.bendingStiffness, beam.lambda, tolerance),
                inside,
                spread,
                endAt(from),
                endAt(to));
    }

    /** Returns the moment and deflection at x; at its own ends they are those given, with no rounding. */
    End endAt(double x) {
        return x == left ? start : x == beam.right ? end : new End(-beam.bendingStiffness * at(2, x, 1), at(0, x, 1));
    }

    /** Returns the integral of η between two points. */
    double area(double from, double to) {
        return at(-1, to, 1) - at(-1, from, -1);
    }

    private double fromSources(int order, double x, int side) {
        double sum = 0;
        for (Source source : sources) {
            double u = x - source.x();
            int sign = u > tolerance ? 1 : u < -tolerance ? -1 : side;
            sum += source.strength() * kernel.source(order + source.order(), u, sign);
        }
        return sum;
    }
}
