package dev.bridgecable.internal.staging;

import dev.bridgecable.catenary.Catenary;
import dev.bridgecable.internal.deadload.GirderSeat;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.element.Beam;
import dev.bridgecable.internal.fe.element.BeamLoad;
import dev.bridgecable.internal.fe.element.Cable;
import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.internal.fe.element.Jacked;
import dev.bridgecable.internal.structure.BearingMesh;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import dev.bridgecable.internal.structure.BridgeParts.SupportPart;
import dev.bridgecable.internal.structure.BridgeParts.TowerPart;
import dev.bridgecable.internal.structure.GirderGrid;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.internal.structure.Loading;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Group;
import dev.bridgecable.structure.Stage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Makes the mesh of what stands: the finished bridge's, with the same numbers, less what is not there yet. */
public final class StageMesher {
    /** Under the whole bridge, one prop would give by this share of the girder's length. */
    private static final double PROP_GIVE = 1e-10;

    private final BridgeMesh bridge;
    private final GirderMesh girder;
    private final List<RopePart> ropes;
    private final Map<Integer, Beam> bareBeams = new HashMap<>();
    private final Map<Double, Integer> propNodes = new HashMap<>();
    private final Map<Integer, RopePart> byClamp = new HashMap<>();
    private final Map<Integer, Integer> girderPlaces = new HashMap<>();

    /** The finished mesh, with a node for every prop of any stage. */
    private final Mesh whole;

    public final double propStiffness;

    StageMesher(BridgeMesh bridge, Collection<Double> props) {
        this.bridge = bridge;
        girder = bridge.girder();
        ropes = bridge.ropes().stream().flatMap(bridge::withTwin).toList();
        double weight = 0;
        for (int place = 0; place < girder.grid().beams(); place++) {
            int member = girder.member(place);
            Beam beam = bridge.beam(member);
            double own = -beam.loads().list().get(0).force().z();
            bareBeams.put(member, weighing(member, Weights.BARE));
            weight += Math.max(own, 1e-6 * bridge.section(member).axialStiffness());
            girderPlaces.put(girder.node(place), place);
            girderPlaces.put(girder.node(place + 1), place + 1);
        }
        propStiffness = weight / (PROP_GIVE * girder.layout().length());
        ropes.stream()
                .filter(rope -> !bridge.isStay(rope))
                .forEach(hanger -> byClamp.put(bridge.cable(hanger.member()).end(), hanger));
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
        return mesh.arm(
                node,
                girder.layout().alignment().point(x, 0, 0, mesh.position(node).z()));
    }

    public int propNode(double x) {
        return Objects.requireNonNull(propNodes.get(x));
    }

    Mesh mesh(Standing standing, Stage stage) {
        MeshBuilder mesh = whole.toBuilder().withoutLoads();
        Weights weights = standing.weights;
        for (int place = 0; place < girder.grid().beams(); place++) {
            int member = girder.member(place);
            if (!standing.beams.get(place)) {
                mesh.remove(member);
            } else if (weights.further() == 0) {
                mesh.change(member, finished -> Objects.requireNonNull(bareBeams.get(member)));
            } else if (weights.girder() < 1) {
                mesh.change(member, finished -> weighing(member, weights));
            }
        }
        bridge.spans()
                .forEach(span -> span.segments().stream()
                        .flatMapToInt(bridge::withTwin)
                        .forEach(segment -> {
                            if (!standing.cables) {
                                mesh.remove(segment);
                            } else if (weights.cable() < 1) {
                                Section section = bridge.section(segment);
                                mesh.change(
                                        segment,
                                        finished -> recut(
                                                segment,
                                                0,
                                                Weights.between(
                                                        section.bareWeight(), section.weight(), weights.cable())));
                            }
                        }));
        ropes.forEach(rope -> setRope(mesh, standing, rope));
        Loading loading = stage.loads().on(bridge);
        loading.strain(mesh);
        loading.load(mesh);
        support(mesh, standing);
        holdWhatNothingReaches(mesh);
        for (Mesh.Load load : whole.loads()) {
            RopePart hanger = byClamp.get(load.node());
            Integer place = girderPlaces.get(load.node());
            double share = place != null
                    ? (standing.reaches(place) ? weights.further() : 0)
                    : hanger == null || standing.has(hanger) ? 1 : 0;
            mesh.load(new Mesh.Load(
                    load.node(), load.force().times(share), load.moment().times(share), load.weight()));
        }
        return mesh.build();
    }

    /** A girder's beam has its own weight as its first load, and then the further dead loads. */
    private Beam weighing(int member, Weights weights) {
        Beam beam = bridge.beam(member);
        Section section = bridge.section(member);
        List<BeamLoad> finished = beam.loads().list();
        double own = -finished.get(0).force().z();
        double bare = own == 0 ? 0 : own * section.bareWeight() / section.weight();
        List<BeamLoad> loads =
                new ArrayList<>(List.of(BeamLoad.weight(0, 1, Weights.between(bare, own, weights.girder()))));
        for (int i = 1; i < finished.size() && weights.further() > 0; i++) {
            BeamLoad further = finished.get(i);
            loads.add(BeamLoad.weight(
                    further.from(), further.to(), -further.force().z() * weights.further()));
        }
        return beam.under(loads);
    }

    private void setRope(MeshBuilder mesh, Standing standing, RopePart rope) {
        int member = rope.member();
        if (!standing.has(rope)) {
            mesh.remove(member);
            return;
        }
        Stage.RopeSetting order = standing.setting(rope);
        Cable cable = bridge.cable(member);
        if (order.by() == Stage.RopeSetting.By.TENSION) {
            boolean atTower = whole.members().get(member).group() == Group.STAY;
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
        for (BearingMesh bearing : girder.bearings()) {
            GirderSeat seat = bearing.seat();
            if (standing.isClamped(seat) || !standing.reaches(bearing.place())) {
                bearing.springs().values().forEach(mesh::remove);
            }
            if (!seat.joined() && standing.isClamped(seat)) {
                clamp(mesh, seat);
            } else if (!seat.joined()) {
                standing.heldAt(seat.name()).forEach(freedom -> mesh.hold(bearing.node(), BridgeMesh.dof(freedom)));
            }
        }
        for (SupportPart saddle : bridge.saddles()) {
            for (int node : new int[] {saddle.node(), bridge.twinNode(saddle.node())}) {
                if (standing.cables && !standing.isLocked(saddle.name())) {
                    mesh.release(node, Dof.SLIDE);
                } else {
                    mesh.lock(node, standing.offsets.getOrDefault(saddle.name(), 0.0));
                }
            }
        }
        standing.props.stream().filter(standing::covers).forEach(x -> mesh.prop(propNode(x), propStiffness));
    }

    /** The girder rides on a frame's seat, or on a shaft's node at that level or its nearer end; across a hinge too. */
    private void clamp(MeshBuilder mesh, GirderSeat seat) {
        int node = girder.node(seat);
        TowerPart tower = bridge.names().tower(seat.name());
        int nearest = Stream.concat(
                        tower.beams().stream().map(beam -> bridge.beam(beam).start()), Stream.of(tower.top()))
                .min(Comparator.comparingDouble(on ->
                        Math.abs(whole.position(on).z() - whole.position(node).z())))
                .orElseThrow();
        mesh.carry(node, tower.seat() < 0 ? nearest : tower.seat());
        whole.ties().stream()
                .filter(tie -> tie.other() == node)
                .map(Mesh.Tie::node)
                .distinct()
                .forEach(hinged -> mesh.carry(hinged, node));
    }

    /** What a hinge ties is left to it. */
    private void holdWhatNothingReaches(MeshBuilder builder) {
        Mesh mesh = builder.build();
        BitSet touched = new BitSet();
        for (int member = 0; member < mesh.members().size(); member++) {
            Element element = mesh.members().get(member).element();
            if (mesh.has(member) && element.start() != Element.GROUND) {
                touched.set(mesh.root(element.start()));
                touched.set(mesh.root(element.end()));
            }
        }

        BitSet tied = new BitSet();
        for (Mesh.Tie tie : mesh.ties()) {
            if (touched.get(tie.node()) || touched.get(tie.other())) {
                for (int node : List.of(tie.node(), tie.other())) {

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
    }
}
