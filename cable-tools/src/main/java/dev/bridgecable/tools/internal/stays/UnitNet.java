package dev.bridgecable.tools.internal.stays;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.tools.internal.table.Column;
import dev.bridgecable.tools.internal.table.InputTable;
import dev.bridgecable.tools.internal.table.TableRow;
import dev.bridgecable.tools.internal.table.UnitSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The net under the lists of units, none of which is complete. It refuses a column with no unit of its own whose values
 * no real cable has: an absurd one in any table, and unusual ones if some text of the table may give another unit.
 */
final class UnitNet {
    /** What real cables have of some quantity: the usual values, within those that are not absurd. */
    record Range(String name, String unit, double least, double lowest, double highest, double most) {}

    private record Sample(TableRow row, double value) {}

    /** The rows under each sub-heading are judged apart, as it may give them a unit. */
    private record Group(int section, Range range, List<Column> columns) {}

    private final InputTable table;
    private final Map<Group, List<Sample>> samples = new LinkedHashMap<>();

    UnitNet(InputTable table) {
        this.table = table;
        table.checksValues();
    }

    /** Takes a value that follows from some columns, or NaN, and refuses the row if it is absurd. */
    void check(TableRow row, Range range, double value, List<Column> columns) {
        List<Column> bare = columns.stream()
                .filter(column -> row.has(column) && row.unitSource(column) != UnitSource.OWN)
                .toList();
        if (bare.isEmpty() || !(value > 0 && Double.isFinite(value))) {
            return;
        }
        if (value < range.least || value > range.most) {
            throw refusal("the ", range, new Sample(row, value), bare).invalid();
        }
        List<Column> open = bare.stream()
                .filter(column -> row.unitSource(column) != UnitSource.CONFIRMED)
                .toList();
        if (open.stream().anyMatch(column -> table.hasOtherText() || row.unitSource(column) == UnitSource.TEXT)) {
            samples.computeIfAbsent(new Group(row.section(), range, open), group -> new ArrayList<>())
                    .add(new Sample(row, value));
        }
    }

    /** Refuses the table if a median is unusual. */
    void close() {
        samples.forEach((group, all) -> {
            all.sort(Comparator.comparingDouble(Sample::value));
            // Of two middle values, either may be the odd one.
            for (Sample median : List.of(all.get((all.size() - 1) / 2), all.get(all.size() / 2))) {
                if (median.value < group.range.lowest || median.value > group.range.highest) {
                    throw median.row
                            .locate(refusal("the median ", group.range, median, group.columns))
                            .invalid();
                }
            }
        });
    }

    private static Diagnostic refusal(String article, Range range, Sample sample, List<Column> columns) {
        return Diagnostic.of(
                        "{} is {}, far from any real cable's, and {} no unit of {} own. {}",
                        article + range.name,
                        (Numbers.significant(sample.value, 3) + " " + range.unit).strip(),
                        columns.stream().map(Column::key).collect(Collectors.joining(", "))
                                + (columns.size() > 1 ? " have" : " has"),
                        columns.size() > 1 ? "their" : "its",
                        sample.row.unitRemedy(columns.get(0)))
                .about(columns.get(0).key());
    }
}
