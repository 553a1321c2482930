package dev.bridgecable.tools.internal.table;

import dev.bridgecable.internal.Problem;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Units;
import dev.bridgecable.tools.internal.input.Quantities;
import dev.bridgecable.tools.internal.input.Refusal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Reads the cells of one column as numbers in the library's units. */
final class CellValues {
    private final Layout.Field field;
    private final int place;
    private final Dimension dimension;
    private final NumberStyle style;
    private final Map<String, Double> formatScales = new HashMap<>();
    private boolean anyUnit;
    private boolean anyFormatUnit;
    private boolean anyPlain;
    private boolean toldOfMixture;

    /** Takes the field's place in its layout. */
    CellValues(Layout.Field field, int place, NumberStyle style) {
        this.field = field;
        this.place = place;
        this.style = style;
        dimension = field.column().dimension();
    }

    boolean statesUnits() {
        return anyUnit || anyFormatUnit || field.unit().isStated();
    }

    /**
     * Returns NaN for an empty cell.
     *
     * @throws InvalidInputException without a place
     */
    double read(Cell cell, Consumer<String> note, Consumer<String> warn) {
        if (cell.isEmpty()) {
            return Double.NaN;
        }
        if (cell.fault() != null) {
            throw Problem.of("{} {}", Refusal.quote(cell.text()), cell.fault()).invalid();
        }
        double value = cell.isStoredNumber() ? cell.number() * scale(cell, warn) : typed(cell.text(), note);
        if (!Double.isFinite(value)) {
            throw Problem.of("{} is too large.", Refusal.quote(cell.text())).invalid();
        }
        if (cell.doubt() != null) {
            warn.accept(Refusal.quote(cell.text()) + " " + cell.doubt());
        }
        if (anyPlain && anyFormatUnit && !toldOfMixture) {
            toldOfMixture = true;
            warn.accept("some cells show a unit by their number format, and others none. Those are read in "
                    + field.unitName() + ". Put the unit in the heading.");
        }
        return value;
    }

    private double typed(String text, Consumer<String> note) {
        TypedNumber number = TypedNumber.read(text);
        if (number == null || (!number.unit().isEmpty() && !Quantities.isUnit(number.unit(), dimension))) {
            String symbol = Units.KILONEWTON_METRE.symbol(dimension);
            throw Problem.of(
                            "{} is not a number{}.",
                            Refusal.quote(text),
                            number == null || symbol.isEmpty() ? "" : " in " + symbol + " or a unit of its kind")
                    .invalid();
        }
        anyUnit |= !number.unit().isEmpty();
        anyPlain |= number.unit().isEmpty() && !field.unit().isStated();
        return style.value(place, number, text, note)
                * (number.unit().isEmpty() ? field.scale() : Quantities.size(number.unit(), dimension));
    }

    /** A unit that the number format shows counts like a typed one. Formats get copied by accident, so a clash is told. */
    private double scale(Cell cell, Consumer<String> warn) {
        if (cell.suffix().isEmpty() || dimension == Dimension.NONE) {
            anyPlain |= !field.unit().isStated();
            return field.scale();
        }
        return formatScales.computeIfAbsent(cell.suffix(), suffix -> {
            UnitLabel unit = UnitLabel.read(suffix, dimension);
            String shows = "the number format shows " + Refusal.quote(suffix);
            if (unit == null || !unit.isStated()) {
                warn.accept(shows + ", which is not a unit of this column. It is read in " + field.unitName() + ".");
                return field.scale();
            }
            double scale = unit.scale(field.heading());
            anyUnit = true;
            anyFormatUnit |= !UnitLabel.agree(scale, field.scale());
            if (field.unit().isStated() && !UnitLabel.agree(scale, field.scale())) {
                warn.accept(
                        shows + ", but the column is in " + field.unit() + ". The format's unit is read. Keep one.");
            }
            return scale;
        });
    }
}
