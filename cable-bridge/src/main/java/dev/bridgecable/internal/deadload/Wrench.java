package dev.bridgecable.internal.deadload;

import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Freedom;

/** A force, and a right-handed couple. */
public record Wrench(Vector force, Vector moment) {
    public static final Wrench ZERO = new Wrench(Vector.ZERO, Vector.ZERO);

    public static Wrench of(Vector force) {
        return new Wrench(force, Vector.ZERO);
    }

    /** Returns a unit force in a freedom that moves, or the couple of one on a lever in a freedom that turns. */
    static Wrench unit(Freedom freedom, double lever) {
        Vector axis = Vector.unit(freedom.axis());
        return freedom.turns() ? new Wrench(Vector.ZERO, axis.times(lever)) : of(axis);
    }

    public double in(Freedom freedom) {
        return (freedom.turns() ? moment : force).get(freedom.axis());
    }

    /** Returns this load as a node feels it, when it acts on the end of a rigid arm from that node. */
    public Wrench onArm(Vector arm) {
        return new Wrench(force, moment.plus(arm.cross(force)));
    }

    /** Returns {@code this + factor × other}. */
    public Wrench plus(double factor, Wrench other) {
        return new Wrench(force.plus(factor, other.force), moment.plus(factor, other.moment));
    }

    public Wrench times(double factor) {
        return ZERO.plus(factor, this);
    }

    /** Returns it turned about z [radians]. */
    public Wrench turned(double angle) {
        return new Wrench(force.turned(angle), moment.turned(angle));
    }
}
