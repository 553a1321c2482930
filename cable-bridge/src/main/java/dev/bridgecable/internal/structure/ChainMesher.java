package dev.bridgecable.internal.structure;

import dev.bridgecable.internal.deadload.ChainForces;
import dev.bridgecable.internal.deadload.PlaneLoad;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.Role;
import dev.bridgecable.internal.fe.element.BeamForces;
import dev.bridgecable.internal.fe.element.BeamLoad;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import java.util.ArrayList;
import java.util.List;

/** Adds the beams of one segment of a girder or a tower, from its start on, with their dead-load forces. */
final class ChainMesher {
    /** A beam under this share of its chain's mean one is a sliver, as where a part ends a millimetre from a hanger. */
    private static final double SLIVER = 0.02;

    private final MeshBuilder mesh;
    private final Role role;
    private final Division division;
    private final ChainForces forces;
    private final int segment;
    private final double sliver;

    /** What the rest of the segment exerts on the part that has been added. */
    private Vector pull;

    ChainMesher(MeshBuilder mesh, Role role, Division division, ChainForces forces, int segment, double meanLength) {
        this.mesh = mesh;
        this.role = role;
        this.division = division;
        this.forces = forces;
        this.segment = segment;
        sliver = SLIVER * meanLength;

        PlaneLoad start = forces.start(segment);
        pull = new Vector(start.fx(), 0, start.fz());
    }

    /** Adds the next beam, with its own weight as its first load, and returns its number. */
    int add(int start, int end, double ownWeight, List<BeamLoad> further) {
        Section section = forces.chain().section(segment);
        List<BeamLoad> loads = new ArrayList<>(List.of(BeamLoad.weight(0, 1, ownWeight)));
        loads.addAll(further);
        Vector along = Vector.between(mesh.position(start), mesh.position(end)).direction();
        BeamForces initial = new BeamForces(
                pull.dot(along), forces.moment(segment, share(start)), forces.moment(segment, share(end)));
        loads.forEach(load -> pull = pull.minus(load.force()));
        double radius = section.gyrationRadius().orElse(0);
        int beam = mesh.beam(role, section, start, end, loads, initial);
        mesh.changeBeam(
                beam,
                made -> (division.isTextbook() ? made.straight() : made)
                        .withSpin(ownWeight * radius * radius)
                        .swayingLike(sliver));
        return beam;
    }

    /** Passes a weight on the node that the last beam ended at. */
    void pass(double weight) {
        pull = pull.plus(weight, Vector.Z);
    }

    private double share(int node) {
        Point first = forces.chain().point(segment, 0);
        return Vector.between(first, mesh.position(node)).length()
                / Vector.between(first, forces.chain().point(segment, 1)).length();
    }
}
