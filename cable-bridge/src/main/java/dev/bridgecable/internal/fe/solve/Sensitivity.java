package dev.bridgecable.internal.fe.solve;

import dev.bridgecable.catenary.Catenary;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.internal.fe.element.Response;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Vector;
import java.util.HashMap;
import java.util.Map;

/** How a solution changes for each unit of one setting, from its factored tangent. A scratch pad for one thread. */
public final class Sensitivity {

    /** How a member's pulls change while all the freedoms stand still. */
    private record Direct(Vector atStart, Vector atEnd) {}

    private final Assembly assembly;
    private final Map<Integer, Direct> direct = new HashMap<>();
    private final Terms terms = new Terms();
    private final double[] moved = new double[Response.ABSOLUTE];

    /** First the loads on the equations, and then their movements. */
    private final double[] change;

    private Sensitivity(Solution solution) {
        assembly = solution.assembly;
        change = new double[assembly.numbering.count];
    }

    /** Returns the derivative by the unstressed length of a member that is this catenary, and of its twin. */
    public static Sensitivity toLength(Solution solution, int cable, Catenary catenary) {
        Sensitivity result = new Sensitivity(solution);
        double[] forces = catenary.between(Point.ORIGIN, solution.chord(cable).from(Point.ORIGIN))
                .endForcesByLength();
        result.pull(cable, new Direct(Vector.at(forces, 0).times(-1), Vector.at(forces, 3)));
        solution.tangent.solve(result.change);
        return result;
    }

    /** Returns the derivative by the offset of a locked slide that only cables meet. */
    public static Sensitivity toOffset(Solution solution, int slider) {
        Sensitivity result = new Sensitivity(solution);
        Assembly assembly = solution.assembly;
        Vector along = assembly.nodes.slide(slider);
        for (int member : assembly.present) {
            Element element = assembly.element(member);
            if (element.start() == slider || element.end() == slider) {
                double[] apart = new double[Response.ABSOLUTE];
                along.addTo(apart, Response.APART, element.end() == slider ? 1 : -1);
                Vector pull = assembly.responses[member].pullChange(apart);
                result.pull(member, new Direct(pull, pull));
            }
        }
        result.load(
                slider,
                Vector.ZERO,
                Vector.at(assembly.needed, Dof.X.of(slider)).cross(along));
        solution.tangent.solve(result.change);
        return result;
    }

    /** Returns that of a node's movement, leaving out a slide's own. */
    public Vector movement(int node) {
        return Vector.at(assembly.nodes.terms(node, terms).gather(change, moved), 0);
    }

    public Vector pullAtStart(int member) {
        Direct own = direct.get(member);
        return own == null ? elastic(member) : elastic(member).plus(own.atStart);
    }

    public Vector pullAtEnd(int member) {
        Direct own = direct.get(member);
        return own == null ? elastic(member) : elastic(member).plus(own.atEnd);
    }

    private Vector elastic(int member) {
        Response response = assembly.responses[member];
        return response.pullChange(assembly.nodes
                .terms(assembly.element(member), response.size, terms)
                .gather(change, moved));
    }

    private void pull(int member, Direct pulls) {
        direct.put(member, pulls);
        int copies = assembly.mesh.members().get(member).copies();
        load(assembly.element(member).start(), pulls.atStart.times(copies), Vector.ZERO);
        load(assembly.element(member).end(), pulls.atEnd.times(-copies), Vector.ZERO);
    }

    private void load(int node, Vector force, Vector moment) {
        double[] parts = new double[6];
        force.addTo(parts, 0, 1);
        moment.addTo(parts, 3, 1);
        Gauge spread = assembly.nodes.terms(node, terms).weighed(parts);
        for (int i = 0; i < spread.equations.length; i++) {
            change[spread.equations[i]] += spread.weights[i];
        }
    }
}
