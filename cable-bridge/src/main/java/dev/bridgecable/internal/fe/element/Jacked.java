package dev.bridgecable.internal.fe.element;

import static dev.bridgecable.internal.fe.element.Response.APART;

import dev.bridgecable.catenary.Catenary;
import dev.bridgecable.catenary.CatenaryFit;
import dev.bridgecable.catenary.CatenaryShape;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Vector;

/**
 * A catenary on a jack: the tension at one end is given, and its length is whatever gives that. Its tangent is a string's,
 * which leaves out only the weight of what the jack pays out.
 *
 * @param rope gives the stiffness and weight; its length is not used
 * @param atEnd whether the jack is at its end, and not at its start
 */
public record Jacked(int start, int end, Vector chord, Catenary rope, double tension, boolean atEnd)
        implements Element {

    @Override
    public double length() {
        return chord.length();
    }

    /** Returns the least tension that any length gives at the jack, where the ends are this far apart. */
    public double leastTension(Vector between) {
        return atEnd ? fit(between).leastTensionEnd() : fit(between).leastTensionStart();
    }

    /** Returns the catenary that has the jack's tension, or the least that there is, between such ends. */
    public CatenaryShape fitted(Vector between) {
        try {
            return pulled(between, tension);
        } catch (NoSolutionException tooLittle) {
            // An iterate may pass through such a place. The caller judges the last one.
            return pulled(between, 1.0001 * leastTension(between));
        }
    }

    @Override
    public void addResponse(Placement placement, Response into) {
        Vector now = chord.plus(placement.apart());
        CatenaryShape shape = fitted(now);
        Catenary cable = shape.cable();
        double perPlan = shape.span() > 0 ? shape.horizontalForce() / shape.span() : tension / now.length();
        now.times(perPlan).with(2, shape.verticalForceEnd()).addTo(into.forces, APART, 1);
        into.load = Vector.down(cable.weight() * cable.unstressedLength());
        into.addAcross(now.direction(), tension / now.length());
        into.blur = length();
        into.brace = rope.axialStiffness() / length();
    }

    @Override
    public Jacked warmed(double strain) {
        return new Jacked(start, end, chord, rope.warmed(strain, 1), tension, atEnd);
    }

    @Override
    public Element mirrored(int start, int end) {
        return new Jacked(start, end, chord.mirrored(), rope, tension, atEnd);
    }

    private CatenaryShape pulled(Vector between, double force) {
        return atEnd ? fit(between).byTensionEnd(force) : fit(between).byTensionStart(force);
    }

    private CatenaryFit fit(Vector between) {
        // A plumb hanger leans by rounding alone, which a search over the horizontal force cannot resolve.
        double plan = between.with(2, 0).length();
        return CatenaryFit.of(rope.axialStiffness(), rope.weight(), plan > 1e-9 * length() ? plan : 0, between.z());
    }
}
