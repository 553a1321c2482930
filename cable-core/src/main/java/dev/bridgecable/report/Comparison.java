package dev.bridgecable.report;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Review;
import java.util.List;

/** Some methods' results on one bridge, side by side, with the warnings that only comparing them raised. */
public record Comparison(String description, List<Table> tables, List<Diagnostic> warnings) implements Result {
    /** Returns some tables that raise no warning. */
    public static Comparison of(List<Table> tables) {
        return new Comparison("The same bridge is solved in each of these ways.", tables, List.of());
    }

    @Override
    public String title() {
        return "Comparison";
    }

    @Override
    public List<Drawing> drawings() {
        return List.of();
    }

    @Override
    public Review review() {
        return Review.of(warnings);
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }
}
