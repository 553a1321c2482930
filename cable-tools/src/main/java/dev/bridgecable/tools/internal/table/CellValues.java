package dev.bridgecable.tools.internal.table;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Units;
import dev.bridgecable.tools.internal.input.Quantities;
import dev.bridgecable.tools.internal.input.Refusal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the cells of one column as numbers in the library's units. */
final class CellValues {
    /** Hundreds of feet, then feet. In metres a station may be 20, 100 or 1,000 long. */
    private static final Pattern STATION = Pattern.compile("(?i)(?:sta\\.? ?)?(\\d{1,5}+)\\+(\\d\\d(?:\\.\\d++)?)");

    private static final Pattern ORDINAL = Pattern.compile("(?i)(?:第|mode ?)?(\\d{1,3}+)(?:st|nd|rd|th|阶|階|次)?");

    private final Layout.Field field;
    private final int place;
    private final Dimension dimension;
    private final NumberStyle style;
    private final Map<String, Double> formatScales = new HashMap<>();
    private boolean anyUnit;
    private double above = Double.NaN;

    /** The latest number without any unit, and the latest in a unit of its own with that unit's size. */
    private double plain = Double.NaN;

    private double own = Double.NaN;
    private double ownScale;
    /** That of a plain number: the heading's, or one that a text gives. */
    private UnitLabel unit;

    private double scale;
    private boolean lastHadUnit;

    /** Takes the field's place in its layout. */
    CellValues(Layout.Field field, int place, NumberStyle style) {
        this.field = field;
        this.place = place;
        this.style = style;
        dimension = field.column().dimension();
        unit = field.unit();
        scale = field.scale();
    }

    /** Takes what a text says of the rows to come, for a column that has no unit. */
    void use(UnitLabel stated) {
        unit = stated;
        scale = stated.scale(field.heading());
        anyUnit |= stated.isStated();
    }

    /** Returns where the unit of the latest number came from. */
    UnitSource source() {
        if (lastHadUnit || field.unit().isStated()) {
            return UnitSource.OWN;
        }
        return !unit.isStated()
                ? UnitSource.NONE
                : UnitLabel.agree(scale, field.scale()) ? UnitSource.CONFIRMED : UnitSource.TEXT;
    }

    boolean statesUnits() {
        return anyUnit || field.unit().isStated();
    }

    /**
     * Returns NaN for an empty cell.
     *
     * @throws InvalidInputException without a place
     */
    double read(Cell cell, Consumer<String> note) {
        if (cell.isDitto() && !Double.isNaN(above)) {
            return above;
        }
        above = Double.NaN;
        // A reading that is struck out is one fewer. Any other value has a successor somewhere.
        if (cell.isStruck() && dimension != Dimension.FREQUENCY) {
            throw Diagnostic.of("the cell {}", String.valueOf(cell.fault())).invalid();
        }
        if (cell.isVoid()) {
            return Double.NaN;
        }
        if (cell.fault() != null) {
            throw Diagnostic.of("{} {}", Refusal.quote(cell.text()), cell.fault())
                    .invalid();
        }
        double value = cell.isStoredNumber() ? stored(cell) : typed(cell.text(), note);
        if (!Double.isFinite(value)) {
            throw Diagnostic.of("{} is too large.", Refusal.quote(cell.text())).invalid();
        }
        // 285 t beside 290 was meant in t throughout. 4.1 MN beside 4200 was not.
        if (apart(plain, own) < apart(plain * scale, own * ownScale) / 2) {
            plain = Double.NaN;
            own = Double.NaN;
            throw Diagnostic.of("some cells have a unit, and others of like size have none. {}", field.remedy())
                    .invalid();
        }
        above = value;
        return value;
    }

    private double typed(String text, Consumer<String> note) {
        if (text.indexOf('+') > 0
                && dimension == Dimension.LENGTH
                && UnitLabel.agree(scale, Quantities.size("ft", dimension))) {
            Matcher station = STATION.matcher(text);
            if (station.matches()) {
                return plain(Double.parseDouble(station.group(1) + station.group(2)));
            }
        }
        Matcher ordinal = dimension == Dimension.NONE ? ORDINAL.matcher(text) : null;
        TypedNumber number = TypedNumber.read(ordinal != null && ordinal.matches() ? ordinal.group(1) : text);
        if (number == null || (!number.unit().isEmpty() && !Quantities.isUnit(number.unit(), dimension))) {
            String symbol = Units.KILONEWTON_METRE.symbol(dimension);
            throw Diagnostic.of(
                            "{} is not a number{}.",
                            Refusal.quote(text),
                            number == null || symbol.isEmpty() ? "" : " in " + symbol + " or a unit of its kind")
                    .invalid();
        }
        double value = style.value(place, number, text, note);
        return number.unit().isEmpty() ? plain(value) : inOwnUnit(value, Quantities.size(number.unit(), dimension));
    }

    private double stored(Cell cell) {
        return cell.suffix().isEmpty() || dimension == Dimension.NONE
                ? plain(cell.number())
                : inOwnUnit(cell.number(), formatScales.computeIfAbsent(cell.suffix(), this::formatScale));
    }

    private double plain(double number) {
        plain = field.unit().isStated() ? Double.NaN : number;
        lastHadUnit = false;
        return number * scale;
    }

    private double inOwnUnit(double number, double size) {
        anyUnit = true;
        lastHadUnit = true;
        own = number;
        ownScale = size;
        return number * size;
    }

    private static double apart(double a, double b) {
        return Math.abs(Math.log(Math.abs(a / b)));
    }

    /** Formats get copied by accident, so one that gainsays the heading settles nothing. */
    private double formatScale(String suffix) {
        UnitLabel shown = UnitLabel.read(suffix, dimension);
        boolean known = shown != null && shown.isStated();
        if (shown != null
                && known
                && (!field.unit().isStated() || UnitLabel.agree(shown.scale(field.heading()), scale))) {
            return shown.scale(field.heading());
        }
        throw Diagnostic.of(
                        "the number format shows {}, {}. Format the cells as plain numbers, with the unit in the heading.",
                        Refusal.quote(suffix),
                        known ? "but the column is in " + unit : "which is not a known unit of this column")
                .invalid();
    }
}
