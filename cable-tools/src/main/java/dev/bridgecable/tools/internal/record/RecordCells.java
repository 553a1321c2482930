package dev.bridgecable.tools.internal.record;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.input.RowWords;
import dev.bridgecable.tools.internal.input.Typography;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a record's lines and reads its cells. A day has 17 million lines, so plain numbers take a short path. */
final class RecordCells {
    /** Any run of spaces separates the cells. */
    static final char SPACES = ' ';

    /** The whole line is one cell. */
    static final char NONE = '\n';

    /** What loggers write for a sample that they lost. */
    private static final Pattern LOST = Pattern.compile("(?i)[+-]?(?:nan|inf(?:inity)?)|#?n/?a|null|none|-*");

    private static final double HOUR = 3600;

    private static final Pattern CLOCK = Pattern.compile(
            "(?:[^:]{5,30}?[T _])?(?:(\\d{1,2}):)?(\\d\\d?):(\\d\\d?)(?:[.,:](\\d{1,9}))?(?: ?([AaPp])[Mm])?(?: ?[A-Z]{1,4})?(?: ?[+-]\\d\\d(?::?\\d\\d)?)?");
    private static final Pattern GROUPED_WITH_POINT = Pattern.compile("[+-]?\\d{1,3}(?:[ '’,]\\d{3}){1,6}\\.\\d*");
    private static final Pattern GROUPED_WITH_COMMA = Pattern.compile("[+-]?\\d{1,3}(?:[ '’.]\\d{3}){1,6},\\d*");

    private RecordCells() {}

    static List<String> split(String line, char separator) {
        List<String> cells = new ArrayList<>(4);
        boolean quoted = false;
        int brackets = 0;
        int from = 0;
        for (int i = 0; i <= line.length(); i++) {
            char c = i < line.length() ? line.charAt(i) : separator;
            quoted ^= c == '"';
            brackets += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            if (i == line.length() || (c == separator && !quoted && (brackets <= 0 || separator != SPACES))) {
                add(cells, line.substring(from, i), separator);
                from = i + 1;
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    static String at(List<String> cells, int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    static boolean isLost(String cell) {
        return LOST.matcher(cell).matches();
    }

    /** Takes a line's first cell. A footer such as Max counts, but a spreadsheet's #DIV/0! or #N/A is no remark. */
    static boolean isRemark(String first) {
        return first.startsWith("```")
                || RowWords.isStatistic(first)
                || (first.startsWith(";") && first.matches("; ?\\p{L}.*"))
                || (first.startsWith("#") && !first.matches("#[A-Z/0]+[!?]|#N/A"));
    }

    /** Returns what was read from a cell, and refuses a NaN. */
    static double required(double value, String cell, String wanted) {
        if (Double.isNaN(value)) {
            throw Diagnostic.of("{} is not {}. Correct it, or cut the record there.", Refusal.quote(cell), wanted)
                    .invalid();
        }
        return value;
    }

    /** Returns a cell's number, or NaN. */
    static double number(String cell, boolean decimalComma) {
        boolean plain = true;
        boolean comma = false;
        boolean point = false;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            comma |= c == ',';
            point |= c == '.';
            plain &= (c >= '+' && c <= '9' && c != '/') || c == 'e' || c == 'E';
        }
        if (plain && !(decimalComma ? point : comma)) {
            return parse(comma ? cell.replace(',', '.') : cell);
        }
        // Without its decimal mark, 7,028 among points is likelier a slip than thousands.
        Matcher grouped = (decimalComma ? GROUPED_WITH_COMMA : GROUPED_WITH_POINT).matcher(cell);
        return grouped.matches()
                ? parse(cell.replaceAll(decimalComma ? "[ '’.]" : "[ '’,]", "").replace(',', '.'))
                : Double.NaN;
    }

    /** Returns the seconds since midnight of a clock time, which may follow a date, or NaN. */
    static double clock(String cell) {
        Matcher clock = CLOCK.matcher(cell);
        if (!clock.matches()) {
            return Double.NaN;
        }
        int hours = clock.group(1) == null ? 0 : Integer.parseInt(clock.group(1));
        return HOUR
                        * (clock.group(5) == null
                                ? hours
                                : hours % 12 + (clock.group(5).equalsIgnoreCase("p") ? 12 : 0))
                + 60 * Integer.parseInt(clock.group(2))
                + Double.parseDouble(clock.group(3) + "." + (clock.group(4) == null ? "" : clock.group(4)));
    }

    /** Returns the seconds after which a clock starts again. A spreadsheet saves fine times as minutes and seconds. */
    static double period(String clock) {
        return clock.indexOf(':') == clock.lastIndexOf(':') ? HOUR : 24 * HOUR;
    }

    /** Between spaces, a unit in brackets belongs to the heading before it. */
    private static void add(List<String> cells, String raw, char separator) {
        String cell = Typography.plain(raw.indexOf('"') < 0 ? raw : raw.replace("\"", ""));
        if (separator != SPACES) {
            cells.add(cell);
        } else if (!cells.isEmpty() && (cell.startsWith("(") || cell.startsWith("["))) {
            cells.add(cells.remove(cells.size() - 1) + " " + cell);
        } else if (!cell.isEmpty()) {
            cells.add(cell);
        }
    }

    private static double parse(String digits) {
        try {
            return Double.parseDouble(digits);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
