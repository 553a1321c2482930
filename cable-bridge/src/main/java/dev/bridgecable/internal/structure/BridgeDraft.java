package dev.bridgecable.internal.structure;

import dev.bridgecable.catenary.Catenary;
import dev.bridgecable.catenary.CatenaryShape;
import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.internal.deadload.Frame;
import dev.bridgecable.internal.deadload.FrameState;
import dev.bridgecable.internal.deadload.GirderLayout;
import dev.bridgecable.internal.deadload.HangerLayout;
import dev.bridgecable.internal.deadload.Joint;
import dev.bridgecable.internal.deadload.Tie;
import dev.bridgecable.internal.deadload.TowerFrame;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.structure.BridgeParts.FanPart;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import dev.bridgecable.internal.structure.BridgeParts.SpanPart;
import dev.bridgecable.internal.structure.BridgeParts.SupportPart;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Group;
import dev.bridgecable.parts.Safety;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A bridge on its way to a {@link BridgeMesh}. The girder and towers are there at once; each cable system adds itself. */
public final class BridgeDraft {
    final MeshBuilder mesh;
    final @Nullable GirderMesh girder;
    final List<TowerMesh> towers = new ArrayList<>();
    final List<SpanPart> spans = new ArrayList<>();
    final List<FanPart> fans = new ArrayList<>();
    final List<SupportPart> supports = new ArrayList<>();
    private final Division division;
    final boolean symmetric;

    /** Starts a bridge with a girder. The nodes that its cables add are twinned, unless they say otherwise. */
    public BridgeDraft(FrameState state, Division division) {
        this.division = division;
        Frame frame = state.frame();
        symmetric = frame.isSymmetric();
        mesh = Mesh.symmetric();
        frame.towers()
                .forEach(tower -> towers.add(new TowerMesh(
                        mesh,
                        state.forces(tower),
                        symmetric,
                        tower,
                        division,
                        cutLevel(frame.girder(), tower.name()))));
        girder = new GirderMesher(mesh.twinned(false), state.chosen(), division, seat -> node(frame.seatOf(seat)))
                .girder;
        mesh.twinned(true);
    }

    /** Starts one cable without a girder, or a structure from nothing. */
    public BridgeDraft() {
        division = Division.TEXTBOOK;
        symmetric = true;
        mesh = Mesh.builder();
        girder = null;
    }

    /** A cut of the girder at a tower's bearing also cuts the tower at that level, for a clamp; else the level is NaN. */
    private double cutLevel(GirderLayout layout, String tower) {
        return layout.seats().stream()
                .filter(seat -> seat.name().equals(tower) && division.cuts().contains(seat.x()))
                .mapToDouble(seat -> layout.z(seat.node()))
                .findFirst()
                .orElse(Double.NaN);
    }

    public boolean hasGirder() {
        return girder != null;
    }

    public MeshBuilder mesh() {
        return mesh;
    }

    /** Returns the mesh's node at one of the frame's. */
    public int node(Joint joint) {
        return joint.tree() == Joint.GIRDER
                ? Objects.requireNonNull(girder).node(girderPlace(joint.node()))
                : towers.get(joint.tree() - 1).node(joint.node());
    }

    /** Adds the next support, from the left. */
    public void support(SupportPart support) {
        supports.add(support);
        mesh.name(support.node(), support.name());
    }

    /**
     * Adds the next span between two nodes, with its hangers. It is read from the public result, so the zero-displacement
     * check tests the numbers that users get. Without a girder, a hanger's foot is guided vertically and carries its pull.
     *
     * @param ties its hangers on the girder's nodes
     */
    public void span(SpanState span, int start, int end, HangerLayout given, List<Tie> ties) {
        boolean bare = span.nodes().isEmpty();
        IntToDoubleFunction length =
                segment -> span.segments().get(segment).freeLength().orElseThrow();
        List<Integer> nodes = (bare ? cuts(span.section(), start, end, length.applyAsDouble(0)) : span.nodes())
                .stream().map(mesh::node).toList();
        List<Integer> segments = new ArrayList<>();
        for (int i = 0; i <= nodes.size(); i++) {
            segments.add(mesh.catenary(
                    Group.CABLE,
                    span.section(),
                    i == 0 ? start : nodes.get(i - 1),
                    i == nodes.size() ? end : nodes.get(i),
                    bare ? length.applyAsDouble(0) / (nodes.size() + 1) : length.applyAsDouble(i)));
        }
        List<RopePart> hangers = new ArrayList<>();
        for (int i = 0; i < span.nodes().size(); i++) {
            SpanState.Hanger hanger = span.hangers().get(i);
            int clamp = nodes.get(i);
            if (hanger.section().isEmpty()) {
                mesh.weight(clamp, hanger.nodeLoad())
                        .force(clamp, Vector.Y.times(-hanger.transverseForce().orElse(0)));
                continue;
            }
            Point at = hanger.foot();
            int held = girder == null ? -1 : ties.get(i).node();
            int foot = girder == null ? mesh.node(at) : mesh.arm(node(new Joint(Joint.GIRDER, held)), at);
            if (girder == null) {
                mesh.hold(foot, Dof.X, Dof.Y).weight(foot, hanger.force());
            }
            int member = mesh.catenary(
                    Group.HANGER,
                    hanger.section().get(),
                    foot,
                    clamp,
                    hanger.unstressedLength().orElseThrow());
            mesh.weight(clamp, given.clampWeight[i]);
            Place place = given.place(i);
            hangers.add(new RopePart(
                    place.label(),
                    hanger.name(),
                    place,
                    spans.size(),
                    i + 1,
                    member,
                    girderPlace(held),
                    given.clampWeight[i]));
        }
        spans.add(new SpanPart(Collections.unmodifiableList(segments), nodes, Collections.unmodifiableList(hangers)));
    }

    /** Starts the next fan. Its stays follow, from the tower outward. */
    public void fan(String name, TowerFrame tower) {
        fans.add(new FanPart(name, tower.index() - 1, new ArrayList<>()));
    }

    /** Adds the last fan's next stay, between the ends of two arms. */
    public void stay(String name, Tie tie, int foot, int anchorage, double unstressedLength) {
        List<RopePart> stays = fans.get(fans.size() - 1).stays();
        int member = mesh.catenary(Group.STAY, tie.section(), foot, anchorage, unstressedLength);
        stays.add(new RopePart(
                name, name, tie.place(), fans.size() - 1, stays.size() + 1, member, girderPlace(tie.node()), 0));
    }

    /** Returns the bridge. Only one that is its own mirror image is left as a half. */
    public BridgeMesh build(Safety safety) {
        BridgeMesh bridge = new BridgeMesh(this, safety);
        return symmetric ? bridge : bridge.unfolded();
    }

    private int girderPlace(int deadLoadNode) {
        return girder == null ? -1 : girder.place(deadLoadNode);
    }

    /** Returns the points that cut a bare span into pieces of equal unstressed length. */
    private List<Point> cuts(Section section, int start, int end, double length) {
        Vector chord = Vector.between(mesh.position(start), mesh.position(end));
        Vector inPlan = chord.with(2, 0);
        CatenaryShape shape =
                Catenary.of(length, section.axialStiffness(), section.weight()).between(inPlan.length(), chord.z());
        int pieces = division.piecesOfBareSpan();
        return IntStream.range(1, pieces)
                .mapToObj(i -> shape.pointAt(length * i / pieces))
                .map(at ->
                        inPlan.times(at.x() / inPlan.length()).with(2, at.z()).from(mesh.position(start)))
                .toList();
    }
}
