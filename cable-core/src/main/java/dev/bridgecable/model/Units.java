package dev.bridgecable.model;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.FREQUENCY;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;
import static dev.bridgecable.model.Dimension.NONE;
import static dev.bridgecable.model.Dimension.STRESS;
import static dev.bridgecable.model.Dimension.TEMPERATURE;

/**
 * A model's units of force and length. The mechanics take any consistent units and never convert: these label numbers
 * for a reader, and give gravity and the codes' traffic their sizes.
 */
public enum Units {
    /** The caller's own units: only angles get a symbol. */
    UNSTATED("", 1, "", 1),
    /** kN and m, with moduli in kN/m², as files are read. Stresses are shown in MPa. */
    KILONEWTON_METRE("kN", 1, "m", 1),
    /** A model in those same units, shown in kip, ft and ksi. Areas are shown in in², and temperatures stay in °C. */
    KILONEWTON_METRE_AS_US("kip", 1, "ft", 1),
    /** N and m, with moduli in Pa. */
    NEWTON_METRE("N", 1000, "m", 1),
    /** N and mm, with moduli in MPa. */
    NEWTON_MILLIMETRE("N", 1000, "mm", 1000),
    /** kip and ft, with moduli in kip/ft². */
    KIP_FOOT("kip", 1 / Units.KIP, "ft", 1 / Units.FOOT),
    /** kip and in, with moduli in ksi. */
    KIP_INCH("kip", 1 / Units.KIP, "in", 1 / Units.INCH);

    /** Standard gravity [m/s²]. */
    public static final double GRAVITY = 9.80665;

    private static final double INCH = 0.0254;
    private static final double FOOT = 0.3048;
    private static final double KIP = 4.4482216152605;

    private final String force;
    private final double kilonewton;
    private final String length;
    private final double metre;

    /** A unit, with its size in the model's; for an angle, in degrees. */
    private record Unit(String symbol, double size) {}

    Units(String force, double kilonewton, String length, double metre) {
        this.force = force;
        this.kilonewton = kilonewton;
        this.length = length;
        this.metre = metre;
    }

    /** Returns one kN in the model's unit of force; 1 if that is not stated. */
    public double kilonewton() {
        return kilonewton;
    }

    /** Returns one m in the model's unit of length; 1 if that is not stated. */
    public double metre() {
        return metre;
    }

    /** Returns the symbol in which a dimension is shown, or an empty text. */
    public String symbol(Dimension dimension) {
        return unit(dimension).symbol;
    }

    /** Returns a value of the library in the unit of {@link #symbol}. */
    public double shown(double value, Dimension dimension) {
        boolean turn = dimension == Dimension.ANGLE || dimension == Dimension.ANGLE_PER_FORCE;
        return (turn ? Math.toDegrees(value) : value) / unit(dimension).size;
    }

    private Unit unit(Dimension dimension) {
        if (this == UNSTATED && dimension != Dimension.ANGLE) {
            return new Unit(dimension == Dimension.ANGLE_PER_FORCE ? "deg/force" : "", 1);
        }
        boolean us = this == KILONEWTON_METRE_AS_US;
        double f = us ? KIP : 1;
        double l = us ? FOOT : 1;
        return switch (dimension) {
            case NONE -> new Unit("", 1);
            case LENGTH -> new Unit(length, l);
            case AREA -> us ? new Unit("in²", INCH * INCH) : new Unit(length + "²", 1);
            case INERTIA -> new Unit(length + "⁴", l * l * l * l);
            case FORCE -> new Unit(force, f);
            case FORCE_PER_LENGTH -> new Unit(force + "/" + length, f / l);
            case MOMENT -> new Unit(force + "·" + length, f * l);
            case STRESS ->
                force.equals("kip")
                        ? new Unit("ksi", KIP * kilonewton / (INCH * metre * INCH * metre))
                        : new Unit("MPa", 1000 * kilonewton / (metre * metre));
            case ANGLE -> new Unit("deg", 1);
            case ANGLE_PER_FORCE -> new Unit("deg/" + force, 1 / f);
            case TEMPERATURE -> new Unit("°C", 1);
            case PER_TEMPERATURE -> new Unit("1/°C", 1);
            case FREQUENCY -> new Unit("Hz", 1);
            case BENDING_STIFFNESS -> new Unit(force + "·" + length + "²", f * l * l);
            case LENGTH_PER_TEMPERATURE -> new Unit(length + "/°C", l);
            case LENGTH_PER_FORCE -> new Unit(length + "/" + force, l / f);
        };
    }
}
