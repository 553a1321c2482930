package dev.bridgecable.parts;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.model.Require;

/**
 * What a bridge's cables are checked against.
 *
 * @param cable the least safety factor of a main cable or a stay that has a strength
 * @param hanger the same of a hanger
 * @param erection that of any of them, in a stage of erection
 * @param friction the coefficient between a cable and its saddle
 */
public record Safety(double cable, double hanger, double erection, double friction) {
    /** Unless the user sets others. */
    public static final Safety USUAL = new Safety(2.5, 3, 2, 0.15);

    /** Refuses a value that is not positive. */
    public Safety {
        Require.positive("cable", cable, NONE);
        Require.positive("hanger", hanger, NONE);
        Require.positive("erection", erection, NONE);
        Require.positive("friction", friction, NONE);
    }

    /** Returns that which holds in a stage. */
    public Safety inErection() {
        return new Safety(erection, erection, erection, friction);
    }
}
