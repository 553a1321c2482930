package dev.bridgecable.dynamics;

import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.solve.Eigenmodes;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.model.Displacement;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Vector;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** How a structure moves in a mode, or as it buckles. A girder's and a tower's movements are in the level axes of their chainage. Immutable. */
public final class ModeShape {
    private final BridgeMesh bridge;
    private final Eigenmodes.Shape shape;
    private final double scale;

    ModeShape(BridgeMesh bridge, Eigenmodes.Shape shape, double scale) {
        this.bridge = bridge;
        this.shape = shape;
        this.scale = scale;
    }

    /** Returns it scaled so that the largest movement of a node is 1. */
    public ModeShape unit() {
        return new ModeShape(bridge, shape, largest() > 0 ? scale / largest() : scale);
    }

    Mesh mesh() {
        return bridge.mesh();
    }

    /** Returns how a node of the mesh moves.
     * @hidden */
    public Vector movement(int node) {
        return shape.movement(node).times(scale);
    }

    /** Returns how it turns.
     * @hidden */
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

    /** Returns how a node moves that a builder named, or a tower's top, a cable's support or the girder over a bearing. */
    public Displacement displacement(String node) {
        return movement(bridge.names().node(node)).displacement();
    }

    /** Returns the x of the girder's stations [length]. */
    public List<Double> stations() {
        return atStations((girder, place) -> girder.grid().x(place));
    }

    /** Returns how the girder's axis moves at each station. */
    public List<Displacement> girder() {
        return atStations((girder, place) ->
                movement(girder.node(place)).turned(-girder.heading(place)).displacement());
    }

    /** Returns how it turns about x there [radians], right-handed. */
    public List<Double> twists() {
        return atStations((girder, place) ->
                turn(girder.node(place)).turned(-girder.heading(place)).x());
    }

    /** Returns how the top of each tower member moves. */
    public List<Displacement> towerTops() {
        return bridge.towers().stream()
                .map(tower -> movement(tower.top())
                        .plus(image(tower.top()))
                        .times(0.5)
                        .turned(-tower.heading())
                        .displacement())
                .toList();
    }

    /** Returns, for each span, how the nodes of the cable on the +y side move. */
    public List<List<Displacement>> cable() {
        return atCableNodes(this::movement);
    }

    /** Returns the same for the cable on the -y side. */
    public List<List<Displacement>> oppositeCable() {
        return atCableNodes(this::image);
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
                        .map(node -> movement.apply(node).displacement())
                        .toList())
                .toList();
    }

    private Vector image(int node) {
        return bridge.mesh().isSymmetric() ? movement(node).mirrored() : movement(bridge.twinNode(node));
    }
}
