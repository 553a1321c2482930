package dev.bridgecable.tools.internal.stays;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.internal.table.Tables;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Table;
import dev.bridgecable.stayed.SolvedStay;
import java.util.List;

/** The shape and tension of stays, at equal steps in plan from the deck. */
final class StayPoints {
    private final List<SolvedStay> stays;
    private final int divisions;

    private StayPoints(List<SolvedStay> stays, int divisions) {
        this.stays = stays;
        this.divisions = divisions;
    }

    static Table table(List<SolvedStay> stays, int divisions) {
        StayPoints points = new StayPoints(stays, divisions);
        return Tables.indexed("points", "Points along each stay, from the deck", stays.size() * (divisions + 1))
                .text("name", row -> points.stay(row).name())
                .number("distance", LENGTH, points::distance)
                .number("x", LENGTH, row -> points.point(row).x())
                .number("y", LENGTH, row -> points.point(row).y())
                .number("z", LENGTH, row -> points.point(row).z())
                .number("tension", FORCE, row -> points.stay(row).tensionAt(points.distance(row)))
                .build();
    }

    private SolvedStay stay(int row) {
        return stays.get(row / (divisions + 1));
    }

    private double distance(int row) {
        return stay(row).horizontalDistance() * (row % (divisions + 1)) / divisions;
    }

    private Point point(int row) {
        return stay(row).pointAt(distance(row));
    }
}
