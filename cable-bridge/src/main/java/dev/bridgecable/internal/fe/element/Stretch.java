package dev.bridgecable.internal.fe.element;

import dev.bridgecable.model.Vector;

/**
 * The law {@code N = EA (l/L0 - 1)} of a straight member, written from its length in the model so that small strains
 * keep their digits.
 *
 * @param tension N at that length
 * @param stiffness {@code EA/L0}
 */
public record Stretch(double tension, double stiffness) {
    public static Stretch of(double axialStiffness, double length, double tension) {
        return new Stretch(tension, (axialStiffness + tension) / length);
    }

    /** Returns how much longer a chord has become. */
    static double growth(Vector chord, Vector apart, double lengthBefore, double lengthNow) {
        return apart.dot(apart.plus(2, chord)) / (lengthBefore + lengthNow);
    }

    /**
     * Returns the tension that the tangent should count. Warmth, or a linear step that swings the member, locks a force
     * into it that the next step frees, and on which it would seem to buckle. So the foretold one stands in.
     */
    static double counted(double tension, double foretold, double negligible, Response into) {
        into.estimated = Math.abs(foretold - tension) > negligible + 1e-3 * Math.abs(tension);
        return into.estimated ? foretold : tension;
    }

    Stretch warmed(double strain, double length) {
        double axialStiffness = stiffness * length - tension;
        return new Stretch((tension - axialStiffness * strain) / (1 + strain), stiffness / (1 + strain));
    }
}
