package dev.bridgecable.internal.structure;

import dev.bridgecable.internal.Lazy;
import dev.bridgecable.internal.deadload.Frame;
import dev.bridgecable.internal.deadload.GirderRestraint;
import dev.bridgecable.internal.deadload.GirderSeat;
import dev.bridgecable.internal.fe.Dof;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.Unfolded;
import dev.bridgecable.internal.fe.element.Beam;
import dev.bridgecable.internal.fe.element.Cable;
import dev.bridgecable.internal.structure.BridgeParts.FanPart;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import dev.bridgecable.internal.structure.BridgeParts.SpanPart;
import dev.bridgecable.internal.structure.BridgeParts.SupportPart;
import dev.bridgecable.internal.structure.BridgeParts.TowerPart;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Units;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.parts.Group;
import dev.bridgecable.parts.Safety;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A finished bridge of any kind as a mesh that stands still, with its parts. Load cases, traffic, modes, stages and
 * exports read this and know nothing of the kind. Immutable.
 */
public final class BridgeMesh {
    private final Mesh mesh;
    private final @Nullable Unfolded unfolded;
    private final @Nullable GirderMesh girder;
    private final List<TowerPart> towers;
    private final List<SpanPart> spans;
    private final List<FanPart> fans;
    private final List<SupportPart> supports;
    private final Safety safety;
    private final double ropePlane;
    private final boolean symmetric;
    private final BridgeParts.Added added;
    private final Units units;
    private final Lazy<BridgeNames> names = new Lazy<>(() -> new BridgeNames(this));

    BridgeMesh(BridgeDraft draft, Safety safety) {
        mesh = draft.mesh.build();
        unfolded = null;
        girder = draft.girder;
        towers = draft.towers.stream().map(tower -> tower.part).toList();
        spans = List.copyOf(draft.spans);
        fans = List.copyOf(draft.fans);
        supports = List.copyOf(draft.supports);
        this.safety = safety;
        added = BridgeParts.Added.NOTHING;
        units = Units.UNSTATED;
        symmetric = draft.symmetric;
        ropePlane = girder == null
                ? 0
                : ropes().stream().mapToDouble(this::offAxis).max().orElse(0);
    }

    private BridgeMesh(
            BridgeMesh parts,
            @Nullable GirderMesh girder,
            Mesh mesh,
            @Nullable Unfolded unfolded,
            BridgeParts.Added added,
            Units units) {
        this.added = added;
        this.units = units;
        this.mesh = mesh;
        this.unfolded = unfolded;
        this.girder = girder;
        towers = parts.towers;
        spans = parts.spans;
        fans = parts.fans;
        supports = parts.supports;
        safety = parts.safety;
        ropePlane = parts.ropePlane;
        symmetric = parts.symmetric;
    }

    public static Dof dof(Freedom freedom) {
        return Dof.valueOf(freedom.name());
    }

    /** Returns the mesh. As it is laid out it is a symmetric half, if the bridge is its own mirror image and has a girder. */
    public Mesh mesh() {
        return mesh;
    }

    /** Returns the same parts in a changed mesh, such as a load case's or a stage's. */
    public BridgeMesh with(Mesh changed) {
        return with(changed, added);
    }

    BridgeMesh with(Mesh changed, BridgeParts.Added other) {
        return new BridgeMesh(this, girder, changed, unfolded, other, units);
    }

    BridgeMesh withDeck(GirderMesh deck) {
        return new BridgeMesh(this, deck, mesh, unfolded, added, units);
    }

    /** Returns whether a user built it from nothing. It then settles under its weight, and its finished state is where it comes to rest. */
    public boolean isOwn() {
        return spans.isEmpty() && (girder == null || girder.isDeck());
    }

    /** Returns whether it is its own mirror image about y = 0. */
    public boolean isMirrored() {
        return symmetric && added.equals(BridgeParts.Added.NOTHING);
    }

    BridgeMesh in(Units stated) {
        return new BridgeMesh(this, girder, mesh, unfolded, added, stated);
    }

    /** Returns the bridge with both sides written out, free to leave its plane. */
    public BridgeMesh unfolded() {
        if (!mesh.isSymmetric()) {
            return this;
        }
        Unfolded whole = new Unfolded(mesh);
        return new BridgeMesh(this, girder, whole.mesh(), whole, added, units);
    }

    /** Returns all that the beams' sections lack to leave their plane, as "the girder's lateral_inertia", if any does. */
    public Optional<String> lackInSpace() {
        return mesh.members().stream()
                .filter(member -> member.element().bends())
                .flatMap(member -> Stream.of(
                                member.material().lateralInertia().isEmpty() ? "lateral_inertia" : "",
                                member.material().torsionConstant().isEmpty() ? "torsion_constant" : "")
                        .filter(key -> !key.isEmpty())
                        .map(key -> (member.group() == Group.TOWER ? "a tower's " : "the girder's ") + key))
                .distinct()
                .reduce((some, more) -> some + " and " + more);
    }

    /** Returns the bridge in space if its sections allow that, and else as it is. */
    public BridgeMesh inSpaceIfAble() {
        if (lackInSpace().isPresent()) {
            return this;
        }
        if (girder != null && mesh.isSymmetric()) {
            GirderRestraint.requireSideways(girder.layout().seats(), ropePlane);
        }
        return unfolded();
    }

    /** Returns the member on the -y side; itself if there is none, or while the mesh is symmetric. */
    public int twin(int member) {
        return unfolded == null ? member : unfolded.member(member);
    }

    /** Returns a member, and then its twin if that is written out. */
    public IntStream withTwin(int member) {
        return IntStream.of(member, twin(member)).distinct();
    }

    public Stream<RopePart> withTwin(RopePart rope) {
        return withTwin(rope.member())
                .mapToObj(member -> new RopePart(
                        rope.name(),
                        rope.mark(),
                        rope.place(),
                        rope.row(),
                        rope.number(),
                        member,
                        rope.girderPlace(),
                        rope.clampWeight()));
    }

    public int twinNode(int node) {
        return unfolded == null ? node : unfolded.node(node);
    }

    public Optional<GirderMesh> findGirder() {
        return Optional.ofNullable(girder);
    }

    /** Returns the girder, or refuses work that needs one. */
    public GirderMesh girder() {
        if (girder == null) {
            throw Frame.noGirder();
        }
        return girder;
    }

    public List<TowerPart> towers() {
        return towers.stream().filter(tower -> !tower.pier()).toList();
    }

    /** Returns the towers, and then the piers. */
    public List<TowerPart> towersAndPiers() {
        return towers;
    }

    public List<SpanPart> spans() {
        return spans;
    }

    /** Returns the span of main cable that reaches farthest along x. */
    public Optional<SpanPart> longestSpan() {
        return spans.stream()
                .max(Comparator.comparingDouble(span -> span.segments().stream()
                        .mapToDouble(segment -> cable(segment).chord().x())
                        .sum()));
    }

    public List<FanPart> fans() {
        return fans;
    }

    public List<RopePart> stays() {
        return fans.stream().flatMap(fan -> fan.stays().stream()).toList();
    }

    /** Returns the hangers, and then the stays. */
    public List<RopePart> ropes() {
        return Stream.concat(spans.stream().flatMap(span -> span.hangers().stream()), stays().stream())
                .toList();
    }

    /** Returns the main cables' inner supports. */
    public List<SupportPart> saddles() {
        return spans.isEmpty() ? List.of() : supports.subList(1, spans.size());
    }

    /** Returns the names of the cables that a user has added. */
    public List<String> addedCables() {
        return added.members().entrySet().stream()
                .filter(one ->
                        !mesh.members().get(one.getValue().get(0)).element().bends())
                .map(Map.Entry::getKey)
                .toList();
    }

    public BridgeNames names() {
        return names.get();
    }

    public Units units() {
        return units;
    }

    /** Returns how far from the girder's axis a rope holds it. */
    public double offAxis(RopePart rope) {
        int place = rope.girderPlace();
        return Math.abs(Vector.between(
                        mesh.position(girder().node(place)),
                        mesh.position(cable(rope.member()).start()))
                .dot(Vector.Y.turned(girder().heading(place))));
    }

    /** Returns the |y| of the outermost foot of a hanger or a stay; 0 if all lie on the axis. */
    public double ropePlane() {
        return ropePlane;
    }

    /** Returns the y of a bearing's pair: its own, or else that of the ropes. */
    public double halfWidth(GirderSeat seat) {
        return seat.given().y().orElse(ropePlane);
    }

    /** Returns whether a support is a tower: the main cable falls away from it on both sides, or into a span with hangers. */
    public boolean isTower(int support) {
        if (support == 0 || support == spans.size()) {
            return false;
        }
        SpanPart before = spans.get(support - 1);
        SpanPart after = spans.get(support);
        boolean left = cable(before.segments().get(before.segments().size() - 1))
                        .chord()
                        .z()
                > 0;
        boolean right = cable(after.segments().get(0)).chord().z() < 0;
        return (left && (right || !before.hangers().isEmpty()))
                || (right && !after.hangers().isEmpty());
    }

    /** Returns the main cables' supports; span i lies between supports i and i + 1. */
    public List<SupportPart> supports() {
        return supports;
    }

    public BridgeParts.Added added() {
        return added;
    }

    public Safety safety() {
        return safety;
    }

    public Beam beam(int member) {
        return (Beam) mesh.members().get(member).element();
    }

    public Cable cable(int member) {
        return (Cable) mesh.members().get(member).element();
    }

    public Section section(int member) {
        return mesh.members().get(member).material();
    }

    public boolean isStay(RopePart rope) {
        return mesh.members().get(rope.member()).group() == Group.STAY;
    }
}
