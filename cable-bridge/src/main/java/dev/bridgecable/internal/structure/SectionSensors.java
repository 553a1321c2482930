package dev.bridgecable.internal.structure;

import dev.bridgecable.internal.fe.element.Beam;
import dev.bridgecable.internal.fe.solve.Gauge;
import dev.bridgecable.internal.fe.solve.Reciprocity;
import dev.bridgecable.internal.structure.Probe.Direct;
import dev.bridgecable.internal.structure.Probe.Twisted;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Vector;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** The sensors at one section of the girder. Between a beam's ends a force is theirs in proportion, plus what the beam's compression makes of its bending there. */
public final class SectionSensors {
    private final Sensors sensors;
    private final GirderMesh girder;
    private final int index;
    private final int member;
    private final Beam beam;
    private final double x;
    private final boolean left;
    /** The section's place in its beam, from 0 to 1. */
    private final double share;

    SectionSensors(Sensors sensors, double at, boolean left) {
        this.sensors = sensors;
        this.left = left;
        girder = sensors.bridge().girder();
        if (!girder.grid().covers(at)) {
            throw girder.off("the section", at).about("x", at).invalid();
        }
        GirderGrid.Cut cut = girder.grid().cut(at, left);
        x = girder.grid().snapped(at);
        index = cut.beam();
        share = cut.share();
        member = girder.member(index);
        beam = sensors.bridge().beam(member);
    }

    public Sensor moment() {
        return inside(
                        BeamInterior.MOMENT,
                        ends(cut -> Vector.ZERO, cut -> cut.side().times(-1)),
                        reading -> sag(reading).times(compression(cut(true), cut(false))))
                .with(List.of(new Direct(index, x, 1, -1)), List.of());
    }

    public Sensor shear() {
        return inside(
                        BeamInterior.SHEAR,
                        ends(cut -> cut.up().times(-1), cut -> Vector.ZERO),
                        reading -> offChord(reading, true)
                                .plus(offChord(reading, false))
                                .times(-3 * share * (1 - share) * compression(cut(true), cut(false))))
                .with(List.of(new Direct(index, x, 0, -beam.up().z())), List.of());
    }

    public Sensor dz() {
        Sensor ends = between(atStart -> sensors.moved(atStart ? beam.start() : beam.end(), Vector.Z, Vector.ZERO));
        return inside(BeamInterior.DZ, ends, reading -> sag(reading).times(-1))
                .with(
                        isInside()
                                ? List.of(new Direct(
                                        index, x, 3, -1 / (6 * beam.law().bending() * run())))
                                : List.of(),
                        List.of());
    }

    public Sensor compression() {
        return atStation("compression", ends(cut -> cut.along().times(-1), cut -> Vector.ZERO))
                .with(List.of(new Direct(index, x, 0, -beam.chord().direction().z())), List.of());
    }

    public Sensor lateralMoment() {
        return atStation("lateral_moment", ends(cut -> Vector.ZERO, Cut::up)).with(List.of(), twisted(beam.up()));
    }

    public Sensor torque() {
        return atStation("torque", ends(cut -> Vector.ZERO, Cut::along))
                .with(List.of(), twisted(beam.chord().direction()));
    }

    /** Returns a station's movement along one of its level axes, or its turn about another. */
    public Sensor movement(String key, Vector along, Vector about) {
        double heading = girder.headingAt(x);
        return atStation(
                key,
                sensors.moved(share == 0 ? beam.start() : beam.end(), along.turned(heading), about.turned(heading)));
    }

    /** A load off the axis has its torque about the level tangent. */
    private List<Twisted> twisted(Vector axis) {
        double part = axis.dot(Vector.X.turned(girder.headingAt(x)));
        return List.of(new Twisted(index, share == 0, share == 0 ? -part : part));
    }

    private Sensor atStation(String key, Sensor sensor) {
        if (isInside()) {
            double nearest = girder.stationsX().stream()
                    .min(Comparator.comparingDouble(station -> Math.abs(station - x)))
                    .orElseThrow();
            throw Diagnostic.of(
                            "{} is given at the stations alone. The nearest is at x = {}.",
                            key,
                            Double.toString(nearest))
                    .about("x", x)
                    .invalid();
        }
        return sensor;
    }

    private Sensor inside(BeamInterior.Along result, Sensor ends, Function<Reciprocity, Gauge> bending) {
        return !isInside()
                ? ends
                : Sensor.of(
                        solution -> result.at(new BeamInterior(sensors.finished(), solution, member), share, left),
                        reading -> ends.probe().apply(reading).gauge().plus(bending.apply(reading)));
    }

    private boolean isInside() {
        return share > 0 && share < 1;
    }

    private Sensor ends(Function<Cut, Vector> along, Function<Cut, Vector> about) {
        return between(atStart -> sensors.end(member, atStart, along, about));
    }

    private Sensor between(Function<Boolean, Sensor> end) {
        return isInside()
                ? end.apply(true).times(1 - share).plus(end.apply(false).times(share))
                : end.apply(share == 0);
    }

    private Cut cut(boolean atStart) {
        return Cut.of(sensors.finished().solution(), member, atStart);
    }

    /** Reads how much more an end pitches than the chord. */
    private Gauge offChord(Reciprocity reading, boolean atStart) {
        Vector across = beam.up().times(1 / beam.length());
        return reading.node(atStart ? beam.start() : beam.end(), Vector.ZERO, beam.side())
                .plus(reading.node(beam.end(), across, Vector.ZERO))
                .plus(reading.node(beam.start(), across.times(-1), Vector.ZERO));
    }

    /** Reads how far the section sinks below the chord. */
    private Gauge sag(Reciprocity reading) {
        return offChord(reading, true)
                .times(1 - share)
                .plus(offChord(reading, false).times(-share))
                .times(share * (1 - share) * run());
    }

    private double run() {
        return beam.chord().with(2, 0).length();
    }

    private static double compression(Cut start, Cut end) {
        return -start.force().plus(end.force()).dot(start.along()) / 2;
    }
}
