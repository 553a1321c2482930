package dev.bridgecable.parts;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The one given that fixes a main cable's finished shape.
 *
 * @param x that of the point, where the kind is {@code Z} [length]
 */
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

    /** Returns the index of the one span with a control. */
    public static int onlyOne(List<Span> spans) {
        int found = -1;
        for (int i = 0; i < spans.size(); i++) {
            if (spans.get(i).control().isPresent()) {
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
            throw Diagnostic.of(
                            "no span has a control. Give one span a sag, a sag_ratio, a point or a horizontal_force.")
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
