package dev.bridgecable.model;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;

import java.io.Serializable;

/** A number with its dimension, as an argument of a {@link Diagnostic}: the reader's units are added later. */
public record Amount(double value, Dimension dimension) implements Serializable {
    public static Amount length(double value) {
        return new Amount(value, LENGTH);
    }

    public static Amount force(double value) {
        return new Amount(value, FORCE);
    }

    String text(Units units) {
        String symbol = units.symbol(dimension);
        // Nine digits tell two chainages a millimetre apart.
        String number = Numbers.significant(units.shown(value, dimension), dimension == Dimension.LENGTH ? 9 : 6);
        return symbol.isEmpty() ? number : number + " " + symbol;
    }
}
