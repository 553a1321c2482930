package dev.bridgecable.internal.service;

import dev.bridgecable.internal.fe.element.Beam;
import dev.bridgecable.internal.fe.solve.Gauge;
import dev.bridgecable.internal.fe.solve.Reciprocity;
import dev.bridgecable.internal.service.Probe.Direct;
import dev.bridgecable.internal.service.Readings.Cut;
import dev.bridgecable.internal.structure.GirderGrid;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.internal.traffic.EffectKind;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Vector;
import java.util.Comparator;
import java.util.List;

/**
 * Linearises the results at one section of the girder. Between a beam's ends a force is theirs in proportion, plus what
 * the beam's compression makes of its bending there.
 */
final class SectionProbes {
    private final Reciprocity reading;
    private final GirderMesh girder;
    private final int index;
    private final int member;
    private final Beam beam;
    private final Cut start;
    private final Cut end;
    private final double x;

    /** The section's place in its beam, from 0 to 1. */
    private final double share;

    SectionProbes(Framework.Finished finished, Reciprocity reading, double at, boolean left) {
        this.reading = reading;
        girder = finished.bridge().girder();
        GirderGrid grid = girder.grid();
        if (!grid.covers(at)) {
            throw girder.layout().off("the section", at).about("x", at).invalid();
        }
        GirderGrid.Cut cut = grid.cut(at, left);
        x = grid.snapped(at);
        index = cut.beam();
        share = cut.share();
        member = girder.member(index);
        beam = finished.bridge().beam(member);
        start = Cut.of(finished.solution(), member, true);
        end = Cut.of(finished.solution(), member, false);
    }

    Probe moment() {
        Vector side = start.side();
        Gauge ends = between(
                reading.momentAtStart(member, side).plus(turning(start, side, start.moment())),
                reading.momentAtEnd(member, side).plus(turning(end, side, end.moment())));
        return new Probe(
                ends.times(-1).plus(sag().times(compression())),
                List.of(new Direct(index, x, 1, -1)),
                EffectKind.GIRDER_MOMENT);
    }

    Probe shear() {
        Vector up = start.up();
        Gauge ends = reading.pull(member, up)
                .plus(between(turning(start, up, start.force()), turning(end, up, end.force())));
        Gauge bent = offChord(start).plus(offChord(end)).times(-3 * share * (1 - share));
        return new Probe(
                ends.times(-1).plus(bent.times(compression())),
                List.of(new Direct(index, x, 0, -up.z())),
                EffectKind.SHEAR);
    }

    /** Returns the movement down ({@code sign = 1}) or up ({@code -1}). */
    Probe deflection(int sign) {
        double rigidity = beam.law().bending() * beam.length() * start.along().x();
        return new Probe(
                between(down(start), down(end)).plus(sag()).times(sign),
                isInside() ? List.of(new Direct(index, x, 3, sign / (6 * rigidity))) : List.of(),
                EffectKind.MOVEMENT);
    }

    /** Returns a station's movement along one vector, or its turn about the other. */
    Probe movement(Subject.Kind kind, Vector along, Vector about) {
        if (isInside()) {
            double nearest = girder.stationsX().stream()
                    .min(Comparator.comparingDouble(station -> Math.abs(station - x)))
                    .orElseThrow();
            throw Diagnostic.of(
                            "{} is given at the stations alone. The nearest is at x = {}.",
                            kind.key(),
                            Double.toString(nearest))
                    .about("x", x)
                    .invalid();
        }
        return new Probe(reading.node((share == 0 ? start : end).node(), along, about), EffectKind.MOVEMENT);
    }

    private boolean isInside() {
        return share > 0 && share < 1;
    }

    private Gauge between(Gauge atStart, Gauge atEnd) {
        return atStart.times(1 - share).plus(atEnd.times(share));
    }

    /** Reads how the dead load's force or moment comes to act along an axis that turns with the section. */
    private Gauge turning(Cut cut, Vector axis, Vector dead) {
        return reading.node(cut.node(), Vector.ZERO, axis.cross(dead));
    }

    private Gauge down(Cut cut) {
        return reading.node(cut.node(), Vector.down(1), Vector.ZERO);
    }

    /** Reads how much more an end pitches than the chord. */
    private Gauge offChord(Cut cut) {
        Vector across = start.up().times(1 / beam.length());
        return reading.node(cut.node(), Vector.ZERO, start.side())
                .plus(reading.node(end.node(), across, Vector.ZERO))
                .plus(reading.node(start.node(), across.times(-1), Vector.ZERO));
    }

    /** Reads how far the section sinks below the chord. */
    private Gauge sag() {
        return between(offChord(start), offChord(end).times(-1))
                .times(share * (1 - share) * beam.chord().x());
    }

    private double compression() {
        return -start.force().plus(end.force()).dot(start.along()) / 2;
    }
}
