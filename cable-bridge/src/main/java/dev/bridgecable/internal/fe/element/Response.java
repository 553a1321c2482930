package dev.bridgecable.internal.fe.element;

import dev.bridgecable.model.Vector;
import java.util.Arrays;

/**
 * An element's forces and one symmetric matrix: a scratch pad that the element adds to. The coordinates come in threes,
 * and a rotation is a small further turn about the fixed axes.
 */
public final class Response {
    /** The end's movement less the start's. */
    public static final int APART = 0;

    public static final int START_TURN = 3;
    public static final int END_TURN = 6;

    /** The start's movement, which only mass needs. */
    public static final int START_MOVE = 9;

    /** The number of coordinates with {@link #START_MOVE}. */
    public static final int ABSOLUTE = 12;

    public final int size;

    /** What the end node exerts on the element, then the moments that the start and the end exert. */
    public final double[] forces;

    /** By rows. */
    public final double[] matrix;

    /** The sum of the loads inside the element. Its start exerts the opposite of these and of the end's force. */
    public Vector load = Vector.ZERO;

    /** The length whose rounding blurs the forces, beside that of the movements. */
    public double blur;

    /** The stiffness per strain that may be lent to it sideways while it is straight or slack. */
    public double brace;

    /** Whether the forces or the matrix rest on a foretold force, on which a solve must not end. */
    public boolean estimated;

    public Response(int size) {
        this.size = size;
        forces = new double[size];
        matrix = new double[size * size];
    }

    public static Response of(Element element) {
        return new Response(element.turns() ? START_MOVE : START_TURN);
    }

    public void clear() {
        Arrays.fill(forces, 0);
        Arrays.fill(matrix, 0);
        estimated = false;
    }

    /** Returns the force with which the end node pulls the element. */
    public Vector pullAtEnd() {
        return Vector.at(forces, APART);
    }

    /** Returns the force with which the element pulls its start node. */
    public Vector pullAtStart() {
        return pullAtEnd().plus(load);
    }

    /** Returns how a small change of the coordinates changes the pull. */
    public Vector pullChange(double[] change) {
        Vector sum = Vector.ZERO;
        for (int i = 0; i < size; i++) {
            sum = sum.plus(change[i], Vector.at(matrix, i * size + APART));
        }
        return sum;
    }

    /** Adds {@code factor · a bᵀ} to a 3×3 block. */
    void addOuter(int row, int column, double factor, Vector a, Vector b) {
        b.addTo(matrix, row * size + column, factor * a.x());
        b.addTo(matrix, (row + 1) * size + column, factor * a.y());
        b.addTo(matrix, (row + 2) * size + column, factor * a.z());
    }

    public void addIdentity(int row, int column, double factor) {
        for (int i = 0; i < 3; i++) {
            matrix[(row + i) * size + column + i] += factor;
        }
    }

    /** Adds a stiffness to all movement square to a direction. */
    void addAcross(Vector direction, double stiffness) {
        addIdentity(APART, APART, stiffness);
        addOuter(APART, APART, -stiffness, direction, direction);
    }

    /** Adds the second derivative of {@code force · lever} by the turn of the lever. */
    public void addSwing(int turn, Vector force, Vector lever) {
        addOuter(turn, turn, 0.5, force, lever);
        addOuter(turn, turn, 0.5, lever, force);
        addIdentity(turn, turn, -force.dot(lever));
    }

    /** Puts half of a weight at each end, as mass. */
    void addLumped(double weight) {
        addIdentity(APART, APART, weight / 2);
        addIdentity(APART, START_MOVE, weight / 2);
        addIdentity(START_MOVE, START_MOVE, weight);
    }

    /**
     * Completes the matrix from its upper triangle, which is all that an element need fill. Symmetry to the last bit also
     * keeps the assembled matrix from resisting a rigid slide.
     */
    public Response symmetric() {
        for (int i = 1; i < size; i++) {
            for (int j = 0; j < i; j++) {
                matrix[i * size + j] = matrix[j * size + i];
            }
        }
        return this;
    }
}
