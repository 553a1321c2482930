package dev.bridgecable.tools.internal.output;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What one analysis gives the writers.
 *
 * @param title a word or two, such as {@code Load cases}
 * @param method how it was solved, a paragraph a line
 * @param figures the few numbers for the first page
 * @param review its checks, and what it could not check
 * @param drawings made only when they are asked for
 * @param files further texts for the report's folder, by name
 */
public record Chapter(
        String title,
        String method,
        List<KeyFigure> figures,
        Review review,
        List<Table> tables,
        Supplier<List<Drawing>> drawings,
        Map<String, Function<Units, String>> files) {
    /** The title of what {@code --compare} adds, which the terminal always shows. */
    public static final String COMPARISON = "Comparison";

    public Chapter(
            String title,
            String method,
            List<KeyFigure> figures,
            Review review,
            List<Table> tables,
            Supplier<List<Drawing>> drawings) {
        this(title, method, figures, review, tables, drawings, Map.of());
    }

    /** For a job of one result, with tables that may be more than the result's own. */
    public static Chapter of(String title, String method, List<KeyFigure> figures, Result result, List<Table> tables) {
        return new Chapter(title, method, figures, result.review(), tables, result::drawings);
    }

public static Chapter of(Result result, List<Table> tables) { return of(result.title(), result.description(), result.keyFigures(), result, tables); }
}
