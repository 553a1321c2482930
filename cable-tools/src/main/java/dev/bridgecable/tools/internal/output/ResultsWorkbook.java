package dev.bridgecable.tools.internal.output;

import dev.bridgecable.internal.Checks;
import dev.bridgecable.internal.table.TableView;
import dev.bridgecable.model.Table;
import dev.bridgecable.model.Units;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes an outcome as XLSX: a sheet about the job, then a sheet for each table. Rows are streamed. */
final class ResultsWorkbook {
    /** The rows that a sheet holds under its headings. */
    static final int SHEET_ROWS = 1_048_575;

    private static final int CELL_LETTERS = 32_767;
    private static final int NAME_LETTERS = 31;
    private static final int MOST_WARNINGS = 10_000;
    private static final int ROWS_IN_MEMORY = 1000;

    /** The rows of a table, from {@code first} up to {@code end}, that one sheet holds. */
    private record Part(String name, Table table, int first, int end) {}

    private ResultsWorkbook() {}

    /** Writes the workbook; a table with more than {@code sheetRows} rows goes on over further sheets. */
    static void write(Outcome outcome, InputRecord input, int sheetRows, OutputStream out) throws IOException {
        List<Part> parts = parts(sheets(outcome), sheetRows);
        Workbook book = new Workbook(out, "Bridge Cable", null);
        about(book.newWorksheet("about"), outcome, input, parts);
        for (Part part : parts) {
            fill(book.newWorksheet(part.name()), part, outcome.units());
        }
        book.finish();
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

    private static void about(Worksheet sheet, Outcome outcome, InputRecord input, List<Part> parts)
            throws IOException {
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
        sheet.width(0, 36);
        sheet.width(1, 110);
        for (int row = 0; row < rows.size(); row++) {
            sheet.value(row, 0, rows.get(row).get(0));
            sheet.value(row, 1, cut(rows.get(row).get(1), CELL_LETTERS));
            sheet.style(row, 0).bold().verticalAlignment("top").set();
            sheet.style(row, 1).wrapText(true).set();
        }
        sheet.finish();
    }

    private static void fill(Worksheet sheet, Part part, Units units) throws IOException {
        TableView table = TableView.from(part.table());
        List<String> headings = Cells.headings(table, units);
        sheet.freezePane(0, 1);
        for (int column = 0; column < headings.size(); column++) {
            sheet.width(column, Math.min(60, Math.max(13, headings.get(column).length() + 3)));
            sheet.value(0, column, headings.get(column));
            boolean text = table.cell(part.first(), column) instanceof String;
            sheet.style(0, column)
                    .bold()
                    .horizontalAlignment(text ? "left" : "right")
                    .set();
        }
        for (int row = part.first(); row < part.end(); row++) {
            int sheetRow = row - part.first() + 1;
            for (int column = 0; column < headings.size(); column++) {
                Object cell = table.shown(row, column, units);
                if (cell instanceof Number number) {
                    sheet.value(sheetRow, column, number);
                } else if (cell instanceof String text) {
                    sheet.inlineString(sheetRow, column, cut(text, CELL_LETTERS));
                }
            }
            if (sheetRow % ROWS_IN_MEMORY == 0) {
                Checks.notInterrupted();
                sheet.flush();
            }
        }
        sheet.finish();
    }

    private static String cut(String text, int letters) {
        return text.substring(0, Math.min(text.length(), letters));
    }
}
