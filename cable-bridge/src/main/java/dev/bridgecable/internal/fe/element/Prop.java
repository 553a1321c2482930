package dev.bridgecable.internal.fe.element;

import static dev.bridgecable.internal.fe.element.Response.APART;

import dev.bridgecable.model.Vector;

/**
 * A support at its node's level in the model, which only pushes up. It is a spring, to be given so stiff that its give is
 * lost in the results; Newton's method then lifts and seats it as an active-set method would.
 */
public record Prop(int end, double stiffness) implements Element {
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
        into.brace = 1e-4 * stiffness;
        double gap = placement.apart().z();
        if (gap <= 0) {
            Vector.Z.addTo(into.forces, APART, stiffness * gap);
            into.addOuter(APART, APART, stiffness, Vector.Z, Vector.Z);
        }
    }

    @Override
    public Element mirrored(int start, int end) {
        return new Prop(end, stiffness);
    }
}
