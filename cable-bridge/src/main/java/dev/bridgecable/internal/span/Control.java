package dev.bridgecable.internal.span;

import static dev.bridgecable.model.Dimension.FORCE;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Require;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The one given that fixes a bridge's finished shape. */
public record Control(Kind kind, double value, double x) {
    /** Named as in model files. */
    public enum Kind {
        SAG,
        SAG_RATIO,
        Z,
        HORIZONTAL_FORCE
    }

    /**
     * A point that the cable must pass, measured from the span's left support.
     *
     * @param depth its vertical distance below the chord, positive
     */
    public record Target(double x, double z, double depth) {}

    public static Control sag(double sag) {
        return new Control(Kind.SAG, Require.finite("sag", sag), 0);
    }

    public static Control sagRatio(double ratio) {
        return new Control(Kind.SAG_RATIO, Require.finite("sag_ratio", ratio), 0);
    }

    public static Control point(double x, double z) {
        return new Control(Kind.Z, Require.finite("z", z), Require.finite("x", x));
    }

    public static Control horizontalForce(double force) {
        return new Control(Kind.HORIZONTAL_FORCE, Require.positive("horizontal_force", force, FORCE), 0);
    }

    /** Returns a control's value, if there is one and it is of a kind. */
    public static OptionalDouble valueOf(@Nullable Control control, Kind kind) {
        return control != null && control.kind == kind ? OptionalDouble.of(control.value) : OptionalDouble.empty();
    }

    /** Returns a control's point, if it is one. */
    public static Optional<Point> pointOf(@Nullable Control control) {
        return control != null && control.kind == Kind.Z
                ? Optional.of(new Point(control.x, 0, control.value))
                : Optional.empty();
    }

    /** Returns the index of the one span with a control, given each span's. */
    public static int onlyOne(List<Optional<Control>> controls) {
        int found = -1;
        for (int i = 0; i < controls.size(); i++) {
            if (controls.get(i).isPresent()) {
                if (found >= 0) {
                    throw Diagnostic.of(
                                    "span {} already has the control, which fixes the whole cable. Remove one.",
                                    found + 1)
                            .about("control")
                            .at(Place.span(i))
                            .invalid();
                }
                found = i;
            }
        }
        if (found < 0) {
            throw Diagnostic.of("no span has a control. Give one span a sag, a sag_ratio, a point or a horizontal_force.")
                    .about("control")
                    .at(Place.key("spans"))
                    .invalid();
        }
        return found;
    }

    /** Returns the point to pass, or null if the force is given; refuses a point off the span or not below its chord. */
    public @Nullable Target target(Point left, Point right, int span) {
        if (kind == Kind.HORIZONTAL_FORCE) {
            return null;
        }
        double length = right.x() - left.x();
        double at = kind == Kind.Z ? x - left.x() : length / 2;
        Place place = Place.span(span).then("control");
        if (!(at > 0 && at < length)) {
            throw Diagnostic.of(
                            "the control at x = {} is outside its span. Put it between {} and {}.",
                            Amount.length(x),
                            Amount.length(left.x()),
                            Amount.length(right.x()))
                    .about("x", x)
                    .at(place)
                    .invalid();
        }
        double chord = (right.z() - left.z()) * at / length;
        double depth = kind == Kind.Z ? chord - (value - left.z()) : kind == Kind.SAG ? value : value * length;
        if (!(depth > 0)) {
            throw Diagnostic.of(
                            "the control, at z = {}, is on or above the chord, which passes z = {} there."
                                    + " A cable hangs below its chord: lower the control.",
                            Amount.length(left.z() + chord - depth),
                            Amount.length(left.z() + chord))
                    .about(kind.name().toLowerCase(Locale.ROOT), value)
                    .at(place)
                    .invalid();
        }
        return new Target(at, chord - depth, depth);
    }
}
