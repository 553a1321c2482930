package dev.bridgecable.catenary;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.internal.Piece;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Point;
import dev.bridgecable.report.Tables;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cable in equilibrium in its vertical plane, with its start at the origin. Immutable. Signs are those of
 * {@link Catenary}. Only the forces are stored: all else is computed when asked for.
 */
public final class CatenaryShape {
    private final Catenary cable;
    private final double span;
    private final double rise;
    private final double horizontal;
    private final double verticalStart;

    CatenaryShape(Catenary cable, double span, double rise, double horizontal, double verticalStart) {
        this.cable = cable;
        this.span = span;
        this.rise = rise;
        this.horizontal = horizontal;
        this.verticalStart = verticalStart;
    }

    /** Returns the cable that hangs so. */
    public Catenary cable() {
        return cable;
    }

    /** Returns the distance between the ends in plan [length]. */
    public double span() {
        return span;
    }

    /** Returns the end's height above the start [length]. */
    public double rise() {
        return rise;
    }

    /** Returns H [force], zero or more. */
    public double horizontalForce() {
        return horizontal;
    }

    /** Returns V0 [force], positive where the cable climbs from its start. */
    public double verticalForceStart() {
        return verticalStart;
    }

    /** Returns V1 [force], positive where the cable climbs to its end. */
    public double verticalForceEnd() {
        return verticalStart + cable.weight() * cable.unstressedLength();
    }

    /** Returns the tension at the start [force]. */
    public double tensionStart() {
        return tension(verticalStart);
    }

    /** Returns the tension at the end [force]. */
    public double tensionEnd() {
        return tension(verticalForceEnd());
    }

    /** Returns the tension [force] at an unstressed distance from the start, from 0 to L0. */
    public double tensionAt(double unstressedDistance) {
        return tension(verticalStart + cable.weight() * onCable(unstressedDistance));
    }

    /**
     * Returns the point at an unstressed distance from the start, from 0 to L0; its y is 0. A slack, weightless cable
     * has no definite shape, and its points are given on the chord.
     */
    public Point pointAt(double unstressedDistance) {
        double share = onCable(unstressedDistance) / cable.unstressedLength();
        if (share == 0 || cable.weight() == 0) {
            return new Point(share * span, 0, share * rise);
        }
        Piece piece = cable.piece(horizontal, verticalStart, unstressedDistance);
        return new Point(piece.span(), 0, piece.rise);
    }

    /** Returns the stretch, {@code ∫T ds0/EA} [length]. */
    public double elongation() {
        return isLimp() ? 0 : piece().tensionIntegral() / cable.axialStiffness();
    }

    /** Returns the length along the curve [length]. */
    public double stressedLength() {
        return cable.unstressedLength() + elongation();
    }

    /**
     * Returns the largest vertical distance from the chord [length], never negative. It lies where the cable is parallel
     * to the chord. For a vertical cable it is how far a fold hangs past the nearer end.
     */
    public double sag() {
        if (cable.weight() == 0) {
            return 0;
        }
        if (horizontal == 0) {
            double fold = Math.min(Math.abs(verticalStart), Math.abs(verticalForceEnd()));
            return verticalStart * verticalForceEnd() >= 0
                    ? 0
                    : fold / Math.abs(cable.weight()) * (1 + fold / (2 * cable.axialStiffness()));
        }
        return sagFromApex(horizontal * rise / span);
    }

    /**
     * The start's height above the tangent at the apex: {@code (T (cosh k - 1) + V (sinh k - k))/w} and the stretch's
     * share, where T and V are the apex's and {@code k = w g} is the turn from there to the start.
     */
    private double sagFromApex(double apexVertical) {
        double weight = cable.weight();
        double length = meanVerticalOverApex() / weight - cable.unstressedLength() / 2;
        double k = weight * cable.piece(horizontal, apexVertical, length).turn;
        return Math.abs(hanging(apexVertical, k) / weight + weight * length * length / (2 * cable.axialStiffness()));
    }

    /** For a large k the two terms cancel on a steep cable, so they are regrouped by {@code e^k} and {@code e^-k}. */
    private double hanging(double vertical, double k) {
        double tension = tension(vertical);
        if (Math.abs(k) <= 1) {
            double half = Math.sinh(k / 2);
            return 2 * tension * half * half + vertical * k * Hyperbolic.sinhExcess(k * k);
        }
        double large = tension + Math.abs(vertical);
        double along = vertical < 0 ? -k : k;
        return (large * (Math.expm1(along) - along) + horizontal * horizontal / large * (Math.expm1(-along) + along))
                / 2;
    }

    /** {@code (V0 + V1)/2 - H h/l}, from {@code 1 - tanh(u)/u}: on a taut cable the two forces share most digits. */
    private double meanVerticalOverApex() {
        Piece piece = piece();
        double u = Math.abs(cable.weight()) * piece.turn / 2;
        double excess = piece.turn * (u <= 1 ? Hyperbolic.coshExcess(u * u) / Math.cosh(u) : 1 - Math.tanh(u) / u);
        return rise * excess / (piece.reach * (piece.reach - excess));
    }

    /** Returns how far the forces miss the end [length], and the change of force that would close that gap [force]. */
    public Closure closure() {
        if (isLimp()) {
            return new Closure(0, 0);
        }
        Piece piece = piece();
        double outward = span - piece.span();
        double upward = rise - piece.rise;
        Stiffness k = Stiffness.of(this);
        double force = k == null
                ? 0
                : Math.hypot(k.along() * outward + k.coupled() * upward, k.coupled() * outward + k.vertical() * upward);
        return new Closure(force, Math.hypot(outward, upward));
    }

    /** Slack and weightless: no force anywhere. */
    boolean isLimp() {
        return horizontal == 0 && verticalStart == 0 && cable.weight() == 0;
    }

    /** Whether its chord is its length but for rounding, so that a weightless one is a bar whichever way that falls. */
    boolean isJustStraight() {
        return Math.abs(Math.hypot(span, rise) / cable.unstressedLength() - 1) < 1e-15
                && cable.axialStiffness() < Double.POSITIVE_INFINITY;
    }

    Piece piece() {
        return cable.piece(horizontal, verticalStart, cable.unstressedLength());
    }

    private double tension(double vertical) {
        return Math.sqrt(horizontal * horizontal + vertical * vertical);
    }

    private double onCable(double distance) {
        if (!(distance >= 0 && distance <= cable.unstressedLength())) {
            throw Diagnostic.of(
                            "a distance of {} is off the cable. Give one from 0 to its unstressed length, {}.",
                            Amount.length(distance),
                            Amount.length(cable.unstressedLength()))
                    .about("unstressed_distance", distance)
                    .invalid();
        }
        return distance;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CatenaryShape that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    private List<Object> values() {
        return List.of(cable, span, rise, horizontal, verticalStart);
    }

    @Override
    public String toString() {
        return Tables.of("catenary", "Catenary", List.of(this))
                .number("unstressed_length", LENGTH, shape -> shape.cable.unstressedLength())
                .number("sag", LENGTH, CatenaryShape::sag)
                .number("horizontal_force", FORCE, CatenaryShape::horizontalForce)
                .digits(8)
                .number("vertical_force_start", FORCE, CatenaryShape::verticalForceStart)
                .digits(8)
                .number("vertical_force_end", FORCE, CatenaryShape::verticalForceEnd)
                .digits(8)
                .build()
                .toString();
    }
}
