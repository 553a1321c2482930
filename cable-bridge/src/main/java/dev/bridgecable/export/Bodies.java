package dev.bridgecable.export;

import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshNode;
import dev.bridgecable.internal.fe.Unfolded;
import dev.bridgecable.internal.fe.element.Beam;
import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.internal.fe.element.Spring;
import dev.bridgecable.model.Vector;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A mesh in space as other programs take it: the nodes in use, gathered into rigid bodies, with what holds and ties
 * them. A body's head is a node that moves of its own, or one that slides.
 */
final class Bodies {
    /** A node's six freedoms, in the order that every format has them. */
    static final List<Dof> SIX = Dof.ALL.subList(0, 6);

    /** Says in a file's header that it holds everything. */
    static final String SCOPE = "Cables, girder and towers, with their initial forces and masses.";

    /** No format holds a node along turned axes, so springs do [kN/m, and kN·m a radian]. */
    private static final double RIGID = 1e12;

    private static final double RIGID_TURN = 1e14;

    private final Mesh mesh;
    private final boolean inPlane;
    private final BitSet used = new BitSet();
    private final BitSet bent = new BitSet();

    /** By freedom, the one that it is tied to; and the next two by that leader. */
    private final int[] leaders;

    private final BitSet held = new BitSet();
    private final BitSet resisted = new BitSet();

    /** A symmetric mesh is unfolded, and its beams stay held in their plane. So are beams that cannot leave it. */
    Bodies(Mesh given) {
        mesh = new Unfolded(given)
                .mesh().toBuilder()
                        .square(freedom -> Dof.TURNS.contains(freedom) ? RIGID_TURN : RIGID)
                        .build();
        inPlane = members()
                .anyMatch(member -> element(member) instanceof Beam beam
                        && (given.isSymmetric()
                                || beam.law().lateral() == 0
                                || beam.law().torsion() == 0));
        leaders = IntStream.range(0, Dof.COUNT * mesh.nodes().size()).toArray();
        for (Mesh.Tie tie : mesh.ties()) {
            leaders[lead(tie.freedom().of(tie.node()))] = lead(tie.freedom().of(tie.other()));
        }
        members().mapToObj(this::element).forEach(element -> {
            use(element.start(), element.bends());
            use(element.end(), element.bends());
            if (element instanceof Spring spring && spring.turns()) {
                Dof.TURNS.forEach(freedom -> resisted.set(lead(freedom.of(mesh.root(spring.end())))));
            }
        });
        mesh.loads().stream().filter(load -> used.get(mesh.root(load.node()))).forEach(load -> use(load.node(), false));
        for (Mesh.Tie tie : mesh.ties()) {
            if (used.get(tie.node()) || used.get(tie.other())) {
                used.set(tie.node());
                used.set(tie.other());
            }
        }
        nodes().forEach(node -> SIX.stream()
                .filter(freedom -> mesh.isHeld(node, freedom) || (inPlane && bent.get(node) && freedom.leavesPlane()))
                .forEach(freedom -> held.set(lead(freedom.of(node)))));
    }

    private void use(int end, boolean bends) {
        if (end == Element.GROUND) {
            return;
        }
        for (int node = end;
                node != MeshNode.FREE;
                node = mesh.nodes().get(node).carrier()) {
            used.set(node);
        }
        int root = mesh.root(end);
        if (bends) {
            bent.set(root);
        }
        boolean levers = bends || head(end) != root || arm(end).length() > 0;
        (levers ? SIX : Dof.MOVES).forEach(freedom -> resisted.set(lead(freedom.of(root))));
    }

    private int lead(int freedom) {
        return leaders[freedom] == freedom ? freedom : lead(leaders[freedom]);
    }

    Mesh mesh() {
        return mesh;
    }

    /** Returns the members that are not left out. */
    IntStream members() {
        return IntStream.range(0, mesh.members().size()).filter(mesh::has);
    }

    Element element(int member) {
        return mesh.members().get(member).element();
    }

    IntStream nodes() {
        return used.stream();
    }

    boolean hasBeams() {
        return !bent.isEmpty();
    }

    boolean isHeldInPlane() {
        return inPlane;
    }

    /** Returns whether there are beams, and they are free to leave their plane. */
    boolean isInSpace() {
        return hasBeams() && !inPlane;
    }

    boolean turns(int node) {
        return mesh.nodes().get(node).turns();
    }

    /** Returns whether a node is on a slide that is free, or locked away from its place. */
    boolean slides(int node) {
        return mesh.nodes().get(node).has(Dof.SLIDE) && (!mesh.isHeld(node, Dof.SLIDE) || mesh.offset(node) != 0);
    }

    int head(int node) {
        MeshNode own = mesh.nodes().get(node);
        return own.isCarried() && !slides(node) ? head(own.carrier()) : node;
    }

    /** Returns the way from a node's head to it. */
    Vector arm(int node) {
        return Vector.between(mesh.position(head(node)), mesh.position(node));
    }

    /** Returns whether a node's own freedom is to be held. One that no member resists is, since it would be singular. */
    boolean isHeld(int node, Dof freedom) {
        int leader = lead(freedom.of(node));
        return mesh.nodes().get(node).has(freedom) && (held.get(leader) || !resisted.get(leader));
    }

    /** Returns the node that this one follows in a freedom: itself, if it is held or not tied. */
    int leader(int node, Dof freedom) {
        return isHeld(node, freedom) ? node : lead(freedom.of(node)) / Dof.COUNT;
    }

    /** Returns the other nodes that this one follows in any freedom. */
    IntStream leaders(int node) {
        return SIX.stream()
                .mapToInt(freedom -> leader(node, freedom))
                .filter(leader -> leader != node)
                .distinct();
    }
}
