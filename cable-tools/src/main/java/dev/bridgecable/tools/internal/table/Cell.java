package dev.bridgecable.tools.internal.table;

import dev.bridgecable.tools.internal.input.Quantities;
import dev.bridgecable.tools.internal.input.Typography;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One cell as its file holds it.
 *
 * @param number the value that a workbook stores, or NaN for text
 * @param suffix the words that a number format shows with it, or an empty text
 * @param fault why the cell cannot be used, such as a formula with no saved value
 * @param doubt why it may not be what was meant, though it is read
 */
record Cell(
        String text,
        double number,
        String suffix,
        @Nullable String fault,
        @Nullable String doubt,
        Origin origin) {
    /** Where a merged cell that covers this one begins. */
    enum Origin {
        HERE,
        LEFT,
        ABOVE
    }

    static final Cell EMPTY = of("");
    static final String DATE = "is a date in the workbook. Format the cell as a number or text, and retype it.";
    static final String STRUCK = "is struck through, but it is read.";
    private static final Pattern NO_VALUE = Pattern.compile("(?i)n/a|n\\.?a\\.?|[\\p{Pd}−]++|无|未测");
    private static final Set<String> DASHES = Set.of("-", "--", "–", "—", "——", "/", "－", "／");

    static Cell of(String text) {
        return stored(Typography.name(text), Double.NaN, "", null);
    }

    static Cell stored(String text, double number, String suffix, @Nullable String fault) {
        return new Cell(text, number, suffix, fault, null, Origin.HERE);
    }

    Cell doubted(String why) {
        return new Cell(text, number, suffix, fault, why, origin);
    }

    Cell from(Origin place) {
        return new Cell(text, number, suffix, fault, doubt, place);
    }

    /** People also put a dash or a stroke in a cell that has no value. */
    boolean isEmpty() {
        return text.isEmpty() || (text.length() <= 2 && DASHES.contains(text));
    }

    /** Among numbers, {@code n/a} is empty too. Among names it may be one. */
    boolean isVoid() {
        return isEmpty()
                || (!Character.isDigit(text.charAt(0)) && NO_VALUE.matcher(text).matches());
    }

    /** Gives a bare number the unit that stands beside it. */
    Cell in(String unit) {
        return unit.isEmpty() || !suffix.isEmpty() || !isNumber()
                ? this
                : new Cell(text + " " + unit, number, isStoredNumber() ? unit : "", fault, doubt, origin);
    }

    /** Returns whether something was typed in this very cell. */
    boolean isOwn() {
        return origin == Origin.HERE && !isEmpty();
    }

    boolean isStoredNumber() {
        return !Double.isNaN(number);
    }

    /** A date has one, but a formula that was never calculated only counts as a number. */
    boolean hasValue() {
        return isStoredNumber() && (fault == null || number != 0);
    }

    /** Returns whether the cell is a number with a known unit or none. A heading such as "1st mode" is not. */
    boolean isQuantity() {
        TypedNumber typed = isStoredNumber() ? null : TypedNumber.read(text);
        return isStoredNumber() || (typed != null && (typed.unit().isEmpty() || Quantities.isUnit(typed.unit())));
    }

    /** Returns whether the cell is a number and no more. */
    boolean isNumber() {
        TypedNumber typed = isStoredNumber() ? null : TypedNumber.read(text);
        return isStoredNumber() || (typed != null && typed.unit().isEmpty());
    }

    /** Returns whether the cell is a number, or starts as one. */
    boolean looksNumeric() {
        return isStoredNumber() || TypedNumber.read(text) != null;
    }
}
