package dev.bridgecable.stayed;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.drawing.Plot;
import dev.bridgecable.drawing.Points;
import dev.bridgecable.model.Point;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The fan of stays, and their tensions and corrections along it. */
final class StayDrawings {
    /** More stays than this merge on a page, so a longer schedule is sampled evenly. */
    private static final int MOST_DRAWN = 400;

    private static final int PIECES = 16;

    private StayDrawings() {}

    static List<Drawing> of(List<SolvedStay> stays) {
        return stays.size() == 1 ? List.of(fan(stays)) : List.of(fan(stays), tensions(stays), corrections(stays));
    }

    private static Drawing fan(List<SolvedStay> stays) {
        int every = (stays.size() + MOST_DRAWN - 1) / MOST_DRAWN;
        List<SolvedStay> drawn = IntStream.iterate(0, i -> i < stays.size(), i -> i + every)
                .mapToObj(stays::get)
                .toList();
        boolean located = drawn.stream().allMatch(StayKeys::located);
        String title =
                (located ? "Stays in elevation" : "Stays, each in its own plane, from one tower and a level deck")
                        + (every == 1 ? "" : " (one in " + every + ")");
        Plot plot = Plot.of("fan", title)
                .x(located ? "x" : "distance from the tower", LENGTH)
                .y(located ? "z" : "height above the deck", LENGTH)
                .equalScale();
        for (SolvedStay stay : drawn) {
            List<Point> curve = IntStream.rangeClosed(0, PIECES)
                    .mapToObj(i -> onPage(stay, (double) i / PIECES, located))
                    .toList();
            Point deck = curve.get(0);
            Point tower = curve.get(PIECES);
            plot.line("Chord", Points.between(deck.x(), deck.z(), tower.x(), tower.z()))
                    .grey()
                    .dashed()
                    .line("Stay", Points.of(curve, Point::x, Point::z).named(i -> stay.name()))
                    .label(stay.name(), deck.x(), deck.z());
        }
        return plot.build();
    }

    private static Point onPage(SolvedStay stay, double share, boolean located) {
        double distance = stay.horizontalDistance();
        Point point = stay.pointAt(share * distance);
        return located
                ? point
                : new Point(
                        (1 - share) * distance, 0, point.z() - stay.pointAt(0).z());
    }

    private static Drawing tensions(List<SolvedStay> stays) {
        return Plot.of("tensions", "Tension at the tower")
                .xCount("stay, in the schedule's order")
                .y("tension", FORCE)
                .bars("", inOrder(stays, SolvedStay::towerTension))
                .build();
    }

    private static Drawing corrections(List<SolvedStay> stays) {
        return Plot.of("corrections", "End angle less chord angle")
                .xCount("stay, in the schedule's order")
                .y("correction", ANGLE)
                .markers("Tower", inOrder(stays, SolvedStay::towerCorrection))
                .markers("Deck", inOrder(stays, SolvedStay::deckCorrection))
                .build();
    }

    private static Points inOrder(List<SolvedStay> stays, ToDoubleFunction<SolvedStay> value) {
        return Points.indexed(stays.size(), i -> i + 1, i -> value.applyAsDouble(stays.get(i)))
                .named(i -> stays.get(i).name());
    }
}
