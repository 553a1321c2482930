package dev.bridgecable.internal.fe.element;

import dev.bridgecable.model.Vector;

/** A finite rotation, as a unit quaternion: the cosine of half its angle, and its axis times the sine. */
public record Rotation(double cosine, Vector sine) {
    public static final Rotation NONE = new Rotation(1, Vector.ZERO);

    /** Returns the right-handed turn about a vector by its length [rad]. */
    public static Rotation of(Vector turn) {
        double angle = turn.length();
        return angle == 0 ? NONE : new Rotation(Math.cos(angle / 2), turn.times(Math.sin(angle / 2) / angle));
    }

    /** Returns this rotation followed by another about the fixed axes. */
    public Rotation then(Rotation next) {
        return new Rotation(
                next.cosine * cosine - next.sine.dot(sine),
                next.sine.cross(sine).plus(next.cosine, sine).plus(cosine, next.sine));
    }

    /** Returns how far a lever's tip moves. A small turn keeps its digits, which the turned lever would lose. */
    public Vector sweep(Vector lever) {
        Vector across = sine.cross(lever).times(2);
        return sine.cross(across).plus(cosine, across);
    }

    public Vector turn(Vector lever) {
        return lever.plus(sweep(lever));
    }

    /** Returns the axis times the angle [rad], from 0 to 2π. */
    public Vector vector() {
        double size = sine.length();
        return size == 0 ? Vector.ZERO : sine.times(2 * Math.atan2(size, cosine) / size);
    }
}
