package dev.bridgecable.export;

import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.element.Beam;
import dev.bridgecable.internal.fe.element.BeamLoad;
import dev.bridgecable.internal.fe.element.Cable;
import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.model.Vector;
import java.util.function.Predicate;

/** The masses that stand on nodes: clamps, ballast, the beams' mass moments, and what lies on only part of a beam. */
final class NodeMasses {
    private final double gravity;
    private final double[] weights;
    private final double[][] spins;

    NodeMasses(Mesh mesh, double gravity) {
        this(mesh, gravity, beam -> true);
    }

    /** The same, with the mass moments of only some beams. */
    NodeMasses(Mesh mesh, double gravity, Predicate<Beam> spinning) {
        this.gravity = gravity;
        weights = new double[mesh.nodes().size()];
        spins = new double[weights.length][3];
        mesh.loads().stream()
                .filter(Mesh.Load::weight)
                .forEach(load -> add(load.node(), -load.force().z()));
        for (int member = 0; member < mesh.members().size(); member++) {
            if (mesh.has(member) && mesh.members().get(member).element() instanceof Beam beam) {
                add(beam, spinning.test(beam) ? beam.spin() : 0);
            }
        }
    }

    /** Returns the weight that is spread evenly over the whole of a beam, which the beam itself carries [force]. */
    static double evenWeight(Beam beam) {
        return beam.loads().list().stream()
                .filter(NodeMasses::isEven)
                .mapToDouble(load -> -load.force().z())
                .sum();
    }

    private static boolean isEven(BeamLoad load) {
        return load.from() == 0 && load.to() == 1;
    }

    /** A node's mass moments are about the axes, so a sloping beam loses the products of its own. */
    private void add(Beam beam, double spin) {
        for (BeamLoad load : beam.loads().list()) {
            if (!isEven(load)) {
                double middle = (load.from() + load.to()) / 2;
                add(beam.start(), -load.force().z() * (1 - middle));
                add(beam.end(), -load.force().z() * middle);
            }
        }
        Vector along = beam.chord().direction();
        for (int axis = 0; axis < 3; axis++) {
            double half = spin * along.get(axis) * along.get(axis) / 2;
            spins[beam.start()][axis] += half;
            spins[beam.end()][axis] += half;
        }
    }

    /** Puts half of the weight that a cable or a beam carries itself on each of its ends. */
    void lump(Element element) {
        double weight =
                element instanceof Cable cable ? cable.weight() : element instanceof Beam beam ? evenWeight(beam) : 0;
        if (weight != 0) {
            add(element.start(), weight / 2);
            add(element.end(), weight / 2);
        }
    }

    private void add(int node, double weight) {
        weights[node] += weight;
    }

    /** Returns a mass, or a mass moment. */
    double on(int node, Dof freedom) {
        return (Dof.MOVES.contains(freedom) ? weights[node] : spins[node][Dof.TURNS.indexOf(freedom)]) / gravity;
    }

    boolean has(int node) {
        return Bodies.SIX.stream().anyMatch(freedom -> on(node, freedom) != 0);
    }
}
