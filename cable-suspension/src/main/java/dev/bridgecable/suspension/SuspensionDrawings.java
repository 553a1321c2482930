package dev.bridgecable.suspension;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.internal.Place;
import dev.bridgecable.internal.plot.Plot;
import dev.bridgecable.internal.plot.Points;
import dev.bridgecable.internal.span.Piece;
import dev.bridgecable.model.Drawing;
import dev.bridgecable.model.History;
import dev.bridgecable.model.Point;
import dev.bridgecable.suspension.internal.Layout;
import dev.bridgecable.suspension.internal.SpanLayout;
import dev.bridgecable.suspension.internal.Support;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The pictures of a suspension bridge. */
final class SuspensionDrawings {
    private static final int POINTS_A_SPAN = 48;
    private static final int MOST_STAGES_DRAWN = 6;
    private static final String FINISHED = "Finished";
    private static final String FREE = "Free cable";

    private SuspensionDrawings() {}

    static List<Drawing> all(SuspensionResult result) {
        List<Drawing> drawings = new ArrayList<>(List.of(elevation(result)));
        for (int i = 0; i < result.finished().saddles().size(); i++) {
            drawings.add(saddle(
                    i,
                    result.finished().saddles().get(i),
                    result.freeCable().saddles().get(i),
                    result.bridge.layout.length()));
        }
        if (result.bridge.layout.nodeCount() > 0) {
            drawings.add(hangerForces(result.finished()));
        }
        if (!result.stages().isEmpty()) {
            drawings.addAll(stages(result));
            drawings.addAll(saddlesByStage(result));
        }
        Map<String, History> histories = new LinkedHashMap<>();
        histories.put("Finished state", result.finished().history());
        histories.put(FREE, result.freeCable().history());
        drawings.add(Plot.convergence("convergence", "Convergence", histories));
        return drawings;
    }

    private static Drawing elevation(SuspensionResult result) {
        Plot plot = Plot.of("elevation", "Elevation: the finished and the free cable")
                .exaggerated();
        List<Point> cable = outline(result.finished());
        Layout layout = result.bridge.layout;
        DoubleSummaryStatistics levels = cable.stream().mapToDouble(Point::z).summaryStatistics();
        double stub = 0.04 * (levels.getMax() - levels.getMin());
        for (SpanLayout span : layout.spans()) {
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
        layout.supports().forEach(support -> plot.label(support.name(), support.x(), support.z()));
        return plot.build();
    }

    private static Drawing saddle(int index, SaddleState finished, SaddleState free, double bridgeLength) {
        Plot plot = Plot.of(
                        "saddle_" + (index + 1),
                        "Saddle " + finished.name() + ": tangent points, fixed point and "
                                + (free.isRocker() ? "rotation" : "offset"))
                .equalScale();
        double travel = Math.abs(free.fixedPoint().x() - finished.fixedPoint().x());
        double lead = Math.max(Math.max(0.4 * finished.seat().saddle().radius(), 2 * travel), 2e-3 * bridgeLength);
        wrap(plot, FINISHED, finished, lead, false);
        wrap(plot, FREE, free, lead, true);
        Support support = finished.support();
        Point fixed = free.fixedPoint();
        if (free.isRocker()) {
            double pivotX = support.x() + finished.seat().pivotX();
            double pivotZ = support.z() + finished.seat().pivotZ();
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
        if (finished.seat().saddle().radius() > 0) {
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
            points.add(saddle.onCircle(saddle.leftAngle() + (saddle.rightAngle() - saddle.leftAngle()) * i / 24));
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

    private static Point along(Point from, double angle, double distance) {
        return new Point(from.x() + distance * Math.cos(angle), 0, from.z() + distance * Math.sin(angle));
    }

    private static Drawing hangerForces(SuspensionState state) {
        List<Numbered<SpanState.Hanger>> hangers = Numbered.flatten(state.spans(), SpanState::hangers);
        Points forces = Points.of(
                hangers,
                row -> state.spans().get(row.group()).node(row.index()).x(),
                row -> row.item().topTension());
        return Plot.of("hanger_forces", "Hanger forces at the cable")
                .y("top tension", FORCE)
                .bars(
                        "",
                        forces.named(i -> Place.hanger(
                                        hangers.get(i).group(), hangers.get(i).index())
                                .label()))
                .build();
    }

    /** The shapes lie close together, so a second drawing shows how far each clamp is from its finished level. */
    private static List<Drawing> stages(SuspensionResult result) {
        Plot shapes = Plot.of("stages", "The cable during erection")
                .exaggerated()
                .line(FREE, Points.of(outline(result.freeCable()), Point::x, Point::z))
                .grey()
                .dashed();
        Plot heights = Plot.of("stage_heights", "The clamps during erection, above their finished levels")
                .y("height", LENGTH);
        List<Point> finished = clamps(result.finished());
        heights.line(FREE, above(clamps(result.freeCable()), finished)).grey().dashed();
        List<SuspensionState> stages = result.stages();
        int drawn = Math.min(stages.size(), MOST_STAGES_DRAWN);
        for (int i = 1; i <= drawn; i++) {
            int number = i * stages.size() / drawn;
            SuspensionState stage = stages.get(number - 1);
            String label = number + ": " + stage.name();
            shapes.line(label, Points.of(outline(stage), Point::x, Point::z));
            heights.line(label, above(clamps(stage), finished));
        }
        return result.bridge.layout.nodeCount() == 0
                ? List.of(shapes.build())
                : List.of(shapes.build(), heights.build());
    }

    /** The nodes of the spans that have any, between those spans' ends. */
    private static List<Point> clamps(SuspensionState state) {
        List<Point> points = new ArrayList<>();
        for (SpanState span : state.spans()) {
            if (!span.nodes().isEmpty()) {
                points.add(span.start());
                points.addAll(span.nodes());
                points.add(span.end());
            }
        }
        return points;
    }

    private static Points above(List<Point> points, List<Point> finished) {
        return Points.indexed(
                points.size(),
                i -> finished.get(i).x(),
                i -> points.get(i).z() - finished.get(i).z());
    }

    private static List<Drawing> saddlesByStage(SuspensionResult result) {
        List<SuspensionState> states = new ArrayList<>(List.of(result.freeCable()));
        states.addAll(result.stages());
        Plot offsets = Plot.of("stage_offsets", "Saddle offsets and jacking, by stage")
                .xCount("stage")
                .y("offset", LENGTH);
        Plot leans = Plot.of("stage_tower_deflections", "Tower deflections, by stage")
                .xCount("stage")
                .y("tower deflection", LENGTH);
        boolean any = false;
        for (SaddleState saddle : result.freeCable().saddles()) {
            if (!saddle.isRocker()) {
                any = true;
                List<SaddleState> course = states.stream()
                        .map(state -> state.saddle(saddle.name()))
                        .toList();
                // A step, since a saddle rests from one move to the next.
                offsets.line(
                        saddle.name(),
                        Points.indexed(
                                2 * course.size() - 1,
                                i -> (i + 1) >> 1,
                                i -> course.get(i >> 1).offset()));
                offsets.markers(
                        saddle.name(),
                        Points.indexed(course.size(), i -> i, i -> course.get(i).offset())
                                .named(i -> states.get(i).name()));
                Points lean = Points.indexed(
                        course.size(),
                        i -> i,
                        i -> course.get(i).towerDeflection().orElse(0));
                leans.line(saddle.name(), lean)
                        .markers(saddle.name(), lean.named(i -> states.get(i).name()));
            }
        }
        return any ? List.of(offsets.build(), leans.build()) : List.of();
    }

    /** Every tangent point and node, and enough points between them to show a bare span's curve. */
    private static List<Point> outline(SuspensionState state) {
        List<Point> points = new ArrayList<>();
        Piece piece = new Piece();
        for (SpanState span : state.spans()) {
            List<SpanState.Segment> segments = span.segments();
            int parts = Math.max(1, POINTS_A_SPAN / segments.size());
            for (int i = 0; i < segments.size(); i++) {
                Point start = i == 0 ? span.start() : span.node(i - 1);
                for (int part = 0; part < parts; part++) {
                    double length = segments.get(i).freeLength() * part / parts;
                    piece.hang(
                            span.horizontalForce(),
                            segments.get(i).verticalForceStart(),
                            length,
                            span.shape.cable.compliance,
                            span.shape.cable.weight);
                    points.add(new Point(start.x() + piece.span(), 0, start.z() + piece.rise));
                }
            }
            points.add(span.end());
        }
        return points;
    }
}
