package dev.bridgecable.suspension;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.drawing.Plot;
import dev.bridgecable.drawing.Points;
import dev.bridgecable.model.Point;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import dev.bridgecable.suspension.internal.layout.Support;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The pictures of the saddles. */
final class SuspensionDrawings {

    private static final String FINISHED = "Finished";
    static final String FREE = "Free cable";

    private SuspensionDrawings() {}

    static List<Drawing> saddles(SuspensionResult result) {
        List<SaddleState> finished = result.finishedCable().saddles();
        return IntStream.range(0, finished.size())
                .mapToObj(i ->
                        saddle(i, finished.get(i), result.freeCable().saddles().get(i), result.layout()))
                .toList();
    }

    private static Drawing saddle(int index, SaddleState finished, SaddleState free, CableLayout layout) {
        Plot plot = Plot.of(
                        "saddle_" + (index + 1),
                        "Saddle " + finished.name() + ": tangent points, fixed point and "
                                + (free.isRocker() ? "rotation" : "offset"))
                .equalScale();
        double travel = Math.abs(free.fixedPoint().x() - finished.fixedPoint().x());
        double lead = Math.max(Math.max(0.4 * radius(finished), 2 * travel), 2e-3 * layout.length());
        wrap(plot, FINISHED, finished, lead, false);
        wrap(plot, FREE, free, lead, true);
        Support support = layout.supports().get(index + 1);
        Point fixed = free.fixedPoint();
        if (free.isRocker()) {
            double pivotX = support.x() + support.saddle().pivotX();
            double pivotZ = support.z() + support.saddle().pivotZ();
            for (SaddleState state : List.of(finished, free)) {
                Point mark = state.fixedPoint();
                plot.segments(
                        state.equals(free) ? FREE : FINISHED, Points.at(mark.x(), mark.z()), Points.at(pivotX, pivotZ));
            }
            plot.markers("", Points.at(pivotX, pivotZ).named(i -> "pivot"))
                    .grey()
                    .label("pivot: rotation", free.rotation(), ANGLE, pivotX, pivotZ);
        } else {
            plot.label("offset", free.offset(), LENGTH, fixed.x(), fixed.z());
        }
        plot.markers("", Points.at(support.x(), support.z()).named(i -> "IP"))
                .grey()
                .label("IP", support.x(), support.z())
                .label(
                        "fixed point",
                        finished.fixedPoint().x(),
                        finished.fixedPoint().z());
        if (radius(finished) > 0) {
            for (Point tangent : List.of(finished.leftTangent(), finished.rightTangent())) {
                plot.label("tangent point", tangent.x(), tangent.z());
            }
        }
        return plot.build();
    }

    /** The cable over a saddle, with a straight lead on each side. */
    private static void wrap(Plot plot, String label, SaddleState saddle, double lead, boolean dashed) {
        List<Point> points = new ArrayList<>();
        points.add(along(saddle.leftTangent(), saddle.leftAngle(), -lead));
        for (int i = 0; i <= 24; i++) {
            double halfTurn = (saddle.leftAngle() - saddle.rightAngle()) * i / 48;
            points.add(along(
                    saddle.leftTangent(), saddle.leftAngle() - halfTurn, 2 * radius(saddle) * Math.sin(halfTurn)));
        }
        points.add(along(saddle.rightTangent(), saddle.rightAngle(), lead));
        List<Point> marks = List.of(saddle.leftTangent(), saddle.fixedPoint(), saddle.rightTangent());
        List<String> names = List.of("left tangent", "fixed point", "right tangent");
        plot.line(label, Points.of(points, Point::x, Point::z));
        if (dashed) {
            plot.dashed();
        }
        plot.markers(label, Points.of(marks, Point::x, Point::z).named(names::get));
    }

    /** The radius as solved, which an approximate method takes as zero. */
    private static double radius(SaddleState saddle) {
        return (saddle.rightTangent().x() - saddle.leftTangent().x())
                / (Math.sin(saddle.leftAngle()) - Math.sin(saddle.rightAngle()));
    }

    private static Point along(Point from, double angle, double distance) {
        return new Point(from.x() + distance * Math.cos(angle), 0, from.z() + distance * Math.sin(angle));
    }
}
