package dev.bridgecable.suspension.internal.layout;

import dev.bridgecable.internal.deadload.HangerLayout;
import dev.bridgecable.internal.span.HangerLoads;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;

/** One span between its finished IPs. Positions within a span are measured from its left IP. */
public record LaidSpan(int index, Support left, Support right, Section section, HangerLayout hangers) {
    public double run() {
        return right.x() - left.x();
    }

    public double rise() {
        return right.z() - left.z();
    }

    public double chord() {
        return Math.sqrt(run() * run() + rise() * rise());
    }

    /** Returns a position within the span in the bridge's coordinates. */
    public Point point(double x, double z) {
        return new Point(left.x() + x, left.y(), left.z() + z);
    }

    public Place place() {
        return Place.span(index);
    }

    /** Returns the hangers' loads for a march in this span's own coordinates. */
    public HangerLoads hangerLoads() {
        double[] footZ = new double[hangers.deckZ.length];
        for (int i = 0; i < footZ.length; i++) {
            footZ[i] = hangers.deckZ[i] - left.z();
        }
        return new HangerLoads(hangers.pull, hangers.clampWeight, new double[footZ.length], footZ, hangers.sections);
    }
}
