package dev.bridgecable.internal.service;

import dev.bridgecable.internal.Review;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Member;
import dev.bridgecable.internal.fe.element.Spring;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.report.StateDrawings;
import dev.bridgecable.internal.report.StateTables;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.table.Tables;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Displacement;
import dev.bridgecable.model.Drawing;
import dev.bridgecable.model.Table;
import dev.bridgecable.structure.Freedom;
import dev.bridgecable.structure.LoadedState;
import dev.bridgecable.structure.Loads;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The one {@link LoadedState}. It reads the members that its solution's mesh has, so it serves a stage too. */
public final class StateReading implements LoadedState {
    private final Framework.Finished finished;
    private final BridgeMesh bridge;
    private final Solution solution;
    private final Loads loads;

    public StateReading(Framework.Finished finished, Solution solution, Loads loads) {
        this.finished = finished;
        bridge = finished.bridge().with(solution.mesh());
        this.solution = solution;
        this.loads = loads;
    }

    public static StateReading of(LoadedState state) {
        return (StateReading) state;
    }

    public Framework.Finished finished() {
        return finished;
    }

    public BridgeMesh bridge() {
        return bridge;
    }

    public Solution solution() {
        return solution;
    }

    @Override
    public Loads loads() {
        return loads;
    }

    @Override
    public List<GirderStation> stations() {
        return bridge.findGirder().stream()
                .<GirderStation>flatMap(girder -> girder.stations().stream()
                        .filter(place -> girder.reaches(solution.mesh(), place))
                        .map(place -> Readings.StationReading.of(solution, girder, place)))
                .toList();
    }

    @Override
    public OptionalDouble maxMoment() {
        return moments().max();
    }

    @Override
    public OptionalDouble minMoment() {
        return moments().min();
    }

    private DoubleStream moments() {
        return bridge.findGirder().stream().flatMapToDouble(girder -> GirderMoments.candidates(solution, girder));
    }

    @Override
    public List<LoadedBearing> bearings() {
        return bridge.findGirder().stream()
                .<LoadedBearing>flatMap(girder -> girder.layout().seats().stream()
                        .filter(seat -> girder.reaches(solution.mesh(), girder.place(seat.node())))
                        .map(seat -> Readings.BearingReading.of(solution, seat, girder.node(seat))))
                .toList();
    }

    @Override
    public List<LoadedTower> towers() {
        return bridge.towers().stream()
                .<LoadedTower>map(tower -> Readings.TowerReading.of(solution, tower))
                .toList();
    }

    @Override
    public List<LoadedSpan> spans() {
        return bridge.spans().stream()
                .filter(span -> solution.mesh().has(span.segments().get(0)))
                .<LoadedSpan>map(span -> Readings.SpanReading.of(solution, bridge, span))
                .toList();
    }

    @Override
    public List<LoadedRope> stays() {
        return Readings.RopeReading.of(solution, bridge, bridge.stays());
    }

    @Override
    public List<LoadedSaddle> saddles() {
        return IntStream.range(1, bridge.spans().size())
                .filter(support -> solution.mesh()
                        .has(bridge.spans().get(support).segments().get(0)))
                .<LoadedSaddle>mapToObj(support -> Readings.SaddleReading.of(solution, bridge, support, false))
                .toList();
    }

    @Override
    public Displacement displacement(String node) {
        return solution.displacement(bridge.named().node(node));
    }

    @Override
    public double reaction(String node, Freedom freedom) {
        int number = bridge.named().node(node);
        Dof dof = BridgeMesh.dof(freedom);
        if (solution.mesh().isHeld(number, dof)) {
            return solution.reaction(number, dof);
        }
        List<Member> members = solution.mesh().members();
        int axis = Dof.MOVES.indexOf(dof);
        return IntStream.range(0, axis < 0 ? 0 : members.size())
                .filter(member -> members.get(member).element() instanceof Spring spring && spring.end() == number)
                .mapToDouble(member -> -solution.pullAtEnd(member).get(axis))
                .sum();
    }

    @Override
    public double tension(String member) {
        return cuts(member)
                .mapToDouble(cut -> cut.force().dot(cut.along()))
                .reduce((a, b) -> Math.abs(b) > Math.abs(a) ? b : a)
                .orElseGet(() -> Readings.maxTension(
                        solution, bridge.named().member(member).get(0)));
    }

    @Override
    public double moment(String member) {
        return cuts(member)
                .mapToDouble(cut -> cut.moment().cross(cut.along()).length())
                .max()
                .orElse(0);
    }

    /** Returns both ends of each of a beam's elements; nothing for a cable. */
    private Stream<Readings.Cut> cuts(String member) {
        return bridge.named().member(member).stream()
                .filter(part -> solution.mesh().members().get(part).element().bends())
                .flatMap(part ->
                        Stream.of(Readings.Cut.of(solution, part, true), Readings.Cut.of(solution, part, false)));
    }

    @Override
    public Closure closure() {
        return solution.closure();
    }

    @Override
    public List<Diagnostic> warnings() {
        Review all = Review.of(StateWarnings.notes(bridge));
        all.addAll(new StateWarnings(this).all());
        return all.closed();
    }

    @Override
    public List<Table> tables() {
        return StateTables.of("load_case", List.of(this));
    }

    @Override
    public List<Drawing> drawings() {
        return StateDrawings.of(List.of(this));
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }
}
