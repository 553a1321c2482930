package dev.bridgecable.selfanchored.internal;

import dev.bridgecable.internal.Place;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.Role;
import dev.bridgecable.internal.fe.element.BeamForces;
import dev.bridgecable.internal.fe.element.BeamLoad;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.structure.CheckedState;
import dev.bridgecable.model.DisplacementCheck;
import dev.bridgecable.model.Hangers;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.selfanchored.GirderState;
import dev.bridgecable.selfanchored.SelfAnchoredBridge;
import dev.bridgecable.selfanchored.SelfAnchoredMethod;
import dev.bridgecable.selfanchored.SelfAnchoredResult;
import dev.bridgecable.selfanchored.SelfAnchoredSpan;
import dev.bridgecable.selfanchored.SelfAnchoredState;
import dev.bridgecable.selfanchored.SelfAnchoredSupport;
import dev.bridgecable.selfanchored.SpatialHanger;
import dev.bridgecable.selfanchored.SpatialSpan;
import dev.bridgecable.selfanchored.TowerState;
import java.util.List;

/**
 * A solved bridge as an FE model in its finished geometry (Wang et al. 2010, section 2.2.2). It lies outside the solver's
 * package, so it can read only what a user can: the sections, the coordinates, the unstressed lengths and the beams' forces.
 */
public final class SelfAnchoredFrame {
    private static final int TOWER_ELEMENTS = 4;

    private final SelfAnchoredBridge bridge;
    private final SelfAnchoredState state;

    /** 1 to give girder and towers their initial forces, or 0. */
    private final double initial;

    private final MeshBuilder frame = Mesh.symmetric();
    private final int[] girderNodes;
    private final int[] supportNodes;
    private final int[][] cableNodes;
    private final int[] firstSegments;

    private SelfAnchoredFrame(SelfAnchoredResult result, boolean allForces) {
        if (result.method() != SelfAnchoredMethod.CATENARY) {
            throw Problem.of("the simplified method finds no unstressed lengths to build an FE model from."
                            + " Use the catenary method.")
                    .about("method")
                    .invalid();
        }
        bridge = result.bridge();
        state = result.finished();
        initial = allForces ? 1 : 0;
        int spans = bridge.spans().size();
        girderNodes = state.girder().nodes().stream()
                .mapToInt(node -> frame.beamNode(new Point(node.x(), 0, node.z())))
                .toArray();
        supportNodes = new int[spans + 1];
        cableNodes = new int[spans][];
        firstSegments = new int[spans];
        int station = 0;
        addSupport(0, station);
        for (int span = 0; span < spans; span++) {
            int next = station + state.spans().get(span).segments().size();
            addSupport(span + 1, next);
            addGirder(bridge.spans().get(span).girder(), station, next);
            addCable(span, station);
            station = next;
        }
    }

    /** Returns the model with all initial forces, the paper's Model II, which stands still under its own loads. */
    public static Mesh of(SelfAnchoredResult result) {
        return new SelfAnchoredFrame(result, true).frame.build();
    }

    /** Solves Model II, then Model I, whose girder and towers start without force. */
    public static List<DisplacementCheck> check(SelfAnchoredResult result) {
        return List.of(
                new SelfAnchoredFrame(result, true).solve("all_forces"),
                new SelfAnchoredFrame(result, false).solve("cable_forces_only"));
    }

    private DisplacementCheck solve(String name) {
        Place place = new Place("zero-displacement check, " + name, "zero_displacement");
        CheckedState.Builder check = CheckedState.of(name, Problem.within(place, () -> Solution.of(frame.build())));
        for (int i = 0; i < supportNodes.length; i++) {
            check.support(bridge.supports().get(i).name(), supportNodes[i]);
        }
        for (int i = 0; i < cableNodes.length; i++) {
            check.span(cableNodes[i], firstSegments[i], state.spans().get(i).horizontalForce());
        }
        return check.girder(girderNodes).build();
    }

    private void addSupport(int index, int station) {
        SelfAnchoredSupport support = bridge.supports().get(index);
        int bearing = girderNodes[station];
        frame.hold(bearing, Dof.Z);
        if (support.name().equals(bridge.fixedAt())) {
            frame.hold(bearing, Dof.X);
        }
        int carrier =
                support.tower().isPresent() ? addTower(support, state.towers().get(index - 1)) : bearing;
        supportNodes[index] = frame.twinned(true).arm(carrier, support.point());
        frame.name(supportNodes[index], support.name());
    }

    /** Returns the top node. */
    private int addTower(SelfAnchoredSupport support, TowerState tower) {
        Section section = support.tower().orElseThrow();
        Point top = support.point();
        double baseZ = support.baseZ().orElseThrow();
        double height = (top.z() - baseZ) / TOWER_ELEMENTS;
        int below = frame.twinned(false).beamNode(new Point(top.x(), 0, baseZ));
        frame.fix(below);
        for (int left = TOWER_ELEMENTS - 1; left >= 0; left--) {
            int above = frame.beamNode(new Point(top.x(), 0, top.z() - left * height));
            double compression = tower.topCompression() + section.weight() * height * (left + 1);
            addBeam(Role.TOWER, section, below, above, height, new BeamForces(-compression, 0, 0));
            below = above;
        }
        return below;
    }

    private void addGirder(Section section, int from, int to) {
        GirderState girder = state.girder();
        for (int i = from; i < to; i++) {
            GirderState.Node start = girder.nodes().get(i);
            GirderState.Node end = girder.nodes().get(i + 1);
            double run = end.x() - start.x();
            double slope = (end.z() - start.z()) / Math.hypot(run, end.z() - start.z());
            double compression = girder.segments().get(i).compression() + section.weight() * run * slope / 2;
            BeamForces forces = new BeamForces(-compression, start.moment(), end.moment());
            addBeam(Role.GIRDER, section, girderNodes[i], girderNodes[i + 1], run, forces);
        }
    }

    private void addBeam(Role role, Section section, int start, int end, double weighed, BeamForces forces) {
        List<BeamLoad> weight = List.of(BeamLoad.weight(0, 1, section.weight() * weighed));
        frame.changeBeam(
                frame.beam(role, section, start, end, weight, forces),
                beam -> (initial == 0 ? beam.unstressed(section) : beam).straight());
    }

    private void addCable(int index, int station) {
        SelfAnchoredSpan model = bridge.spans().get(index);
        SpatialSpan span = state.spans().get(index);
        int[] nodes = span.nodes().stream().mapToInt(frame::node).toArray();
        cableNodes[index] = nodes;
        for (int i = 0; i <= nodes.length; i++) {
            int element = frame.catenary(
                    Role.CABLE,
                    model.section(),
                    i == 0 ? supportNodes[index] : nodes[i - 1],
                    i == nodes.length ? supportNodes[index + 1] : nodes[i],
                    span.segments().get(i).unstressedLength().orElseThrow());
            if (i == 0) {
                firstSegments[index] = element;
            }
        }
        model.hangers().ifPresent(hangers -> addHangers(hangers, span, nodes, station));
    }

    private void addHangers(Hangers hangers, SpatialSpan span, int[] nodes, int station) {

        double[] clamps = hangers.clampWeight();
        for (int i = 0; i < nodes.length; i++) {
            SpatialHanger hanger = span.hangers().get(i);
            int foot = frame.arm(girderNodes[station + 1 + i], hanger.foot());
            frame.catenary(
                    Role.HANGER,
                    hanger.section(),
                    foot,
                    nodes[i],
                    hanger.unstressedLength().orElseThrow());
            if (clamps.length > 0) {
                frame.weight(nodes[i], clamps[clamps.length == 1 ? 0 : i]);
            }
        }
    }
}
