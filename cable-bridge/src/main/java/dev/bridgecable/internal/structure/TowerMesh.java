package dev.bridgecable.internal.structure;

import dev.bridgecable.internal.deadload.BeamTree;
import dev.bridgecable.internal.deadload.TowerFrame;
import dev.bridgecable.internal.deadload.TreeForces;
import dev.bridgecable.internal.deadload.Wrench;
import dev.bridgecable.internal.fe.MeshBuilder;
import dev.bridgecable.internal.fe.element.Element;
import dev.bridgecable.internal.structure.BridgeParts.TowerPart;
import dev.bridgecable.model.Point;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.parts.Group;
import dev.bridgecable.parts.Tower;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** A tower's beams in a mesh. Of a symmetric bridge it has the +y side alone, whose nodes are twinned. */
final class TowerMesh {
    private final MeshBuilder mesh;
    private final TowerFrame tower;
    private final TreeForces forces;
    private final Division division;
    private final boolean half;
    private final double cutLevel;

    /** The mesh's node at each of the tree's, once it has one. */
    private final Map<Integer, Integer> nodes = new HashMap<>();

    final TowerPart part;

    /** Adds a tower or its half, with a node on its legs at a level unless that is NaN. */
    TowerMesh(MeshBuilder mesh, TreeForces forces, boolean half, TowerFrame tower, Division division, double cutLevel) {
        this.mesh = mesh;
        this.tower = tower;
        this.division = division;
        this.cutLevel = cutLevel;
        this.forces = forces;
        this.half = half;
        List<Integer> leg = new ArrayList<>();
        Map<Integer, Integer> lastBeams = new HashMap<>();
        found(0);
        tower.twins().forEach((segment, image) -> {
            List<Integer> beams = add(segment, !segment.equals(image));
            lastBeams.put(segment, beams.get(beams.size() - 1));
            leg.addAll(segment < tower.topLevel() ? beams : List.of());
            if (!half && !segment.equals(image)) {
                List<Integer> images = add(image, true);
                IntStream.range(0, beams.size()).forEach(i -> mesh.pairMembers(beams.get(i), images.get(i)));
            }
        });
        if (!half) {
            if (tower.node(0, -1) != 0) {
                found(tower.node(0, -1));
            }
            IntStream.rangeClosed(0, tower.topLevel())
                    .forEach(level -> mesh.pair(node(level), node(tower.node(level, -1))));
        }
        List<Tower.CrossBeam> given = tower.tower().crossBeams();
        int seat = tower.tower().isFrame() && !Double.isNaN(cutLevel) ? tower.seat(cutLevel) : -1;
        part = new TowerPart(
                tower.name(),
                tower.place(),
                tower.isPier(),
                tower.tower().x(),
                tower.heading(),
                List.copyOf(leg),
                node(tower.topLevel()),
                IntStream.range(0, given.size())
                        .mapToObj(i -> new BridgeParts.CrossBeamPart(
                                given.get(i).z(), Objects.requireNonNull(lastBeams.get(tower.crossBeam(i)))))
                        .toList(),
                seat < 0 ? -1 : node(seat));
    }

    /** Holds a foot, or puts it on springs that carry what its legs bring down. */
    private void found(int foot) {
        int node = node(foot);
        mesh.head(node, tower.tower().foundation().isEmpty() ? 0 : tower.heading());
        Wrench load = IntStream.range(0, forces.tree().segments().size())
                .filter(segment -> forces.tree().segments().get(segment).start() == foot)
                .mapToObj(forces::start)
                .reduce(Wrench.ZERO, (sum, leg) -> sum.plus(1, leg))
                .turned(-tower.heading());
        for (Freedom freedom : Freedom.values()) {
            Double stiffness = tower.tower().foundation().get(freedom);
            if (stiffness == null) {
                mesh.hold(node, BridgeMesh.dof(freedom));
            } else {
                mesh.spring(
                        Element.GROUND, node, BridgeMesh.dof(freedom), tower.heading(), stiffness, -load.in(freedom));
            }
        }
    }

    /** Returns the mesh's node at one of the tree's. The two sides of a cut are one. */
    int node(int ofTree) {
        int joined = forces.tree().cuts().stream()
                .filter(cut -> cut.end() == ofTree)
                .mapToInt(BeamTree.Cut::node)
                .findFirst()
                .orElse(ofTree);
        Point at = forces.tree().position(joined);
        return nodes.computeIfAbsent(
                joined, unused -> mesh.twinned(half && at.y() != 0).beamNode(at));
    }

    private List<Integer> add(int segment, boolean hasImage) {
        BeamTree.Segment whole = forces.tree().segments().get(segment);
        double height = tower.tower().topZ() - tower.tower().baseZ();
        SegmentMesher mesher = new SegmentMesher(
                mesh,
                Group.TOWER,
                division,
                forces,
                segment,
                height
                        / (tower.topLevel()
                                + division.towerBeams(
                                        height, height, whole.taper().start())));
        List<Integer> beams = new ArrayList<>();
        int below = node(whole.start());
        for (double share : beamEnds(whole, height)) {
            int above = share == 1
                    ? node(whole.end())
                    : mesh.twinned(half && hasImage).beamNode(forces.tree().point(segment, share));
            beams.add(mesher.add(below, above, List.of()));
            below = above;
        }
        return beams;
    }

    /** Returns the shares of a segment at which its beams end. A cut next to one of its ends is left to that. */
    private double[] beamEnds(BeamTree.Segment segment, double height) {
        double rise = segment.chord().z();
        double length = rise == 0 ? segment.run() : rise;
        double cut = (cutLevel - forces.tree().position(segment.start()).z()) / rise;
        double[] bounds =
                Math.min(cut, 1 - cut) * rise > 1e-4 * height ? new double[] {0, cut, 1} : new double[] {0, 1};
        return IntStream.range(1, bounds.length)
                .boxed()
                .flatMapToDouble(i -> {
                    double share = bounds[i] - bounds[i - 1];
                    int parts = division.towerBeams(
                            share * length, height, segment.taper().at(0.5));
                    return IntStream.rangeClosed(1, parts)
                            .mapToDouble(part -> part == parts ? bounds[i] : bounds[i - 1] + share * part / parts);
                })
                .toArray();
    }
}
