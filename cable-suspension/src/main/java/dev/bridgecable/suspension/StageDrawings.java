package dev.bridgecable.suspension;

import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.suspension.SuspensionDrawings.FREE;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.drawing.Plot;
import dev.bridgecable.drawing.Points;
import dev.bridgecable.internal.report.FormDrawings;
import dev.bridgecable.model.Point;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The pictures of the erection stages. */
final class StageDrawings {
    /** More lines than colours cannot be told apart. */
    private static final int MOST_DRAWN = 6;

    private StageDrawings() {}

    static List<Drawing> all(SuspensionResult result) {
        List<SuspensionState> stages = result.stages();
        int count = Math.min(stages.size(), MOST_DRAWN);
        Map<String, SuspensionState> drawn = new LinkedHashMap<>();
        for (int i = 1; i <= count; i++) {
            int number = i * stages.size() / count;
            drawn.put(number + ": " + stages.get(number - 1).name(), stages.get(number - 1));
        }
        String which = count < stages.size() ? " (" + count + " of " + stages.size() + " stages)" : "";
        return Stream.of(
                        shapes(result, drawn, which), saddlesByStage(result), DeckJoints.drawings(result, drawn, which))
                .flatMap(List::stream)
                .toList();
    }

    /** The shapes lie close together, so a second drawing shows how far each clamp is from its finished level. */
    private static List<Drawing> shapes(SuspensionResult result, Map<String, SuspensionState> stages, String which) {
        Plot shapes = Plot.of("stages", "The cable during erection" + which)
                .exaggerated()
                .line(FREE, Points.of(FormDrawings.outline(result.freeCable().spans()), Point::x, Point::z))
                .grey()
                .dashed();
        Plot heights = Plot.of("stage_heights", "The clamps during erection, above their finished levels" + which)
                .y("height", LENGTH);
        List<Point> finished = clamps(result.finishedCable());
        heights.line(FREE, above(clamps(result.freeCable()), finished)).grey().dashed();
        stages.forEach((label, stage) -> {
            shapes.line(label, Points.of(FormDrawings.outline(stage.spans()), Point::x, Point::z));
            heights.line(label, above(clamps(stage), finished));
        });
        return finished.isEmpty() ? List.of(shapes.build()) : List.of(shapes.build(), heights.build());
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
                                i -> Math.ceil(i / 2.0),
                                i -> course.get(i / 2).offset()));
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
}
