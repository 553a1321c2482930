package dev.bridgecable.internal.service;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Member;
import dev.bridgecable.internal.fe.element.Spring;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.report.StateDrawings;
import dev.bridgecable.internal.report.StateTables;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Displacement;
import dev.bridgecable.model.Review;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.structure.LoadedState;
import dev.bridgecable.structure.Loads;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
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
        return along(BeamInterior.MOMENT).max();
    }

    @Override
    public OptionalDouble minMoment() {
        return along(BeamInterior.MOMENT).min();
    }

    @Override
    public OptionalDouble maxShear() {
        return along(BeamInterior.SHEAR).max();
    }

    @Override
    public OptionalDouble minShear() {
        return along(BeamInterior.SHEAR).min();
    }

    @Override
    public OptionalDouble maxDz() {
        return along(BeamInterior.DZ).max();
    }

    @Override
    public OptionalDouble minDz() {
        return along(BeamInterior.DZ).min();
    }

    /** Returns the girder's movement along y of the largest size. */
    public OptionalDouble largestDy() {
        return along(BeamInterior.DY).reduce(StateReading::larger);
    }

    /** Returns its twist of the largest size. */
    public OptionalDouble largestTwist() {
        return along(BeamInterior.TWIST).reduce(StateReading::larger);
    }

    /** Returns how a result has changed from the finished state. */
    public double change(Subject subject) {
        return new Totals(finished, solution).of(subject)
                - Totals.dead(finished).of(subject);
    }

    /** Returns the section at which the change of the girder's moment or {@code dz}, times a sign, is greatest. */
    public Subject mostChanged(Subject.Kind kind, int sign) {
        GirderSearch search = new GirderSearch(bridge.girder(), loads);
        Map<Subject, Double> changes = new HashMap<>();
        ToDoubleFunction<Subject> size = at -> at.kind() == kind ? sign * changes.computeIfAbsent(at, this::change) : 0;
        List<Subject> further = search.sections();
        while (!further.isEmpty()) {
            further = search.next((figure, at) -> size.applyAsDouble(at));
        }
        return EnvelopeReading.worst(
                        search.sections().stream()
                                .filter(at -> at.kind() == kind)
                                .toList(),
                        size)
                .orElseThrow();
    }

    private static double larger(double one, double other) {
        return Math.abs(other) > Math.abs(one) ? other : one;
    }

    /** Returns a result wherever it may be extreme, along all the girder that there is. */
    private DoubleStream along(BeamInterior.Along result) {
        return within(
                bridge.findGirder().stream()
                        .flatMap(girder -> IntStream.range(0, girder.grid().beams())
                                .filter(beam -> girder.has(solution.mesh(), beam))
                                .mapToObj(girder::member)),
                result);
    }

    private DoubleStream within(Stream<Integer> beams, BeamInterior.Along result) {
        return beams.flatMapToDouble(beam -> new BeamInterior(finished, solution, beam).candidates(result));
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
                .<LoadedSaddle>mapToObj(support -> Readings.SaddleReading.of(solution, bridge, support))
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
        return beams(member)
                .flatMap(part ->
                        Stream.of(Readings.Cut.of(solution, part, true), Readings.Cut.of(solution, part, false)))
                .mapToDouble(cut -> cut.force().dot(cut.along()))
                .reduce(StateReading::larger)
                .orElseGet(() -> Readings.maxTension(
                        solution, bridge.named().member(member).get(0)));
    }

    @Override
    public double moment(String member) {
        return within(beams(member), BeamInterior.BENDING).max().orElse(0);
    }

    /** Returns a named beam's elements; nothing for a cable. */
    private Stream<Integer> beams(String member) {
        return bridge.named().member(member).stream()
                .filter(part -> solution.mesh().members().get(part).element().bends());
    }

    @Override
    public Closure closure() {
        return solution.closure();
    }

    @Override
    public Review review() {
        Review all = Review.of(StateWarnings.notes(bridge));
        all.addAll(new StateWarnings(this).all());
        return all;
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
