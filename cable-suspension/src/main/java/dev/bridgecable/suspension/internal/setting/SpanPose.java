package dev.bridgecable.suspension.internal.setting;

import dev.bridgecable.suspension.internal.layout.LaidSpan;
import org.apache.commons.math3.util.FastMath;

/**
 * A span's forces, and the tangent points and arcs that they give on its two seats.
 *
 * @param arcStart the unstressed cable between the left fixed point and the tangent point; it may be negative
 */
public record SpanPose(
        double horizontal,
        double verticalStart,
        double verticalEnd,
        double tensionStart,
        double tensionEnd,
        double startX,
        double startZ,
        double endX,
        double endZ,
        double arcStart,
        double arcEnd) {

    public static SpanPose of(LaidSpan span, double compliance, Seat left, Seat right, double h, double v0, double v1) {
        double t0 = Math.sqrt(h * h + v0 * v0);
        double t1 = Math.sqrt(h * h + v1 * v1);
        double r0 = left.saddle().radius();
        double r1 = right.saddle().radius();
        // Java 17's own atan is a native call, and several times slower.
        return new SpanPose(
                h,
                v0,
                v1,
                t0,
                t1,
                left.centreX() - r0 * v0 / t0,
                left.centreZ() + r0 * h / t0,
                span.run() + right.centreX() - r1 * v1 / t1,
                span.rise() + right.centreZ() + r1 * h / t1,
                r0 == 0 ? 0 : r0 * (left.fixedAngle() - FastMath.atan(v0 / h)) / (1 + t0 * compliance),
                r1 == 0 ? 0 : r1 * (FastMath.atan(v1 / h) - right.fixedAngle()) / (1 + t1 * compliance));
    }

    public double angleStart() {
        return Math.atan(verticalStart / horizontal);
    }

    public double angleEnd() {
        return Math.atan(verticalEnd / horizontal);
    }

    /** The tension is greatest at an end, since V only grows along a span. */
    public double maxTension() {
        return Math.max(tensionStart, tensionEnd);
    }
}
