package dev.bridgecable.internal.fe.solve;

import static dev.bridgecable.internal.fe.element.Response.END_TURN;
import static dev.bridgecable.internal.fe.element.Response.START_TURN;

import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Member;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshNode;
import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.internal.fe.element.Response;
import dev.bridgecable.model.Vector;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A mesh in one posture: its unbalanced forces and its tangent, by equation. A scratch pad for one solve. */
final class Assembly {
    /** A force is balanced to this share of those that meet it, or to what rounding the positions leaves. */
    private static final double BALANCE = 1e-9;

    private static final double ROUNDING = 64 * Math.ulp(1.0);

    final Mesh mesh;
    final Kinematics nodes;
    final Numbering numbering;

    /** The members that the mesh has. */
    final int[] present;

    /** By member; without force for one that is left out. */
    final Response[] responses;

    /** What each freedom needs from outside to stay where it is, for the node, its twin and all that they carry. */
    final double[] needed;

    /** The loads less the elements' forces, by equation. */
    final double[] unbalanced;

    /** How much of {@link #unbalanced} counts as nothing. */
    final double[] tolerance;

    /** Whether some element's forces are only an estimate. */
    boolean estimated;

    /** A member that is taken out for now, or -1. */
    int lost = -1;

    private final double[] forceTolerance;
    private final double[] momentTolerance;

    Assembly(Mesh mesh) {
        this.mesh = mesh;
        nodes = new Kinematics(mesh);
        numbering = nodes.numbering;
        present = IntStream.range(0, mesh.members().size()).filter(mesh::has).toArray();
        responses = new Response[mesh.members().size()];
        Arrays.setAll(responses, member -> Response.of(element(member)));
        needed = new double[numbering.equations.length];
        unbalanced = new double[numbering.count];
        tolerance = new double[numbering.count];
        forceTolerance = new double[mesh.nodes().size()];
        momentTolerance = new double[mesh.nodes().size()];
    }

    Element element(int member) {
        return mesh.members().get(member).element();
    }

    /** Finds every force in the nodes' present posture. */
    void evaluate() {
        Arrays.fill(needed, 0);
        Arrays.fill(forceTolerance, 0);
        Arrays.fill(momentTolerance, 0);
        estimated = false;
        for (int member : present) {
            Element element = element(member);
            Response response = responses[member];
            response.clear();
            if (member == lost) {
                continue;
            }
            element.addResponse(nodes.placement(member, element), response);
            estimated |= response.symmetric().estimated;
            addForces(mesh.members().get(member), response);
            allowFor(element, response);
        }
        for (Mesh.Load load : mesh.loads()) {
            int copies = mesh.nodes().get(load.node()).copies();
            load.force().addTo(needed, Dof.X.of(load.node()), -copies);
            load.moment().addTo(needed, Dof.TWIST.of(load.node()), -copies);
            forceTolerance[load.node()] += BALANCE * load.force().size();
            momentTolerance[load.node()] += BALANCE * load.moment().size();
        }
        carryArms();
        turnToOwnAxes();
        Arrays.fill(unbalanced, 0);
        Arrays.fill(tolerance, 0);
        for (int freedom = 0; freedom < needed.length; freedom++) {
            int equation = numbering.equations[freedom];
            if (equation != Numbering.HELD) {
                int node = freedom / Dof.COUNT;
                boolean turns = freedom >= Dof.TWIST.of(node) && freedom <= Dof.PLAN.of(node);
                unbalanced[equation] -= needed[freedom];
                tolerance[equation] += turns ? momentTolerance[node] : forceTolerance[node];
            }
        }
    }

    private void addForces(Member member, Response response) {
        Element element = member.element();
        response.pullAtEnd().addTo(needed, Dof.X.of(element.end()), member.copies());
        if (element.start() != Element.GROUND) {
            response.pullAtStart().addTo(needed, Dof.X.of(element.start()), -member.copies());
        }
        if (element.turns()) {
            Vector.at(response.forces, END_TURN).addTo(needed, Dof.TWIST.of(element.end()), member.copies());
            if (element.start() != Element.GROUND) {
                Vector.at(response.forces, START_TURN).addTo(needed, Dof.TWIST.of(element.start()), member.copies());
            }
        }
    }

    private void allowFor(Element element, Response response) {
        int start = element.start() == Element.GROUND ? element.end() : element.start();
        int end = element.end();
        Posture posture = nodes.posture;
        double blur = response.blur;
        double moment = 0;
        double turned = 0;
        if (element.turns()) {
            turned = posture.turns[start].sine().size()
                    + posture.turns[end].sine().size();
            blur += element.bends() ? 2 * element.length() * turned : 0;
            moment = BALANCE
                    * (Vector.at(response.forces, START_TURN).size()
                            + Vector.at(response.forces, END_TURN).size());
        }
        double allowed = BALANCE * (response.pullAtEnd().size() + response.load.size());
        for (int axis = 0; axis < 3; axis++) {
            double moved = Math.abs(posture.movements[start].get(axis)) + Math.abs(posture.movements[end].get(axis));
            allowed += ROUNDING
                    * (blur + moved)
                    * Vector.at(response.matrix, axis * response.size).size();
        }
        if (element.bends()) {
            double length = element.length();
            double force = allowed;
            allowed += moment / length;
            moment += force * length;
        }
        // A sliver or a stiff spring resists a turn far more than its forces show, so the rounding of that counts by
        // itself.
        for (int turn = END_TURN; element.turns() && turn < END_TURN + 3; turn++) {
            moment += ROUNDING * turned * Math.abs(response.matrix[turn * (response.size + 1)]);
        }
        forceTolerance[start] += allowed;
        forceTolerance[end] += allowed;
        momentTolerance[start] += moment;
        momentTolerance[end] += moment;
    }

    /** A carrier comes before its arms, so one pass backward takes every force to its root. */
    private void carryArms() {
        for (int node = forceTolerance.length - 1; node >= 0; node--) {
            MeshNode given = mesh.nodes().get(node);
            if (given.isCarried()) {
                Vector force = Vector.at(needed, Dof.X.of(node));
                Vector moment = Vector.at(needed, Dof.TWIST.of(node)).plus(nodes.arms[node].cross(force));
                force.addTo(needed, Dof.X.of(given.carrier()), 1);
                moment.addTo(needed, Dof.TWIST.of(given.carrier()), 1);
                forceTolerance[given.carrier()] += forceTolerance[node];
                momentTolerance[given.carrier()] +=
                        momentTolerance[node] + forceTolerance[node] * nodes.arms[node].size();
                if (given.slide() != null) {
                    needed[Dof.SLIDE.of(node)] = force.dot(nodes.slide(node));
                }
            }
        }
    }

    private void turnToOwnAxes() {
        for (int node = 0; node < forceTolerance.length; node++) {
            for (int first = Dof.X.of(node); nodes.headings[node] != 0 && first < Dof.SLIDE.of(node); first += 3) {
                Vector own = Vector.at(needed, first).turned(-nodes.headings[node]);
                Arrays.fill(needed, first, first + 3, 0);
                own.addTo(needed, first, 1);
            }
        }
    }

    /** Adds the tangent's lower triangle into a matrix. */
    void addTangent(Entries matrix) {
        Terms terms = new Terms();
        for (int member : present) {
            Response response = responses[member];
            nodes.terms(element(member), response.size, terms)
                    .scatter(response, mesh.members().get(member).copies(), matrix);
        }
        addSwings(matrix);
    }

    /** Adds the stiffness of loaded arms as they swing, and as they slide while they swing. */
    void addSwings(Entries matrix) {
        Response swing = new Response(3);
        int[] equations = numbering.equations;
        for (int node = 0; node < forceTolerance.length; node++) {
            if (numbering.roots[node] == node) {
                continue;
            }
            double back = -nodes.headings[numbering.roots[node]];
            Vector force = Vector.at(needed, Dof.X.of(node)).turned(back);
            swing.clear();
            swing.addSwing(0, force, nodes.arms[node].turned(back));
            int turns = Dof.TWIST.of(numbering.roots[node]);
            int slide = equations[Dof.SLIDE.of(node)];
            for (int a = 0; a < 3; a++) {
                for (int b = 0; b <= a; b++) {
                    addPair(equations[turns + a], equations[turns + b], swing.matrix[3 * a + b], matrix);
                }
                if (slide != Numbering.HELD) {
                    addPair(
                            equations[turns + a],
                            slide,
                            nodes.slide(node).turned(back).cross(force).get(a),
                            matrix);
                }
            }
        }
    }

    private static void addPair(int one, int other, double value, Entries matrix) {
        if (one != Numbering.HELD && other != Numbering.HELD) {
            matrix.add(Math.max(one, other), Math.min(one, other), value);
        }
    }

    /**
     * Twice the energy of a small movement, and the sum of its terms' sizes, by which to judge its rounding.
     */
    record Energy(double value, double terms) {}

    /** Finds {@code vᵀKv} element by element, which keeps the digits that the assembled matrix loses. */
    Energy energy(double[] change) {
        Terms terms = new Terms();
        double[] moved = new double[Response.ABSOLUTE];
        double value = 0;
        double sizes = 0;
        for (int member : present) {
            Response response = responses[member];
            nodes.terms(element(member), response.size, terms).gather(change, moved);
            int copies = mesh.members().get(member).copies();
            for (int i = 0; i < response.size; i++) {
                if (moved[i] != 0) {
                    double force = 0;
                    for (int j = 0; j < response.size; j++) {
                        force += response.matrix[i * response.size + j] * moved[j];
                    }
                    value += copies * force * moved[i];
                    sizes += Math.abs(response.matrix[i * response.size + i]) * moved[i] * moved[i];
                }
            }
        }
        double[] swung = {0};
        addSwings((row, column, entry) -> swung[0] += (row == column ? 1 : 2) * entry * change[row] * change[column]);
        return new Energy(value + swung[0], sizes);
    }
}
