package dev.bridgecable.internal.structure;

import dev.bridgecable.catenary.Catenary;
import dev.bridgecable.catenary.CatenaryShape;
import dev.bridgecable.internal.deadload.BeamChain;
import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.deadload.TowerForces;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.Role;
import dev.bridgecable.internal.structure.BridgeParts.FanPart;
import dev.bridgecable.internal.structure.BridgeParts.Margins;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import dev.bridgecable.internal.structure.BridgeParts.SpanPart;
import dev.bridgecable.internal.structure.BridgeParts.SupportPart;
import dev.bridgecable.internal.structure.BridgeParts.TowerPart;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A bridge on its way to a {@link BridgeMesh}. The girder and towers are there at once; its kind adds the cables. */
public final class BridgeDraft {
    /**
     * A hanger to add.
     *
     * @param foot the node that it holds
     * @param girderNode that of the dead-load state, or -1 without a girder
     */
    public record Hung(Section section, int foot, int girderNode, double unstressedLength, double clampWeight) {}

    final MeshBuilder mesh;
    final @Nullable GirderMesh girder;
    final List<TowerPart> towers = new ArrayList<>();
    final List<SpanPart> spans = new ArrayList<>();
    final List<FanPart> fans = new ArrayList<>();
    final List<SupportPart> supports = new ArrayList<>();

    private final Division division;

    /** For each tower, the mesh's node at each node of its dead-load state. */
    private final List<int[]> towerNodes = new ArrayList<>();

    /** Starts a bridge with a girder. The nodes that its kind adds are twinned, unless it says otherwise. */
    public BridgeDraft(DeadLoadState state, Division division) {
        this.division = division;
        mesh = Mesh.symmetric();
        state.towers().forEach(tower -> addTower(tower, cutLevel(state, tower.name())));
        girder = new GirderMesh(mesh, state, division, seat -> {
            int tower = towers.stream().map(TowerPart::name).toList().indexOf(seat.name());
            return towerNode(
                    tower,
                    state.towers()
                            .get(tower)
                            .axis()
                            .nodeAt(state.layout().chain().z(seat.node())));
        });
        mesh.twinned(true);
    }

    /** Starts one cable without a girder. */
    public BridgeDraft() {
        division = Division.TEXTBOOK;
        mesh = Mesh.builder();
        girder = null;
    }

    /** A cut of the girder at a tower's bearing also cuts the tower at that level, for a clamp; else the level is NaN. */
    private double cutLevel(DeadLoadState state, String tower) {
        return state.layout().seats().stream()
                .filter(seat -> seat.name().equals(tower) && division.cuts().contains(seat.x()))
                .mapToDouble(seat -> state.layout().chain().z(seat.node()))
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Returns the shares of a tower's segment at which its beams end. A cut next to one of its ends is left to that. */
    private double[] beamEnds(BeamChain chain, int segment, double height, double cutLevel) {
        double rise = chain.z(segment + 1) - chain.z(segment);
        double cut = (cutLevel - chain.z(segment)) / rise;
        double[] bounds =
                Math.min(cut, 1 - cut) * rise > 1e-4 * height ? new double[] {0, cut, 1} : new double[] {0, 1};
        return IntStream.range(1, bounds.length)
                .mapToObj(i -> {
                    double share = bounds[i] - bounds[i - 1];
                    int parts = division.towerBeams(share * rise, height, chain.section(segment));
                    return IntStream.rangeClosed(1, parts)
                            .mapToDouble(part -> part == parts ? bounds[i] : bounds[i - 1] + share * part / parts);
                })
                .flatMapToDouble(ends -> ends)
                .toArray();
    }

    private void addTower(TowerForces tower, double cutLevel) {
        BeamChain chain = tower.axis().chain();
        double height = chain.z(chain.segmentCount()) - chain.z(0);
        int[] nodes = new int[chain.nodeCount()];
        List<Integer> beams = new ArrayList<>();
        nodes[0] = mesh.beamNode(chain.point(0, 0));
        int below = nodes[0];
        mesh.fix(below);
        for (int segment = 0; segment < chain.segmentCount(); segment++) {

            ChainMesher mesher = new ChainMesher(
                    mesh,
                    Role.TOWER,
                    division,
                    tower.forces(),
                    segment,
                    height / (chain.segmentCount() + division.towerBeams(height, height, chain.section(segment))));
            for (double share : beamEnds(chain, segment, height, cutLevel)) {
                int above = mesh.beamNode(chain.point(segment, share));
                double length = Vector.between(mesh.position(below), mesh.position(above))
                        .length();
                beams.add(mesher.add(below, above, chain.section(segment).weight() * length, List.of()));
                below = above;
            }
            nodes[segment + 1] = below;
        }
        towerNodes.add(nodes);
        towers.add(new TowerPart(tower.name(), tower.axis().place(), List.copyOf(beams), below));
    }

    public MeshBuilder mesh() {
        return mesh;
    }

    /** Returns the mesh's node at one of the girder's in the dead-load state. */
    public int girderNode(int deadLoadNode) {
        return Objects.requireNonNull(girder).node(girderPlace(deadLoadNode));
    }

    public int towerNode(int tower, int deadLoadNode) {
        return towerNodes.get(tower)[deadLoadNode];
    }

    /** Returns the top of the tower member of that name, if there is one. */
    public OptionalInt towerTop(String name) {
        return towers.stream()
                .filter(tower -> tower.name().equals(name))
                .mapToInt(TowerPart::top)
                .findFirst();
    }

    /** Adds the next support, from the left. */
    public void support(SupportPart support) {
        supports.add(support);
        mesh.name(support.node(), support.name());
    }

    /**
     * Adds the next span between two nodes, and returns its clamps' nodes. Its hangers follow.
     *
     *
     * @param lengths of its segments, unstressed
     */
    public List<Integer> span(Section section, int start, int end, List<Point> clamps, double[] lengths) {
        List<Point> points = clamps.isEmpty() ? cuts(section, start, end, lengths[0]) : clamps;
        List<Integer> nodes = points.stream().map(mesh::node).toList();
        List<Integer> segments = new ArrayList<>();
        for (int i = 0; i <= nodes.size(); i++) {
            segments.add(mesh.catenary(
                    Role.CABLE,
                    section,
                    i == 0 ? start : nodes.get(i - 1),
                    i == nodes.size() ? end : nodes.get(i),
                    clamps.isEmpty() ? lengths[0] / (nodes.size() + 1) : lengths[i]));
        }
        spans.add(new SpanPart(Collections.unmodifiableList(segments), nodes, new ArrayList<>()));
        return clamps.isEmpty() ? List.of() : nodes;
    }

    /** Adds the last span's hanger at one of its clamps. Its name may be empty. */
    public void hanger(int index, String name, Hung hung) {
        int row = spans.size() - 1;
        int clamp = spans.get(row).nodes().get(index);
        int member = mesh.catenary(Role.HANGER, hung.section(), hung.foot(), clamp, hung.unstressedLength());
        mesh.weight(clamp, hung.clampWeight());
        Place place = Place.hanger(row, index, name);
        spans.get(row)
                .hangers()
                .add(new RopePart(
                        place.label(),
                        name,
                        place,
                        row,
                        index + 1,
                        member,
                        girderPlace(hung.girderNode()),
                        hung.clampWeight()));
    }

    /** Starts the next fan. Its stays follow, from the tower outward. */
    public void fan(String name, int tower) {
        fans.add(new FanPart(name, tower, new ArrayList<>()));
    }

    public void stay(String name, Place place, int anchorage, Hung hung) {
        List<RopePart> stays = fans.get(fans.size() - 1).stays();
        int member = mesh.catenary(Role.STAY, hung.section(), hung.foot(), anchorage, hung.unstressedLength());
        stays.add(new RopePart(
                name, name, place, fans.size() - 1, stays.size() + 1, member, girderPlace(hung.girderNode()), 0));
    }

    public BridgeMesh build(Margins margins) {
        return new BridgeMesh(this, margins);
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
