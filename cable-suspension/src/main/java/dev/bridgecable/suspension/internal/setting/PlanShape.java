package dev.bridgecable.suspension.internal.setting;

import dev.bridgecable.internal.Piece;
import dev.bridgecable.internal.Tridiagonal;
import dev.bridgecable.suspension.internal.layout.LaidSpan;
import java.util.Arrays;
import java.util.function.Function;

/**
 * How a span of known lengths lies in plan, between its moved IPs. Between two leaning hangers it has one Y, and those are
 * the unknowns: any jump in Y gives a hanger a place, while a place may be out of its reach.
 */
final class PlanShape {
    private static final int MOST_STEPS = 200;

    private PlanShape() {}

    /** Returns the pose for some forces in x and z. Its slopes are NaN if the hangers find no balance. */
    static SpanPose pose(SpanCable cable, Seat left, Seat right, double h, double v0, double v1) {
        LaidSpan span = cable.span;
        Function<double[], SpanPose> posed =
                slopes -> SpanPose.of(span, cable.compliance, left, right, h, slopes, v0, v1);
        double run = span.run() + right.pointX() - left.pointX();
        double[] slopes = new double[cable.tethers.isEmpty() ? 1 : cable.lengths.length];
        Arrays.fill(slopes, span.across() / run);
        for (int step = 0; step < MOST_STEPS; step++) {
            SpanPose pose = posed.apply(slopes);
            if (cable.tethers.isEmpty()) {
                return pose;
            }
            if (improve(cable, pose, pose.startX() - left.pointX(), run + left.pointX() - pose.endX(), slopes)
                    < 1e-14) {
                return posed.apply(slopes);
            }
        }
        return posed.apply(new double[] {Double.NaN});
    }

    /** One Newton step on the gaps in y between the hangers' tops. Returns the largest change of a slope. */
    private static double improve(
            SpanCable cable, SpanPose pose, double onLeftSaddle, double onRightSaddle, double[] slopes) {
        int last = cable.tethers.size() + 1;
        double h = pose.horizontal();
        double[] gaps = new double[last + 2];
        double[] diagonal = new double[last + 2];
        double[] link = new double[last + 1];
        int[] groups = new int[slopes.length];
        diagonal[1] = onLeftSaddle;
        gaps[1] = -pose.startY();
        diagonal[last] += onRightSaddle;
        gaps[last] += pose.endY();
        Piece piece = new Piece();
        double vertical = pose.verticalStart();
        for (int i = 0, group = 1; i < slopes.length; i++) {
            groups[i] = group;
            piece.hang(pose.plan(i), vertical, cable.freeLength(i, pose), cable.compliance, cable.weight)
                    .differentiate();
            double square = slopes[i] * slopes[i];
            gaps[group] -= h * slopes[i] * piece.reach;
            diagonal[group] += h * (piece.reach - piece.bending * square / (1 + square));
            vertical = piece.verticalEnd + (i < cable.loads.length ? cable.loads[i] : 0);
            if (group < last && cable.tethers.get(group - 1).node() == i) {
                Tether tether = cable.tethers.get(group - 1);
                double force = h * (slopes[i + 1] - slopes[i]);
                piece.hang(Math.abs(force), tether.pull(), tether.length(), tether.compliance(), tether.weight())
                        .differentiate();
                double y = tether.footY() + force * piece.reach;
                link[group] = -h * (piece.reach - piece.bending);
                gaps[group] += y;
                diagonal[group] -= link[group];
                diagonal[group + 1] -= link[group];
                gaps[++group] -= y;
            }
        }
        Tridiagonal.solve(link, diagonal, gaps, 0, last + 1);
        Arrays.setAll(slopes, i -> slopes[i] + gaps[groups[i]]);
        return Arrays.stream(gaps).map(Math::abs).max().orElseThrow();
    }
}
