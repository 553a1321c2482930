package dev.bridgecable.internal.service;

import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.internal.deadload.GirderSeat;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.solve.Gauge;
import dev.bridgecable.internal.fe.solve.Reciprocity;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.service.Probe.Direct;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.GirderGrid;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.internal.traffic.EffectKind;
import dev.bridgecable.model.Vector;
import java.util.ArrayList;
import java.util.List;

/** Linearises what {@link Totals} reads, about the finished state. For one thread. */
final class Probes {
    private final Framework.Finished finished;
    private final BridgeMesh bridge;
    private final Solution solution;
    private final Reciprocity reading;

    Probes(Framework.Finished finished, Reciprocity reading) {
        this.finished = finished;
        bridge = finished.bridge();
        solution = finished.solution();
        this.reading = reading;
    }

    Probe of(Subject subject) {
        return switch (subject.kind()) {
            case MOMENT -> section(subject).moment();
            case SHEAR -> section(subject).shear();
            case DEFLECTION -> section(subject).deflection(1);
            case DZ -> section(subject).deflection(-1);
            case DX -> section(subject).movement(subject.kind(), Vector.X, Vector.ZERO);
            case PITCH -> section(subject).movement(subject.kind(), Vector.ZERO, Vector.Y);
            case TWIST -> section(subject).movement(subject.kind(), Vector.ZERO, Vector.X);
            case REACTION -> reaction(subject, 1, 0);
            case SINGLE_REACTION -> reaction(subject, 0.5, Subjects.leverOfPair(bridge, subject));
            case TOWER_DX ->
                new Probe(
                        reading.node(Subjects.tower(bridge, subject).top(), Vector.X, Vector.ZERO),
                        EffectKind.MOVEMENT);
            case BASE_MOMENT ->
                force(reading.momentAtStart(
                        Subjects.tower(bridge, subject).beams().get(0), Vector.Y));
            case BOTH_CABLES ->
                force(Subjects.bothCables(bridge).stream()
                        .map(segment -> reading.pull(segment, Vector.X))
                        .reduce(Gauge.NONE, Gauge::plus));
            case HORIZONTAL_FORCE -> force(reading.pull(Subjects.member(bridge, subject), Vector.X));
            case SEGMENT, HANGER, STAY, ADDED_CABLE -> tension(subject);
            case SLIP -> slip(Readings.Wrap.of(solution, bridge, subject.number(), subject.otherSide()));
        };
    }

    private static Probe force(Gauge gauge) {
        return new Probe(gauge, EffectKind.OTHER);
    }

    private SectionProbes section(Subject subject) {
        return new SectionProbes(finished, reading, subject.x(), subject.otherSide());
    }

    /** Reads a share of a bearing's upward force, plus a multiple of its moment about x. */
    private Probe reaction(Subject subject, double share, double lever) {
        GirderMesh girder = bridge.girder();
        List<GirderSeat> seats = girder.layout().seats();
        GirderSeat seat = Subjects.seat(bridge, subject);
        int node = girder.node(seat);
        if (!seat.joined() && !bridge.mesh().isHeld(node, Dof.Z)) {
            return force(Gauge.NONE);
        }
        GirderGrid grid = girder.grid();
        int place = girder.place(seat.node());
        List<Direct> direct = new ArrayList<>();
        if (place > 0) {
            direct.add(new Direct(place - 1, grid.x(place), 0, share));
        }
        if (place < grid.beams()) {
            direct.add(new Direct(place, grid.x(place), 0, -share));
        }
        boolean inner = seats.indexOf(seat) > 0 && seats.indexOf(seat) < seats.size() - 1;
        Gauge upward = reading.reaction(node, Dof.Z).times(share);
        return new Probe(
                lever == 0
                        ? upward
                        : upward.plus(reading.reaction(node, Dof.TWIST).times(lever)),
                direct,
                new Probe.Twisted(place, lever),
                inner ? EffectKind.INNER_REACTION : EffectKind.SHEAR);
    }

    private Probe tension(Subject cable) {
        int member = Subjects.member(bridge, cable);
        Vector pull = solution.pullAtEnd(member);
        boolean eitherEnd = cable.kind() == Subject.Kind.SEGMENT || cable.kind() == Subject.Kind.ADDED_CABLE;
        if (eitherEnd && solution.pullAtStart(member).length() > pull.length()) {
            pull = solution.pullAtStart(member);
        }
        return force(pull.size() == 0 ? Gauge.NONE : reading.pull(member, pull.direction()));
    }

    /** {@code Δ(r/θ) = (ΔT1/T1 - ΔT2/T2 - Δθ r/θ)/θ}, where θ closes as either tension turns toward the other. */
    private Probe slip(Readings.Wrap wrap) {
        Vector left = wrap.left();
        Vector right = wrap.right();
        double needed = wrap.frictionNeeded();
        Vector byLeft =
                left.direction().plus(needed, left.cross(right).cross(left).direction());
        Vector byRight = right.direction()
                .times(-1)
                .plus(needed, right.cross(left).cross(right).direction());
        return force(reading.pull(wrap.arriving(), byLeft.over(left.length()))
                .plus(reading.pull(wrap.leaving(), byRight.over(right.length())))
                .times(1 / Readings.angle(left, right)));
    }
}
