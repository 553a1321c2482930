package dev.bridgecable.internal.service;

import dev.bridgecable.internal.structure.GirderGrid;
import dev.bridgecable.internal.traffic.Influence;
import dev.bridgecable.internal.traffic.PlacedLoads;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Phrase;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.TrafficEnvelope;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The one {@link TrafficEnvelope.Peak}. An envelope keeps only values, so the loads are placed again when asked for. */
public final class PeakReading implements TrafficEnvelope.Peak {
    private final EnvelopeReading envelope;
    private final Subject subject;
    private final int sign;
    private final double value;
    private final double dead;

    /** Threads that race find equal values. */
    private volatile @Nullable PlacedLoads placed;

    PeakReading(EnvelopeReading envelope, Subject subject, int sign, double value, double dead) {
        this.envelope = envelope;
        this.subject = subject;
        this.sign = sign;
        this.value = value;
        this.dead = dead;
    }

    /** Returns 1 for a maximum and -1 for a minimum. */
    public int sign() {
        return sign;
    }

    public double dead() {
        return dead;
    }

    @Override
    public Subject measure() {
        return subject;
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public double total() {
        return dead + value;
    }

    /** Returns the loads as they are listed, so that they can be run as a load case. */
    public PlacedLoads placed() {
        if (placed == null) {
            envelope.place(List.of(this));
        }
        return Objects.requireNonNull(placed);
    }

    void keep(PlacedLoads found) {
        placed = new PlacedLoads(
                found.severity(),
                found.points().stream()
                        .map(point -> new PlacedLoads.Force(standing(point.x()), point.force(), point.y()))
                        .toList(),
                found.patches());
    }

    /** A load that stands beside a jump must stay there, though a long girder would take it to be on the node. */
    private double standing(double x) {
        GirderGrid grid = envelope.bridge().girder().grid();
        double first = grid.x(0);
        double last = grid.x(grid.beams());
        double off = x - grid.snapped(x);
        return Math.max(
                first,
                Math.min(last, Math.abs(off) > Influence.tolerance(first, last) ? grid.beside(x - off, off) : x));
    }

    @Override
    public Loads placement() {
        Loads loads = Loads.named(envelope.name() + ": " + label());
        for (PlacedLoads.Patch patch : placed().patches()) {
            loads = loads.withPatch(patch.from(), patch.to(), patch.load(), patch.y());
        }
        for (PlacedLoads.Force point : placed().points()) {
            loads = loads.withPoint(point.x(), point.force(), point.y());
        }
        return loads;
    }

    public Phrase label() {
        return Phrase.of(sign > 0 ? "greatest " : "least ", subject.phrase());
    }

    @Override
    public String toString() {
        return label() + ": " + Numbers.significant(value, 6)
                + (dead == 0 ? "" : ", in all " + Numbers.significant(total(), 6));
    }
}
