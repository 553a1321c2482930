package dev.bridgecable.internal.structure;

import dev.bridgecable.internal.deadload.GirderSeat;
import dev.bridgecable.internal.deadload.Wrench;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Freedom;
import java.util.EnumMap;
import java.util.Map;

/**
 * One bearing in a mesh. On the ground it is its node's holds. On a tower or a pier those are very stiff springs from a rigid
 * arm, since both sides move.
 *
 * @param place on the girder's grid
 * @param springs the members, by freedom
 */
public record BearingMesh(GirderSeat seat, int place, int node, Map<Freedom, Integer> springs) {
    /** A hold is this much stiffer than the girder that it holds. It then gives about a hundredth of a micron. */
    public static final double RIGID = 1e6;

    /**
     * Adds a bearing under its node.
     *
     * @param carrier the node that carries it, or the ground
     * @param reaction what it exerts on the girder, in the axes of a heading
     * @param bay a length of girder of this section, which says what is rigid
     */
    static BearingMesh add(
            MeshBuilder mesh,
            GirderSeat seat,
            int place,
            int node,
            int carrier,
            double heading,
            Wrench reaction,
            Section section,
            double bay) {
        Map<Freedom, Integer> springs = new EnumMap<>(Freedom.class);
        int under = carrier == Element.GROUND || seat.joined() ? carrier : mesh.arm(carrier, mesh.position(node));
        for (Freedom freedom : Freedom.values()) {
            Double stiffness = seat.given().stiffness().get(freedom);
            if (stiffness != null || (seat.holds(freedom) && under != Element.GROUND)) {
                springs.put(
                        freedom,
                        mesh.spring(
                                under,
                                node,
                                BridgeMesh.dof(freedom),
                                heading,
                                stiffness != null ? stiffness : rigid(freedom, section, bay),
                                reaction.in(freedom)));
            } else if (seat.holds(freedom)) {
                mesh.hold(node, BridgeMesh.dof(freedom));
            }
        }
        return new BearingMesh(seat, place, node, springs);
    }

    /** Returns the stiffness that holds a member of a section and a length. */
    static double rigid(Freedom freedom, Section section, double length) {
        return RIGID
                * section.modulus()
                * (freedom.turns()
                        ? Math.max(
                                section.inertia().orElse(0),
                                section.lateralInertia().orElse(0))
                        : section.area())
                / length;
    }

    public String name() {
        return seat.name();
    }

    /** Returns whether a hold or an arm takes a force from its node in a mesh. What only symmetry holds takes none. */
    boolean isHeld(Mesh mesh, Freedom freedom) {
        Dof dof = BridgeMesh.dof(freedom);
        return !(mesh.isSymmetric() && dof.leavesPlane())
                && (mesh.nodes().get(node).isCarried() || mesh.isHeld(node, dof));
    }

    /** Returns whether that or a spring does. */
    public boolean bears(Mesh mesh, Freedom freedom) {
        Integer spring = springs.get(freedom);
        return isHeld(mesh, freedom)
                || (spring != null
                        && mesh.has(spring)
                        && !(mesh.isSymmetric() && BridgeMesh.dof(freedom).leavesPlane()));
    }
}
