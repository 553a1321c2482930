package dev.bridgecable.export;

import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.model.Point;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A mesh's nodes in OpenSees. Its catenary needs nodes of three freedoms and its beams nodes of six, so where the two
 * meet there is one of each, tied. The cable's node has the model's number; the beam's comes later.
 */
final class OpenSeesNodes {
    /** An arm shorter than this [m] is no arm: its end is its head. */
    static final double SHORTEST_ARM = 1e-7;

    private final Bodies bodies;
    private final Mesh mesh;
    private int helpers;

    /** Numbers the nodes as this mesh's export does. */
    OpenSeesNodes(Mesh mesh) {
        this(new Bodies(mesh));
    }

    OpenSeesNodes(Bodies bodies) {
        this.bodies = bodies;
        mesh = bodies.mesh();
    }

    /** Returns the tag that has a node's movements, and its rotations if it turns. */
    int tag(int node) {
        if (!bodies.turns(node)) {
            return node + 1;
        }
        return mesh.nodes().size() + 1 + (isMerged(node) ? bodies.head(node) : node);
    }

    private boolean isMerged(int node) {
        return bodies.head(node) != node && bodies.arm(node).length() < SHORTEST_ARM;
    }

    /** Writes a node that the mesh does not have, and returns its tag. */
    int writeHelper(Point at, OpenSeesScript script) {
        int tag = 2 * mesh.nodes().size() + ++helpers;
        script.command("node", tag, at.x(), at.y(), at.z());
        return tag;
    }

    void writeCableNodes(CablesAlone cables, OpenSeesScript script) {
        script.heading("Nodes of the cables");
        script.command("model", "basic", "-ndm", 3, "-ndf", 3);
        bodies.nodes().filter(node -> cables.has(node) || !bodies.turns(node)).forEach(node -> {
            write(node + 1, node, script);
            if (!bodies.turns(node)) {
                writeHolds(node, script);
            }
        });
    }

    void writeTurningNodes(OpenSeesScript script) {
        script.heading("Nodes of the girder, the towers, the saddles and the arms, with their bearings");
        script.command("model", "basic", "-ndm", 3, "-ndf", 6);
        bodies.nodes().filter(node -> bodies.turns(node) && !isMerged(node)).forEach(node -> {
            write(tag(node), node, script);
            writeHolds(node, script);
        });
    }

    /** OpenSees does not follow a chain of ties, so each node is tied straight to its leader. */
    void writeTies(CablesAlone cables, OpenSeesScript script) {
        script.heading("Hinges, and the cables' ends");
        bodies.nodes().forEach(node -> {
            writeTies(node, tag(node), freedoms(node), script);
            if (cables.has(node) && bodies.turns(node)) {
                int own = isMerged(node) ? bodies.head(node) : node;
                int leader = bodies.leader(own, Dof.X);
                boolean follows = Dof.MOVES.stream().allMatch(axis -> bodies.leader(own, axis) == leader);
                script.command("equalDOF", tag(follows ? leader : own), node + 1, 1, 2, 3);
            }
        });
    }

    private void writeTies(int node, int tag, List<Dof> freedoms, OpenSeesScript script) {
        bodies.leaders(node).forEach(leader -> {
            Stream<Integer> tied = freedoms.stream()
                    .filter(freedom -> bodies.leader(node, freedom) == leader)
                    .map(freedom -> freedoms.indexOf(freedom) + 1);
            script.command(
                    "equalDOF", Stream.concat(Stream.of(tag(leader), tag), tied).toArray());
        });
    }

    /** Writes a command that takes a node and a value for each of its freedoms. */
    void writeByFreedom(String command, int node, Function<Dof, Object> value, OpenSeesScript script) {
        script.command(
                command,
                Stream.concat(Stream.of(tag(node)), freedoms(node).stream().map(value))
                        .toArray());
    }

    List<Dof> freedoms(int node) {
        return bodies.turns(node) ? Bodies.SIX : Dof.MOVES;
    }

    private void writeHolds(int node, OpenSeesScript script) {
        if (freedoms(node).stream().anyMatch(freedom -> bodies.isHeld(node, freedom))) {
            writeByFreedom("fix", node, freedom -> bodies.isHeld(node, freedom) ? 1 : 0, script);
        }
    }

    private void write(int tag, int node, OpenSeesScript script) {
        String name = mesh.names().get(node);
        if (name != null) {
            script.comment("Support " + Names.quoted(name));
        }
        Point at = mesh.position(node);
        script.command("node", tag, at.x(), at.y(), at.z());
    }
}
