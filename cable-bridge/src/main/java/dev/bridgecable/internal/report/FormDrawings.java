package dev.bridgecable.internal.report;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.drawing.Plot;
import dev.bridgecable.drawing.Points;
import dev.bridgecable.internal.cables.FoundForm;
import dev.bridgecable.internal.deadload.BeamTree;
import dev.bridgecable.internal.deadload.Frame;
import dev.bridgecable.internal.deadload.GirderLayout;
import dev.bridgecable.internal.deadload.GirderSeat;
import dev.bridgecable.internal.deadload.Mount;
import dev.bridgecable.internal.deadload.TowerFrame;
import dev.bridgecable.internal.structure.Division;
import dev.bridgecable.model.History;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.parts.Safety;
import dev.bridgecable.report.Numbered;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A finished bridge of any kind as pictures. */
public final class FormDrawings {
    /** The oblique view is the elevation, turned toward the first anchor and tilted to look down on the deck. */
    private static final double TURN = Math.toRadians(50);

    private static final double TILT = Math.toRadians(14);

    private final FoundForm form;
    private final Frame frame;
    private final List<Point> cable;
    private final List<Point> tops;
    private final List<Numbered<SpanState.Hanger>> hangers;
    private final List<Point> feet;
    private final List<Point> towerStarts = new ArrayList<>();
    private final List<Point> towerEnds = new ArrayList<>();

    public FormDrawings(FoundForm form) {
        this.form = form;
        frame = form.state().frame();
        cable = outline(form.spans());
        tops = form.spans().stream().flatMap(span -> span.nodes().stream()).toList();
        hangers = List.copyOf(Numbered.flatten(form.spans(), SpanState::hangers));
        DoubleSummaryStatistics levels = cable.stream().mapToDouble(Point::z).summaryStatistics();
        // Without the deck's level a hanger has no length, so a stub marks its place.
        double stub = 0.04 * (levels.getMax() - levels.getMin());
        feet = IntStream.range(0, tops.size())
                .mapToObj(i -> new Point(
                        tops.get(i).x(),
                        hangers.get(i).item().deckY().orElse(0),
                        hangers.get(i).item().deckZ().orElse(tops.get(i).z() - stub)))
                .toList();
        for (TowerFrame tower : frame.towers()) {
            for (BeamTree.Segment segment : tower.tree().segments()) {
                towerStarts.add(tower.tree().position(segment.start()));
                towerEnds.add(tower.tree().position(segment.end()));
            }
        }
        hangers.forEach(hanger -> hanger.item().deckZ().ifPresent(levels));
        for (int i = 1; i + 1 < form.mounts().size(); i++) {
            Mount mount = form.mounts().get(i);
            towerStarts.add(
                    mount.joints().isEmpty()
                            ? new Point(mount.point().x(), mount.point().y(), levels.getMin())
                            : frame.position(mount.joints().get(0)));
            towerEnds.add(mount.point());
        }
    }

    public static List<Point> outline(List<SpanState> spans) {
        return spans.stream().flatMap(span -> span.points().stream()).toList();
    }

    /**
     * Returns all of them.
     *
     * @param dashed further states of the main cable for the elevation, by name
     * @param own the kind's, which follow the elevation
     * @param solves the kind's further iterations, by name
     */
    public List<Drawing> all(Map<String, List<SpanState>> dashed, List<Drawing> own, Map<String, History> solves) {
        List<Drawing> drawings = new ArrayList<>(List.of(elevation(dashed)));
        drawings.addAll(own);
        if (SpanReport.isSpatial(form.spans())) {
            drawings.addAll(List.of(plan(), oblique()));
        } else if (frame.findGirder().isPresent()
                && form.cables().stream()
                        .allMatch(system -> system.approximation().isEmpty())) {
            drawings.add(labelled(
                    MeshPicture.plan(
                                    form.layOut(Division.TEXTBOOK, Safety.USUAL).mesh())
                            .moved(Plot.of("plan", "Plan").y("y", LENGTH).exaggerated(), node -> Vector.ZERO),
                    Point::x,
                    Point::y));
        }
        frame.towers().stream()
                .filter(tower -> tower.tower().isFrame())
                .forEach(tower -> drawings.add(crossSection(tower)));
        if (!hangers.isEmpty()) {
            drawings.add(hangerForces());
        }
        form.state().findChosen().ifPresent(chosen -> {
            form.cables().forEach(system -> drawings.addAll(system.report().drawings(chosen.limits())));
            drawings.addAll(GirderDrawings.all(form.state()));
        });
        Map<String, History> histories = new LinkedHashMap<>();
        form.coupling().ifPresent(history -> histories.put("Coupling", history));
        IntStream.range(0, form.spans().size())
                .forEach(i ->
                        form.spans().get(i).history().ifPresent(history -> histories.put("Span " + (i + 1), history)));
        histories.putAll(solves);
        if (!histories.isEmpty()) {
            drawings.add(Plot.convergence("convergence", "Convergence", histories));
        }
        return List.copyOf(drawings);
    }

    private Drawing elevation(Map<String, List<SpanState>> dashed) {
        Function<List<Point>, Points> view = points -> Points.of(points, Point::x, Point::z);
        Plot plot = Plot.of("elevation", "Elevation");
        (cable.isEmpty() ? plot.equalScale() : plot.exaggerated())
                .segments("", view.apply(towerStarts), view.apply(towerEnds))
                .grey()
                .heavy();
        boolean deck = hangers.stream().allMatch(hanger -> hanger.item().deckZ().isPresent());
        if (!hangers.isEmpty()) {
            plot.segments(deck ? "Hangers" : "Hanger positions", named(view.apply(tops)), view.apply(feet))
                    .grey();
        }
        if (!cable.isEmpty()) {
            plot.line("Finished cable", view.apply(cable));
        }
        dashed.forEach(
                (name, spans) -> plot.line(name, view.apply(outline(spans))).dashed());
        form.cables().forEach(system -> system.report().sketch(plot));
        frame.findGirder().ifPresentOrElse(girder -> sketch(plot, girder), () -> {
            if (deck && !feet.isEmpty()) {
                plot.line("", view.apply(feet).named(i -> "deck")).grey();
            }
        });
        return labelled(plot, Point::x, Point::z);
    }

    private static void sketch(Plot plot, GirderLayout girder) {
        plot.line(
                        "Girder",
                        Points.indexed(
                                girder.nodeCount(),
                                node -> girder.tree().position(node).x(),
                                girder::z))
                .heavy();
        List<GirderSeat> seats =
                girder.seats().stream().filter(seat -> seat.holds(Freedom.Z)).toList();
        if (!seats.isEmpty()) {
            plot.markers(
                    "Bearings",
                    Points.of(seats, seat -> girder.tree().position(seat.node()).x(), seat -> girder.z(seat.node()))
                            .named(i -> seats.get(i).name()));
        }
    }

    private Drawing plan() {
        Plot plot = Plot.of("plan", "Plan").y("y", LENGTH).exaggerated();
        for (int side : new int[] {1, -1}) {
            Function<List<Point>, Points> view = points -> Points.of(points, Point::x, point -> side * point.y());
            plot.segments("Hangers", named(view.apply(tops)), view.apply(feet))
                    .grey()
                    .line("Cables", view.apply(cable))
                    .markers("Hanger feet", named(view.apply(feet)));
        }
        return labelled(plot, Point::x, Point::y);
    }

    /** Seen along the tower's own x. */
    private Drawing crossSection(TowerFrame tower) {
        Point axis = tower.point(0, 0, 0);
        Function<List<Point>, Points> view = points -> Points.of(
                points,
                point -> Vector.between(axis, point).turned(-tower.heading()).y(),
                Point::z);
        BeamTree tree = tower.tree();
        Plot plot = Plot.of("cross_section_" + tower.index(), "Cross-section at " + tower.name())
                .x("y", LENGTH)
                .equalScale()
                .segments(
                        "Legs and cross-beams",
                        view.apply(tree.segments().stream()
                                .map(beam -> tree.position(beam.start()))
                                .toList()),
                        view.apply(tree.segments().stream()
                                .map(beam -> tree.position(beam.end()))
                                .toList()))
                .heavy();
        form.mounts().stream()
                .filter(mount -> mount.name().equals(tower.name()))
                .forEach(mount -> plot.markers(
                        "Saddles",
                        view.apply(List.of(mount.point(), mount.point().mirrored()))));
        frame.findGirder()
                .ifPresent(girder -> girder.seats().stream()
                        .filter(seat -> seat.name().equals(tower.name()))
                        .forEach(seat -> plot.markers(
                                "Bearings, at the girder's axis",
                                view.apply(DoubleStream.of(1, -1)
                                        .mapToObj(side -> tower.point(
                                                0, side * seat.given().y().orElse(0), girder.z(seat.node())))
                                        .toList()))));
        return plot.build();
    }

    /** Seen from the -y side, so the +y cable is painted first. */
    private Drawing oblique() {
        Plot plot = Plot.of("oblique", "Oblique view").equalScale().withoutAxes();
        List<Point> edge = new ArrayList<>(feet);
        if (form.isSelfAnchored()) {
            edge.add(0, cable.get(0));
            edge.add(cable.get(cable.size() - 1));
        }
        plot.segments("", receding(edge, 1), receding(edge, -1)).grey();
        for (int side : new int[] {1, -1}) {
            plot.segments("", receding(towerStarts, side), receding(towerEnds, side))
                    .grey()
                    .heavy()
                    .segments("Hangers", named(receding(tops, side)), receding(feet, side))
                    .grey()
                    .line("Cables", receding(cable, side))
                    .line("Deck", receding(edge, side));
        }
        return labelled(plot, point -> rightward(point, 1), point -> upward(point, 1));
    }

    private Drawing hangerForces() {
        Function<ToDoubleFunction<SpanState.Hanger>, Points> along = force -> named(Points.indexed(
                tops.size(),
                i -> tops.get(i).x(),
                i -> force.applyAsDouble(hangers.get(i).item())));
        Plot plot = Plot.of("hanger_forces", "Hanger forces, on one cable").y("force", FORCE);
        return (SpanReport.isSpatial(form.spans())
                        ? plot.bars("Vertical pull P", along.apply(SpanState.Hanger::force))
                                .bars(
                                        "Transverse pull, inward on the deck: -Q",
                                        along.apply(hanger ->
                                                -hanger.transverseForce().orElseThrow()))
                        : plot.bars("Top tension", along.apply(SpanState.Hanger::topTension)))
                .build();
    }

    private Drawing labelled(Plot plot, ToDoubleFunction<Point> x, ToDoubleFunction<Point> y) {
        Map<String, Point> names = new LinkedHashMap<>();
        form.mounts().forEach(mount -> names.put(mount.name(), mount.point()));
        frame.towers()
                .forEach(tower -> names.putIfAbsent(tower.name(), tower.tree().position(tower.topLevel())));
        names.forEach((name, point) -> plot.label(name, x.applyAsDouble(point), y.applyAsDouble(point)));
        return plot.build();
    }

    private Points named(Points ofHangers) {
        return ofHangers.named(i -> SpanReport.place(hangers.get(i)).label());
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
}
