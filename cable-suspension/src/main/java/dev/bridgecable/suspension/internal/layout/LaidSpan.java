package dev.bridgecable.suspension.internal.layout;

import dev.bridgecable.internal.deadload.HangerLayout;
import dev.bridgecable.internal.span.HangerLoads;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One span between its finished IPs. Positions within a span are measured from its left IP.
 *
 * @param spatial whether any part of the whole cable leaves the plane of its first anchor
 */
public record LaidSpan(int index, Support left, Support right, Section section, HangerLayout hangers, boolean spatial) {
    public double run() {
        return right.x() - left.x();
    }

    public double across() {
        return right.y() - left.y();
    }

    public double rise() {
        return right.z() - left.z();
    }

    public double chord() {
        return Math.sqrt(run() * run() + across() * across() + rise() * rise());
    }

    public double footY(int hanger) {
        return hangers.deckY[hanger] - left.y();
    }

    /** Returns whether its hangers pull it across. */
    public boolean leans() {
        return spatial && IntStream.range(0, hangers.count()).anyMatch(i -> across() != 0 || footY(i) != 0);
    }

    /** Returns a position within the span in the bridge's coordinates. */
    public Point point(double x, double y, double z) {
        return new Point(left.x() + x, left.y() + y, left.z() + z);
    }

    public Place place() {
        return Place.span(index);
    }

    public LaidSpan with(HangerLayout others) {
        return new LaidSpan(index, left, right, section, others, spatial);
    }

    /** Returns the hangers' loads for a march in this span's own coordinates. */
    public HangerLoads hangerLoads() {
        double[] footY = new double[hangers.count()];
        double[] footZ = new double[hangers.deckZ.length];
        Arrays.setAll(footY, this::footY);
        Arrays.setAll(footZ, i -> hangers.deckZ[i] - left.z());
        return new HangerLoads(hangers.pull, hangers.clampWeight, footY, footZ, hangers.sections);
    }
}
