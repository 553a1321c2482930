package dev.bridgecable.tools.internal.table;

import dev.bridgecable.internal.Problem;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Units;
import dev.bridgecable.tools.internal.input.Quantities;
import dev.bridgecable.tools.internal.input.Refusal;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the cells of one column as numbers in the library's units. */
final class CellValues {
    private static final Set<String> DITTOS =
            Set.of("\"", "''", "”", "“", "″", "〃", "同上", "ditto", "Ditto", "do.", "-do-");
    /** Hundreds of feet, then feet. In metres a station may be 20, 100 or 1,000 long. */
    private static final Pattern STATION = Pattern.compile("(?i)(?:sta\\.? ?)?(\\d{1,5}+)\\+(\\d\\d(?:\\.\\d++)?)");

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
    private boolean toldOfMixture;

    /** Takes the field's place in its layout. */
    CellValues(Layout.Field field, int place, NumberStyle style) {
        this.field = field;
        this.place = place;
        this.style = style;
        dimension = field.column().dimension();
    }

    boolean statesUnits() {
        return anyUnit || field.unit().isStated();
    }

    /**
     * Returns NaN for an empty cell.
     *
     * @throws InvalidInputException without a place
     */
    double read(Cell cell, Consumer<String> note, Consumer<String> warn) {
        if (DITTOS.contains(cell.text()) && !Double.isNaN(above)) {
            return above;
        }
        above = Double.NaN;
        if (cell.isVoid()) {
            return Double.NaN;
        }
        if (cell.fault() != null) {
            throw Problem.of("{} {}", Refusal.quote(cell.text()), cell.fault()).invalid();
        }
        double value = cell.isStoredNumber() ? stored(cell, warn) : typed(cell.text(), note);
        if (!Double.isFinite(value)) {
            throw Problem.of("{} is too large.", Refusal.quote(cell.text())).invalid();
        }
        if (cell.doubt() != null) {
            warn.accept(Refusal.quote(cell.text()) + " " + cell.doubt());
        }
        // 285 t beside 290 was meant in t throughout. 4.1 MN beside 4200 was not.
        if (!toldOfMixture && apart(plain, own) < apart(plain * field.scale(), own * ownScale) / 2) {
            toldOfMixture = true;
            warn.accept("some cells have a unit, and others of like size have none. Those are read in "
                    + field.unitName() + ". Put the unit in the heading.");
        }
        above = value;
        return value;
    }

    private double typed(String text, Consumer<String> note) {
        if (text.indexOf('+') > 0
                && dimension == Dimension.LENGTH
                && UnitLabel.agree(field.scale(), Quantities.size("ft", dimension))) {
            Matcher station = STATION.matcher(text);
            if (station.matches()) {
                return plain(Double.parseDouble(station.group(1) + station.group(2)));
            }
        }
        TypedNumber number = TypedNumber.read(text);
        if (number == null || (!number.unit().isEmpty() && !Quantities.isUnit(number.unit(), dimension))) {
            String symbol = Units.KILONEWTON_METRE.symbol(dimension);
            throw Problem.of(
                            "{} is not a number{}.",
                            Refusal.quote(text),
                            number == null || symbol.isEmpty() ? "" : " in " + symbol + " or a unit of its kind")
                    .invalid();
        }
        double value = style.value(place, number, text, note);
        return number.unit().isEmpty() ? plain(value) : inOwnUnit(value, Quantities.size(number.unit(), dimension));
    }

    private double stored(Cell cell, Consumer<String> warn) {
        double scale = cell.suffix().isEmpty() || dimension == Dimension.NONE
                ? Double.NaN
                : formatScales.computeIfAbsent(cell.suffix(), suffix -> formatScale(suffix, warn));
        return Double.isNaN(scale) ? plain(cell.number()) : inOwnUnit(cell.number(), scale);
    }

    private double plain(double number) {
        plain = field.unit().isStated() ? Double.NaN : number;
        return number * field.scale();
    }

    private double inOwnUnit(double number, double scale) {
        anyUnit = true;
        own = number;
        ownScale = scale;
        return number * scale;
    }

    private static double apart(double a, double b) {
        return Math.abs(Math.log(Math.abs(a / b)));
    }

    /** Returns NaN for what is no unit. Formats get copied by accident, so a clash with the heading is told. */
    private double formatScale(String suffix, Consumer<String> warn) {
        UnitLabel unit = UnitLabel.read(suffix, dimension);
        String shows = "the number format shows " + Refusal.quote(suffix);
        if (unit == null || !unit.isStated()) {
            warn.accept(shows + ", which is not a unit of this column. It is read in " + field.unitName() + ".");
            return Double.NaN;
        }
        double scale = unit.scale(field.heading());
        if (field.unit().isStated() && !UnitLabel.agree(scale, field.scale())) {
            warn.accept(shows + ", but the column is in " + field.unit() + ". The format's unit is read. Keep one.");
        }
        return scale;
    }
}
