package dev.bridgecable.export;

import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.element.Beam;
import dev.bridgecable.internal.fe.element.Response;
import dev.bridgecable.model.Vector;
import java.util.EnumMap;
import java.util.Map;

/** The sum of the loads on each node. */
final class NodeLoads {
    private final Map<Dof, double[]> sums = new EnumMap<>(Dof.class);
    private final Mesh mesh;

    /** Starts with the model's own loads. */
    NodeLoads(Mesh mesh) {
        this.mesh = mesh;
        mesh.loads().forEach(load -> add(load.node(), load.force(), load.moment()));
    }

    /** Adds the loads on the beams, as the forces and moments that they leave on fixed ends. */
    NodeLoads withBeams() {
        for (int member = 0; member < mesh.members().size(); member++) {
            if (mesh.has(member) && mesh.members().get(member).element() instanceof Beam beam) {
                Response fixing = Response.of(beam);
                beam.loads().addForces(beam.chord(), beam.chord(), fixing);
                add(
                        beam.start(),
                        fixing.pullAtStart(),
                        Vector.at(fixing.forces, Response.START_TURN).times(-1));
                add(
                        beam.end(),
                        fixing.pullAtEnd().times(-1),
                        Vector.at(fixing.forces, Response.END_TURN).times(-1));
            }
        }
        return this;
    }

    void add(int node, Vector force, Vector moment) {
        for (int axis = 0; axis < 3; axis++) {
            sums(Dof.MOVES.get(axis))[node] += force.get(axis);
            sums(Dof.TURNS.get(axis))[node] += moment.get(axis);
        }
    }

    /** Adds the weight that a bar leaves on its nodes. */
    void add(Truss bar) {
        sums(Dof.Z)[bar.member().element().start()] -= bar.weightAtStart();
        sums(Dof.Z)[bar.member().element().end()] -= bar.weightAtEnd();
    }

    double on(int node, Dof direction) {
        return sums(direction)[node];
    }

    boolean isLoaded(int node) {
        return sums.values().stream().anyMatch(values -> values[node] != 0);
    }

    private double[] sums(Dof direction) {
        return sums.computeIfAbsent(direction, unused -> new double[mesh.nodes().size()]);
    }
}
