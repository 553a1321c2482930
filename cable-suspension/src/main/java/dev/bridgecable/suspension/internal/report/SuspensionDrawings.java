package dev.bridgecable.suspension.internal.report;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.drawing.Plot;
import dev.bridgecable.drawing.Points;
import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.report.GirderDrawings;
import dev.bridgecable.model.History;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.report.Numbered;
import dev.bridgecable.suspension.SaddleState;
import dev.bridgecable.suspension.SpanState;
import dev.bridgecable.suspension.SuspensionResult;
import dev.bridgecable.suspension.SuspensionState;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import dev.bridgecable.suspension.internal.layout.LaidSpan;
import dev.bridgecable.suspension.internal.layout.Support;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The pictures of a suspension bridge. */
public final class SuspensionDrawings {

    private static final String FINISHED = "Finished";
    static final String FREE = "Free cable";

    private SuspensionDrawings() {}

    public static List<Drawing> all(SuspensionResult result, CableLayout layout) {
        List<Drawing> drawings = new ArrayList<>(List.of(elevation(result, layout)));
        for (int i = 0; i < result.finished().saddles().size(); i++) {
            drawings.add(saddle(
                    i,
                    result.finished().saddles().get(i),
                    result.freeCable().saddles().get(i),
                    layout));
        }
        if (layout.nodeCount() > 0) {
            drawings.add(hangerForces(result.finished()));
        }
        result.finished().balance().map(DeadLoadState::of).ifPresent(state -> {
            drawings.add(GirderDrawings.moments(state));
            GirderDrawings.camber(state).ifPresent(drawings::add);
        });
        if (!result.stages().isEmpty()) {
            drawings.addAll(StageDrawings.all(result));
        }
        Map<String, History> histories = new LinkedHashMap<>();
        histories.put("Finished state", result.finished().history());
        histories.put(FREE, result.freeCable().history());
        drawings.add(Plot.convergence("convergence", "Convergence", histories));
        return drawings;
    }

    private static Drawing elevation(SuspensionResult result, CableLayout layout) {
        Plot plot = Plot.of("elevation", "Elevation: the finished and the free cable")
                .exaggerated();
        List<Point> cable = outline(result.finished());

        DoubleSummaryStatistics levels = cable.stream().mapToDouble(Point::z).summaryStatistics();
        double stub = 0.04 * (levels.getMax() - levels.getMin());
        for (LaidSpan span : layout.spans()) {
            List<Point> nodes = result.finished().spans().get(span.index()).nodes();
            double[] deck = span.hangers().deckZ;
            // Without the deck's level a hanger has no length, so a stub marks its place.
            Points feet = Points.indexed(
                    nodes.size(),
                    i -> nodes.get(i).x(),
                    i -> deck.length > 0 ? deck[i] : nodes.get(i).z() - stub);
            plot.segments(deck.length > 0 ? "Hangers" : "Hanger positions", Points.of(nodes, Point::x, Point::z), feet)
                    .grey();
            if (deck.length > 0) {
                plot.line("", feet.named(i -> "deck")).grey();
                Arrays.stream(deck).forEach(levels);
            }
        }
        double lowest = levels.getMin();
        List<Support> towers = layout.supports().subList(1, layout.spanCount());
        plot.segments("", Points.of(towers, Support::x, Support::z), Points.of(towers, Support::x, tower -> lowest))
                .grey()
                .heavy()
                .line("Finished cable", Points.of(cable, Point::x, Point::z))
                .line(FREE, Points.of(outline(result.freeCable()), Point::x, Point::z))
                .dashed();
        result.finished()
                .balance()
                .ifPresent(state -> plot.line(
                                "Girder",
                                GirderDrawings.axis(
                                        DeadLoadState.of(state).layout().chain()))
                        .heavy());
        layout.supports().forEach(support -> plot.label(support.name(), support.x(), support.z()));
        return plot.build();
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

    private static Drawing hangerForces(SuspensionState state) {
        List<Numbered<SpanState.Hanger>> hangers = Numbered.flatten(state.spans(), SpanState::hangers);
        Points forces = Points.of(
                hangers,
                row -> state.spans().get(row.group()).nodes().get(row.index()).x(),
                row -> row.item().topTension());
        return Plot.of("hanger_forces", "Hanger forces at the cable")
                .y("top tension", FORCE)
                .bars(
                        "",
                        forces.named(i -> Place.hanger(
                                        hangers.get(i).group(),
                                        hangers.get(i).index(),
                                        hangers.get(i).item().name())
                                .label()))
                .build();
    }

    static List<Point> outline(SuspensionState state) {
        return state.spans().stream().flatMap(span -> span.points().stream()).toList();
    }
}
