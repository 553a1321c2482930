package dev.bridgecable.statics;

import dev.bridgecable.deadload.Reaction;
import dev.bridgecable.deadload.SolvedTower;
import dev.bridgecable.internal.Lazy;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.element.Cable;
import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.internal.fe.element.Spring;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.service.Judged;
import dev.bridgecable.internal.service.Loaded;
import dev.bridgecable.internal.span.Levels;
import dev.bridgecable.internal.structure.BearingMesh;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import dev.bridgecable.internal.structure.BridgeParts.SpanPart;
import dev.bridgecable.internal.structure.BridgeParts.SupportPart;
import dev.bridgecable.internal.structure.Cut;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.internal.structure.Wrap;
import dev.bridgecable.model.Displacement;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Point;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.statics.LoadedState.GirderStation;
import dev.bridgecable.statics.LoadedState.LoadedRope;
import dev.bridgecable.statics.LoadedState.LoadedSaddle;
import dev.bridgecable.statics.LoadedState.LoadedSpan;
import dev.bridgecable.statics.LoadedState.LoadedTower;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the parts that a loaded bridge has. */
final class PartReading {
    private final Loaded loaded;
    private final BridgeMesh bridge;
    private final Solution solution;
    private final Mesh mesh;
    /** There at a stage alone. */
    private final Optional<ToDoubleFunction<RopePart>> extensions;

    /** The members, by their nodes. */
    private final Lazy<Map<Integer, List<Integer>>> groundSprings;

    PartReading(Loaded loaded, Optional<ToDoubleFunction<RopePart>> extensions) {
        this.loaded = loaded;
        this.extensions = extensions;
        bridge = loaded.bridge();
        solution = loaded.solution();
        mesh = solution.mesh();
        groundSprings = new Lazy<>(() -> IntStream.range(0, mesh.members().size())
                .filter(member ->
                        mesh.has(member) && mesh.members().get(member).element().start() == Element.GROUND)
                .boxed()
                .collect(Collectors.groupingBy(
                        member -> mesh.members().get(member).element().end())));
    }

    List<GirderStation> stations() {
        return bridge.findGirder().stream()
                .flatMap(girder -> girder.stations().stream()
                        .filter(place -> girder.reaches(mesh, place))
                        .map(place -> {
                            double x = girder.grid().x(place);
                            ToDoubleFunction<Quantity> at = quantity ->
                                    loaded.value(Measure.at(quantity, x).on(!girder.has(mesh, place)));
                            return new GirderStation(
                                    x,
                                    moved(at, Quantity.DX, Quantity.DY, Quantity.DZ),
                                    at.applyAsDouble(Quantity.TWIST),
                                    at.applyAsDouble(Quantity.PITCH),
                                    at.applyAsDouble(Quantity.MOMENT),
                                    at.applyAsDouble(Quantity.SHEAR),
                                    at.applyAsDouble(Quantity.COMPRESSION),
                                    at.applyAsDouble(Quantity.LATERAL_MOMENT),
                                    at.applyAsDouble(Quantity.TORQUE));
                        }))
                .toList();
    }

    List<Reaction> bearings() {
        return bridge.findGirder().stream()
                .flatMap(girder -> girder.bearings().stream().filter(bearing -> girder.reaches(mesh, bearing.place())))
                .map(this::reaction)
                .toList();
    }

    private Reaction reaction(BearingMesh bearing) {
        GirderMesh girder = bridge.girder();
        boolean whole = IntStream.of(bearing.place() - 1, bearing.place())
                .allMatch(beam -> beam < 0 || beam == girder.grid().beams() || girder.has(mesh, beam));
        return Reaction.of(
                bearing.seat().given(),
                freedom -> Numbers.when(
                        bearing.bears(mesh, freedom) || bearing.seat().restrains(freedom),
                        loaded.value(Measure.of(Quantity.reaction(freedom), bearing.name()))),
                bearing.seat().opens() && whole
                        ? OptionalDouble.of(loaded.value(Measure.of(Quantity.OPENING, bearing.name())))
                        : OptionalDouble.empty());
    }

    List<LoadedTower> towers(boolean piers) {
        return bridge.towersAndPiers().stream()
                .filter(tower -> tower.pier() == piers)
                .map(this::tower)
                .toList();
    }

    private LoadedTower tower(BridgeParts.TowerPart tower) {
        ToDoubleFunction<Quantity> of = quantity -> loaded.value(Measure.of(quantity, tower.name()));
        return new LoadedTower(
                tower.name(),
                moved(of, Quantity.TOWER_DX, Quantity.TOWER_DY, Quantity.TOWER_DZ),
                of.applyAsDouble(Quantity.BASE_MOMENT),
                of.applyAsDouble(Quantity.BASE_LATERAL_MOMENT),
                of.applyAsDouble(Quantity.BASE_COMPRESSION),
                Judged.feet(bridge, tower).stream()
                        .map(foot -> new SolvedTower.Leg(
                                loaded.value(foot),
                                loaded.value(foot.as(Quantity.LEG_MOMENT)),
                                loaded.value(foot.as(Quantity.LEG_LATERAL_MOMENT))))
                        .toList(),
                Judged.crossBeams(tower).stream()
                        .map(beam -> new SolvedTower.CrossBeam(
                                tower.crossBeams().get(beam.number() - 1).z(),
                                loaded.value(beam),
                                loaded.value(beam.as(Quantity.CROSS_BEAM_MOMENT))))
                        .toList());
    }

    List<LoadedSpan> spans() {
        return Judged.spans(bridge).stream()
                .filter(span -> mesh.has(span.member(bridge)))
                .map(span -> {
                    SpanPart part = bridge.names().span(span.row());
                    return new LoadedSpan(
                            loaded.value(span),
                            Judged.tensions(bridge, span)
                                    .mapToDouble(loaded::value)
                                    .max()
                                    .orElseThrow(),
                            extensions.stream()
                                    .mapToDouble(stage -> midSpanZ(span.row()))
                                    .findAny(),
                            extensions.map(stage -> part.hangers().isEmpty()
                                    ? List.of()
                                    : part.nodes().stream()
                                            .map(solution::position)
                                            .toList()),
                            ropes(part.hangers()));
                })
                .toList();
    }

    List<LoadedRope> ropes(List<RopePart> ropes) {
        return ropes.stream()
                .filter(rope -> mesh.has(rope.member()))
                .map(rope -> {
                    Measure top = Judged.top(bridge, rope);
                    return new LoadedRope(
                            rope.name(),
                            rope.number(),
                            rope.mark(),
                            loaded.value(top),
                            loaded.value(top.on(true)),
                            solution.pullAtStart(rope.member()).length(),
                            extensions.stream()
                                    .mapToDouble(of -> of.applyAsDouble(rope))
                                    .findAny());
                })
                .toList();
    }

    List<LoadedSaddle> saddles() {
        return IntStream.range(1, bridge.spans().size())
                .filter(support ->
                        mesh.has(bridge.spans().get(support).segments().get(0)))
                .mapToObj(this::saddle)
                .toList();
    }

    private LoadedSaddle saddle(int index) {
        SupportPart support = bridge.supports().get(index);
        boolean locked = mesh.nodes().get(support.node()).has(Dof.SLIDE)
                ? mesh.isHeld(support.node(), Dof.SLIDE)
                : support.seating() == BridgeParts.Seating.LOCKED;
        double unbalanced = 0;
        double needed = 0;
        for (boolean opposite : new boolean[] {false, true}) {
            Wrap wrap = Wrap.of(solution, bridge, index, opposite);
            unbalanced = Numbers.larger(
                    unbalanced,
                    wrap.pull()
                            .dot(solution.turn(opposite ? bridge.twinNode(support.node()) : support.node())
                                    .turn(support.along())));
            needed = Numbers.larger(needed, wrap.frictionNeeded());
        }
        return new LoadedSaddle(
                support.name(),
                Numbers.when(extensions.isPresent(), solution.slide(support.node())),
                Numbers.when(locked, unbalanced),
                Wrap.slipSafety(bridge, locked || extensions.isEmpty() ? needed : 0));
    }

    List<LoadedState.LoadedNode> nodes() {
        return bridge.added().nodes().entrySet().stream()
                .map(node -> new LoadedState.LoadedNode(
                        node.getKey(),
                        loaded.moved(node.getValue()).displacement(),
                        ground(node.getValue(), Freedom.Z)))
                .toList();
    }

    /** Returns what a hold or the springs to the ground exert on a node, if it has any in a freedom. */
    OptionalDouble ground(int node, Freedom freedom) {
        if (mesh.isHeld(node, BridgeMesh.dof(freedom))) {
            return OptionalDouble.of(solution.reaction(node, BridgeMesh.dof(freedom)));
        }
        return groundSprings.get().getOrDefault(node, List.of()).stream()
                .filter(member -> mesh.members().get(member).element() instanceof Spring spring
                        && spring.turns() == freedom.turns()
                        && spring.direction().get(freedom.axis()) != 0)
                .mapToDouble(member -> -(freedom.turns() ? solution.momentAtEnd(member) : solution.pullAtEnd(member))
                        .get(freedom.axis()))
                .reduce(Double::sum);
    }

    List<LoadedState.LoadedCable> cables() {
        return bridge.addedCables().stream()
                .map(name -> new LoadedState.LoadedCable(
                        name,
                        solution.pullAtEnd(bridge.names().member(name).get(0)).length()))
                .toList();
    }

    List<LoadedState.LoadedBeam> beams() {
        return bridge.added().members().entrySet().stream()
                .filter(member ->
                        mesh.members().get(member.getValue().get(0)).element().bends())
                .map(beam -> new LoadedState.LoadedBeam(
                        beam.getKey(),
                        end(beam.getValue().get(0), true),
                        end(beam.getValue().get(beam.getValue().size() - 1), false)))
                .toList();
    }

    private LoadedState.BeamEnd end(int beam, boolean atStart) {
        Cut cut = Cut.of(solution, beam, atStart);
        return new LoadedState.BeamEnd(
                cut.compression(),
                cut.shear(),
                cut.force().dot(cut.side()),
                cut.sagging(),
                cut.moment().dot(cut.up()),
                cut.moment().dot(cut.along()));
    }

    private double midSpanZ(int span) {
        List<Integer> segments = bridge.names().span(span).segments();

        double x = (mesh.position(bridge.supports().get(span - 1).node()).x()
                        + mesh.position(bridge.supports().get(span).node()).x())
                / 2;
        int segment = segments.stream()
                .filter(member -> solution.position(bridge.cable(member).end()).x() >= x)
                .findFirst()
                .orElse(segments.get(segments.size() - 1));
        Cable cable = (Cable) mesh.members().get(segment).element();
        Point start = solution.position(cable.start());
        return start.z()
                + Levels.at(
                        cable.catenary()
                                .between(Point.ORIGIN, solution.chord(segment).from(Point.ORIGIN)),
                        x - start.x());
    }

    private static Displacement moved(ToDoubleFunction<Quantity> value, Quantity dx, Quantity dy, Quantity dz) {
        return new Displacement(value.applyAsDouble(dx), value.applyAsDouble(dy), value.applyAsDouble(dz));
    }
}
