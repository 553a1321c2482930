package dev.bridgecable.examples.trials;

import dev.bridgecable.deadload.Reaction;
import dev.bridgecable.internal.deadload.GirderLayout;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshNode;
import dev.bridgecable.internal.fe.element.Cable;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.statics.LoadedState;
import dev.bridgecable.statics.LoadedState.GirderStation;
import dev.bridgecable.structure.Loads;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Checks a loaded state by statics and the textbook catenary. It reads the engine's positions and cable forces, and shares
 * none of its equations.
 */
final class ServiceBalance {
    /** A force and a couple that act on the girder at an x, through a point of the deformed bridge. */
    private record Action(double x, Vector3D point, Vector3D force, Vector3D couple) {}

    private final LoadedState state;
    private final Solution solution;
    private final GirderMesh girder;
    private final List<GirderStation> stations;
    private final List<Action> actions = new ArrayList<>();

    ServiceBalance(LoadedState state) {
        this.state = state;
        solution = state.loaded().solution();
        girder = state.loaded().bridge().girder();
        stations = state.stations();
    }

    /** Fails unless the state carries its dead load and these loads. */
    void require(Loads loads) {
        addCables();
        addBearings();
        GirderLayout layout = girder.layout();
        IntStream.range(0, layout.segmentCount())
                .forEach(i -> spread(
                        layout.x(i), layout.x(i + 1), down(layout.section(i).weight()), 0));
        girder.layout().girder().patches().forEach(patch -> spread(patch.from(), patch.to(), down(patch.load()), 0));
        girder.layout().girder().points().forEach(point -> add(point.x(), down(point.force()), 0));
        loads.patches()
                .forEach(patch -> spread(
                        patch.from(),
                        patch.to(),
                        new Vector3D(patch.longitudinal(), patch.lateral(), -patch.load()),
                        patch.y()));
        loads.points()
                .forEach(point ->
                        add(point.x(), new Vector3D(point.longitudinal(), point.lateral(), -point.force()), point.y()));

        double scale =
                actions.stream().mapToDouble(action -> action.force.getNorm()).sum();
        Vector3D sum = actions.stream().map(Action::force).reduce(Vector3D.ZERO, Vector3D::add);
        Trial.requireClose("the girder's net force", sum.getNorm(), 0, 1e-8 * scale);
        // The loads between two stations are placed on the straight line between them, which the bent axis leaves.
        double tolerance = 1e-3
                * stations.stream()
                        .mapToDouble(ServiceBalance::wholeMoment)
                        .max()
                        .orElseThrow();
        for (GirderStation cut : stations.subList(0, stations.size() - 1)) {
            Vector3D moment = actions.stream()
                    .filter(action -> action.x > cut.x() + 1e-9)
                    .map(action -> action.point
                            .subtract(axis(cut.x()))
                            .crossProduct(action.force)
                            .add(action.couple))
                    .reduce(Vector3D.ZERO, Vector3D::add);
            Trial.requireClose("the moment at " + cut.x(), wholeMoment(cut), moment.getNorm(), tolerance);
        }
    }

    private static double wholeMoment(GirderStation cut) {
        return new Vector3D(cut.torque(), cut.moment(), cut.lateralMoment()).getNorm();
    }

    /** Checks each cable's shape and each clamp's balance, and collects the pulls on the girder. */
    private void addCables() {
        Mesh mesh = solution.mesh();
        Map<Integer, Vector3D> onNodes = new HashMap<>();
        double largest = 0;
        for (int member = 0; member < mesh.members().size(); member++) {
            if (mesh.members().get(member).element() instanceof Cable cable) {
                Vector3D pull = vector(solution.pullAtStart(member));
                requireShape(cable, pull);
                onNodes.merge(cable.start(), pull, Vector3D::add);
                onNodes.merge(cable.end(), down(cable.weight()).subtract(pull), Vector3D::add);
                largest = Math.max(largest, pull.getNorm());
            }
        }
        mesh.loads().stream()
                .filter(load -> !mesh.nodes().get(load.node()).turns())
                .forEach(load -> onNodes.merge(load.node(), vector(load.force()), Vector3D::add));
        Set<Integer> girderNodes = girder.stations().stream().map(girder::node).collect(Collectors.toSet());
        for (Map.Entry<Integer, Vector3D> pull : onNodes.entrySet()) {
            MeshNode node = mesh.nodes().get(pull.getKey());
            if (girderNodes.contains(node.carrier())) {
                actions.add(new Action(
                        mesh.position(node.carrier()).x(), position(pull.getKey()), pull.getValue(), Vector3D.ZERO));
            } else if (!node.turns() && !mesh.isHeld(pull.getKey(), Dof.Z)) {
                Trial.requireClose(
                        "the net force on a cable's node", pull.getValue().getNorm(), 0, 1e-7 * largest);
            }
        }
    }

    /** The elastic catenary in its textbook form. */
    private void requireShape(Cable cable, Vector3D pull) {
        double length = cable.length();
        double stiffness = cable.catenary().axialStiffness();
        double weight = cable.catenary().weight();
        double h = Math.hypot(pull.getX(), pull.getY());
        double start = pull.getZ();
        double end = start + weight * length;
        double reach = h == 0 ? 0 : length / stiffness + (asinh(end / h) - asinh(start / h)) / weight;
        double rise = (start + end) * length / (2 * stiffness) + (Math.hypot(h, end) - Math.hypot(h, start)) / weight;
        Vector3D chord = position(cable.end()).subtract(position(cable.start()));
        Trial.requireClose(
                "a cable's gap",
                chord.distance(new Vector3D(reach * pull.getX(), reach * pull.getY(), rise)),
                0,
                1e-8 * length);
    }

    private static double asinh(double value) {
        return Math.copySign(Math.log(Math.abs(value) + Math.hypot(value, 1)), value);
    }

    private void addBearings() {
        for (int i = 0; i < state.bearings().size(); i++) {
            Reaction bearing = state.bearings().get(i);
            double[] parts = Stream.of(Freedom.values())
                    .mapToDouble(freedom -> bearing.reaction(freedom).orElse(0))
                    .toArray();
            double x = girder.layout().seats().get(i).x();
            actions.add(new Action(
                    x,
                    axis(x),
                    new Vector3D(parts[0], parts[1], parts[2]),
                    new Vector3D(parts[3], parts[4], parts[5])));
        }
    }

    private void spread(double from, double to, Vector3D load, double y) {
        for (int i = 1; i < stations.size(); i++) {
            double left = Math.max(from, stations.get(i - 1).x());
            double right = Math.min(to, stations.get(i).x());
            if (right > left) {
                add((left + right) / 2, load.scalarMultiply(right - left), y);
            }
        }
    }

    private void add(double x, Vector3D force, double y) {
        actions.add(new Action(x, axis(x), force, new Vector3D(y * force.getZ(), 0, 0)));
    }

    private Vector3D axis(double x) {
        int i = 1;
        while (i < stations.size() - 1 && stations.get(i).x() < x) {
            i++;
        }
        double share = (x - stations.get(i - 1).x())
                / (stations.get(i).x() - stations.get(i - 1).x());
        return new Vector3D(
                1 - share,
                position(girder.node(girder.stations().get(i - 1))),
                share,
                position(girder.node(girder.stations().get(i))));
    }

    private Vector3D position(int node) {
        Point at = solution.position(node);
        return new Vector3D(at.x(), at.y(), at.z());
    }

    private static Vector3D down(double weight) {
        return new Vector3D(0, 0, -weight);
    }

    private static Vector3D vector(Vector vector) {
        return new Vector3D(vector.x(), vector.y(), vector.z());
    }
}
