package dev.bridgecable.tools.internal.output;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.model.Check;
import dev.bridgecable.model.Criterion;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.report.Tables;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The first page of a job: its key figures, its checks, and what was not checked. Every writer takes them from here. */
final class Synopsis {
    static final String FAILS = "FAILS";
    static final List<String> NAMES = List.of("key_figures", "checks");

    private record Row<T>(String analysis, T item) {}

    private final Outcome outcome;
    private final Units units;

    Synopsis(Outcome outcome) {
        this.outcome = outcome;
        units = outcome.units();
    }

    /** Returns the key figures and the checks, rounded for a reader. Either may have no rows. */
    List<Table> rounded() {
        return List.of(figures(false), checks(false));
    }

    /** The same with every digit, for a spreadsheet. */
    List<Table> exact() {
        return List.of(figures(true), checks(true));
    }

    /** Returns how the checks came out, as a sentence. */
    String verdict() {
        List<Row<Check>> checks = rows(chapter -> chapter.review().checks());
        long failed = checks.stream().filter(row -> row.item.fails()).count();
        if (checks.size() < 2) {
            return checks.isEmpty()
                    ? "Nothing was checked."
                    : failed == 0 ? "The one check passes." : "The one check fails.";
        }
        return failed == 0
                ? (checks.size() == 2 ? "Both" : "All " + checks.size()) + " checks pass."
                : failed + " of " + checks.size() + " checks " + (failed == 1 ? "fails." : "fail.");
    }

    /** Returns how well the worst state closes, as a sentence; it is no check, as a solver returns nothing that does not. */
    Optional<String> closure() {
        List<Table> tables = outcome.tables().stream()
                .filter(table -> table.name().endsWith("closure") && table.rowCount() > 0)
                .toList();
        return tables.isEmpty()
                ? Optional.empty()
                : Optional.of("Closure of the worst state: " + worst(tables, "force", FORCE) + " and "
                        + worst(tables, "position", LENGTH) + ".");
    }

    private String worst(List<Table> closures, String key, Dimension dimension) {
        double most = 0;
        for (Table table : closures) {
            int column = table.columns().indexOf(key);
            for (int row = 0; column >= 0 && row < table.rowCount(); row++) {
                most = Math.max(most, table.cell(row, column) instanceof Double value ? value : 0);
            }
        }
        return (Numbers.significant(units.shown(most, dimension), 2) + " " + units.symbol(dimension)).strip();
    }

    String warningCount() {
        int count = outcome.diagnostics().size();
        return count == 0 ? "No warnings" : count + (count == 1 ? " warning" : " warnings");
    }

    /** Returns what this input did not allow or ask for, and then what is never checked. */
    List<String> notChecked() {
        return Stream.concat(
                        outcome.chapters().stream().flatMap(chapter -> chapter.review().notChecked().stream()),
                        Assumptions.leftOut(outcome.kind()).stream())
                .distinct()
                .toList();
    }

    private Table figures(boolean exact) {
        List<Row<KeyFigure>> figures = rows(outcome::figures);
        TableBuilder<Row<KeyFigure>> table = Tables.of("key_figures", "Key figures", figures);
        if (exact
                || outcome.chapters().stream()
                                .filter(chapter -> !outcome.figures(chapter).isEmpty())
                                .count()
                        > 1) {
            table.text("analysis", Row::analysis);
        }
        table.text("figure", row -> row.item.name());
        if (exact) {
            table.number("value", NONE, row -> units.shown(row.item.value(), row.item.dimension()))
                    .optional("linear", NONE, row -> shown(row.item.linear(), row.item.dimension()));
        } else {
            table.numeral("value", row -> figure(row.item.value(), row.item.dimension()));
            if (figures.stream().anyMatch(row -> row.item.linear().isPresent())) {
                table.numeral("linear", row -> text(row.item.linear(), value -> figure(value, row.item.dimension())));
            }
        }
        return table.unit(row -> row.item.dimension())
                .text("where", row -> row.item.where())
                .build();
    }

    private Table checks(boolean exact) {
        List<Row<Check>> checks = rows(chapter -> chapter.review().checks());
        TableBuilder<Row<Check>> table = Tables.of("checks", "Checks, each where it is worst", checks);
        if (exact) {
            table.text("analysis", Row::analysis);
        }
        table.text("check", row -> row.item.criterion().name());
        if (exact) {
            table.number("value", NONE, row -> shown(row.item, row.item.value()))
                    .optional(
                            "linear",
                            NONE,
                            row -> shown(row.item.linear(), row.item.criterion().dimension()))
                    .text("must_be", Synopsis::mustBe)
                    .number(
                            "limit",
                            NONE,
                            row -> shown(row.item, row.item.criterion().limit()));
        } else {
            table.numeral("value", row -> value(row.item));
            if (checks.stream().anyMatch(row -> row.item.linear().isPresent())) {
                table.numeral("linear", row -> text(row.item.linear(), value -> rounded(shown(row.item, value))));
            }
            table.numeral(
                    "limit",
                    row -> (row.item.criterion().least() ? "≥ " : "≤ ")
                            + Numbers.significant(
                                    shown(row.item, row.item.criterion().limit()), 6));
        }
        return table.unit(row -> row.item.criterion().dimension())
                .text("verdict", row -> row.item.fails() ? FAILS : "passes")
                .text("where", Synopsis::where)
                .build();
    }

    /** Returns the checks, and what was not checked. */
    Data data() {
        return Data.NONE
                .with("checks", rows(chapter -> chapter.review().checks()), (Row<Check> row) -> {
                    Criterion criterion = row.item.criterion();
                    Data value = Data.NONE
                            .with("analysis", row.analysis)
                            .with("check", criterion.name())
                            .with("value", criterion.dimension(), row.item.value());
                    return (row.item.linear().isEmpty()
                                    ? value
                                    : value.with(
                                            "linear",
                                            criterion.dimension(),
                                            row.item.linear().getAsDouble()))
                            .with("must_be", mustBe(row))
                            .with("limit", criterion.dimension(), criterion.limit())
                            .with("verdict", row.item.fails() ? "fails" : "passes")
                            .with("where", where(row));
                })
                .with("not_checked", notChecked());
    }

    private static String mustBe(Row<Check> row) {
        return row.item.criterion().least() ? "at least" : "at most";
    }

    private static String where(Row<Check> row) {
        return row.item.place().label().isEmpty()
                ? row.analysis.toLowerCase(Locale.ROOT)
                : row.item.place().label();
    }

    private String figure(double value, Dimension dimension) {
        double shown = units.shown(value, dimension);
        int decimals = dimension == NONE ? -6 : Keys.usualDecimals(dimension);
        String text = decimals < 0 ? Numbers.significant(shown, -decimals) : Numbers.fixed(shown, decimals);
        return Double.parseDouble(text) == 0 && dimension == LENGTH ? Numbers.significant(shown, 2) : text;
    }

    private static String text(OptionalDouble value, DoubleFunction<String> text) {
        return value.isPresent() ? text.apply(value.getAsDouble()) : "";
    }

    private static String rounded(double value) {
        return Numbers.significant(value, digits(value));
    }

    private static int digits(double value) {
        return Math.max(4, (int) Math.log10(Math.abs(value) + 1) + 1);
    }

    private OptionalDouble shown(OptionalDouble value, Dimension dimension) {
        return value.stream().map(number -> units.shown(number, dimension)).findFirst();
    }

    /** A value that fails gets the digits that tell it from its limit. */
    private String value(Check verdict) {
        double value = shown(verdict, verdict.value());
        double limit = shown(verdict, verdict.criterion().limit());
        if (!verdict.fails()
                && Math.abs(verdict.value() - verdict.criterion().limit())
                        <= verdict.criterion().rounding()) {
            value = limit;
        }
        int digits = digits(value);
        while (verdict.fails()
                && digits < 17
                && Numbers.significant(value, digits).equals(Numbers.significant(limit, digits))) {
            digits++;
        }
        return Numbers.significant(value, digits);
    }

    private double shown(Check verdict, double value) {
        return units.shown(value, verdict.criterion().dimension());
    }

    private <T> List<Row<T>> rows(Function<Chapter, List<T>> items) {
        return outcome.chapters().stream()
                .flatMap(chapter -> items.apply(chapter).stream().map(item -> new Row<>(chapter.title(), item)))
                .toList();
    }
}
