package dev.bridgecable.suspension.internal.setting;

import dev.bridgecable.model.Vector;
import dev.bridgecable.suspension.internal.layout.LaidSpan;
import org.apache.commons.math3.util.FastMath;

/**
 * A span's forces, and the tangent points and arcs that they give on its two seats.
 *
 * @param horizontal the part along x
 * @param slopes each segment's dy/dx, which nobody changes: none for a plane cable, and one for all if no hanger leans
 * @param arcStart the unstressed cable between the left fixed point and the tangent point; it may be negative
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record SpanPose(
        double horizontal,
        double[] slopes,
        double verticalStart,
        double verticalEnd,
        double tensionStart,
        double tensionEnd,
        double startX,
        double startY,
        double startZ,
        double endX,
        double endY,
        double endZ,
        double arcStart,
        double arcEnd) {
    public static final double[] PLANE = {};

    /** Each saddle is that of a plane cable, once the vertical planes of its tangents are unfolded about its IP. */
    public static SpanPose of(
            LaidSpan span, double compliance, Seat left, Seat right, double h, double[] slopes, double v0, double v1) {
        double slope0 = slope(slopes, 0);
        double slope1 = slope(slopes, slopes.length);
        double plan0 = inPlan(h, slope0);
        double plan1 = inPlan(h, slope1);
        double t0 = Math.sqrt(plan0 * plan0 + v0 * v0);
        double t1 = Math.sqrt(plan1 * plan1 + v1 * v1);
        double r0 = left.saddle().radius();
        double r1 = right.saddle().radius();
        double x0 = left.folded(left.centreX() - r0 * v0 / t0, h / plan0);
        double x1 = right.folded(right.centreX() - r1 * v1 / t1, h / plan1);
        // Java 17's own atan is a native call, and several times slower.
        return new SpanPose(
                h,
                slopes,
                v0,
                v1,
                t0,
                t1,
                x0,
                slope0 * (x0 - left.pointX()),
                left.centreZ() + r0 * plan0 / t0,
                span.run() + x1,
                span.across() + slope1 * (x1 - right.pointX()),
                span.rise() + right.centreZ() + r1 * plan1 / t1,
                r0 == 0 ? 0 : r0 * (left.fixedAngle() - FastMath.atan(v0 / plan0)) / (1 + t0 * compliance),
                r1 == 0 ? 0 : r1 * (FastMath.atan(v1 / plan1) - right.fixedAngle()) / (1 + t1 * compliance));
    }

    private static double slope(double[] slopes, int segment) {
        return slopes.length == 0 ? 0 : slopes[Math.min(segment, slopes.length - 1)];
    }

    private static double inPlan(double h, double slope) {
        return slope == 0 ? h : h * Math.sqrt(1 + slope * slope);
    }

    /** Returns a segment's dy/dx. */
    public double slope(int segment) {
        return slope(slopes, segment);
    }

    /** Returns a segment's whole force in plan. */
    public double plan(int segment) {
        return inPlan(horizontal, slope(segment));
    }

    public double planEnd() {
        return plan(slopes.length);
    }

    /** Returns the tension vector in a segment, where it has a V. */
    public Vector pull(int segment, double vertical) {
        return new Vector(horizontal, horizontal * slope(segment), vertical);
    }

    public Vector pullAtStart() {
        return pull(0, verticalStart);
    }

    public Vector pullAtEnd() {
        return pull(slopes.length, verticalEnd);
    }

    public double angleStart() {
        return Math.atan(verticalStart / plan(0));
    }

    public double angleEnd() {
        return Math.atan(verticalEnd / planEnd());
    }

    /** Returns the greater of the tensions at its ends. */
    public double maxTension() {
        return Math.max(tensionStart, tensionEnd);
    }
}
