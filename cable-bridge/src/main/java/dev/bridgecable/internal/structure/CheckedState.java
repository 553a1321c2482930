package dev.bridgecable.internal.structure;

import dev.bridgecable.deadload.DisplacementCheck;
import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.internal.report.CheckReport;
import dev.bridgecable.model.Displacement;
import dev.bridgecable.model.Numbers;
import java.util.List;

/** The one {@link DisplacementCheck}. */
public record CheckedState(
        String state,
        double maxDisplacement,
        List<Moved> supportPoints,
        List<Moved> girderPoints,
        List<CheckedSpan> spans)
        implements DisplacementCheck {

    /** A node's movement; the part is its support's name or its span's number, and it counts from 1 in that. */
    public record Moved(String part, int number, double x, Displacement displacement) {}

    /** The one {@link DisplacementCheck.CheckedSpan}. */
    public record MovedSpan(List<Moved> points, double horizontalForceChange) implements CheckedSpan {
        @Override
        public List<Displacement> nodes() {
            return displacements(points);
        }

        @Override
        public String toString() {
            return points.size() + " nodes; the horizontal force changes by "
                    + Numbers.significant(horizontalForceChange, 5);
        }
    }

    @Override
    public List<Displacement> supports() {
        return displacements(supportPoints);
    }

    @Override
    public List<Displacement> girderNodes() {
        return displacements(girderPoints);
    }

    @Override
    public String toString() {
        return CheckReport.tables(List.of(this)).get(0).toString();
    }

    private static List<Displacement> displacements(List<Moved> points) {
        return new ComputedList<>(points.size(), i -> points.get(i).displacement);
    }
}
