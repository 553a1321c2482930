package dev.bridgecable.internal.fe.element;

import static dev.bridgecable.internal.fe.element.Response.APART;

import dev.bridgecable.catenary.Catenary;
import dev.bridgecable.catenary.CatenaryElement;
import dev.bridgecable.catenary.CatenaryShape;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Vector;
import org.jspecify.annotations.Nullable;

/**
 * An elastic catenary, which carries its weight and goes slack.
 *
 * <p>A linear step that swings a cable also stretches it, and the force of that stretch would wreck the next step. So
 * while the force that the step foretold is far from the force of the shape, the cable answers with its tangent at the
 * foretold one. That is Newton's method with the cable's force as an unknown of its own.
 */
public record Cable(int start, int end, Vector chord, Catenary catenary) implements Element {

    /** Forces that agree to this share need no estimate. */
    private static final double AGREED = 0.02;

    /** A cable is taut when its tension is this many times its weight. */
    private static final double TAUT = 4;

    @Override
    public double length() {
        return catenary.unstressedLength();
    }

    public double weight() {
        return catenary.weight() * catenary.unstressedLength();
    }

    public Cable with(Catenary other) {
        return new Cable(start, end, chord, other);
    }

    @Override
    public void addResponse(Placement placement, Response into) {
        Vector now = chord.plus(placement.apart());
        CatenaryElement hung = hang(now);
        Vector pull = Vector.at(hung.endForces(), 3);
        Vector expected = believed(placement.expectedPull(), pull, now);
        Vector gap = Vector.ZERO;
        if (expected != null) {
            Vector reached = chordUnder(expected);
            hung = hang(reached);
            pull = expected;
            gap = now.minus(reached);
            into.estimated = true;
        }
        double[][] tangent = hung.tangent();
        for (int axis = 0; axis < 3; axis++) {
            Vector row = Vector.at(tangent[axis], 0);
            row.addTo(into.matrix, axis * into.size, 1);
            into.forces[APART + axis] += pull.get(axis) + row.dot(gap);
        }
        into.load = Vector.down(weight());
        into.blur = length();
        into.brace = catenary.axialStiffness() / length();
    }

    @Override
    public void addGeometricStiffness(Placement placement, Response into) {
        Vector now = chord.plus(placement.apart());
        CatenaryShape shape = hang(now).shape();
        into.addAcross(now.direction(), (shape.tensionStart() + shape.tensionEnd()) / (2 * now.length()));
    }

    @Override
    public void addMass(Placement placement, Response into) {
        into.addLumped(weight());
    }

    @Override
    public Cable warmed(double strain) {
        return with(catenary.warmed(strain, 1));
    }

    @Override
    public Element mirrored(int start, int end) {
        return new Cable(start, end, chord.mirrored(), catenary);
    }

    /**
     * Returns the force on the end at which to take the tangent, or null for the shape's own. Of a taut cable only the
     * foretold tension is believed, and the chord gives its direction. A cable that was foretold slack and yet is stretched restarts
     * half way between slack and that stretch, on a logarithmic scale.
     */
    private @Nullable Vector believed(@Nullable Vector foretold, Vector pull, Vector now) {
        if (foretold == null) {
            return null;
        }
        double tension = meanTension(foretold, now);
        double ofShape = meanTension(pull, now);
        boolean slack = tension <= weight();
        if (Math.abs(tension - ofShape) <= AGREED * pull.length()
                || (slack && (weight() <= 0 || ofShape <= TAUT * weight()))) {
            return null;
        }
        if (!slack && tension <= TAUT * weight()) {
            return foretold;
        }
        return now.direction()
                .times(slack ? Math.sqrt(weight() * ofShape) : tension)
                .minus(Vector.down(weight() / 2));
    }

    private CatenaryElement hang(Vector between) {
        return catenary.between(Point.ORIGIN, between.from(Point.ORIGIN));
    }

    private double meanTension(Vector pullAtEnd, Vector along) {
        return pullAtEnd.plus(Vector.down(weight() / 2)).dot(along) / along.length();
    }

    /** Returns the way from start to end under a force on the end. */
    public Vector chordUnder(Vector pullAtEnd) {
        double horizontal = pullAtEnd.with(2, 0).length();
        CatenaryShape shape = catenary.pulledBy(horizontal, pullAtEnd.z() - weight());
        return pullAtEnd.times(horizontal == 0 ? 0 : shape.span() / horizontal).with(2, shape.rise());
    }
}
