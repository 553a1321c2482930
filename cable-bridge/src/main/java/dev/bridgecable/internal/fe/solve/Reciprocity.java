package dev.bridgecable.internal.fe.solve;

import static dev.bridgecable.internal.fe.element.Response.APART;
import static dev.bridgecable.internal.fe.element.Response.END_TURN;
import static dev.bridgecable.internal.fe.element.Response.START_TURN;

import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.internal.fe.element.Response;
import dev.bridgecable.model.Vector;
import java.util.Arrays;
import java.util.List;

/** Small changes from an equilibrium, by its kept factor. A scratch pad for one thread. */
public final class Reciprocity {
    /** The gauges that are solved together. */
    public static final int BATCH = 64;

    private final Solution solution;
    private final Assembly assembly;
    private final Terms terms = new Terms();

    public Reciprocity(Solution solution) {
        this.solution = solution;
        assembly = solution.assembly;
    }

    /** Reads a node's movement along one vector plus its turn about another. */
    public Gauge node(int node, Vector along, Vector about) {
        double[] weights = new double[6];
        along.addTo(weights, 0, 1);
        about.addTo(weights, 3, 1);
        return assembly.nodes.terms(node, terms).weighed(weights);
    }

    /** Reads the change of a member's pull along a vector, which is the same at both ends. */
    public Gauge pull(int member, Vector along) {
        return forces(member, APART, along);
    }

    /** Reads the change of {@link Solution#momentAtStart} about a vector. */
    public Gauge momentAtStart(int beam, Vector about) {
        return forces(beam, START_TURN, about.times(-1));
    }

    /** Reads the change of {@link Solution#momentAtEnd} about a vector. */
    public Gauge momentAtEnd(int beam, Vector about) {
        return forces(beam, END_TURN, about);
    }

    /** Reads the change of {@link Solution#reaction}, but for that of the loads. Arms are taken not to turn. */
    public Gauge reaction(int node, Dof freedom) {
        Vector axis = freedom.axis().turned(assembly.mesh.heading(node));
        boolean turns = Dof.TURNS.contains(freedom);
        Gauge sum = Gauge.NONE;
        for (int member : assembly.present) {
            Element element = assembly.element(member);
            for (int sign = -1; sign <= 1; sign += 2) {
                int end = sign > 0 ? element.end() : element.start();
                if (bears(end, node, freedom)) {
                    Vector lever = Vector.between(solution.position(node), solution.position(end));
                    Gauge part = pull(member, turns ? axis.cross(lever) : axis);
                    if (turns && element.turns()) {
                        part = part.plus(sign > 0 ? momentAtEnd(member, axis) : momentAtStart(member, axis));
                    }
                    sum = sum.plus(part.times(
                            sign * assembly.mesh.members().get(member).copies()));
                }
            }
        }
        return sum.times(1.0 / assembly.mesh.nodes().get(node).copies());
    }

    /** Returns whether a member's end bears on a node, by itself, through arms or through a tie. */
    private boolean bears(int end, int node, Dof axis) {
        int[] leaders = assembly.numbering.leaders;
        for (int at = end; at >= 0; at = assembly.mesh.nodes().get(at).carrier()) {
            if (leaders[axis.of(at)] == leaders[axis.of(node)]) {
                return true;
            }
        }
        return false;
    }

    private Gauge forces(int member, int first, Vector direction) {
        Response response = assembly.responses[member];
        double[] weights = new double[response.size];
        Arrays.setAll(
                weights,
                i -> Vector.at(response.matrix, i * response.size + first).dot(direction));
        return assembly.nodes
                .terms(assembly.element(member), response.size, terms)
                .weighed(weights);
    }

    /**
     * Returns, for each of some places and each of at most {@link #BATCH} results, the result under a unit load that does
     * work on that place's gauge. Threads may share this method.
     */
    public double[][] influence(List<Gauge> places, List<Gauge> results) {
        double[][] rows = new double[assembly.numbering.count][results.size()];
        for (int k = 0; k < results.size(); k++) {
            Gauge result = results.get(k);
            for (int i = 0; i < result.equations.length; i++) {
                rows[result.equations[i]][k] += result.weights[i];
            }
        }
        solution.tangent.solve(rows);
        double[][] ordinates = new double[places.size()][results.size()];
        for (int p = 0; p < ordinates.length; p++) {
            Gauge place = places.get(p);
            for (int i = 0; i < place.equations.length; i++) {
                Skyline.subtract(ordinates[p], -place.weights[i], rows[place.equations[i]]);
            }
        }
        return ordinates;
    }
}
