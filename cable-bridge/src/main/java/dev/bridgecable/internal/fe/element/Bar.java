package dev.bridgecable.internal.fe.element;

import static dev.bridgecable.internal.fe.element.Response.APART;

import dev.bridgecable.model.Vector;

/** A straight, weightless bar. It also takes compression. */
public record Bar(int start, int end, Vector chord, Stretch stretch) implements Element {
    @Override
    public double length() {
        return chord.length();
    }

    @Override
    public void addResponse(Placement placement, Response into) {
        Vector now = chord.plus(placement.apart());
        Vector along = now.direction();
        double tension = tension(placement);
        along.addTo(into.forces, APART, tension);
        into.addOuter(APART, APART, stretch.stiffness(), along, along);
        into.brace = stretch.stiffness();
        Vector expected = placement.expectedPull();
        double counted = expected == null
                ? tension
                : Stretch.counted(tension, expected.dot(along), 1e-12 * stretch.stiffness() * length(), into);
        into.addAcross(along, counted / now.length());
    }

    @Override
    public void addGeometricStiffness(Placement placement, Response into) {
        Vector now = chord.plus(placement.apart());
        into.addAcross(now.direction(), tension(placement) / now.length());
    }

    private double tension(Placement placement) {
        double now = chord.plus(placement.apart()).length();
        return stretch.tension() + stretch.stiffness() * Stretch.growth(chord, placement.apart(), length(), now);
    }

    @Override
    public Element warmed(double strain) {
        return new Bar(start, end, chord, stretch.warmed(strain, length()));
    }

    @Override
    public Element mirrored(int start, int end) {
        return new Bar(start, end, chord.mirrored(), stretch);
    }
}
