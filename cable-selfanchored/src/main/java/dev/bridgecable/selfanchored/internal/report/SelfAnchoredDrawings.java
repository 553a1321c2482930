package dev.bridgecable.selfanchored.internal.report;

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
import dev.bridgecable.selfanchored.SelfAnchoredResult;
import dev.bridgecable.selfanchored.SelfAnchoredState;
import dev.bridgecable.selfanchored.SelfAnchoredSupport;
import dev.bridgecable.selfanchored.SpatialHanger;
import dev.bridgecable.selfanchored.SpatialSpan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A result as pictures. */
public final class SelfAnchoredDrawings {

    /** The oblique view is the elevation, turned toward the first anchor and tilted to look down on the deck. */
    private static final double TURN = Math.toRadians(50);

    private static final double TILT = Math.toRadians(14);

    private final List<SelfAnchoredSupport> supports;
    private final DeadLoadState deadLoad;
    private final SelfAnchoredState state;
    private final List<Point> cable = new ArrayList<>();
    private final List<Point> tops = new ArrayList<>();
    private final List<SpatialHanger> hangers = new ArrayList<>();
    private final List<Point> feet;
    private final List<Point> saddles;
    private final List<Point> bases;

    private SelfAnchoredDrawings(SelfAnchoredResult result) {
        supports = result.bridge().supports();
        state = result.finished();
        deadLoad = DeadLoadState.of(state.balance());
        for (SpatialSpan span : state.spans()) {
            cable.addAll(span.points());
            tops.addAll(span.nodes());
            hangers.addAll(span.hangers());
        }

        feet = hangers.stream().map(SpatialHanger::foot).toList();
        List<SelfAnchoredSupport> towers = supports.subList(1, supports.size() - 1);
        saddles = towers.stream().map(SelfAnchoredSupport::point).toList();
        bases = towers.stream()
                .map(tower -> new Point(tower.point().x(), 0, tower.baseZ().orElseThrow()))
                .toList();
    }

    public static List<Drawing> all(SelfAnchoredResult result) {
        SelfAnchoredDrawings views = new SelfAnchoredDrawings(result);
        List<Drawing> drawings = new ArrayList<>(List.of(
                views.elevation(),
                views.plan(),
                views.oblique(),
                views.hangerForces(),
                GirderDrawings.moments(views.deadLoad)));
        GirderDrawings.camber(views.deadLoad).ifPresent(drawings::add);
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
                .line("Girder", GirderDrawings.axis(deadLoad.layout().chain()))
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

    private Drawing convergence(History coupling) {
        Map<String, History> histories = new LinkedHashMap<>();
        histories.put("Coupling", coupling);
        for (int i = 0; i < state.spans().size(); i++) {
            histories.put("Span " + (i + 1), state.spans().get(i).history().orElseThrow());
        }
        return Plot.convergence("convergence", "Convergence of the coupling, and of each span's march", histories);
    }

    private Drawing labelled(Plot plot, ToDoubleFunction<Point> x, ToDoubleFunction<Point> y) {
        for (SelfAnchoredSupport support : supports) {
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
        while (within >= state.spans().get(span).nodes().size()) {
            within -= state.spans().get(span++).nodes().size();
        }
        return Place.hanger(
                        span,
                        within,
                        state.spans().get(span).hangers().get(within).name())
                .label();
    }
}
