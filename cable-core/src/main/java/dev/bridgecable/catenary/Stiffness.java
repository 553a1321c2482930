package dev.bridgecable.catenary;

import dev.bridgecable.internal.Piece;
import org.jspecify.annotations.Nullable;

/** How a cable's end force changes as its end moves: in its own plane, and across it. */
record Stiffness(double along, double coupled, double vertical, double across) {
    /** Inverts the flexibility; {@code H/l} holds across. Null if the cable is so stiff and straight that it has none. */
    static @Nullable Stiffness of(CatenaryShape shape) {
        if (shape.isLimp()) {
            return shape.isJustStraight() ? bar(shape) : new Stiffness(0, 0, 0, 0);
        }
        if (shape.cable().weight() == 0) {
            return bar(shape);
        }
        Piece piece = shape.piece().differentiate();
        double across = 1 / piece.reach;
        if (shape.horizontalForce() == 0) {
            return piece.riseByVertical > 0 ? new Stiffness(across, 0, 1 / piece.riseByVertical, across) : null;
        }
        double along = piece.reach - piece.bending;
        double coupled = shape.horizontalForce() * piece.coupling;
        double determinant = along * piece.riseByVertical - coupled * coupled;
        return determinant > 0
                ? new Stiffness(piece.riseByVertical / determinant, -coupled / determinant, along / determinant, across)
                : null;
    }

    /** {@code EA/L0} along the chord and {@code T/chord} across it. The flexibility of a bar with no tension has no digits left. */
    private static @Nullable Stiffness bar(CatenaryShape shape) {
        if (shape.cable().axialStiffness() == Double.POSITIVE_INFINITY) {
            return null;
        }
        double chord = Math.hypot(shape.span(), shape.rise());
        double across = shape.tensionStart() / chord;
        double more = shape.cable().axialStiffness() / shape.cable().unstressedLength() - across;
        double cos = shape.span() / chord;
        double sin = shape.rise() / chord;
        return new Stiffness(across + more * cos * cos, more * cos * sin, across + more * sin * sin, across);
    }
}
