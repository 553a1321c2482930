package dev.bridgecable.tools.internal.kinds.structure;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.tools.internal.output.Chapter;
import dev.bridgecable.tools.internal.output.Json;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What one key of a model file adds to a solved bridge.
 *
 * @param method a sentence or two on how it was solved, for the report
 * @param warnings with their places from the model's root; a {@link Review} brings its checks with it
 * @param json writes its keys into the open root object
 * @param results the library's, for exports
 * @param title a word or two, for the report
 * @param figures the few numbers for the report's first page
 * @param files further texts for the report's folder, by name
 */
public record Findings(
        String method,
        List<Table> tables,
        Supplier<List<Drawing>> drawings,
        Review warnings,
        Consumer<Json> json,
        List<? extends Result> results,
        String title,
        List<KeyFigure> figures,
        Map<String, Function<Units, String>> files) {

    public Findings(
            String method,
            List<Table> tables,
            Supplier<List<Drawing>> drawings,
            Review warnings,
            Consumer<Json> json,
            List<? extends Result> results) {
        this(method, tables, drawings, warnings, json, results, "Structure", List.of(), Map.of());
    }

    public Findings(
            String method,
            List<Table> tables,
            Supplier<List<Drawing>> drawings,
            Review warnings,
            Consumer<Json> json) {
        this(method, tables, drawings, warnings, json, List.of());
    }

    public static Findings of(String method, Result result, Consumer<Json> json) {
        return new Findings(method, result.tables(), result::drawings, result.review(), json, List.of(result));
    }

    /** Returns the library's results of one type among some analyses. */
    static <T> List<T> results(List<Findings> analyses, Class<T> type) {
        return analyses.stream()
                .flatMap(analysis -> analysis.results().stream())
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    public Findings headed(String heading, List<KeyFigure> keyFigures) {
        return new Findings(method, tables, drawings, warnings, json, results, heading, keyFigures, files);
    }

    public Findings withFile(String name, Function<Units, String> text) {
        Map<String, Function<Units, String>> more = new TreeMap<>(files);
        more.put(name, text);
        return new Findings(method, tables, drawings, warnings, json, results, title, figures, more);
    }

    /** Returns these findings with their warnings and checks inside a place. */
    public Findings within(Place place) {
        Review placed = new Review();
        placed.addAll(place, warnings);
        return new Findings(method, tables, drawings, placed, json, results, title, figures, files);
    }

    public Chapter chapter() {
        return new Chapter(title, method, figures, warnings, tables, drawings, files);
    }

public static Findings of(Result result) { return of(result.description(), result, json -> json.data(result.data())).headed(result.title(), result.keyFigures()); }
}
