package dev.bridgecable.internal.traffic;

import java.util.function.DoubleUnaryOperator;

/**
 * A vehicle's effect as it rolls over a {@link CubicLine}, by its front's position. While no axle passes a knot that is
 * one cubic, which is kept, so a run of near positions costs one ordinate each whatever the axles. For one thread.
 */
final class RollingEffect implements DoubleUnaryOperator {
    private final CubicLine line;
    private final AxleRow vehicle;
    private final int sign;
    private final int heading;

    /** Reads axle by axle, as is needed with one on a knot, where the line may jump. */
    private final DoubleUnaryOperator plain;

    /** The kept cubic is in the front's move along x from the origin, and holds strictly between two such moves. */
    private double origin;

    private double back;
    private double forward;
    private double value;
    private double slope;
    private double half;
    private double sixth;

    RollingEffect(CubicLine line, AxleRow vehicle, int sign, int heading, DoubleUnaryOperator plain) {
        this.line = line;
        this.vehicle = vehicle;
        this.sign = sign;
        this.heading = heading;
        this.plain = plain;
    }

    @Override
    public double applyAsDouble(double front) {
        double u = heading * front - origin;
        if (u > back && u < forward) {
            return value + u * (slope + u * (half + u * sixth));
        }
        expandAt(heading * front);
        return back < 0 && forward > 0 ? value : plain.applyAsDouble(front);
    }

    private void expandAt(double x) {
        origin = x;
        back = Double.NEGATIVE_INFINITY;
        forward = Double.POSITIVE_INFINITY;
        value = slope = half = sixth = 0;
        for (int axle = 0; axle < vehicle.count(); axle++) {
            double at = x - heading * vehicle.offset(axle);
            if (at < line.start()) {
                forward = Math.min(forward, line.start() - at);
            } else if (at > line.end()) {
                back = Math.max(back, line.end() - at);
            } else {
                add(sign * vehicle.force(axle), line.cellAt(at), at);
            }
        }
        double clear = 2 * CubicLine.tolerance(line.start(), line.end());
        back += clear;
        forward -= clear;
    }

    private void add(double force, int cell, double at) {
        double u = at - line.knot(cell);
        back = Math.max(back, -u);
        forward = Math.min(forward, line.width(cell) - u);
        value += force * line.value(cell, u);
        slope += force * line.slope(cell, u);
        half += force * line.half(cell, u);
        sixth += force * line.sixth(cell);
    }
}
