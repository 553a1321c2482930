package dev.bridgecable.internal.cables;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.drawing.Plot;
import dev.bridgecable.model.Review;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Table;
import java.util.List;

/** What a cable system adds to the report of a finished bridge, which has its spans already. */
public interface CableReport {
    /** Returns how it was solved. */
    String description();

    /** Returns its keys in {@code finished}. */
    default Data data() {
        return Data.NONE;
    }

    default List<Table> tables() {
        return List.of();
    }

    default void addFigures(KeyFigure.Sheet sheet) {}

    default void judge(Review review) {}

    /** Draws it in the elevation. */
    default void sketch(Plot elevation) {}

    default List<Drawing> drawings(Balance limits) {
        return List.of();
    }
}
