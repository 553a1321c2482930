package dev.bridgecable.tools.internal.output;

import dev.bridgecable.model.Require;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Table;
import dev.bridgecable.tools.internal.input.Resources;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.streaming.DeferredSXSSFSheet;
import org.apache.poi.xssf.streaming.DeferredSXSSFWorkbook;

/** Writes an outcome as XLSX: a sheet about the job, then a sheet for each table. Rows are streamed. */
final class ResultsWorkbook {
    /** The rows that a sheet holds under its headings. */
    static final int SHEET_ROWS = 1_048_575;

    private static final int CELL_LETTERS = 32_767;
    private static final int NAME_LETTERS = 31;
    private static final int MOST_WARNINGS = 10_000;

    /** The rows of a table, from {@code first} up to {@code end}, that one sheet holds. */
    private record Part(String name, Table table, int first, int end) {}

    private ResultsWorkbook() {}

    /** Writes the workbook; a table with more than {@code sheetRows} rows goes on over further sheets. */
    static void write(Outcome outcome, InputRecord input, int sheetRows, OutputStream out) throws IOException {
        List<Part> parts = parts(sheets(outcome), sheetRows);
        try (DeferredSXSSFWorkbook book = new DeferredSXSSFWorkbook()) {
            book.getXSSFWorkbook().getProperties().getCoreProperties().setCreator("Bridge Cable");
            about(book.createSheet("about"), outcome, input, parts);
            CellStyle left = bold(book, HorizontalAlignment.LEFT);
            CellStyle right = bold(book, HorizontalAlignment.RIGHT);
            for (Part part : parts) {
                fill(book.createSheet(part.name()), part, outcome.units(), left, right);
            }
            book.writeAvoidingTempFiles(out);
        }
        // POI would report an interrupt among the rows as a fault of the disk.
        Require.notInterrupted();
    }

    /** Returns the results' tables, and then the key figures and checks. */
    static List<Table> sheets(Outcome outcome) {
        return Stream.concat(outcome.tables().stream(), new Synopsis(outcome).exact().stream())
                .toList();
    }

    private static List<Part> parts(List<Table> tables, int sheetRows) {
        // Excel keeps the name "history" for itself.
        Set<String> names = new HashSet<>(Set.of("about", "history"));
        List<Part> parts = new ArrayList<>();
        for (Table table : tables) {
            for (int first = 0; first < table.rowCount(); first += sheetRows) {
                String name = cut(table.name(), NAME_LETTERS);
                for (int number = 2; !names.add(name); number++) {
                    name = cut(table.name(), NAME_LETTERS - 5) + " " + number;
                }
                parts.add(new Part(name, table, first, Math.min(table.rowCount(), first + sheetRows)));
            }
        }
        return parts;
    }

    private static void about(DeferredSXSSFSheet sheet, Outcome outcome, InputRecord input, List<Part> parts) {
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of("name", outcome.name()),
                List.of("kind", outcome.kind()),
                List.of(
                        "method",
                        outcome.chapters().stream().map(Chapter::method).collect(Collectors.joining("\n"))),
                List.of("input", input.name()),
                List.of("input SHA-256", input.sha256()),
                List.of("written by", Resources.product())));
        outcome.preface().job().forEach((key, value) -> rows.add(List.of(key, value)));
        Synopsis synopsis = new Synopsis(outcome);
        rows.add(List.of("checks", synopsis.verdict()));
        synopsis.notChecked().forEach(what -> rows.add(List.of("not checked", what)));
        input.changes().forEach(change -> rows.add(List.of("set in place of the input's", change)));
        input.files().forEach(file -> rows.add(List.of("further input", file.name() + ", SHA-256 " + file.sha256())));
        List<String> warnings = outcome.warnings();
        rows.add(List.of("warnings", warnings.isEmpty() ? "none" : warnings.size() + ", all in results.json"));
        warnings.stream().limit(MOST_WARNINGS).forEach(warning -> rows.add(List.of("warning", warning)));
        for (Part part : parts) {
            boolean whole = part.end() - part.first() == part.table().rowCount();
            String range = whole ? "" : ", rows " + (part.first() + 1) + " to " + part.end();
            rows.add(List.of("sheet " + part.name(), part.table().title() + range));
        }
        width(sheet, 0, 36);
        width(sheet, 1, 110);
        CellStyle key = bold(sheet.getWorkbook(), HorizontalAlignment.LEFT);
        CellStyle wrapped = sheet.getWorkbook().createCellStyle();
        wrapped.setWrapText(true);
        sheet.setRowGenerator(into -> {
            for (int i = 0; i < rows.size(); i++) {
                Row row = into.createRow(i);
                text(row, 0, rows.get(i).get(0)).setCellStyle(key);
                text(row, 1, rows.get(i).get(1)).setCellStyle(wrapped);
            }
        });
    }

    private static void fill(DeferredSXSSFSheet sheet, Part part, Units units, CellStyle left, CellStyle right) {
        Table table = part.table();
        List<String> headings = Cells.headings(table, units);
        sheet.createFreezePane(0, 1);
        for (int column = 0; column < headings.size(); column++) {
            width(sheet, column, Math.min(60, Math.max(13, headings.get(column).length() + 3)));
        }
        sheet.setRowGenerator(into -> {
            Row top = into.createRow(0);
            for (int column = 0; column < headings.size(); column++) {
                text(top, column, headings.get(column))
                        .setCellStyle(table.cell(part.first(), column) instanceof String ? left : right);
            }
            for (int i = part.first(); i < part.end() && !Thread.currentThread().isInterrupted(); i++) {
                Row row = into.createRow(i - part.first() + 1);
                for (int column = 0; column < headings.size(); column++) {
                    Object cell = table.shown(i, column, units);
                    if (cell instanceof Number number) {
                        row.createCell(column).setCellValue(number.doubleValue());
                    } else if (cell instanceof String text) {
                        text(row, column, text);
                    }
                }
            }
        });
    }

    /** A spreadsheet would take a name's _x0041_ for the code of a letter. */
    private static Cell text(Row row, int column, String text) {
        Cell cell = row.createCell(column);
        cell.setCellValue(
                cut(text.contains("_x") ? text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_") : text, CELL_LETTERS));
        return cell;
    }

    private static CellStyle bold(Workbook book, HorizontalAlignment side) {
        Font font = book.createFont();
        font.setBold(true);
        CellStyle style = book.createCellStyle();
        style.setFont(font);
        style.setAlignment(side);
        style.setVerticalAlignment(VerticalAlignment.TOP);
        return style;
    }

    private static void width(Sheet sheet, int column, int letters) {
        sheet.setColumnWidth(column, 256 * letters);
    }

    private static String cut(String text, int letters) {
        return text.substring(0, Math.min(text.length(), letters));
    }
}
