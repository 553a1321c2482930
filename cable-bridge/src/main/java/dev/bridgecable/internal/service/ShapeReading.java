package dev.bridgecable.internal.service;

import dev.bridgecable.internal.fe.solve.Eigenmodes;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.model.Displacement;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Vector;
import dev.bridgecable.structure.ModeShape;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The one {@link ModeShape}: a multiple of one of the engine's shapes, read at a bridge's parts. */
public record ShapeReading(BridgeMesh bridge, Eigenmodes.Shape shape, double scale) implements ModeShape {
    public Vector movement(int node) {
        return shape.movement(node).times(scale);
    }

    public Vector turn(int node) {
        return shape.turn(node).times(scale);
    }

    /** Returns the farthest that a node moves. */
    public double largest() {
        return IntStream.range(0, bridge.mesh().nodes().size())
                .mapToDouble(node -> movement(node).length())
                .max()
                .orElse(0);
    }

    @Override
    public Displacement displacement(String node) {
        return displacement(movement(bridge.named().node(node)));
    }

    @Override
    public List<Double> stations() {
        return atStations((girder, place) -> girder.grid().x(place));
    }

    @Override
    public List<Displacement> girder() {
        return atStations((girder, place) -> displacement(movement(girder.node(place))));
    }

    @Override
    public List<Double> twists() {
        return atStations((girder, place) -> turn(girder.node(place)).x());
    }

    @Override
    public List<Displacement> towerTops() {
        return bridge.towers().stream()
                .map(tower -> displacement(movement(tower.top())))
                .toList();
    }

    @Override
    public List<List<Displacement>> cable() {
        return atCableNodes(this::movement);
    }

    @Override
    public List<List<Displacement>> oppositeCable() {
        return atCableNodes(
                node -> bridge.mesh().isSymmetric() ? movement(node).mirrored() : movement(bridge.twinNode(node)));
    }

    @Override
    public String toString() {
        return "ModeShape[largest movement " + Numbers.significant(largest(), 4) + "]";
    }

    private <T> List<T> atStations(BiFunction<GirderMesh, Integer, T> reading) {
        return bridge.findGirder().stream()
                .flatMap(girder -> girder.stations().stream().map(place -> reading.apply(girder, place)))
                .toList();
    }

    private List<List<Displacement>> atCableNodes(IntFunction<Vector> movement) {
        return bridge.spans().stream()
                .map(span -> span.nodes().stream()
                        .map(node -> displacement(movement.apply(node)))
                        .toList())
                .toList();
    }

    private static Displacement displacement(Vector moved) {
        return new Displacement(moved.x(), moved.y(), moved.z());
    }
}
