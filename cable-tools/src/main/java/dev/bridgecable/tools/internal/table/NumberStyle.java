package dev.bridgecable.tools.internal.table;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.tools.internal.input.Refusal;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Learns a table's decimal mark from the numbers that can be read one way only, and reads the others by it. */
final class NumberStyle {
    /** A number read as thousands is doubted if it is this many times every plain number of its column. */
    private static final double OUTLIER = 50;

    private final @Nullable DecimalMark stated;
    private final boolean commaSeparated;
    private final Set<DecimalMark> proven = EnumSet.noneOf(DecimalMark.class);
    private final Set<DecimalMark> provenBeside = EnumSet.noneOf(DecimalMark.class);
    private final double[] largestPlain;
    private final boolean[] noted;

    NumberStyle(@Nullable DecimalMark stated, boolean commaSeparated, int fields) {
        this.stated = stated;
        this.commaSeparated = commaSeparated;
        largestPlain = new double[fields];

        noted = new boolean[fields];
    }

    /** Takes a field's cell, or with -1 any cell, which counts only if the fields prove nothing. */
    void learn(int field, Cell cell) {
        TypedNumber number = cell.isStoredNumber() ? null : TypedNumber.read(cell.text());
        if (number != null && !number.isAmbiguous()) {
            Stream.ofNullable(number.proves()).forEach((field < 0 ? provenBeside : proven)::add);
            if (field >= 0) {
                largestPlain[field] = Math.max(largestPlain[field], Math.abs(number.value()));
            }
        }
    }

    /**
     * Returns a number's value, without its unit.
     *
     * @param notes told the first number of each column that is read as thousands though it might have been a fraction
     * @throws InvalidInputException if the number could be read two ways
     */
    double value(int field, TypedNumber number, String text, Consumer<String> notes) {
        if (stated != null) {
            String reading = number.with(stated);
            if (reading == null) {
                throw Diagnostic.of(
                                "{} is not a number with the decimal mark that --decimal gives.", Refusal.quote(text))
                        .invalid();
            }
            return Double.parseDouble(reading);
        }
        if (!number.isAmbiguous()) {
            return number.value();
        }
        Set<DecimalMark> proven = this.proven.isEmpty() && !commaSeparated ? provenBeside : this.proven;
        boolean pointByCustom = proven.isEmpty() && commaSeparated && text.contains(".");
        if (proven.size() != 1 && !pointByCustom) {
            throw twoWays(
                    number,
                    text,
                    proven.isEmpty()
                            ? "no other number shows the decimal mark"
                            : "the table has both decimal points and decimal commas");
        }
        String reading = Objects.requireNonNull(
                number.with(proven.contains(DecimalMark.COMMA) ? DecimalMark.COMMA : DecimalMark.POINT));
        double value = Double.parseDouble(reading);
        if (!reading.contains(".")) {
            if (largestPlain[field] > 0 && Math.abs(value) > OUTLIER * largestPlain[field]) {
                throw twoWays(number, text, "the table's decimal mark makes it far larger than the rest of its column");
            }
            if (!noted[field]) {
                noted[field] = true;
                notes.accept(
                        Refusal.quote(text) + " is read as " + reading + ", by the decimal mark of the other numbers.");
            }
        }
        return value;
    }

    private static InvalidInputException twoWays(TypedNumber number, String text, String why) {
        return Diagnostic.of(
                        "{} is ambiguous: it could be {} or {}, and {}. Retype it, or give --decimal point or --decimal comma.",
                        Refusal.quote(text),
                        String.valueOf(number.withPoint()),
                        String.valueOf(number.withComma()),
                        why)
                .invalid();
    }
}
