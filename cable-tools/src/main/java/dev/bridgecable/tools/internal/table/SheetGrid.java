package dev.bridgecable.tools.internal.table;

import dev.bridgecable.internal.Checks;
import dev.bridgecable.tools.internal.input.Refusal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook, as a spreadsheet shows it. A formula counts by the value that was saved with it. */
final class SheetGrid implements Grid {
    private static final String RESAVE = "Open the workbook in a spreadsheet, recalculate it and save it.";
    private static final Pattern PAGE_MARGIN = Pattern.compile("(?:odd|even|first)(?:Header|Footer)");
    private static final Pattern PAGE_CODE = Pattern.compile("&(?:\"[^\"]*+\"|\\d++|.)");

    /** A cell's element. The formula is empty where it was filled from another cell. */
    private record Stored(
            String type,
            int style,
            @Nullable String formula,
            @Nullable String value) {
        boolean isBlank() {
            return value == null || value.isBlank();
        }
    }

    private final Workbook workbook;
    private final String sheet;
    private final String part;
    private final List<Merges.Range> merged = new ArrayList<>();
    private final BitSet hiddenColumns = new BitSet();
    private final List<String> asides = new ArrayList<>();
    private int width;

    /** Whether any formula has a value that a script would not have put there for want of one. */
    private boolean anyCalculated;

    /** Surveys the whole sheet, since its merged cells are listed after its rows. */
    SheetGrid(Workbook workbook, String sheet, String part) throws IOException {
        this.workbook = workbook;
        this.sheet = sheet;
        this.part = part;
        try (Xml xml = workbook.archive.open(part)) {
            for (int rows = 0; xml.nextWithin(0); ) {
                if (isRow(xml)) {
                    if (++rows > MOST_ROWS + Header.SEARCHED_ROWS) {
                        throw InputTable.tooManyRows(workbook.archive.file);
                    }
                    survey(xml);
                } else if (xml.name().equals("mergeCell")) {
                    merged.add(Merges.Range.of(xml.attribute("ref")));
                } else if (PAGE_MARGIN.matcher(xml.name()).matches()) {
                    asides.add(PAGE_CODE.matcher(xml.text()).replaceAll(" "));
                } else if (xml.name().equals("col") && xml.flag("hidden", false)) {
                    int last = Math.min(xml.integer("max", 0), MOST_COLUMNS);
                    hiddenColumns.set(Math.min(Math.max(0, xml.integer("min", 0) - 1), last), last);
                }
            }
        }
    }

    @Override
    public String name() {
        return workbook.archive.file + ", sheet " + Refusal.quote(sheet);
    }

    @Override
    public Optional<Character> separator() {
        return Optional.empty();
    }

    @Override
    public List<String> asides() {
        return Stream.of(List.of(sheet), asides, workbook.remarks(part))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public boolean hides(int column) {
        return hiddenColumns.get(column);
    }

    @Override
    public void scan(Predicate<Line> reader) {
        Merges merges = new Merges(merged, width);
        try (Xml xml = workbook.archive.open(part)) {
            for (int row = 0; xml.nextWithin(0); ) {
                if (isRow(xml)) {
                    row = xml.integer("r", row + 1);
                    boolean hidden = xml.flag("hidden", false);
                    List<Cell> cells = cells(xml);
                    merges.fill(row, cells);
                    Line line = new Line(row, cells, hidden);
                    if (!line.isBlank() && !reader.test(line)) {
                        return;
                    }
                }
            }
        } catch (IOException e) {
            throw workbook.archive.damaged();
        }
    }

    /** Returns the column of an address such as {@code AB12}, from 0. */
    static int column(String address) throws IOException {
        int column = 0;
        for (int i = 0; i < address.length() && address.charAt(i) >= 'A' && column <= MOST_COLUMNS; i++) {
            column = 26 * column + address.charAt(i) - 'A' + 1;
        }
        if (column < 1 || column > MOST_COLUMNS) {
            throw new IOException("no spreadsheet has such a cell");
        }
        return column - 1;
    }

    static void put(List<Cell> cells, int column, Cell cell) {
        while (cells.size() <= column) {
            cells.add(Cell.EMPTY);
        }
        cells.set(column, cell);
    }

    private static boolean isRow(Xml xml) {
        return xml.depth() == 3 && xml.name().equals("row");
    }

    private void survey(Xml xml) throws IOException {
        Checks.notInterrupted();
        for (int column = nextCell(xml, -1); column >= 0; column = nextCell(xml, column)) {
            Stored stored = stored(xml);
            width = stored.isBlank() ? width : Math.max(width, column + 1);
            anyCalculated |= stored.formula != null && !stored.isBlank() && !"0".equals(stored.value);
        }
    }

    private List<Cell> cells(Xml xml) throws IOException {
        List<Cell> cells = new ArrayList<>();
        for (int column = nextCell(xml, -1); column >= 0; column = nextCell(xml, column)) {
            Stored stored = stored(xml);
            Cell cell = stored.formula == null ? value(stored) : formula(stored);
            if (!cell.text().isEmpty()) {
                boolean struck = workbook.styles.get(stored.style).struck();
                put(cells, column, struck ? cell.doubted(Cell.STRUCK) : cell);
            }
        }
        return cells;
    }

    /** Goes to the row's next cell and returns its column, or -1 at the row's end. */
    private static int nextCell(Xml xml, int previous) throws IOException {
        while (xml.nextWithin(3)) {
            if (xml.name().equals("c")) {
                String address = xml.attribute("r");
                return column(address.isEmpty() ? Layout.letters(previous + 1) : address);
            }
        }
        return -1;
    }

    private Stored stored(Xml xml) throws IOException {
        String type = xml.attribute("t");
        int style = xml.integer("s", 0);
        String formula = null;
        String value = null;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            switch (xml.name()) {
                case "f" -> formula = xml.text();
                case "v" -> value = xml.text();
                case "is" -> value = xml.richText();
                default -> {}
            }
        }
        if (type.equals("s") && value != null && !value.isEmpty()) {
            value = workbook.texts.get(Xml.index(value, workbook.texts.size()));
        }
        return new Stored(type.isEmpty() ? "n" : type, style, formula, value);
    }

    private Cell value(Stored stored) throws IOException {
        String value = stored.value;
        if (value == null || value.isBlank()) {
            return Cell.EMPTY;
        }
        try {
            return switch (stored.type) {
                case "n" -> workbook.styles.get(stored.style).format().cell(Double.parseDouble(value));
                case "b" -> Cell.of(value.equals("1") ? "true" : "false");
                case "d" -> Cell.stored(value, 0, "", Cell.DATE);
                default -> Cell.of(value);
            };
        } catch (NumberFormatException e) {
            throw new IOException(e);
        }
    }

    /** A script cannot calculate. It saves no value, or a 0, which is only told from a true one by its company. */
    private Cell formula(Stored stored) throws IOException {
        String text = "=" + stored.formula;
        if (stored.isBlank() && (stored.type.equals("n") || (stored.value == null && !anyCalculated))) {
            return Cell.stored(text, 0, "", "is a formula with no saved value. " + RESAVE);
        }
        Cell cell = value(stored);
        if (!"0".equals(stored.value) || (anyCalculated && !workbook.isUncalculated())) {
            return cell;
        }
        return workbook.isUncalculated() && !anyCalculated
                ? Cell.stored(text, 0, "", "is a formula that was never calculated. " + RESAVE)
                : cell.doubted("is the saved value of a formula that may never have been calculated. " + RESAVE);
    }
}
