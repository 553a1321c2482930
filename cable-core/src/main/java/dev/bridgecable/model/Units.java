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

/** How numbers are labelled for a reader. The mechanics take any consistent units and never convert. */
public enum Units {
    /** The caller's own units: only angles get a symbol. */
    UNSTATED,
    /** A model in kN, m, kN/m², °C and s, as files are read. Stresses are shown in MPa. */
    KILONEWTON_METRE,
    /** A model in those same units, shown in kip, ft and ksi. Areas are shown in in², and temperatures stay in °C. */
    KILONEWTON_METRE_AS_US;

    private static final double FOOT = 0.3048;
    private static final double SQUARE_INCH = 0.0254 * 0.0254;
    private static final double KIP = 4.4482216152605;

    /** A unit, with its size in the model's; for an angle, in degrees. */
    private record Unit(String symbol, double size) {}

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
        return switch (dimension) {
            case NONE -> new Unit("", 1);
            case LENGTH -> either("m", "ft", FOOT);
            case AREA -> either("m²", "in²", SQUARE_INCH);
            case INERTIA -> either("m⁴", "ft⁴", FOOT * FOOT * FOOT * FOOT);
            case FORCE -> either("kN", "kip", KIP);
            case FORCE_PER_LENGTH -> either("kN/m", "kip/ft", KIP / FOOT);
            case MOMENT -> either("kN·m", "kip·ft", KIP * FOOT);
            case STRESS -> this == KILONEWTON_METRE ? new Unit("MPa", 1000) : new Unit("ksi", KIP / SQUARE_INCH);
            case ANGLE -> new Unit("deg", 1);
            case ANGLE_PER_FORCE -> either("deg/kN", "deg/kip", 1 / KIP);
            case TEMPERATURE -> new Unit("°C", 1);
            case PER_TEMPERATURE -> new Unit("1/°C", 1);
            case FREQUENCY -> new Unit("Hz", 1);
            case BENDING_STIFFNESS -> either("kN·m²", "kip·ft²", KIP * FOOT * FOOT);
            case LENGTH_PER_TEMPERATURE -> either("m/°C", "ft/°C", FOOT);
            case LENGTH_PER_FORCE -> either("m/kN", "ft/kip", FOOT / KIP);
        };
    }

    private Unit either(String metric, String us, double usSize) {
        return this == KILONEWTON_METRE ? new Unit(metric, 1) : new Unit(us, usSize);
    }
}
