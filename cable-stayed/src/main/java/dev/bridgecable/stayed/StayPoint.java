package dev.bridgecable.stayed;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.model.Point;
import dev.bridgecable.report.Keys;
import java.util.List;

/** A place on a stay, by its distance in plan from the deck. */
record StayPoint(SolvedStay stay, double distance) {
    static final Keys<StayPoint> KEYS = Keys.<StayPoint>of()
            .including(StayPoint::stay, StayKeys.NAME)
            .number("distance", LENGTH, StayPoint::distance)
            .including(at -> at.stay.pointAt(at.distance), Keys.of(Point.class))
            .number("tension", FORCE, at -> at.stay.tensionAt(at.distance));

    /** Returns the ends of equal steps along each stay in turn. */
    static List<StayPoint> along(List<SolvedStay> stays, int divisions) {
        return new ComputedList<>(stays.size() * (divisions + 1), row -> {
            SolvedStay stay = stays.get(row / (divisions + 1));
            return new StayPoint(stay, stay.horizontalDistance() * (row % (divisions + 1)) / divisions);
        });
    }
}
