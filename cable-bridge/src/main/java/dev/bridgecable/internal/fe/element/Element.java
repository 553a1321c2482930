package dev.bridgecable.internal.fe.element;

/**
 * A member between two nodes. It keeps no state: any solve may evaluate it at any placement.
 *
 * <p>It works in the coordinates of a {@link Response}, from which a rigid translation has dropped out before it can cost
 * digits.
 */
public interface Element {
    /** The start of an element that stands on the ground. */
    int GROUND = -1;

    int start();

    int end();

    /** Returns the length against which a movement counts as large; infinite if none does. */
    double length();

    /** Returns whether it is a beam. */
    default boolean bends() {
        return false;
    }

    /** Returns whether its nodes' rotations matter to it. */
    default boolean turns() {
        return bends();
    }

    /** Adds the forces that the nodes exert on it, and their derivative by the nodes' movements. */
    void addResponse(Placement placement, Response into);

    /** Adds the part of that derivative that its forces give, which a buckling factor scales. */
    default void addGeometricStiffness(Placement placement, Response into) {}

    /** Adds its mass matrix times gravity, in all {@link Response#ABSOLUTE} coordinates. */
    default void addMass(Placement placement, Response into) {}

    /** Returns this element with its unstressed length {@code 1 + strain} times as long, at the same total weight. */
    default Element warmed(double strain) {
        return this;
    }

    /** Returns its image about y = 0, between other nodes. */
    Element mirrored(int start, int end);
}
