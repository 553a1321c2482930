package dev.bridgecable.tools.internal.table;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Require;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.TableBuilder;
import dev.bridgecable.report.Tables;
import dev.bridgecable.tools.internal.input.Messages;
import dev.bridgecable.tools.internal.input.Refusal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A table whose headings are known. It reads the rows, and reports all the bad ones at once. */
public final class InputTable {
    private static final Pattern SPLIT_NUMBER =
            Pattern.compile("(?:^|,)-?(?:\\d++,\\d++|\\d{1,3}+,\\d{3}\\.\\d++)(?:,|$)");

    final TextUnits units;
    final Header header;
    final Layout layout;
    private final Grid grid;
    private final String noun;
    private final Consumer<String> out;
    private final NumberStyle style;
    private final boolean commaSeparated;
    private final Messages notes = new Messages("notes");
    private final Messages faults = new Messages("bad rows");
    private final RowKinds kinds;
    private final List<CellValues> values = new ArrayList<>();
    private final Sections sections;
    private final BitSet unheaded = new BitSet();
    private final List<TableRow> accepted = new ArrayList<>();
    private List<Column> dispensable = List.of();
    private int section = -1;
    private String lastName = "";
    private boolean keepsUnread;
    private boolean isList;
    private String blank = "";
    private boolean anyBadInput;
    private int rows;
    private int done;

    InputTable(
            Header header, List<Column> columns, String noun, @Nullable DecimalMark decimal, Consumer<String> notes) {
        this.header = header;
        layout = new Layout(header, columns);
        this.noun = noun;
        grid = header.grid;
        out = notes;
        commaSeparated = grid.separator().equals(Optional.of(','));
        style = new NumberStyle(decimal, commaSeparated, layout.fields.size());
        units = new TextUnits(layout.fields);
        sections = new Sections(header, layout, units);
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

    /** Promises to refuse values that no real cable has. A unit that would give such values then leaves no doubt. */
    public void checksValues() {
        units.valuesAreChecked = true;
    }

    /** Returns whether the table has any title, remark or column that might give a unit in words that are not known. */
    public boolean hasOtherText() {
        return units.anyText || !layout.ignored.isEmpty() || !grid.unseen().isEmpty();
    }

    /** Names the columns whose loss changes no number. A cell of theirs that is no number is left out with a note. */
    public void dispenseWith(List<Column> columns) {
        dispensable = columns;
    }

    /**
     * For a table in which several rows may be of one thing: an empty name is that of the row above, and each row keeps
     * its {@linkplain TableRow#unread unread cells}. Those with some headings are used, and so not noted as ignored.
     */
    public void keepUnread(Predicate<String> isUsed) {
        keepsUnread = true;
        layout.ignored.keySet().removeIf(index -> isUsed.test(header.texts.get(index)));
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
        return Refusal.at(header.where(header.line), (message + " " + layout.ignored()).strip() + header.unfound());
    }

    /** Passes on each row that can be read. Then it refuses the table if any could not be, or the reader refused any. */
    public void forEachRow(Consumer<TableRow> reader, BiConsumer<Integer, Integer> progress) {
        layout.refuseRevisions();
        layout.units.report(units, this::note);
        layout.fields.forEach(field -> layout.units.doubt(field, units));
        if (!isList && !layout.ignored().isEmpty()) {
            note(grid.name() + ". " + layout.ignored());
        }
        if (!isList && layout.nameIndex < 0) {
            note(grid.name() + ": there is no column for name, so each " + noun + " is named by its row.");
        }
        // The first pass keeps nothing, so a table over the limit is refused before it takes memory.
        scan(this::survey);
        sections.finish();
        grid.asides().forEach(units::read);
        units.finish(header.where(header.line));
        if (!grid.unseen().isEmpty()) {
            out.accept(grid.name() + "." + grid.unseen());
        }
        scan(line -> {
            Require.notInterrupted();
            if (!kinds.isData(line)) {
                note(header.where(line) + ": not read, as "
                        + Refusal.quote(line.first().text())
                        + " is a sub-heading, a remark, a total, a withdrawn row or the headings again.");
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
            // Bad input outranks a row with no solution.
            Diagnostic all = Diagnostic.lines(faults.all());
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
        Require.notInterrupted();
        if (!kinds.learn(line)) {
            if (line.ownCells() <= 2 || (!kinds.repeatsHeadings(line) && line.numbers() < 2)) {
                sections.aside(line, kinds.isSubheading(line));
            }
            return;
        }
        sections.data(line);
        if (++rows > Grid.MOST_ROWS) {
            throw tooManyRows(grid.name());
        }
        for (int i = 0; isList && i < line.cells().size(); i++) {
            style.learn(-1, line.cell(i));
        }
        for (int field = 0; field < layout.fields.size(); field++) {
            style.learn(field, line.cell(layout.fields.get(field).index()));
        }
    }

    /** Reads the columns in a section's units from here on. */
    private void enter(Sections.Section next) {
        sections.plain.stream()
                .filter(i -> !layout.fields.get(i).unit().isStated())
                .forEach(i -> values.get(i).use(units.of(layout.fields.get(i), next.claims(), this::note)));
        section = next.firstRow();
        lastName = "";
    }

    private void read(Line line, Consumer<TableRow> reader) {
        Sections.Section under = sections.at(line);
        if (under.firstRow() != section) {
            enter(under);
        }
        Cell name = layout.nameIndex < 0 ? Cell.of(grid.line(line.number())) : line.cell(layout.nameIndex);
        lastName = keepsUnread && (name.text().isEmpty() || name.isDitto()) ? lastName : name.text();
        TableRow row = new TableRow(layout, grid, noun, line, lastName, under);
        List<String> causes = new ArrayList<>();
        if (isShifted(line)) {
            causes.add(row.where(-1) + ": it has " + line.cells().size() + " cells under "
                    + header.line.cells().size() + " headings."
                    + (commaSeparated ? " Put quotes round a number or name that has a comma." : ""));
        } else if (kinds.startsAnotherTable(line)) {
            causes.add(header.where(line) + ": these headings differ from those of " + grid.line(header.line.number())
                    + ". Give both tables the same columns and units, or a file or sheet each.");
        } else if (layout.nameIndex >= 0 && !line.cell(layout.nameIndex).isOwn() && line.numbers() == 0) {
            causes.add(
                    header.where(line) + ": " + Refusal.quote(line.first().text())
                            + " is not understood, and the row has no name and no number."
                            + " A column takes one heading and one unit, at the top of the table: of several cases under one heading, keep one.");
        } else {
            fill(row, line, causes);
            noteUnread(row, line);
        }
        try {
            if (causes.isEmpty()) {
                reader.accept(row);
                accepted.add(row);
            } else {
                anyBadInput = true;
                faults.add(() -> String.join("\n", causes));
            }
        } catch (InvalidInputException e) {
            if (e.diagnostic().isLocated()) {
                throw e;
            }
            anyBadInput = true;
            faults.addLocated(() -> row.locate(e.diagnostic()));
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

    /** Reads a row's cells, with a message for each bad one. */
    private void fill(TableRow row, Line line, List<String> causes) {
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
                        : values.get(field).read(cell, text -> note(row.where(field) + ": " + text));
                row.sources[field] = values.get(field).source();
            } catch (InvalidInputException e) {
                row.values[field] = Double.NaN;
                if (dispensable.contains(layout.fields.get(field).column())) {
                    note(row.where(field) + ": " + e.getMessage() + " The cell is ignored.");
                } else {
                    causes.add(row.where(field) + ": " + e.getMessage());
                }
            }
        }
    }

    private void noteUnread(TableRow row, Line line) {
        row.unread = keepsUnread ? new LinkedHashMap<>() : row.unread;
        for (int i = 0; i < line.cells().size(); i++) {
            Cell cell = line.cell(i);
            if (cell.isVoid() || layout.reads(i) || !layout.unitAt(line, i).isEmpty()) {
                continue;
            }
            if (keepsUnread && !cell.isDitto()) {
                row.unread.merge(
                        layout.hasHeading(i) ? header.texts.get(i) : grid.place(i),
                        cell.text(),
                        (one, other) -> one + " " + other);
            }
            if (cell.isOwn() && !layout.hasHeading(i) && !unheaded.get(i)) {
                unheaded.set(i);
                note(row.where(-1) + ": " + grid.place(i) + " has no heading, and is ignored.");
            }
        }
    }

    /** Tells of something in a row that is left out or assumed. */
    public void note(String note) {
        notes.add(() -> note);
    }
}
