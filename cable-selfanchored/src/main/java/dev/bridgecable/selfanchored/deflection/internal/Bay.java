package dev.bridgecable.selfanchored.deflection.internal;

/**
 * One span as the equations see it.
 *
 * @param cableLeft the cable's height at the left end, if {@code cabled}
 * @param sag zero where the span is not suspended
 * @param camber zero where the span is not pressed
 * @param area zero where none was given or needed
 * @param pressed whether the span lies between the anchorages of a self-anchored cable
 */
public record Bay(
        double left,
        double right,
        double deckLeft,
        double deckRight,
        boolean cabled,
        double cableLeft,
        double cableRight,
        double sag,
        double camber,
        double modulus,
        double area,
        double inertia,
        boolean pressed) {

    public double length() {
        return right - left;
    }

    public boolean suspended() {
        return sag > 0;
    }

    public double bendingStiffness() {
        return modulus * inertia;
    }

    /** Returns κ: the upward load on the girder from a unit horizontal force [1/length]. */
    public double curvature() {
        return 8 * (sag + camber) / (length() * length());
    }

    /** Returns N/H: +1 for Melan's span, -1 for a bare strut, 0 where the cable's pull and the thrust cancel. */
    public int axialSign() {
        return (suspended() ? 1 : 0) - (pressed ? 1 : 0);
    }

    public double cableZ(double x) {
        return parabola(x, cableLeft, cableRight, -sag);
    }

    public double deckZ(double x) {
        return parabola(x, deckLeft, deckRight, camber);
    }

    /** Returns dz/dx of the cable at the left ({@code end = -1}) or right ({@code +1}) end. */
    public double cableSlope(int end) {
        return (cableRight - cableLeft + 4 * end * sag) / length();
    }

    public double deckSlope(int end) {
        return (deckRight - deckLeft - 4 * end * camber) / length();
    }

    /** Returns the least height of the cable above the girder's axis. */
    public double clearance() {
        double atLeft = cableLeft - deckLeft;
        double atRight = cableRight - deckRight;
        double share = Math.max(0, Math.min(1, 0.5 - (atRight - atLeft) / (8 * (sag + camber))));
        double x = left + share * length();
        return cableZ(x) - deckZ(x);
    }

    private double parabola(double x, double atLeft, double atRight, double rise) {
        double share = (x - left) / length();
        return atLeft + share * (atRight - atLeft) + 4 * rise * share * (1 - share);
    }
}
