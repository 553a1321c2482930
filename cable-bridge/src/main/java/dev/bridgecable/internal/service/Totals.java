package dev.bridgecable.internal.service;

import dev.bridgecable.internal.deadload.GirderSeat;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.GirderGrid;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.parts.Freedom;

/** Reads a {@link Subject} from a solution of a bridge's mesh. {@link Probes} linearises the same readings. */
record Totals(Framework.Finished finished, Solution solution) {
    static Totals dead(Framework.Finished finished) {
        return new Totals(finished, finished.solution());
    }

    double of(Subject subject) {
        BridgeMesh bridge = finished.bridge();
        return switch (subject.kind()) {
            case MOMENT -> onGirder(subject, BeamInterior.MOMENT);
            case SHEAR -> onGirder(subject, BeamInterior.SHEAR);
            case DZ -> onGirder(subject, BeamInterior.DZ);
            case DEFLECTION -> -onGirder(subject, BeamInterior.DZ);
            case DX -> station(subject).displacement().dx();
            case PITCH -> station(subject).pitch();
            case TWIST -> station(subject).twist();
            case REACTION -> bearing(subject).reaction();
            case SINGLE_REACTION -> {
                Readings.BearingReading pair = bearing(subject);
                yield pair.reaction() / 2
                        + Subjects.leverOfPair(bridge, subject)
                                * pair.reaction(Freedom.TWIST).orElse(0);
            }
            case TOWER_DX -> tower(subject).top().dx();
            case BASE_MOMENT -> tower(subject).baseMoment();
            case BOTH_CABLES ->
                Subjects.bothCables(bridge).stream()
                        .mapToDouble(segment -> solution.pullAtStart(segment).x())
                        .sum();
            case HORIZONTAL_FORCE ->
                solution.pullAtStart(Subjects.member(bridge, subject)).x();
            case HANGER, STAY ->
                solution.pullAtEnd(Subjects.member(bridge, subject)).length();
            case SEGMENT, ADDED_CABLE -> Readings.maxTension(solution, Subjects.member(bridge, subject));
            case SLIP ->
                Readings.Wrap.of(solution, bridge, subject.number(), subject.otherSide())
                        .frictionNeeded();
        };
    }

    private double onGirder(Subject subject, BeamInterior.Along result) {
        GirderMesh girder = finished.bridge().girder();
        GirderGrid.Cut cut = girder.grid().cut(subject.x(), subject.otherSide());
        return result.at(
                new BeamInterior(finished, solution, girder.member(cut.beam())), cut.share(), subject.otherSide());
    }

    private Readings.StationReading station(Subject subject) {
        GirderMesh girder = finished.bridge().girder();
        return Readings.StationReading.of(solution, girder, girder.grid().placeAt(subject.x()));
    }

    private Readings.BearingReading bearing(Subject subject) {
        GirderSeat seat = Subjects.seat(finished.bridge(), subject);
        return Readings.BearingReading.of(
                solution, seat, finished.bridge().girder().node(seat));
    }

    private Readings.TowerReading tower(Subject subject) {
        return Readings.TowerReading.of(solution, Subjects.tower(finished.bridge(), subject));
    }
}
