package dev.bridgecable.internal.fe;

import dev.bridgecable.model.Point;
import dev.bridgecable.model.Vector;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * An FE model: nodes, members, holds and loads. Immutable. A load case or a stage is a {@link #toBuilder() changed copy}
 * with the same numbers, so it can start from any other's solution.
 */
public final class Mesh {
    /**
     * A force and a moment of constant direction.
     *
     * @param weight whether its downward part is a weight, and so has mass
     */
    public record Load(int node, Vector force, Vector moment, boolean weight) {}

    /** Two nodes that move alike in one freedom. */
    public record Tie(int node, int other, Dof freedom) {}

    final boolean symmetric;
    final List<MeshNode> nodes;
    final List<Member> members;
    final List<Load> loads;
    final List<Tie> ties;
    final Map<Integer, String> names;
    final Map<Integer, Double> offsets;
    final Map<Integer, Double> drops;
    final Map<Integer, Double> headings;
    final Map<Integer, Integer> images;
    final Map<Integer, Integer> memberImages;
    final BitSet held;
    final BitSet absent;

    Mesh(MeshBuilder builder) {
        symmetric = builder.symmetric;
        nodes = List.copyOf(builder.nodes);
        members = List.copyOf(builder.members);
        loads = List.copyOf(builder.loads);
        ties = List.copyOf(builder.ties);
        names = Collections.unmodifiableMap(new TreeMap<>(builder.names));
        offsets = Map.copyOf(builder.offsets);
        drops = Map.copyOf(builder.drops);
        headings = Map.copyOf(builder.headings);
        images = Map.copyOf(builder.images);
        memberImages = Map.copyOf(builder.memberImages);
        held = (BitSet) builder.held.clone();
        absent = (BitSet) builder.absent.clone();
    }

    /** Starts a model in space. */
    public static MeshBuilder builder() {
        return new MeshBuilder(false);
    }

    /**
     * Starts a model that stays symmetric about y = 0, and so is solved on half its freedoms. What is
     * {@link MeshBuilder#twinned twinned} is given and read back for one side; all else is held in the plane.
     */
    public static MeshBuilder symmetric() {
        return new MeshBuilder(true);
    }

    public MeshBuilder toBuilder() {
        return new MeshBuilder(this);
    }

    public boolean isSymmetric() {
        return symmetric;
    }

    public List<MeshNode> nodes() {
        return nodes;
    }

    /** Returns the members, those that are left out too. */
    public List<Member> members() {
        return members;
    }

    public boolean has(int member) {
        return member < members.size() && !absent.get(member);
    }

    public List<Load> loads() {
        return loads;
    }

    public List<Tie> ties() {
        return ties;
    }

    /** Returns the nodes that have names, in order. */
    public Map<Integer, String> names() {
        return names;
    }

    /** Returns whether a freedom is held, by a support or by the symmetry. */
    public boolean isHeld(int node, Dof freedom) {

        return held.get(freedom.of(node))
                || (symmetric && freedom.leavesPlane() && !nodes.get(node).twinned());
    }

    /** Returns how far the axes of a node's own freedoms are turned about z [radians]. */
    public double heading(int node) {
        return headings.isEmpty() ? 0 : headings.getOrDefault(node, 0.0);
    }

    /** Returns where a held slide stands [length]. */
    public double offset(int node) {
        return offsets.getOrDefault(node, 0.0);
    }

    /** Returns how far the ground has sunk under the nodes that it holds in z [length]. */
    public Map<Integer, Double> drops() {
        return drops;
    }

    public Point position(int node) {
        return nodes.get(node).position();
    }

    /** Returns the node whose freedoms move this one: itself, unless it is carried. */
    public int root(int node) {
        int root = node;
        while (nodes.get(root).isCarried()) {
            root = nodes.get(root).carrier();
        }
        return root;
    }
}
