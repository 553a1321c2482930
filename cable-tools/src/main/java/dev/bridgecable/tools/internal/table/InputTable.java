package dev.bridgecable.tools.internal.table;

import dev.bridgecable.internal.Checks;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.internal.table.TableBuilder;
import dev.bridgecable.internal.table.Tables;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Table;
import dev.bridgecable.model.Units;
import dev.bridgecable.tools.internal.input.Quantities;
import dev.bridgecable.tools.internal.input.Refusal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A table whose headings are known. It reads the rows, and reports all the bad ones at once. */
public final class InputTable {
    private static final Pattern REMARK =
            Pattern.compile("(?is)(?:# |//|```|(?:notes?|remarks?|source)\\b|注|备注|附注|说明).*|#");
    private static final Pattern TOTAL =
            Pattern.compile("(?i)(?:(?:sub|grand )?totals?|sum|summe|average|mean|Σ|[合总小共] *计|平均值?)[:：]?");
    private static final Pattern SPLIT_NUMBER =
            Pattern.compile("(?:^|,)-?(?:\\d++,\\d++|\\d{1,3}+,\\d{3}\\.\\d++)(?:,|$)");

    private final Header header;
    private final Layout layout;
    private final Grid grid;
    private final String noun;
    private final Consumer<String> out;
    private final NumberStyle style;
    private final boolean commaSeparated;
    private final Messages notes = new Messages("notes");
    private final Messages faults = new Messages("bad rows");
    private final BitSet unheaded = new BitSet();
    private final List<TableRow> accepted = new ArrayList<>();
    private boolean anyBadInput;
    private int rows;
    private int done;
    private boolean statesUnits;

    InputTable(Header header, Layout layout, String noun, @Nullable DecimalMark decimal, Consumer<String> notes) {
        this.header = header;
        this.layout = layout;
        this.noun = noun;
        grid = header.grid;
        out = notes;
        commaSeparated = grid.separator().equals(Optional.of(','));
        style = new NumberStyle(decimal, commaSeparated, layout.fields.size());
        statesUnits = layout.fields.stream().anyMatch(field -> !field.unit().isEmpty());
    }

    public boolean has(Column column) {
        return layout.find(column.key()) >= 0 || layout.texts.containsKey(column.key());
    }

    /** Returns whether any heading, or any cell read so far, gives a unit. */
    public boolean statesUnits() {
        return statesUnits;
    }

    /** Refuses the table if it lacks any of some columns. */
    public void require(List<Column> columns, String remedy) {
        List<String> missing =
                columns.stream().filter(column -> !has(column)).map(Column::key).toList();
        if (!missing.isEmpty()) {
            throw refuseHeadings("there is no column for " + String.join(", ", missing) + ". " + remedy);
        }
    }

    public InvalidInputException refuseHeadings(String message) {
        return Refusal.at(grid.name() + ", row " + header.line.number(), (message + " " + layout.ignored()).strip());
    }

    /** Passes on each row that can be read. Then it refuses the table if any could not be, or the reader refused any. */
    public void forEachRow(Consumer<TableRow> reader, BiConsumer<Integer, Integer> progress) {
        layout.noteTitles(this::note);
        if (!layout.ignored().isEmpty()) {
            note(grid.name() + ". " + layout.ignored());
        }
        if (layout.nameIndex < 0) {
            note(grid.name() + ": there is no column for name, so each " + noun + " is named by its row.");
        }
        // The first pass keeps nothing, so a table over the limit is refused before it takes memory.
        scan(this::survey);
        scan(line -> {
            Checks.notInterrupted();
            if (!isData(line)) {
                note(grid.name() + ", row " + line.number()
                        + ": not read, as it is a remark, a total or the headings again.");
            } else {
                read(line, reader);
                progress.accept(++done, rows);
            }
        });
        notes.lines().forEach(out);
        if (rows == 0) {
            throw refuseHeadings("there are no rows under these headings.");
        }
        if (!faults.lines().isEmpty()) {
            // Bad input outranks a row with no solution.
            Problem all = Problem.of("{}", String.join("\n", faults.lines())).in("");
            throw anyBadInput ? all.invalid() : all.noSolution();
        }
    }

    /** Returns the rows as they were read, so that a checker sees how each unit and decimal mark was taken. */
    public Table inputs(boolean withUnits) {
        TableBuilder<TableRow> table = Tables.of("inputs", "The table as it was read", accepted)
                .detail()
                .count("row", TableRow::number)
                .text("name", TableRow::name);
        for (Layout.Field field : layout.fields) {
            Column column = field.column();
            if (accepted.stream().anyMatch(row -> row.has(column))) {
                table.optional(
                                column.key(),
                                withUnits ? column.dimension() : Dimension.NONE,
                                row -> row.has(column) ? OptionalDouble.of(row.get(column)) : OptionalDouble.empty())
                        .digits(12);
            }
        }
        return table.build();
    }

    static InvalidInputException tooManyRows(String file) {
        return Refusal.at(file, "the table is over the limit of 2,000,000 rows. Split it.");
    }

    private void scan(Consumer<Line> reader) {
        boolean[] below = {false};
        grid.scan(line -> {
            if (below[0]) {
                reader.accept(line);
            }
            below[0] |= line.number() == layout.lastHeadingRow;
            return true;
        });
    }

    private void survey(Line line) {
        Checks.notInterrupted();
        if (!isData(line)) {
            return;
        }
        if (++rows > Grid.MOST_ROWS) {
            throw tooManyRows(grid.name());
        }
        for (int field = 0; field < layout.fields.size(); field++) {
            Cell cell = line.cell(layout.fields.get(field).index());
            if (!cell.isStoredNumber()) {
                style.learn(field, cell.text());
            }
        }
    }

    private boolean isData(Line line) {
        String first = line.first().text();
        boolean remark = REMARK.matcher(first).matches()
                && layout.fields.stream()
                        .noneMatch(field -> line.cell(field.index()).looksNumeric());
        return !remark && !TOTAL.matcher(first).matches() && !line.cells().equals(header.line.cells());
    }

    private void read(Line line, Consumer<TableRow> reader) {
        TableRow row = new TableRow(layout, grid.name(), noun, line);
        List<String> causes = isShifted(line)
                ? List.of(row.where(-1) + ": it has " + line.cells().size() + " cells under "
                        + header.line.cells().size() + " headings."
                        + (commaSeparated ? " Put quotes round a number or name that has a comma." : ""))
                : fill(row, line);
        if (!causes.isEmpty()) {
            anyBadInput = true;
            faults.add(() -> String.join("\n", causes));
            return;
        }
        try {
            reader.accept(row);
            accepted.add(row);
        } catch (InvalidInputException e) {
            if (Problem.from(e.diagnostic()).isLocated()) {
                throw e;
            }
            anyBadInput = true;
            faults.add(() -> row.describe(e.diagnostic()));
        } catch (NoSolutionException e) {
            faults.add(() -> row.describe(e.diagnostic()));
        }
    }

    /** A separator inside a cell moves the rest along. Spare empty cells are harmless unless a number may be split. */
    private boolean isShifted(Line line) {
        int width = header.texts.size();
        List<Cell> cells = line.cells();
        if (cells.size() <= width || grid.separator().isEmpty()) {
            return false;
        }
        if (!cells.subList(width, cells.size()).stream().allMatch(Cell::isEmpty)) {
            return true;
        }
        return commaSeparated
                && SPLIT_NUMBER
                        .matcher(cells.stream().map(Cell::text).collect(Collectors.joining(",")))
                        .find();
    }

    /** Reads a row's cells, and returns a message for each bad one. */
    private List<String> fill(TableRow row, Line line) {
        List<String> causes = new ArrayList<>();
        String nameFault =
                layout.nameIndex < 0 ? null : line.cell(layout.nameIndex).fault();
        if (row.name().isEmpty() || nameFault != null) {
            causes.add(row.where(-1) + ", column name: "
                    + (nameFault == null ? "the cell is empty. Name the " + noun + "." : "it " + nameFault));
        }
        for (int field = 0; field < row.values.length; field++) {
            try {
                row.values[field] =
                        value(row, field, line.cell(layout.fields.get(field).index()));
            } catch (InvalidInputException e) {
                causes.add(row.where(field) + ": " + e.getMessage());
            }
        }
        for (int i = 0; i < line.cells().size(); i++) {
            if (!layout.hasHeading(i) && !line.cell(i).isEmpty() && !unheaded.get(i)) {
                unheaded.set(i);
                note(row.where(-1) + ": column " + Layout.letters(i) + " has no heading, and is ignored.");
            }
        }
        if (line.hidden()) {
            note(row.where(-1) + ": the row is hidden in the workbook, and is read like the others.");
        }
        return causes;
    }

    private double value(TableRow row, int index, Cell cell) {
        if (cell.isEmpty()) {
            return Double.NaN;
        }
        if (cell.fault() != null) {
            throw Problem.of("{} {}", Refusal.quote(cell.text()), cell.fault()).invalid();
        }
        Layout.Field field = layout.fields.get(index);
        double value = cell.number() * field.scale();
        if (!cell.isStoredNumber()) {
            TypedNumber number = TypedNumber.read(cell.text());
            if (number == null
                    || (!number.unit().isEmpty()
                            && !Quantities.isUnit(number.unit(), field.column().dimension()))) {
                String symbol = Units.KILONEWTON_METRE.symbol(field.column().dimension());
                throw Problem.of(
                                "{} is not a number{}.",
                                Refusal.quote(cell.text()),
                                number == null || symbol.isEmpty() ? "" : " in " + symbol + " or a unit of its kind")
                        .invalid();
            }
            statesUnits |= !number.unit().isEmpty();
            value = style.value(index, number, cell.text(), note -> note(row.where(index) + ": " + note))
                    * (number.unit().isEmpty()
                            ? field.scale()
                            : Quantities.size(number.unit(), field.column().dimension()));
        }
        if (!Double.isFinite(value)) {
            throw Problem.of("{} is too large.", Refusal.quote(cell.text())).invalid();
        }
        return value;
    }

    private void note(String note) {
        notes.add(() -> note);
    }
}
