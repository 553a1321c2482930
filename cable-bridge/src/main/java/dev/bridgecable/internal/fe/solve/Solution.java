package dev.bridgecable.internal.fe.solve;

import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.internal.fe.element.Response;
import dev.bridgecable.internal.fe.element.Rotation;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Displacement;
import dev.bridgecable.model.History;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Vector;
import java.util.stream.IntStream;

/** A mesh in stable equilibrium, with its tangent's factor. Immutable. What is twinned is read for one side. */
public final class Solution {
    final Assembly assembly;

    /** Factored before the last correction, which moved the model by under 1e-10 of its size. */
    final Skyline tangent;

    private final double size;
    private final History history;

    Solution(Assembly assembly, Skyline tangent, double size, History history) {
        this.assembly = assembly;
        this.tangent = tangent;
        this.size = size;
        this.history = history;
    }

    /**
     * Finds the stable equilibrium from the model as it is given.
     *
     * @throws NoSolutionException if it is a mechanism, buckles, or does not converge
     */
    public static Solution of(Mesh mesh) {
        return of(mesh, new Posture(mesh));
    }

    /** The same, from the posture of any mesh with the same numbers. */
    public static Solution of(Mesh mesh, Posture start) {
        return new LoadStepping(mesh).solve(start);
    }

    /** Returns the state of another assembly, with this one's factor. */
    Solution in(Assembly other) {
        return new Solution(other, tangent, size, history);
    }

    public Mesh mesh() {
        return assembly.mesh;
    }

    /** Returns a copy, from which another solve may start. */
    public Posture posture() {
        return assembly.nodes.posture.copyFor(mesh());
    }

    /** Returns the last load step's iterations; a residual is the largest unbalanced force over its tolerance. */
    public History history() {
        return history;
    }

    public Vector movement(int node) {
        return assembly.nodes.posture.movements[node];
    }

    public Displacement displacement(int node) {
        Vector moved = movement(node);
        return new Displacement(moved.x(), moved.y(), moved.z());
    }

    public Point position(int node) {
        return movement(node).from(mesh().position(node));
    }

    public Rotation turn(int node) {
        return assembly.nodes.posture.turns[node];
    }

    /** Returns how far a node has slid on its arm [length]. */
    public double slide(int node) {
        return assembly.nodes.posture.slides[node];
    }

    /** Returns the farthest that any node has moved [length]. */
    public double maxDisplacement() {
        return IntStream.range(0, mesh().nodes().size())
                .mapToDouble(node -> movement(node).length())
                .max()
                .orElse(0);
    }

    /**
     * Returns what a hold exerts on its node and on all that is tied to it, in the node's own axes. On a carried node it is what the arm exerts, on
     * a freedom that is only tied what the ties exert, and on a free one what is left unbalanced.
     */
    public double reaction(int node, Dof freedom) {
        double sum = assembly.needed[freedom.of(node)];
        if (mesh().isHeld(node, freedom)) {
            int[] leaders = assembly.numbering.leaders;
            sum += mesh().ties().stream()
                    .flatMapToInt(tie -> IntStream.of(tie.node(), tie.other()))
                    .filter(other -> other != node && leaders[freedom.of(other)] == leaders[freedom.of(node)])
                    .distinct()
                    .mapToDouble(other -> assembly.needed[freedom.of(other)])
                    .sum();
        }
        return sum / mesh().nodes().get(node).copies();
    }

    /** Returns the force with which a member pulls its start: for a cable, H, Y and V0. */
    public Vector pullAtStart(int member) {
        return assembly.responses[member].pullAtStart();
    }

    /** Returns the force with which its end node pulls a member: for a cable, H, Y and V1. */
    public Vector pullAtEnd(int member) {
        return assembly.responses[member].pullAtEnd();
    }

    /** Returns the moment that a beam exerts on its start. */
    public Vector momentAtStart(int beam) {
        return Vector.at(assembly.responses[beam].forces, Response.START_TURN).times(-1);
    }

    /** Returns the moment that its end node exerts on a beam. */
    public Vector momentAtEnd(int beam) {
        return Vector.at(assembly.responses[beam].forces, Response.END_TURN);
    }

    /** Returns the way from a member's start to its end. */
    public Vector chord(int member) {
        Element element = assembly.element(member);
        return Vector.between(mesh().position(element.start()), mesh().position(element.end()))
                .plus(movement(element.end()).minus(movement(element.start())));
    }

    /**
     * Returns the largest force that the members leave unbalanced, and how far a further step would move a node. A moment
     * counts as a couple as wide as the model.
     */
    public Closure closure() {
        double[] movement = assembly.unbalanced.clone();
        tangent.solve(movement);
        double force = 0;
        double position = 0;
        int[] equations = assembly.numbering.equations;
        for (int freedom = 0; freedom < equations.length; freedom++) {
            if (equations[freedom] != Numbering.HELD) {
                boolean turns = Dof.TURNS.contains(Dof.ALL.get(freedom % Dof.COUNT));
                force = Math.max(force, Math.abs(assembly.unbalanced[equations[freedom]]) / (turns ? size : 1));
                position = Math.max(position, turns ? 0 : Math.abs(movement[equations[freedom]]));
            }
        }
        return new Closure(force, position);
    }
}
