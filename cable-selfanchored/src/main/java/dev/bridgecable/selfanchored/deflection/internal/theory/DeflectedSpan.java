package dev.bridgecable.selfanchored.deflection.internal.theory;

import dev.bridgecable.selfanchored.deflection.internal.Bay;
import dev.bridgecable.selfanchored.deflection.internal.theory.Loading.Source;
import java.util.List;

/** The deflection of one span on rigid bearings under its sources, a uniform load and two end moments. */
final class DeflectedSpan {
    private final SpanKernel kernel;
    private final Source[] sources;
    private final double left;
    private final double half;
    private final double tolerance;
    private final double flexibility;
    private final double uniform;
    private final double even;
    private final double odd;
    private final double level;
    private final double tilt;

    /** A span with the functions for its axial force. */
    record Beam(Bay bay, SpanKernel kernel, double tolerance) {
        DeflectedSpan under(List<Source> sources, double uniform, double leftMoment, double rightMoment) {
            return new DeflectedSpan(this, sources, uniform, leftMoment, rightMoment);
        }
    }

    private DeflectedSpan(Beam beam, List<Source> loads, double uniform, double leftMoment, double rightMoment) {
        this.uniform = uniform;
        kernel = beam.kernel;
        tolerance = beam.tolerance;
        sources = loads.toArray(Source[]::new);
        left = beam.bay.left();
        half = beam.bay.length() / 2;
        flexibility = 1 / beam.bay.bendingStiffness();
        double right = beam.bay.right();

        // The free solutions make up the end moments, w'' = -M, and a straight line then brings both ends to zero.
        double loadCurvature = kernel.smooth(2, half, 0, 0, uniform);
        double wantedLeft = -leftMoment - fromSources(2, left, -1) - loadCurvature;
        double wantedRight = -rightMoment - fromSources(2, right, 1) - loadCurvature;
        even = (wantedRight + wantedLeft) / (2 * kernel.smooth(2, half, 1, 0, 0));
        odd = (wantedRight - wantedLeft) / (2 * kernel.smooth(2, half, 0, 1, 0));
        double atLeft = fromSources(0, left, -1) + kernel.smooth(0, -half, even, odd, uniform);
        double atRight = fromSources(0, right, 1) + kernel.smooth(0, half, even, odd, uniform);
        level = -(atRight + atLeft) / 2;
        tilt = -(atRight - atLeft) / (2 * half);
    }

    /** Returns η (order 0), a derivative (1 to 3) or its integral (-1), on the given side of any source at x. */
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

    /** Returns η on the span's side of any source that stands at one of its ends. */
    double inside(double x) {
        return at(0, x, x - left < half ? 1 : -1);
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
