package dev.bridgecable.tools.internal.table;

import dev.bridgecable.internal.Checks;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.internal.table.TableBuilder;
import dev.bridgecable.internal.table.Tables;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Table;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table whose headings are known. It reads the rows, and reports all the bad ones at once. */
public final class InputTable {
    /** A column that gives a unit does so from its first rows, and the search is slow. */
    private static final int SEARCHED_FOR_UNITS = 1000;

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
    private final Messages warnings;
    private final RowKinds kinds;
    private final List<CellValues> values = new ArrayList<>();
    private final NewerCells newer;
    private final BitSet unheaded = new BitSet();
    private final BitSet withStrayUnit = new BitSet();
    private final List<TableRow> accepted = new ArrayList<>();
    private boolean isList;
    private String blank = "";
    private boolean anyBadInput;
    private int rows;
    private int done;

    InputTable(
            Header header,
            Layout layout,
            String noun,
            @Nullable DecimalMark decimal,
            Consumer<String> notes,
            Messages warnings) {
        this.warnings = warnings;
        this.header = header;
        this.layout = layout;
        this.noun = noun;
        grid = header.grid;
        out = notes;
        commaSeparated = grid.separator().equals(Optional.of(','));
        style = new NumberStyle(decimal, commaSeparated, layout.fields.size());
        newer = new NewerCells(layout, this::note);
        kinds = new RowKinds(header, layout);
        layout.fields.forEach(field -> values.add(new CellValues(field, values.size(), style)));
    }

    public boolean has(Column column) {
        return layout.find(column.key()) >= 0 || layout.texts.containsKey(column.key());
    }

    /** Returns whether any heading, or any cell read so far, gives a unit. */
    public boolean statesUnits() {
        return values.stream().anyMatch(CellValues::statesUnits);
    }

    /**
     * Declares sets of columns of which a row needs one. Where a row has several, the newer columns yield: to a set with
     * older headings, or else to the first.
     */
    public void oneOf(List<List<Column>> sets) {
        newer.oneOf(sets);
    }

    /** Has {@link TableRow#watched} tell of the unread columns whose headings have one of a column's words. */
    public void watch(Column column) {
        for (int i = 0; i < header.texts.size(); i++) {
            if (!layout.reads(i) && Heading.mentions(header.texts.get(i), column)) {
                layout.watched.put(i, header.texts.get(i));
            }
        }
    }

    /** Reads it for one column, whose every cell counts: rows need no name, and a word may stand for an empty cell. */
    InputTable asList(String word) {
        isList = true;
        blank = word;
        return this;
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
        String cause = layout.isTurned
                ? "the headings run down a column. Transpose the table, so that each " + noun + " has a row."
                : message + " " + layout.ignored();
        return Refusal.at(header.where(header.line), cause.strip());
    }

    /** Passes on each row that can be read. Then it refuses the table if any could not be, or the reader refused any. */
    public void forEachRow(Consumer<TableRow> reader, BiConsumer<Integer, Integer> progress) {
        layout.units.report(layout.fields, this::note, this::warn);
        layout.reportHidden(this::note, this::warn);
        if (!isList && !layout.ignored().isEmpty()) {
            note(grid.name() + ". " + layout.ignored());
        }
        if (!isList && layout.nameIndex < 0) {
            note(grid.name() + ": there is no column for name, so each " + noun + " is named by its row.");
        }
        // The first pass keeps nothing, so a table over the limit is refused before it takes memory.
        scan(this::survey);
        scan(line -> {
            Checks.notInterrupted();
            if (!kinds.isData(line)) {
                skip(line);
            } else {
                read(line, reader);
                rows = Math.max(rows, ++done);
                progress.accept(done, rows);
            }
        });
        notes.lines().forEach(out);
        if (rows == 0) {
            throw refuseHeadings("there are no rows under these headings.");
        }
        if (!faults.lines().isEmpty()) {
            // What may have been misread is the likeliest cause.
            warnings.lines().forEach(out);
            // Bad input outranks a row with no solution.
            Problem all = Problem.lines(faults.all());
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
        List<Line> more = layout.units.rows.all;
        int lastHeadingRow = (more.isEmpty() ? header.line : more.get(more.size() - 1)).number();
        boolean[] below = {false};
        grid.scan(line -> {
            if (below[0]) {
                reader.accept(line);
            }
            below[0] |= line.number() == lastHeadingRow;
            return true;
        });
    }

    private void survey(Line line) {
        Checks.notInterrupted();
        if (!kinds.learn(line)) {
            return;
        }
        if (++rows > Grid.MOST_ROWS) {
            throw tooManyRows(grid.name());
        }
        for (int i = 0; isList && i < line.cells().size(); i++) {
            if (!layout.reads(i) && !line.cell(i).isStoredNumber()) {
                style.learnMark(line.cell(i).text());
            }
        }
        for (int field = 0; field < layout.fields.size(); field++) {
            Cell cell = line.cell(layout.fields.get(field).index());
            if (!cell.isStoredNumber()) {
                style.learn(
                        field, cell.text(), layout.fields.get(field).heading().newer());
            }
        }
    }

    private void skip(Line line) {
        if (kinds.isStruckOut(line)) {
            warn(header.where(line) + ": the row is struck through, so it is left out.");
            return;
        }
        note(header.where(line) + ": not read, as " + Refusal.quote(line.first().text())
                + " is a sub-heading, a remark, a total or the headings again.");
        if (!kinds.repeatsHeadings(line)) {
            String doubt = StrayUnits.doubt(line.ownText(), layout.fields, line.isComment());
            if (doubt != null) {
                warn(header.where(line) + ": a unit in a remark or a sub-heading is not read. " + doubt);
            }
        }
    }

    private void read(Line line, Consumer<TableRow> reader) {
        TableRow row = new TableRow(layout, grid.name(), noun, line);
        List<String> causes = new ArrayList<>();
        List<String> setAside = new ArrayList<>();
        if (isShifted(line)) {
            causes.add(row.where(-1) + ": it has " + line.cells().size() + " cells under "
                    + header.line.cells().size() + " headings."
                    + (commaSeparated ? " Put quotes round a number or name that has a comma." : ""));
        } else if (kinds.startsAnotherTable(line)) {
            causes.add(header.where(line) + ": these headings differ from those of row " + header.line.number()
                    + ". Give both tables the same columns and units, or a file or sheet each.");
        } else if (layout.nameIndex >= 0 && !line.cell(layout.nameIndex).isOwn() && line.numbers() == 0) {
            causes.add(
                    header.where(line) + ": " + Refusal.quote(line.first().text())
                            + " is not understood, and the row has no name and no number."
                            + " A column takes one heading and one unit, at the top of the table: of several cases under one heading, keep one.");
        } else {
            fill(row, line, causes, setAside);
            newer.dropRivals(row);
            noteUnread(row, line);
        }
        try {
            if (causes.isEmpty() && newer.isTaken(row, reader, causes, setAside)) {
                accepted.add(row);
                setAside.forEach(cause -> note(cause + " The cell is ignored."));
            } else {
                anyBadInput = true;
                faults.add(
                        () -> Stream.concat(causes.stream(), setAside.stream()).collect(Collectors.joining("\n")));
            }
        } catch (NoSolutionException e) {
            faults.addLocated(() -> row.locate(e.diagnostic()));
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

    /** Reads a row's cells, with a message for each bad one. A bad cell of a newer column is set aside. */
    private void fill(TableRow row, Line line, List<String> causes, List<String> setAside) {
        String nameFault =
                layout.nameIndex < 0 ? null : line.cell(layout.nameIndex).fault();
        if ((row.name().isEmpty() && !isList) || nameFault != null) {
            causes.add(row.where(-1) + ", column name: "
                    + (nameFault == null ? "the cell is empty. Name the " + noun + "." : "it " + nameFault));
        }
        for (int i = 0; i < row.values.length; i++) {
            int field = i;
            try {
                int index = layout.fields.get(field).index();
                Cell cell = line.cell(index).in(layout.unitAt(line, index + 1));
                row.values[field] = !blank.isEmpty() && cell.text().equalsIgnoreCase(blank)
                        ? Double.NaN
                        : values.get(field)
                                .read(
                                        cell,
                                        text -> note(row.where(field) + ": " + text),
                                        text -> warn(row.where(field) + ": " + text));
            } catch (InvalidInputException e) {
                row.values[field] = Double.NaN;
                row.unusable.set(field);
                (newer.isNewer(field) && !isList ? setAside : causes).add(row.where(field) + ": " + e.getMessage());
            }
        }
    }

    private void noteUnread(TableRow row, Line line) {
        for (int i = 0; i < line.cells().size(); i++) {
            Cell cell = line.cell(i);
            if (!cell.isOwn() || layout.reads(i) || !layout.unitAt(line, i).isEmpty()) {
                continue;
            }
            if (!layout.hasHeading(i) && !unheaded.get(i)) {
                unheaded.set(i);
                note(row.where(-1) + ": column " + Layout.letters(i) + " has no heading, and is ignored.");
            }
            String doubt = done >= SEARCHED_FOR_UNITS || withStrayUnit.get(i) || cell.isStoredNumber()
                    ? null
                    : StrayUnits.doubt(cell.text(), layout.fields, true);
            if (doubt != null) {
                withStrayUnit.set(i);
                warn(row.where(-1) + ": a unit in column " + Layout.letters(i) + " is not read. " + doubt);
            }
        }
        if (done >= 2 && RowKinds.isExtreme(row.name())) {
            warn(row.where(-1) + ": it is solved like the others. If it only sums up the rows above, remove it.");
        }
        if (line.hidden()) {
            note(row.where(-1) + ": the row is hidden in the workbook, and is read like the others.");
        }
        String name = layout.nameIndex < 0 ? null : line.cell(layout.nameIndex).doubt();
        if (name != null) {
            warn(row.where(-1) + ": the name " + name);
        }
    }

    private void warn(String warning) {
        warnings.add(() -> warning);
    }

    private void note(String note) {
        notes.add(() -> note);
    }
}
