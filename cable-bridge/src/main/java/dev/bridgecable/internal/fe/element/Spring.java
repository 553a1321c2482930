package dev.bridgecable.internal.fe.element;

import static dev.bridgecable.internal.fe.element.Response.APART;
import static dev.bridgecable.internal.fe.element.Response.END_TURN;
import static dev.bridgecable.internal.fe.element.Response.START_TURN;

import dev.bridgecable.model.Vector;

/**
 * A linear spring along or about a fixed direction, between two nodes at one place or from the ground.
 *
 * @param turns whether it resists a turn, with a moment
 * @param force what its end exerts on it before any movement
 */
public record Spring(int start, int end, Vector direction, boolean turns, double stiffness, double force)
        implements Element {
    @Override
    public double length() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public void addResponse(Placement placement, Response into) {
        if (turns) {
            double moment = force
                    + stiffness
                            * direction.dot(placement
                                    .end()
                                    .vector()
                                    .minus(placement.start().vector()));
            direction.addTo(into.forces, START_TURN, -moment);
            direction.addTo(into.forces, END_TURN, moment);
            into.addOuter(START_TURN, START_TURN, stiffness, direction, direction);
            into.addOuter(START_TURN, END_TURN, -stiffness, direction, direction);
            into.addOuter(END_TURN, END_TURN, stiffness, direction, direction);
        } else {
            direction.addTo(into.forces, APART, force + stiffness * direction.dot(placement.apart()));
            into.addOuter(APART, APART, stiffness, direction, direction);
        }
    }

    @Override
    public Element mirrored(int start, int end) {
        return new Spring(start, end, direction.mirrored().times(turns ? -1 : 1), turns, stiffness, force);
    }
}
