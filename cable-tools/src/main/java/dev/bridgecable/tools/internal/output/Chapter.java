package dev.bridgecable.tools.internal.output;

import dev.bridgecable.erection.ErectionResult;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * One result as the writers read it. Its review and its tables are made once.
 *
 * @param tables its own, and any that a flag adds
 * @param data its keys of JSON, made only when they are asked for
 * @param files further texts for the report's folder, by name
 */
public record Chapter(
        Result result,
        String method,
        Review review,
        List<Table> tables,
        Supplier<Data> data,
        Map<String, Function<Units, String>> files) {
    public Chapter(Result result, String method, Review review, List<Table> tables, Supplier<Data> data) {
        this(result, method, review, tables, data, Map.of());
    }

    /** Returns that of a bridge of a name. Stages get their site sheet. */
    public static Chapter of(String name, Result result) {
        Chapter chapter = of(result, result.tables());
        return result instanceof ErectionResult stages
                ? chapter.withFile("site-sheet.html", units -> new SiteSheet(units).page(name, stages))
                : chapter;
    }

    public static Chapter of(Result result, List<Table> tables) {
        return new Chapter(result, result.description(), result.review(), tables, result::data);
    }

    public Chapter withFile(String name, Function<Units, String> text) {
        Map<String, Function<Units, String>> more = new TreeMap<>(files);
        more.put(name, text);
        return new Chapter(result, method, review, tables, data, more);
    }

    public String title() {
        return result.title();
    }

    /** Returns whether it is the very thing that a flag asked for, which the terminal always shows. */
    boolean isComparison() {
        return title().equals("Comparison");
    }
}
