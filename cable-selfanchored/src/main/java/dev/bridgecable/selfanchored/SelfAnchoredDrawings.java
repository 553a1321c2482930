package dev.bridgecable.selfanchored;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.internal.Place;
import dev.bridgecable.internal.plot.Plot;
import dev.bridgecable.internal.plot.Points;
import dev.bridgecable.internal.span.Piece;
import dev.bridgecable.model.Drawing;
import dev.bridgecable.model.History;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A result as pictures. */
final class SelfAnchoredDrawings {
    /** A span's cable and girder moments are drawn with at least this many straight pieces. */
    private static final int PIECES = 48;

    /** The oblique view is the elevation, turned toward the first anchor and tilted to look down on the deck. */
    private static final double TURN = Math.toRadians(50);

    private static final double TILT = Math.toRadians(14);

    private final BridgeLayout layout;
    private final SelfAnchoredState state;
    private final List<Point> cable = new ArrayList<>();
    private final List<Point> tops = new ArrayList<>();
    private final List<SpatialHanger> hangers = new ArrayList<>();
    private final List<Point> feet;
    private final List<Point> saddles;
    private final List<Point> bases;
    private final List<Point> axis;

    private SelfAnchoredDrawings(SelfAnchoredResult result) {
        layout = result.bridge().layout();
        state = result.finished();
        for (SpanLayout model : layout.spans) {
            SpatialSpan span = state.spans().get(model.index);
            trace(model, span);
            tops.addAll(span.nodes());
            hangers.addAll(span.hangers());
        }
        cable.add(layout.supports.get(layout.spans.size()).point());
        feet = hangers.stream().map(SpatialHanger::foot).toList();
        List<SelfAnchoredSupport> towers = layout.supports.subList(1, layout.spans.size());
        saddles = towers.stream().map(SelfAnchoredSupport::point).toList();
        bases = towers.stream()
                .map(tower -> new Point(tower.point().x(), 0, tower.baseZ().orElseThrow()))
                .toList();
        axis = state.girder().nodes().stream()
                .map(node -> new Point(node.x(), 0, node.z()))
                .toList();
    }

    static List<Drawing> all(SelfAnchoredResult result) {
        SelfAnchoredDrawings views = new SelfAnchoredDrawings(result);
        List<Drawing> drawings = new ArrayList<>(
                List.of(views.elevation(), views.plan(), views.oblique(), views.hangerForces(), views.girderMoments()));
        result.history().ifPresent(history -> drawings.add(views.convergence(history)));
        return List.copyOf(drawings);
    }

    private Drawing elevation() {
        Function<List<Point>, Points> view = points -> Points.of(points, Point::x, Point::z);
        Plot plot = Plot.of("elevation", "Elevation")
                .exaggerated()
                .segments("", view.apply(bases), view.apply(saddles))
                .grey()
                .heavy()
                .segments("Hangers", view.apply(tops).named(this::hangerName), view.apply(feet))
                .grey()
                .line("Cable", view.apply(cable))
                .line("Girder", view.apply(axis))
                .heavy();
        return labelled(plot, Point::x, Point::z);
    }

    private Drawing plan() {
        Plot plot = Plot.of("plan", "Plan").y("y", LENGTH).exaggerated();
        for (int side : new int[] {1, -1}) {
            Function<List<Point>, Points> view = points -> Points.of(points, Point::x, point -> side * point.y());
            plot.segments("Hangers", view.apply(tops).named(this::hangerName), view.apply(feet))
                    .grey()
                    .line("Cables", view.apply(cable))
                    .markers("Hanger feet", view.apply(feet).named(this::hangerName));
        }
        return labelled(plot, Point::x, Point::y);
    }

    /** Seen from the -y side, so the +y cable is painted first. */
    private Drawing oblique() {
        Plot plot = Plot.of("oblique", "Oblique view").equalScale().withoutAxes();
        List<Point> edge = new ArrayList<>(feet);
        edge.add(0, cable.get(0));
        edge.add(cable.get(cable.size() - 1));
        List<Point> ends = List.of(edge.get(0), edge.get(edge.size() - 1));
        List<Point> towerTops =
                saddles.stream().map(top -> new Point(top.x(), 0, top.z())).toList();
        plot.segments("", receding(edge, 1), receding(edge, -1)).grey();
        plot.segments("", receding(bases, 1), receding(towerTops, 1)).grey().heavy();
        plot.segments("", receding(saddles, 1), receding(saddles, -1)).grey().heavy();
        for (int side : new int[] {1, -1}) {
            plot.segments("Hangers", receding(tops, side).named(this::hangerName), receding(feet, side))
                    .grey()
                    .line("Cables", receding(cable, side))
                    .line("Deck", receding(edge, side));
        }
        plot.segments("Deck", receding(ends, 1), receding(ends, -1));
        return labelled(plot, point -> rightward(point, 1), point -> upward(point, 1));
    }

    private Drawing hangerForces() {
        Function<ToDoubleFunction<SpatialHanger>, Points> along =
                force -> Points.of(hangers, hanger -> hanger.foot().x(), force).named(this::hangerName);
        return Plot.of("hanger_forces", "Hanger forces, on one cable")
                .y("force", FORCE)
                .bars("Vertical pull P", along.apply(SpatialHanger::force))
                .bars("Transverse pull, inward on the deck: -Q", along.apply(hanger -> -hanger.transverseForce()))
                .build();
    }

    private Drawing girderMoments() {
        List<GirderState.Node> nodes = state.girder().nodes();
        List<GirderState.Node> curve = new ArrayList<>();
        for (SpanLayout span : layout.spans) {
            int pieces = span.run.length > 1000 ? 2 : Math.max(8, PIECES / span.run.length);
            for (int i = 0; i < span.run.length; i++) {
                GirderState.Node start = nodes.get(span.firstNode + i);
                double end = nodes.get(span.firstNode + i + 1).moment();
                for (int k = 0; k < pieces; k++) {
                    double share = (double) k / pieces;
                    double moment = SimpleBeam.within(start.moment(), end, span.girder.weight(), span.run[i], share);
                    curve.add(new GirderState.Node(start.x() + share * span.run[i], start.z(), moment));
                }
            }
        }
        curve.add(nodes.get(nodes.size() - 1));
        List<GirderState.Node> bearings = IntStream.range(0, layout.supports.size())
                .mapToObj(i -> nodes.get(layout.bearingNode(i)))
                .toList();
        return Plot.of("girder_moments", "Girder moments, sagging drawn downward")
                .y("moment", MOMENT)
                .downward()
                .line("Moment", Points.of(curve, GirderState.Node::x, GirderState.Node::moment))
                .markers(
                        "At the bearings",
                        Points.of(bearings, GirderState.Node::x, GirderState.Node::moment)
                                .named(i -> layout.supports.get(i).name()))
                .build();
    }

    private Drawing convergence(History coupling) {
        Map<String, History> histories = new LinkedHashMap<>();
        histories.put("Coupling", coupling);
        for (int i = 0; i < state.spans().size(); i++) {
            histories.put("Span " + (i + 1), state.spans().get(i).history().orElseThrow());
        }
        return Plot.convergence("convergence", "Convergence of the coupling, and of each span's march", histories);
    }

    private Drawing labelled(Plot plot, ToDoubleFunction<Point> x, ToDoubleFunction<Point> y) {
        for (SelfAnchoredSupport support : layout.supports) {
            plot.label(support.name(), x.applyAsDouble(support.point()), y.applyAsDouble(support.point()));
        }
        return plot.build();
    }

    private static Points receding(List<Point> points, int side) {
        return Points.of(points, point -> rightward(point, side), point -> upward(point, side));
    }

    private static double rightward(Point point, int side) {
        return point.x() * Math.cos(TURN) - side * point.y() * Math.sin(TURN);
    }

    private static double upward(Point point, int side) {
        double away = point.x() * Math.sin(TURN) + side * point.y() * Math.cos(TURN);
        return point.z() * Math.cos(TILT) + away * Math.sin(TILT);
    }

    private String hangerName(int index) {
        int span = 0;
        int within = index;
        while (within >= layout.spans.get(span).count()) {
            within -= layout.spans.get(span++).count();
        }
        return Place.hanger(span, within).label();
    }

    /** Adds a span's points, all but its last. */
    private void trace(SpanLayout model, SpatialSpan span) {
        int pieces = PIECES / model.run.length;
        for (int i = 0; i < model.run.length; i++) {
            Point start = i == 0 ? model.left : span.nodes().get(i - 1);
            cable.add(start);
            for (int k = 1; k < pieces; k++) {
                cable.add(pointOn(span.segments().get(i), start, model.cable, model.run[i], (double) k / pieces));
            }
        }
    }

    private static Point pointOn(SpatialSegment segment, Point start, Section section, double run, double share) {
        double horizontal = segment.horizontal;
        double vertical = segment.verticalForceStart();
        double reach = share * run / horizontal;
        double rise = reach * (vertical + (segment.verticalForceEnd() - vertical) * share / 2);
        if (segment.unstressedLength().isPresent()) {
            Piece piece = new Piece()
                    .hang(
                            Math.hypot(horizontal, segment.transverseForce()),
                            vertical,
                            share * segment.length,
                            1 / section.axialStiffness(),
                            section.weight());
            reach = piece.reach;
            rise = piece.rise;
        }
        return new Point(
                start.x() + horizontal * reach, start.y() + segment.transverseForce() * reach, start.z() + rise);
    }
}
