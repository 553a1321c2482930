package dev.bridgecable.internal.service;

import dev.bridgecable.internal.Numbers;
import dev.bridgecable.internal.Phrase;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.structure.GirderGrid;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.internal.traffic.Influence;
import dev.bridgecable.internal.traffic.PlacedLoads;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.TrafficEnvelope;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The one {@link TrafficEnvelope.Peak}. An envelope keeps only values, so the loads are placed again when asked for. */
public final class PeakReading implements TrafficEnvelope.Peak {
    /** The one {@link TrafficEnvelope.SolvedPeak}. */
    public record InFull(PeakReading linear, OptionalDouble nonlinear, List<Diagnostic> warnings)
            implements TrafficEnvelope.SolvedPeak {
        @Override
        public String toString() {
            return linear
                    + (nonlinear.isPresent() ? ", and in full " + Numbers.significant(nonlinear.getAsDouble(), 6) : "");
        }
    }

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

    public double y() {
        return envelope.y();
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
        PlacedLoads known = placed;
        if (known == null) {
            PlacedLoads found = envelope.place(subject, sign);
            known = new PlacedLoads(
                    found.severity(),
                    found.points().stream()
                            .map(point -> new PlacedLoads.Force(standing(point.x()), point.force()))
                            .toList(),
                    found.patches());
            placed = known;
        }
        return known;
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
            loads = loads.withPatch(patch.from(), patch.to(), patch.load(), y());
        }
        for (PlacedLoads.Force point : placed().points()) {
            loads = loads.withPoint(point.x(), point.force(), y());
        }
        return loads;
    }

    /** Solves the placement of a station's moment or dz. */
    InFull inFull(Framework.Finished finished) {
        try {
            // With a user's members, the girder has moved before any traffic comes.
            double change = read(
                            LoadCases.solve(finished, placement()).solution(),
                            finished.bridge().girder())
                    - read(finished.solution(), finished.bridge().girder());
            return new InFull(this, OptionalDouble.of(change), List.of());
        } catch (NoSolutionException e) {
            return unsolved(e.diagnostic());
        } catch (InvalidInputException e) {
            return unsolved(e.diagnostic());
        }
    }

    private double read(Solution solution, GirderMesh girder) {
        Readings.StationReading station =
                Readings.StationReading.of(solution, girder, girder.grid().placeAt(subject.x()));
        return subject.kind() == Subject.Kind.MOMENT
                ? station.moment()
                : station.displacement().dz();
    }

    private InFull unsolved(Diagnostic cause) {
        Problem problem = Problem.of(
                "the placement for the {} could not be solved in full, so do not rely on this envelope: {}",
                label(),
                cause);
        return new InFull(this, OptionalDouble.empty(), List.of(problem.about("loads")));
    }

    public Phrase label() {
        return Phrase.of(sign > 0 ? "greatest " : "least ", subject.phrase());
    }

    @Override
    public String toString() {
        return label() + ": " + Numbers.significant(value, 6);
    }
}
