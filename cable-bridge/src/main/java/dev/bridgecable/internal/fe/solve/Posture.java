package dev.bridgecable.internal.fe.solve;

import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.element.Rotation;
import dev.bridgecable.model.Vector;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where a solve starts: how each node has moved, turned and slid, and what force each cable is thought to have. */
public final class Posture {
    final Vector[] movements;
    final Rotation[] turns;
    final double[] slides;

    /** By member, the force on its end; null where there is no better guess than its shape gives. */
    final @Nullable Vector[] pulls;

    /** Returns a model as it was given. */
    public Posture(Mesh mesh) {
        this(mesh.nodes().size(), mesh.members().size());
    }

    private Posture(int nodes, int members) {
        movements = new Vector[nodes];
        turns = new Rotation[nodes];
        slides = new double[nodes];
        pulls = new Vector[members];
        Arrays.fill(movements, Vector.ZERO);
        Arrays.fill(turns, Rotation.NONE);
    }

    /** Returns a copy for a model with the same numbers. What that model has more of starts as it was given. */
    public Posture copyFor(Mesh mesh) {
        Posture copy = new Posture(mesh);
        int nodes = Math.min(movements.length, copy.movements.length);
        System.arraycopy(movements, 0, copy.movements, 0, nodes);
        System.arraycopy(turns, 0, copy.turns, 0, nodes);
        System.arraycopy(slides, 0, copy.slides, 0, nodes);
        System.arraycopy(pulls, 0, copy.pulls, 0, Math.min(pulls.length, copy.pulls.length));
        return copy;
    }

    public Vector movement(int node) {
        return movements[node];
    }

    public Rotation turn(int node) {
        return turns[node];
    }

    /** Puts a node somewhere else, as a better start. */
    public void place(int node, Vector movement, Rotation turn) {
        movements[node] = movement;
        turns[node] = turn;
    }

    /** Guesses the force on a cable's end, for one that starts far from its length. */
    public void expect(int member, @Nullable Vector pullAtEnd) {
        pulls[member] = pullAtEnd;
    }
}
