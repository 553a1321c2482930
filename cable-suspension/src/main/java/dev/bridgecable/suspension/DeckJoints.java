package dev.bridgecable.suspension;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.drawing.Plot;
import dev.bridgecable.drawing.Points;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;

/** The deck while it is lifted: its levels, and the stage in which each joint closes. */
final class DeckJoints {
    /** The finished state's kinks are zero but for rounding [radians]. */
    private static final double CLOSED = 1e-8;

    /** A joint, with the index of the first stage in which it no longer gapes at the bottom flange. */
    private record Closing(int span, int hanger, double x, int stage, SpanState.Hanger then) {}

    private DeckJoints() {}

    static Table table(SuspensionResult result) {
        return Tables.of("stage_joints", "Stages: when each deck joint closes", closings(result))
                .detail()
                .count("span", joint -> joint.span + 1)
                .count("hanger", joint -> joint.hanger + 1)
                .columns(joint -> joint.then.name(), Keys.NAME_IF_ANY)
                .number("x", LENGTH, Closing::x)
                .count("stage_number", joint -> joint.stage + 1)
                .text("stage", joint -> result.stages().get(joint.stage).name())
                .columns(Closing::then, Keys.of(SpanState.Hanger.class), "foot_z", "kink", "joint_opening")
                .build();
    }

    /** Returns the levels and the joints in some stages, by their labels, and when each joint closes. */
    static List<Drawing> drawings(SuspensionResult result, Map<String, SuspensionState> stages, String which) {
        List<Drawing> drawings = new ArrayList<>();
        plot(
                        Plot.of("stage_deck_levels", "The deck while it is lifted" + which)
                                .y("level", LENGTH),
                        stages,
                        SpanState.Hanger::footZ)
                .ifPresent(drawings::add);
        plot(
                        Plot.of("stage_joint_openings", "Gaps in the deck's joints, at the bottom flange" + which)
                                .y("joint opening", LENGTH),
                        stages,
                        SpanState.Hanger::jointOpening)
                .or(() -> plot(
                        Plot.of("stage_kinks", "Kinks in the deck's joints, positive sagging" + which)
                                .y("kink", ANGLE),
                        stages,
                        SpanState.Hanger::kink))
                .ifPresent(drawings::add);
        List<Closing> closings = closings(result);
        if (!closings.isEmpty()) {
            Points points = Points.of(closings, Closing::x, joint -> joint.stage + 1);
            drawings.add(Plot.of("stage_joints", "The stage in which each deck joint closes")
                    .y("stage", NONE)
                    .bars(
                            "",
                            points.named(i -> Place.hanger(
                                                    closings.get(i).span,
                                                    closings.get(i).hanger,
                                                    closings.get(i).then.name())
                                            .label()
                                    + ": "
                                    + result.stages().get(closings.get(i).stage).name()))
                    .build());
        }
        return drawings;
    }

    /** Draws one line for each unbroken run of deck. */
    private static Optional<Drawing> plot(
            Plot plot, Map<String, SuspensionState> stages, Function<SpanState.Hanger, OptionalDouble> value) {
        boolean any = false;
        for (Map.Entry<String, SuspensionState> stage : stages.entrySet()) {
            for (SpanState span : stage.getValue().spans()) {
                List<SpanState.Hanger> hangers = span.hangers();
                List<Point> run = new ArrayList<>();
                for (int i = 0; i <= hangers.size(); i++) {
                    OptionalDouble here = i < hangers.size() && hangers.get(i).force() > 0
                            ? value.apply(hangers.get(i))
                            : OptionalDouble.empty();
                    if (here.isPresent()) {
                        run.add(new Point(span.nodes().get(i).x(), 0, here.getAsDouble()));
                    } else if (!run.isEmpty()) {
                        Points points = Points.of(run, Point::x, Point::z);
                        if (run.size() == 1) {
                            plot.markers(stage.getKey(), points);
                        } else {
                            plot.line(stage.getKey(), points);
                        }
                        run = new ArrayList<>();
                        any = true;
                    }
                }
            }
        }
        return any ? Optional.of(plot.build()) : Optional.empty();
    }

    private static List<Closing> closings(SuspensionResult result) {
        List<Closing> closings = new ArrayList<>();
        for (int span = 0; span < result.finished().spans().size(); span++) {
            List<Point> nodes = result.finished().spans().get(span).nodes();
            Map<Integer, Closing> closed = new TreeMap<>();
            for (int stage = 0; stage < result.stages().size(); stage++) {
                List<SpanState.Hanger> hangers =
                        result.stages().get(stage).spans().get(span).hangers();
                for (int i = 0; i < hangers.size(); i++) {
                    if (!closed.containsKey(i) && hangers.get(i).kink().orElse(1) <= CLOSED) {
                        closed.put(i, new Closing(span, i, nodes.get(i).x(), stage, hangers.get(i)));
                    }
                }
            }
            closings.addAll(closed.values());
        }
        return closings;
    }
}
