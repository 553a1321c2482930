package dev.bridgecable.tools.internal.kinds;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.drawing.Plot;
import dev.bridgecable.drawing.Points;
import dev.bridgecable.model.Check;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Review;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.output.Chapter;
import dev.bridgecable.tools.internal.output.Outcome;
import dev.bridgecable.tools.internal.yaml.Setting;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Solves a model for each of some values, and keeps only their key figures, checks and warnings. */
final class Sweep {
    private static final int MOST_VALUES = 1000;

    /**
     * One value's figures by their keys.
     *
     * @param refusal why it has none
     */
    private record Row(
            String value,
            Map<String, KeyFigure> figures,
            int failedChecks,
            int warnings,
            @Nullable Diagnostic refusal) {
        OptionalDouble figure(String key) {
            KeyFigure figure = figures.get(key);
            return figure == null ? OptionalDouble.empty() : OptionalDouble.of(figure.value());
        }

        String reason() {
            return refusal == null
                    ? ""
                    : refusal.message(Units.KILONEWTON_METRE)
                            .lines()
                            .findFirst()
                            .orElse("");
        }
    }

    private record Swept(List<Table> tables, Review review, List<Drawing> drawings) implements Result {
        @Override
        public String title() {
            return "Comparison";
        }

        @Override
        public String toString() {
            return "\n" + tables.get(0).toText(Units.KILONEWTON_METRE);
        }
    }

    private final String path;
    private final List<Row> rows = new ArrayList<>();
    private final Map<String, KeyFigure> columns = new LinkedHashMap<>();
    private final Review review = new Review();
    private @Nullable Outcome first;
    private boolean anyWithoutSolution;

    private Sweep(String path) {
        this.path = path;
    }

    /** Refuses only if no value solves. */
    static Outcome of(
            String path,
            List<String> values,
            BiConsumer<Integer, Integer> progress,
            Function<Setting, Outcome> solver) {
        Require.between("the number of values to sweep", values.size(), 1, MOST_VALUES);
        Sweep sweep = new Sweep(path);
        for (String value : values) {
            Require.notInterrupted();
            Setting setting = new Setting(path, value);
            try {
                sweep.add(setting, solver.apply(setting));
            } catch (InvalidInputException e) {
                sweep.add(setting, e.diagnostic());
            } catch (NoSolutionException e) {
                sweep.anyWithoutSolution = true;
                sweep.add(setting, e.diagnostic());
            }
            progress.accept(sweep.rows.size(), values.size());
        }
        return sweep.outcome();
    }

    private void add(Setting setting, Outcome outcome) {
        Map<String, KeyFigure> figures = new LinkedHashMap<>();
        int failed = 0;
        for (Chapter chapter : outcome.chapters()) {
            String analysis = chapter.equals(outcome.chapters().get(0)) ? "" : chapter.title() + " ";
            outcome.figures(chapter).forEach(figure -> figures.putIfAbsent(key(analysis + figure.name()), figure));
            failed += (int)
                    chapter.review().checks().stream().filter(Check::fails).count();
            review.addChecks(new Place(setting.toString(), ""), chapter.review());
        }
        figures.forEach(columns::putIfAbsent);
        outcome.diagnostics().forEach(warning -> review.add(labelled(setting, warning)));
        rows.add(new Row(setting.value(), figures, failed, outcome.diagnostics().size(), null));
        first = first == null ? outcome : first;
    }

    private void add(Setting setting, Diagnostic refusal) {
        review.add(labelled(setting, Diagnostic.of("not solved. {}", refusal)));
        review.omit("The values that did not solve");
        rows.add(new Row(setting.value(), Map.of(), 0, 0, refusal));
    }

    private static Diagnostic labelled(Setting setting, Diagnostic message) {
        Diagnostic labelled = Diagnostic.of("{}", message).in(setting.toString());
        return message.value().isPresent()
                ? labelled.about(message.quantity(), message.value().getAsDouble())
                : labelled.about(message.quantity());
    }

    private Outcome outcome() {
        Outcome sample = first;
        if (sample == null) {
            // A fault of the model itself is the same for every value, and is said once.
            Diagnostic all = Diagnostic.lines(
                    rows.stream().map(Row::reason).distinct().count() == 1
                            ? List.of(Objects.requireNonNull(rows.get(0).refusal))
                            : review.warnings().stream().limit(20).toList());
            throw anyWithoutSolution ? all.noSolution() : all.invalid();
        }
        boolean numeric =
                rows.stream().allMatch(row -> row.value.matches("[-+]?\\d{1,15}(?:\\.\\d+)?(?:[eE][-+]?\\d{1,2})?"));
        Keys<Row> keys = keys(numeric);
        Table table = Tables.of("sweep", "Key figures for each value of " + Refusal.printable(path), rows)
                .columns(keys)
                .build();
        Result result = new Swept(List.of(table), review, numeric ? drawings() : List.of());
        String method = "The model is solved afresh for each value of " + path
                + ". The input is listed with the first that solved.\n"
                + sample.chapters().stream().map(Chapter::method).collect(Collectors.joining("\n"));
        return new Outcome(
                sample.kind(),
                sample.name(),
                sample.preface(),
                List.of(new Chapter(
                        result,
                        method,
                        review,
                        result.tables(),
                        () -> Data.NONE.with("path", path).with("sweep", rows, keys::data))),
                review.warnings(),
                Units.KILONEWTON_METRE);
    }

    private Keys<Row> keys(boolean numeric) {
        Keys<Row> keys = numeric
                ? Keys.<Row>of()
                        .number("value", NONE, row -> Double.parseDouble(row.value))
                        .digits(12)
                : Keys.<Row>of().text("value", Row::value);
        for (Map.Entry<String, KeyFigure> column : columns.entrySet()) {
            keys = keys.optional(column.getKey(), column.getValue().dimension(), row -> row.figure(column.getKey()));
        }
        return keys.count("failed_checks", Row::failedChecks)
                .when(row -> row.refusal == null)
                .count("warnings", Row::warnings)
                .when(row -> row.refusal == null)
                .text("reason", Row::reason)
                .when(row -> row.refusal != null);
    }

    private List<Drawing> drawings() {
        List<Drawing> drawings = new ArrayList<>();
        columns.forEach((key, figure) -> {
            List<Row> solved =
                    rows.stream().filter(row -> row.figures.containsKey(key)).toList();
            drawings.add(Plot.of("sweep_" + key, figure.name())
                    .x(path, NONE)
                    .y(key.replace('_', ' '), figure.dimension())
                    .markers(
                            "",
                            Points.of(
                                    solved,
                                    row -> Double.parseDouble(row.value),
                                    row -> row.figure(key).orElseThrow()))
                    .build());
        });
        return List.copyOf(drawings);
    }

    /** "Free cable's mid-span level" is free_cable_mid_span_level. */
    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replace("'s", "")
                .replaceAll("[^a-z0-9]+", " ")
                .strip()
                .replace(' ', '_');
    }
}
