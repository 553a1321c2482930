package dev.bridgecable.drawing;

import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Units;

/** What an axis measures. */
record Axis(String quantity, Dimension dimension, Kind kind) {
    enum Kind {
        LINEAR,
        COUNT,
        LOGARITHMIC,
        DOWNWARD
    }

    static Axis of(String quantity, Dimension dimension) {
        return new Axis(quantity, dimension, Kind.LINEAR);
    }

    Axis as(Kind other) {
        return new Axis(quantity, dimension, other);
    }

    /** Returns the coordinate that is linear on the page: the value as shown, or its logarithm. */
    double coordinate(double value, Units units) {
        double shown = units.shown(value, dimension);
        return kind == Kind.LOGARITHMIC ? Math.log10(Math.max(0, shown)) : shown;
    }

    String heading(Units units) {
        String symbol = units.symbol(dimension);
        return symbol.isEmpty() ? quantity : quantity + " (" + symbol + ")";
    }

    /** Returns a value with its name and unit, for hovering. */
    String reading(double value, Units units) {
        String number = Numbers.significant(units.shown(value, dimension), kind == Kind.LOGARITHMIC ? 3 : 7);
        return (quantity + " = " + number + " " + units.symbol(dimension)).strip();
    }
}
