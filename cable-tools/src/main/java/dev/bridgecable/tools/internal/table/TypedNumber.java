package dev.bridgecable.tools.internal.table;

import dev.bridgecable.tools.internal.input.Notation;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A number as someone typed it, in both of its readings. Each is text for {@link Double#parseDouble}, or null if the
 * number is not well formed with that decimal mark.
 *
 * @param unit whatever follows the number
 */
record TypedNumber(@Nullable String withPoint, @Nullable String withComma, String unit) {
    /** Returns null if the text does not start with a number. */
    static @Nullable TypedNumber read(String typed) {
        String text = Notation.plain(typed);
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        int end = start;
        while (isDigit(text, end) || isAny(text, end, ".,") || (isAny(text, end, " '’") && isDigit(text, end + 1))) {
            end++;
        }
        int unit = end;
        if (isAny(text, end, "eE")) {
            int digits = end + (isAny(text, end + 1, "+-") ? 2 : 1);
            while (isDigit(text, digits)) {
                unit = ++digits;
            }
        }
        String withPoint = reading(text, start, end, unit, DecimalMark.POINT);
        String withComma = reading(text, start, end, unit, DecimalMark.COMMA);
        return withPoint == null && withComma == null
                ? null
                : new TypedNumber(withPoint, withComma, text.substring(unit).strip());
    }

    @Nullable
    String with(DecimalMark mark) {
        return mark == DecimalMark.POINT ? withPoint : withComma;
    }

    /** Returns whether it is like 4.102, which is about four or about four thousand. */
    boolean isAmbiguous() {
        return withPoint != null && withComma != null && !withPoint.equals(withComma);
    }

    /** Returns the decimal mark that alone makes sense of it, if only one does. */
    @Nullable
    DecimalMark proves() {
        return withComma == null ? DecimalMark.POINT : withPoint == null ? DecimalMark.COMMA : null;
    }

    /** Returns its value, if it is not ambiguous. */
    double value() {
        return Double.parseDouble(Objects.requireNonNullElse(withPoint, withComma));
    }

    private static @Nullable String reading(String text, int start, int end, int unit, DecimalMark mark) {
        int point = start;
        while (point < end && text.charAt(point) != mark.symbol) {
            point++;
        }
        for (int i = point + 1; i < end; i++) {
            if (!isDigit(text, i)) {
                return null;
            }
        }
        int group = start;
        while (group < point && isDigit(text, group)) {
            group++;
        }
        if (group == point) {
            boolean anyDigit = point > start || end > point + 1;
            return anyDigit ? text.substring(0, unit).replace(',', '.') : null;
        }
        // Thousands: one to three digits, not led by a zero, then threes after one kind of separator. No exponent.
        if (group == start
                || group - start > 3
                || text.charAt(start) == '0'
                || (point - group) % 4 != 0
                || unit > end) {
            return null;
        }
        char separator = text.charAt(group);
        for (int i = group; i < point; i++) {
            if ((i - group) % 4 == 0 ? text.charAt(i) != separator : !isDigit(text, i)) {
                return null;
            }
        }
        return text.substring(0, end).replace(String.valueOf(separator), "").replace(',', '.');
    }

    private static boolean isDigit(String text, int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    private static boolean isAny(String text, int at, String characters) {
        return at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
    }
}
