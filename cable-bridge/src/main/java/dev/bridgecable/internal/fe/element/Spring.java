package dev.bridgecable.internal.fe.element;

import static dev.bridgecable.internal.fe.element.Response.APART;

import dev.bridgecable.model.Vector;

/** A linear spring to the ground along a fixed direction, with this force before any movement. */
public record Spring(int end, Vector direction, double stiffness, double force) implements Element {
    @Override
    public int start() {
        return GROUND;
    }

    @Override
    public double length() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public void addResponse(Placement placement, Response into) {
        direction.addTo(into.forces, APART, force + stiffness * direction.dot(placement.apart()));
        into.addOuter(APART, APART, stiffness, direction, direction);
    }

    @Override
    public Element mirrored(int start, int end) {
        return new Spring(end, direction.mirrored(), stiffness, force);
    }
}
