package dev.bridgecable.internal.fe;

import dev.bridgecable.model.Vector;
import java.util.List;
import java.util.Locale;

/** A way in which a node moves. Rotations and moments are right-handed about x, y and z. */
public enum Dof {
    X(0),
    Y(1),
    Z(2),
    TWIST(3),
    PITCH(4),
    PLAN(5),

    /** Along the slide that carries the node, as a saddle on its tower. */
    SLIDE(6);

    public static final int COUNT = 7;
    public static final List<Dof> ALL = List.of(values());

    /** The three along the axes, and the three about them. */
    public static final List<Dof> MOVES = List.of(X, Y, Z);

    public static final List<Dof> TURNS = List.of(TWIST, PITCH, PLAN);

    private final int index;

    Dof(int index) {
        this.index = index;
    }

    /** Returns the place of a node's freedom in an array over all nodes. */
    public int of(int node) {
        return COUNT * node + index;
    }

    /** Returns the axis along or about which it moves. */
    public Vector axis() {
        return Vector.unit(index % 3);
    }

    public boolean leavesPlane() {
        return this == Y || this == TWIST || this == PLAN;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
