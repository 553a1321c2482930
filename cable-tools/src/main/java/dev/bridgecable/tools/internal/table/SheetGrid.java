package dev.bridgecable.tools.internal.table;

import dev.bridgecable.model.Require;
import dev.bridgecable.tools.internal.input.Refusal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFTextbox;
import org.apache.poi.hssf.usermodel.HeaderFooter;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFSimpleShape;

/** One sheet of a workbook, as a person sees it: with no hidden rows or columns, and its merged cells filled. */
final class SheetGrid implements Grid {
    /** A merged cell, which shows its content from its first visible row and column. */
    private static final class Merge {
        final CellRangeAddress range;
        Cell content = Cell.EMPTY;
        boolean isShown;

        Merge(CellRangeAddress range) {
            this.range = range;
        }
    }

    private final String file;
    private final Sheet sheet;
    private final SheetCells cells;
    private final BitSet hiddenColumns = new BitSet();
    private final TreeMap<Integer, String> hiddenHeadings = new TreeMap<>();
    private final Set<Aside> asides = new LinkedHashSet<>();
    private final BitSet hiddenRows = new BitSet();
    private final BitSet struckRows = new BitSet();
    private int width;

    SheetGrid(String file, Sheet sheet, SheetCells cells) {
        this.file = file;
        this.sheet = sheet;
        this.cells = cells;
        sheet.forEach(row -> width = Math.max(width, row.getLastCellNum()));

        for (int column = 0; column < width; column++) {
            boolean shut = sheet.getColumnWidth(column) == 0 && sheet.getDefaultColumnWidth() > 0;
            hiddenColumns.set(column, shut || sheet.isColumnHidden(column));
        }
    }

    @Override
    public String name() {
        return file + ", sheet " + Refusal.quote(sheet.getSheetName());
    }

    @Override
    public List<Aside> asides() {
        return WorkbookFile.guarded(file, () -> {
            aside("its name", sheet.getSheetName().replaceFirst("^Sheet ?\\d*$", ""), Scope.TABLE);
            Stream.of(sheet.getHeader(), sheet.getFooter())
                    .flatMap(margin -> Stream.of(margin.getLeft(), margin.getCenter(), margin.getRight()))
                    .forEach(text ->
                            aside("its margin", text == null ? "" : HeaderFooter.stripFields(text), Scope.TABLE));
            sheet.getCellComments().forEach((address, comment) -> {
                Cell cell = cells.read(CellUtil.getCell(CellUtil.getRow(address.getRow(), sheet), address.getColumn()));
                String text = String.valueOf(comment.getString()).replaceFirst("^.*:\\R", "");
                // On a heading it speaks of the column, but on a number perhaps of that alone.
                aside(
                        "the comment on " + address,
                        cell.text() + ": " + text,
                        cell.looksNumeric() ? Scope.ROWS : Scope.TABLE);
            });
            for (Object shape : sheet.getDrawingPatriarch() == null ? List.of() : sheet.getDrawingPatriarch()) {
                if (shape instanceof XSSFSimpleShape box) {
                    aside("a text box", box.getText(), Scope.TABLE);
                } else if (shape instanceof HSSFTextbox box && !(shape instanceof Comment)) {
                    aside("a text box", box.getString().getString(), Scope.TABLE);
                }
            }
            aside("its styles", cells.anyStyleLost ? "some are lost" : "", Scope.UNKNOWN);
            return List.copyOf(asides);
        });
    }

    private void aside(String place, String text, Scope scope) {
        if (!text.isBlank()) {
            asides.add(new Aside(name() + ", " + place, text, scope));
        }
    }

    @Override
    public String unseen() {
        return unread("the hidden columns", hiddenHeadings.values())
                + unread("the hidden rows", hiddenRows)
                + unread("what is struck through in rows", struckRows);
    }

    @Override
    public void scan(Predicate<Line> reader) {
        scan(false, reader);
    }

    void scan(boolean withHiddenRows, Predicate<Line> reader) {
        List<Merge> merges = WorkbookFile.guarded(file, sheet::getMergedRegions).stream()
                .sorted(Comparator.comparingInt(CellRangeAddress::getFirstRow))
                .map(Merge::new)
                .toList();
        List<Merge> open = new ArrayList<>();
        int next = 0;
        for (Iterator<Row> rows = sheet.rowIterator(); rows.hasNext(); ) {
            Require.notInterrupted();
            Row row = rows.next();
            for (; next < merges.size() && merges.get(next).range.getFirstRow() <= row.getRowNum(); next++) {
                open.add(merges.get(next));
            }
            open.removeIf(merge -> merge.range.getLastRow() < row.getRowNum());
            Line line = WorkbookFile.guarded(file, () -> line(row, open, withHiddenRows));
            if (!line.isBlank() && !reader.test(line)) {
                return;
            }
        }
    }

    private Line line(Row row, List<Merge> merges, boolean evenIfHidden) {
        List<Cell> read = new ArrayList<>();
        row.forEach(cell -> put(read, cell.getColumnIndex(), cells.read(cell)));
        Line line = new Line(row.getRowNum() + 1, read);
        for (Merge merge : merges) {
            if (merge.range.getFirstRow() == row.getRowNum()) {
                merge.content = line.cell(merge.range.getFirstColumn());
            }
        }
        if (!evenIfHidden && (row.getZeroHeight() || (row.getHeight() == 0 && sheet.getDefaultRowHeight() > 0))) {
            hiddenRows.set(line.number(), !line.isBlank());
            if (line.numbers() == 0) {
                aside("hidden row " + line.number(), line.ownText(), Scope.UNKNOWN);
            }
            return new Line(line.number(), List.of());
        }
        hiddenColumns.stream().takeWhile(column -> column < read.size()).forEach(column -> {
            if (line.cell(column).isOwn()) {
                hiddenHeadings.putIfAbsent(
                        column, Refusal.quote(line.cell(column).text()));
            }
            read.set(column, Cell.EMPTY);
        });
        struckRows.set(line.number(), read.contains(Cell.STRUCK));
        int covered = merges.size();
        for (Merge merge : merges) {
            int first = hiddenColumns.nextClearBit(merge.range.getFirstColumn());
            for (int i = first; i <= Math.min(merge.range.getLastColumn(), width - 1); i++) {
                Cell.Origin along = i > first ? Cell.Origin.LEFT : Cell.Origin.HERE;
                put(read, i, merge.content.from(merge.isShown ? Cell.Origin.ABOVE : along));
                if (++covered > 2 * MOST_COLUMNS) {
                    throw WorkbookFile.damaged(file);
                }
            }
            merge.isShown = true;
        }
        return line;
    }

    private static void put(List<Cell> cells, int column, Cell cell) {
        if (column < cells.size() || !cell.equals(Cell.EMPTY)) {
            while (cells.size() <= column) {
                cells.add(Cell.EMPTY);
            }
            cells.set(column, cell);
        }
    }

    /** Takes a collection or a set of bits, each of which prints itself in brackets. */
    private static String unread(String what, Object items) {
        String list = items.toString().substring(1, items.toString().length() - 1);
        return list.isEmpty() ? "" : " Not read: " + what + " " + Refusal.printable(list) + ".";
    }
}
