package dev.bridgecable.internal.fe.solve;

import dev.bridgecable.internal.HistoryLog;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.internal.fe.element.Response;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Group;
import java.util.Arrays;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Newton's method in load steps. The load that is stepped is all that the starting posture leaves unbalanced, so a model
 * that starts in equilibrium stays there. The whole load is tried first, and a step that fails is cut.
 */
final class LoadStepping {
    private enum Ending {
        BALANCED,
        UNSTABLE,
        ADRIFT
    }

    private static final Logger LOG = LoggerFactory.getLogger(LoadStepping.class);
    private static final int ITERATIONS_A_STEP = 40;
    private static final int MOST_ITERATIONS = 2000;
    private static final double LEAST_STEP = 1e-4;

    /** The last correction, as a share of the model's size. Newton's method leaves about its square. */
    private static final double SETTLED = 1e-10;

    /** No iteration turns an element by more than this [rad]. */
    private static final double LARGEST_TURN = 0.5;

    /** Strains whose stiffness is lent in turn to cables that have none sideways, being straight or slack. */
    private static final double[] BRACES = {1e-5, 1e-1};

    private final Assembly assembly;
    private final Kinematics nodes;
    private final Tangent tangent;
    private final double size;
    private final Terms terms = new Terms();
    private final Vector[] foretold;
    private int iterations;

    /** The iterations of the step that is being tried. */
    private HistoryLog log = new HistoryLog("newton");

    LoadStepping(Mesh mesh) {
        assembly = new Assembly(mesh);
        nodes = assembly.nodes;
        tangent = new Tangent(assembly);
        size = size(mesh);
        foretold = new Vector[mesh.members().size()];
    }

    Solution solve(Posture start) {
        nodes.adopt(start);
        if (balance(new double[assembly.numbering.count], 1) == Ending.BALANCED) {
            return new Solution(assembly, tangent.matrix(), size, log.history());
        }
        Posture last = start.copyFor(assembly.mesh);
        Arrays.fill(last.pulls, null);
        nodes.adopt(last);
        assembly.evaluate();
        double[] startingUnbalance = assembly.unbalanced.clone();
        double reached = 0;
        double step = 0.25;
        while (reached < 1) {
            double share = Math.min(1, reached + step);
            nodes.adopt(last);
            Ending ending = balance(startingUnbalance, share);
            if (ending == Ending.BALANCED) {
                last = nodes.posture;
                reached = share;
                step *= 2;
            } else {
                step = (share - reached) / 4;
                LOG.debug("no equilibrium at {} of the load; the step is now {}", share, step);
                if (step < LEAST_STEP || iterations > MOST_ITERATIONS) {
                    throw failure(ending, reached).noSolution(log.history());
                }
            }
        }
        return new Solution(assembly, tangent.matrix(), size, log.history());
    }

    /** Iterates to a stable equilibrium under a share of the load, and leaves the assembly there. */
    private Ending balance(double[] startingUnbalance, double share) {
        double[] forces = new double[startingUnbalance.length];
        boolean settled = false;
        log = new HistoryLog("newton");
        for (int i = 0; i < ITERATIONS_A_STEP; i++, iterations++) {
            Require.notInterrupted();
            assembly.evaluate();
            double excess = 0;
            for (int k = 0; k < forces.length; k++) {
                double withheld = (1 - share) * startingUnbalance[k];
                forces[k] = assembly.unbalanced[k] - withheld;
                double tolerance = assembly.tolerance[k] + 1e-12 * Math.abs(withheld);
                excess = Math.max(excess, forces[k] == 0 ? 0 : Math.min(1e30, Math.abs(forces[k]) / tolerance));
            }
            if (Double.isNaN(excess)) {
                return Ending.ADRIFT;
            }
            log.countEvaluations(1);
            log.add(share, excess);
            boolean balanced = excess <= 1 && !assembly.estimated;
            if (settled && balanced) {
                return tangent.resistsEveryPush() ? Ending.BALANCED : Ending.UNSTABLE;
            }
            Optional<double[]> answer = tangent.solve(forces);
            if (answer.isEmpty() && i == 0 && !balanced) {
                // The start may have forces locked in that the first step frees, so that step goes without them.
                Arrays.fill(nodes.posture.pulls, Vector.ZERO);
                continue;
            }
            boolean exact = answer.isPresent();
            for (int k = 0; k < BRACES.length && answer.isEmpty() && !balanced; k++) {
                for (Response response : assembly.responses) {
                    response.addIdentity(Response.APART, Response.APART, BRACES[k] * response.brace);
                }
                answer = tangent.solve(forces);
            }
            if (answer.isEmpty()) {
                return Ending.UNSTABLE;
            }
            double[] change = answer.get();
            if (!Double.isFinite(Skyline.dot(change, change))) {
                return Ending.UNSTABLE;
            }
            step(change, exact);
            settled = exact
                    && !assembly.estimated
                    && Math.abs(largest(change, false).value()) <= SETTLED * size;
        }
        return Ending.ADRIFT;
    }

    /** Takes as much of a change as turns no element too far, and tells each element what force that foretells. */
    private void step(double[] change, boolean exact) {
        double[] moved = new double[Response.ABSOLUTE];
        double distortion = 0;
        for (int member : assembly.present) {
            Element element = assembly.element(member);
            Response response = assembly.responses[member];
            nodes.terms(element, response.size, terms).gather(change, moved);
            for (int i = 0; i < response.size; i++) {
                distortion = Math.max(distortion, Math.abs(moved[i]) / (i < 3 ? element.length() : 1));
            }
            foretold[member] = response.pullAtEnd().plus(response.pullChange(moved));
        }
        double scale = Math.min(1, LARGEST_TURN / distortion);
        for (int member : assembly.present) {
            Response response = assembly.responses[member];
            Vector before = response.estimated ? nodes.posture.pulls[member] : response.pullAtEnd();

            nodes.posture.pulls[member] =
                    exact && before != null ? before.plus(scale, foretold[member].minus(before)) : null;
        }
        nodes.advance(change, scale);
    }

    private record Largest(int freedom, double value) {}

    /** Returns the largest translation, or rotation, in a change of the unknowns. */
    private Largest largest(double[] change, boolean ofTurns) {
        int[] equations = assembly.numbering.equations;
        int found = 0;
        double value = 0;
        for (int freedom = 0; freedom < equations.length; freedom++) {
            if (equations[freedom] != Numbering.HELD && Math.abs(change[equations[freedom]]) > value) {
                if (Dof.TURNS.contains(Dof.ALL.get(freedom % Dof.COUNT)) == ofTurns) {
                    found = freedom;
                    value = Math.abs(change[equations[freedom]]);
                }
            }
        }
        return new Largest(found, value);
    }

    private Diagnostic failure(Ending ending, double reached) {
        String when = reached == 0 ? "" : " beyond " + Numbers.significant(100 * reached, 3) + "% of its load";
        if (ending == Ending.ADRIFT) {
            return Diagnostic.of(
                    "the FE model finds no equilibrium{}. Check the loads, the sections and their units.", when);
        }
        double[] mode = tangent.softestMode();
        Largest move = largest(mode, false);
        Largest turn = largest(mode, true);
        int freedom = 1e-6 * size * turn.value() > move.value() ? turn.freedom() : move.freedom();
        int node = freedom / Dof.COUNT;
        Point at = assembly.mesh.position(node);
        return Diagnostic.of(
                "the FE model is a mechanism or buckles{}: nothing holds node {} (x = {}, y = {}, z = {}) in {}. {}",
                when,
                assembly.mesh.names().getOrDefault(node, Integer.toString(node + 1)),
                Amount.length(at.x()),
                Amount.length(at.y()),
                Amount.length(at.z()),
                Dof.ALL.get(freedom % Dof.COUNT).word(),
                advice(node, reached > 0 || givesWay(mode)));
    }

    /** A mechanism's energy is rounding, and a buckled shape's is negative. */
    private boolean givesWay(double[] mode) {
        Assembly.Energy energy = assembly.energy(mode);
        return energy.value() < -1e-14 * energy.terms();
    }

    private String advice(int node, boolean buckles) {
        return Arrays.stream(assembly.present)
                .mapToObj(assembly.mesh.members()::get)
                .filter(member -> member.element().bends()
                        && (member.element().start() == node || member.element().end() == node))
                .map(member -> member.group() == Group.TOWER ? "The tower" : "The girder")
                .map(beam -> beam
                        + (buckles
                                ? " buckles there. Stiffen or brace it, or check its section and the loads."
                                : " is loose there. Let a support hold it that way, or remove a hinge."))
                .findFirst()
                .orElse("Check the supports, and the stiffness of the members there.");
    }

    private static double size(Mesh mesh) {
        double farthest = mesh.nodes().stream()
                .mapToDouble(node ->
                        Vector.between(mesh.position(0), node.position()).length())
                .max()
                .orElseThrow(() -> new IllegalArgumentException("the FE model has no nodes"));
        return farthest > 0 ? farthest : 1;
    }
}
