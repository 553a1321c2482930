package dev.bridgecable.tools.internal.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Table;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes a table as RFC 4180 CSV, at full precision. */
final class CsvTable {
    /** Without the byte order mark, Excel garbles m² and Chinese names. */
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private CsvTable() {}

    static void write(Table table, Units units, Writer out) throws IOException {
        out.write(BYTE_ORDER_MARK);
        CSVPrinter csv = new CSVPrinter(out, CSVFormat.RFC4180);
        List<String> headings = Cells.headings(table, units);
        csv.printRecord(headings.stream().map(CsvTable::asText).toList());
        for (int row = 0; row < table.rowCount(); row++) {
            for (int column = 0; column < headings.size(); column++) {
                Object cell = table.shown(row, column, units);
                if (cell instanceof Double number) {
                    csv.print(NumberOutput.toString(number, true));
                } else {
                    csv.print(cell instanceof String text ? asText(text) : cell);
                }
            }
            csv.println();
        }
        csv.flush();
    }

    /** A spreadsheet runs a cell that starts like a formula, even in quotes; an apostrophe keeps it text. */
    private static String asText(String text) {
        String start = text.stripLeading();
        return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
    }
}
