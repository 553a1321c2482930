package dev.bridgecable.tools.internal.table;

import dev.bridgecable.internal.Problem;
import dev.bridgecable.model.InvalidInputException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps the cells under newer headings from spoiling a row that solves without them; see {@link Column}. */
final class NewerCells {
    private final Layout layout;
    private final Consumer<String> notes;
    private final List<List<List<Column>>> choices = new ArrayList<>();
    private final BitSet yielded = new BitSet();

    NewerCells(Layout layout, Consumer<String> notes) {
        this.layout = layout;
        this.notes = notes;
    }

    /** See {@link InputTable#oneOf}. */
    void oneOf(List<List<Column>> sets) {
        choices.add(sets);
    }

    /** Empties those that would fix a row twice. */
    void dropRivals(TableRow row) {
        choices.forEach(sets -> preferOlder(row, sets));
    }

    /** Offers a row to the reader, and again without each newer cell that it refuses. */
    boolean isTaken(TableRow row, Consumer<TableRow> reader, List<String> causes, List<String> setAside) {
        try {
            reader.accept(row);
            return true;
        } catch (InvalidInputException e) {
            if (Problem.from(e.diagnostic()).isLocated()) {
                throw e;
            }
            int field = layout.find(e.diagnostic().quantity());
            if (field >= 0 && isNewer(field) && !Double.isNaN(row.values[field])) {
                setAside.add(row.describe(e.diagnostic()));
                row.unusable.set(field);
                row.values[field] = Double.NaN;
                return isTaken(row, reader, causes, setAside);
            }
            // After a cell is set aside, the likely complaint is only that it is missing.
            if (setAside.isEmpty() || (field >= 0 && !isNewer(field))) {
                causes.add(row.describe(e.diagnostic()));
            }
            return false;
        }
    }

    private void preferOlder(TableRow row, List<List<Column>> sets) {
        Predicate<Column> older = column -> row.has(column) && !isNewer(layout.find(column.key()));
        List<Column> winner = Stream.concat(
                        sets.stream().filter(set -> set.stream().allMatch(older)),
                        sets.stream().filter(set -> set.stream().allMatch(row::has)))
                .findFirst()
                .orElse(null);
        if (winner == null) {
            return;
        }
        sets.stream()
                .filter(set -> !set.equals(winner))
                .flatMap(List::stream)
                .filter(row::has)
                .filter(older.negate())
                .forEach(column -> {
                    int field = layout.find(column.key());
                    row.values[field] = Double.NaN;
                    if (!yielded.get(field)) {
                        yielded.set(field);
                        notes.accept(row.where(field) + ": ignored in each row that has "
                                + winner.stream().map(Column::key).collect(Collectors.joining(", ")) + ".");
                    }
                });
    }

    boolean isNewer(int field) {
        return field >= 0 && layout.fields.get(field).heading().newer();
    }
}
