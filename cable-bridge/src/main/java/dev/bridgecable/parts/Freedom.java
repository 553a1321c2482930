package dev.bridgecable.parts;

import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Require;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** One of the six ways in which a point can move, and a support may hold it. */
public enum Freedom {
    /** Along the bridge. */
    X,
    /** Across it. */
    Y,
    /** Up. */
    Z,
    /** The rotation about x. */
    TWIST,
    /** The rotation about y. */
    PITCH,
    /** The rotation about z. */
    PLAN;

    /** Returns whether it is a rotation. */
    public boolean turns() {
        return compareTo(TWIST) >= 0;
    }

    /** Returns 0, 1 or 2 for a movement along, or a rotation about, x, y or z. */
    public int axis() {
        return switch (this) {
            case X, TWIST -> 0;
            case Y, PITCH -> 1;
            case Z, PLAN -> 2;
        };
    }

    /** Returns some springs, with one in this freedom. */
    Map<Freedom, Double> added(Map<Freedom, Double> springs, double stiffness) {
        Map<Freedom, Double> more = new TreeMap<>(springs);
        more.put(this, stiffness);
        return more;
    }

    /** Returns a copy in order, or refuses a stiffness that is not positive. */
    static Map<Freedom, Double> springs(Map<Freedom, Double> given) {
        given.forEach((freedom, stiffness) -> Require.positive(
                freedom.name().toLowerCase(Locale.ROOT),
                stiffness,
                freedom.turns() ? Dimension.MOMENT : Dimension.FORCE_PER_LENGTH));
        return Collections.unmodifiableMap(new TreeMap<>(given));
    }
}
