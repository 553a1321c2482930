package dev.bridgecable.internal.staging;

import dev.bridgecable.catenary.Catenary;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.Role;
import dev.bridgecable.internal.fe.element.Beam;
import dev.bridgecable.internal.fe.element.BeamLoad;
import dev.bridgecable.internal.fe.element.Cable;
import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.internal.fe.element.Jacked;
import dev.bridgecable.internal.girder.GirderSeat;
import dev.bridgecable.internal.service.LoadCases;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import dev.bridgecable.internal.structure.BridgeParts.SupportPart;
import dev.bridgecable.internal.structure.GirderGrid;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Makes the mesh of what stands: the finished bridge's, with the same numbers, less what is not there yet. */
final class StageMesher {
    /** Under the whole bridge, one prop would give by this share of the girder's length. */
    private static final double PROP_GIVE = 1e-10;

    private final BridgeMesh bridge;
    private final GirderMesh girder;
    private final List<RopePart> ropes;
    private final Map<Integer, Beam> bareBeams = new HashMap<>();
    private final Map<Double, Integer> propNodes = new HashMap<>();
    private final Map<Integer, RopePart> byClamp = new HashMap<>();
    private final BitSet girderNodes = new BitSet();

    /** The finished mesh, with a node for every prop of any stage. */
    private final Mesh whole;

    final double propStiffness;

    StageMesher(BridgeMesh bridge, Collection<Double> props) {
        this.bridge = bridge;
        girder = bridge.girder();
        ropes = Erector.ropes(bridge);
        double weight = 0;
        for (int place = 0; place < girder.grid().beams(); place++) {
            int member = girder.member(place);
            Beam beam = bridge.beam(member);
            Section section = bridge.section(member);
            double own = -beam.loads().list().get(0).force().z();
            double bare = own == 0 ? 0 : own * section.bareWeight() / section.weight();
            bareBeams.put(member, beam.under(List.of(BeamLoad.weight(0, 1, bare))));
            weight += Math.max(own, 1e-6 * section.axialStiffness());
            girderNodes.set(girder.node(place));
            girderNodes.set(girder.node(place + 1));
        }
        propStiffness = weight / (PROP_GIVE * girder.layout().length());
        bridge.spans()
                .forEach(span -> span.hangers()
                        .forEach(hanger ->
                                byClamp.put(bridge.cable(hanger.member()).end(), hanger)));
        MeshBuilder mesh = bridge.mesh().toBuilder();
        props.stream().filter(girder.grid()::covers).forEach(x -> propNodes.computeIfAbsent(x, at -> nodeAt(mesh, at)));
        whole = mesh.build();
    }

    /** A prop that is too near a node to have its own stands under a short rigid arm from it. */
    private int nodeAt(MeshBuilder mesh, double x) {
        GirderGrid grid = girder.grid();
        if (grid.placeAt(x) >= 0) {
            return girder.node(grid.placeAt(x));
        }
        int before = grid.beamAt(x);
        Beam beam = bridge.beam(girder.member(before));
        int node = x - grid.x(before) < grid.x(before + 1) - x ? beam.start() : beam.end();
        return mesh.arm(node, new Point(x, 0, mesh.position(node).z()));
    }

    int propNode(double x) {
        return Objects.requireNonNull(propNodes.get(x));
    }

    Mesh mesh(Standing standing, StageOrder stage) {
        MeshBuilder mesh = whole.toBuilder().withoutLoads();
        for (int place = 0; place < girder.grid().beams(); place++) {
            int member = girder.member(place);
            if (!standing.beams.get(place)) {
                mesh.remove(member);
            } else if (!stage.finishedGirder()) {
                mesh.change(member, finished -> Objects.requireNonNull(bareBeams.get(member)));
            }
        }
        bridge.spans()
                .forEach(span -> span.segments().forEach(segment -> {
                    if (!standing.cables) {
                        mesh.remove(segment);
                    } else if (!stage.finishedCable()) {
                        mesh.change(
                                segment,
                                finished -> recut(
                                        segment, 0, bridge.section(segment).bareWeight()));
                    }
                }));
        ropes.forEach(rope -> setRope(mesh, standing, rope));
        LoadCases.warm(mesh, stage.loads());
        girder.load(mesh, LoadCases.onGirder(bridge, stage.loads()));
        support(mesh, standing);
        BitSet reached = holdWhatNothingReaches(mesh);
        for (Mesh.Load load : whole.loads()) {
            RopePart hanger = byClamp.get(load.node());
            boolean acts =
                    hanger != null ? standing.has(hanger) : stage.finishedGirder() || !girderNodes.get(load.node());
            if (acts && reached.get(whole.root(load.node()))) {
                mesh.load(load);
            }
        }
        return mesh.build();
    }

    private void setRope(MeshBuilder mesh, Standing standing, RopePart rope) {
        int member = rope.member();
        if (!standing.has(rope)) {
            mesh.remove(member);
            return;
        }
        RopeOrder order = standing.setting(rope);
        Cable cable = bridge.cable(member);
        if (order.by() == RopeOrder.By.TENSION) {
            boolean atTower = whole.members().get(member).role() == Role.STAY;
            mesh.change(
                    member,
                    finished -> new Jacked(
                            cable.start(), cable.end(), cable.chord(), cable.catenary(), order.value(), atTower));
        } else if (order.value() != 0) {
            mesh.change(
                    member,
                    finished -> recut(member, order.value(), cable.catenary().weight()));
        }
    }

    private Cable recut(int member, double extension, double weight) {
        Cable cable = bridge.cable(member);
        return cable.with(
                Catenary.of(cable.length() + extension, cable.catenary().axialStiffness(), weight));
    }

    private void support(MeshBuilder mesh, Standing standing) {
        for (GirderSeat seat : girder.layout().seats()) {
            if (!seat.joined()) {
                standing.heldAt(seat.name()).forEach(freedom -> mesh.hold(girder.node(seat), BridgeMesh.dof(freedom)));
            }
        }
        for (SupportPart saddle : Erector.saddles(bridge)) {
            if (standing.cables && !standing.isLocked(saddle.name())) {
                mesh.release(saddle.node(), Dof.SLIDE);
            } else {
                mesh.lock(saddle.node(), standing.offsets.getOrDefault(saddle.name(), 0.0));
            }
        }
        standing.props.stream().filter(standing::covers).forEach(x -> mesh.prop(propNode(x), propStiffness));
    }

    /** Returns the nodes that a member reaches, itself or through a hinge. What a hinge ties is left to it. */
    private BitSet holdWhatNothingReaches(MeshBuilder builder) {
        Mesh mesh = builder.build();
        BitSet touched = new BitSet();
        for (int member = 0; member < mesh.members().size(); member++) {
            Element element = mesh.members().get(member).element();
            if (mesh.has(member) && element.start() != Element.GROUND) {
                touched.set(mesh.root(element.start()));
                touched.set(mesh.root(element.end()));
            }
        }
        BitSet reached = (BitSet) touched.clone();
        BitSet tied = new BitSet();
        for (Mesh.Tie tie : mesh.ties()) {
            if (touched.get(tie.node()) || touched.get(tie.other())) {
                for (int node : List.of(tie.node(), tie.other())) {
                    reached.set(node);
                    tied.set(tie.freedom().of(node));
                }
            }
        }
        for (int node = touched.nextClearBit(0); node < mesh.nodes().size(); node = touched.nextClearBit(node + 1)) {
            for (Dof freedom : Dof.ALL) {
                if (freedom != Dof.SLIDE && mesh.nodes().get(node).has(freedom) && !tied.get(freedom.of(node))) {
                    builder.hold(node, freedom);
                }
            }
        }
        return reached;
    }
}
