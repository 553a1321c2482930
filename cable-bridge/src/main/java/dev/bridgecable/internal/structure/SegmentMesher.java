package dev.bridgecable.internal.structure;

import dev.bridgecable.internal.deadload.BeamTree;
import dev.bridgecable.internal.deadload.TreeForces;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.element.BeamForces;
import dev.bridgecable.internal.fe.element.BeamLoad;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Group;
import java.util.ArrayList;
import java.util.List;

/** Adds the beams of one segment of a girder or a tower, from its start on, with their dead-load forces. */
final class SegmentMesher {
    /** A beam under this share of its neighbours' mean is a sliver, as where a part ends a millimetre from a hanger. */
    private static final double SLIVER = 0.02;

    private final MeshBuilder mesh;
    private final Group group;
    private final Division division;
    private final TreeForces forces;
    private final int segment;
    private final BeamTree.Segment whole;
    private final double sliver;

    /** What the rest of the segment exerts on the part that has been added. */
    private Vector pull;

    SegmentMesher(MeshBuilder mesh, Group group, Division division, TreeForces forces, int segment, double meanLength) {
        this.mesh = mesh;
        this.group = group;
        this.division = division;
        this.forces = forces;
        this.segment = segment;
        whole = forces.tree().segments().get(segment);
        sliver = SLIVER * meanLength;
        pull = forces.start(segment).force();
    }

    /** Adds the next beam, with its own weight as its first load, and returns its number. */
    int add(int start, int end, List<BeamLoad> further) {
        double from = share(start);
        double to = share(end);
        double run = (to - from) * whole.run();
        Section section = whole.taper().at((from + to) / 2);
        double weight = section.weight() * run;
        List<BeamLoad> loads = new ArrayList<>(List.of(BeamLoad.weight(0, 1, weight)));
        if (!whole.taper().isPrism()) {
            // What moves from one half to the other gives the moment of a weight that grows evenly.
            double moved =
                    (whole.taper().at(to).weight() - whole.taper().at(from).weight()) * run / 6;
            loads.addAll(List.of(BeamLoad.weight(0, 0.5, -moved), BeamLoad.weight(0.5, 1, moved)));
        }
        loads.addAll(further);
        BeamForces initial = new BeamForces(
                pull.dot(whole.chord().direction()),
                forces.moment(segment, from),
                forces.moment(segment, to),
                forces.lateralMoment(segment, from),
                forces.lateralMoment(segment, to),
                forces.torque(segment));
        loads.forEach(load -> pull = pull.minus(load.force()));
        double radius = section.gyrationRadius().orElse(0);
        int beam = mesh.beam(group, section, start, end, whole.side(), loads, initial);
        mesh.changeBeam(
                beam,
                made -> (division.isTextbook() ? made.straight() : made)
                        .withSpin(weight * radius * radius)
                        .swayingLike(sliver));
        return beam;
    }

    /** Passes a weight on the node that the last beam ended at. */
    void pass(double weight) {
        pull = pull.plus(weight, Vector.Z);
    }

    private double share(int node) {
        Point first = forces.tree().point(segment, 0);
        return Math.min(
                1,
                Vector.between(first, mesh.position(node)).length()
                        / Vector.between(first, forces.tree().point(segment, 1)).length());
    }
}
