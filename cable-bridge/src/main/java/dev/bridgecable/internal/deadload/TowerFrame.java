package dev.bridgecable.internal.deadload;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.parts.Tower;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A tower laid out as a tree of beams. Its +y leg and its shafts come first, from the base up, with node k at level k of
 * its grid; then its -y leg; then the two halves of each cross-beam, from the legs to the middle. Immutable.
 */
public final class TowerFrame {
    private final Tower tower;
    private final Place place;
    private final int index;
    private final boolean pier;
    private final boolean bent;
    private final Alignment alignment;
    private final NodeGrid grid;

    /** For each level, the point of the +y leg, and the node of the -y leg. */
    private final List<Tower.LegPoint> leg = new ArrayList<>();

    private final int[] twinNodes;

    /** For each segment on the +y side, its image; a shaft's is itself. */
    private final Map<Integer, Integer> twins = new LinkedHashMap<>();

    private final List<Point> points = new ArrayList<>();
    private final List<BeamTree.Segment> segments = new ArrayList<>();
    private final List<BeamTree.Cut> cuts = new ArrayList<>();
    private final BeamTree tree;

    /**
     * Lays a tower out, with a node at each level that lies on it.
     *
     * @param index of its tree in the frame
     * @param bent whether its energy counts in the choice of the cables' forces
     * @param symmetric whether the bridge is its own mirror image
     */
    TowerFrame(
            Tower tower,
            Place place,
            int index,
            boolean pier,
            boolean bent,
            Alignment alignment,
            boolean symmetric,
            DoubleStream levels) {
        this.tower = tower;
        this.place = place;
        this.index = index;
        this.pier = pier;
        this.bent = bent;
        this.alignment = alignment;
        if (tower.legs().isEmpty() || tower.topZ() == tower.baseZ()) {
            throw Diagnostic.of("the tower has no height. Give its legs two points or more, from the base up.")
                    .about("legs")
                    .at(place)
                    .invalid();
        }
        double height = tower.topZ() - tower.baseZ();
        DoubleStream own = DoubleStream.concat(
                tower.legs().stream().mapToDouble(Tower.LegPoint::z),
                tower.crossBeams().stream().mapToDouble(Tower.CrossBeam::z));
        grid = new NodeGrid(height, NodeGrid.SAME_PLACE * height, own.map(z -> z - tower.baseZ()))
                .with(levels.map(z -> z - tower.baseZ()).toArray());
        twinNodes = new int[grid.at.length];
        addLegs();
        for (int i = 0; i < tower.crossBeams().size(); i++) {
            addCrossBeam(tower.crossBeams().get(i), place.then("cross_beams[" + i + "]"));
        }
        tree = new BeamTree(
                points,
                segments,
                cuts,
                new BeamWeights(segments, new double[points.size()], grid.at, List.of()),
                symmetric && !tower.isFrame());
        tree.requireSectionsInSpace("tower", place);
    }

    private void addLegs() {
        List<Taper> tapers = new ArrayList<>();
        leg.add(tower.legs().get(0));
        for (int i = 1; i < tower.legs().size(); i++) {
            Tower.LegPoint from = tower.legs().get(i - 1);
            Tower.LegPoint to = tower.legs().get(i);
            double before = 0;
            for (int level = leg.size(); level <= levelAt(to.z()); level++) {
                double share = level == levelAt(to.z())
                        ? 1
                        : (grid.at[level] - (from.z() - tower.baseZ())) / (to.z() - from.z());
                tapers.add(new Taper(from.section(), to.section()).part(before, share));
                leg.add(
                        share == 1
                                ? to
                                : new Tower.LegPoint(
                                        tower.baseZ() + grid.at[level],
                                        from.y() + share * (to.y() - from.y()),
                                        from.dx() + share * (to.dx() - from.dx()),
                                        from.section()));
                before = share;
            }
        }
        leg.forEach(point -> node(point, 1));
        for (int k = 0; k < tapers.size(); k++) {
            addLeg(k, k + 1, k, 1, tapers.get(k));
            twins.put(k, k);
        }
        twinNodes[0] = leg.get(0).y() == 0 ? 0 : node(leg.get(0), -1);
        for (int k = 0; k < tapers.size(); k++) {
            twinNodes[k + 1] = k + 1;
            if (leg.get(k).y() + leg.get(k + 1).y() > 0) {
                int end = node(leg.get(k + 1), -1);
                twins.put(k, segments.size());
                addLeg(twinNodes[k], end, k, -1, tapers.get(k));
                if (leg.get(k + 1).y() > 0) {
                    twinNodes[k + 1] = end;
                } else {
                    cuts.add(new BeamTree.Cut(end, k + 1));
                }
            }
        }
    }

    /** A leg bends with the tower's x, however it leans. */
    private void addLeg(int start, int end, int level, int side, Taper taper) {
        Tower.LegPoint from = leg.get(level);
        Tower.LegPoint to = leg.get(level + 1);
        add(
                start,
                end,
                new Vector(to.dx() - from.dx(), side * (to.y() - from.y()), grid.at[level + 1] - grid.at[level]),
                Vector.X.times(-1),
                taper);
    }

    private void addCrossBeam(Tower.CrossBeam beam, Place own) {
        int level = levelAt(beam.z());
        if (level <= 0 || leg.get(level).y() == 0) {
            throw Diagnostic.of(
                            "the cross-beam at z = {} has no two legs to join. Put it above the base, where the legs are apart.",
                            Amount.length(beam.z()))
                    .about("z", beam.z())
                    .at(own)
                    .invalid();
        }
        twins.put(segments.size(), segments.size() + 1);
        for (int side : new int[] {1, -1}) {
            add(
                    node(level, side),
                    node(leg.get(level), 0),
                    new Vector(0, -side * leg.get(level).y(), 0),
                    Vector.Z,
                    Taper.prism(beam.section()));
        }
        cuts.add(new BeamTree.Cut(points.size() - 1, points.size() - 2));
    }

    /** Adds a beam whose chord and upper side are given in the tower's axes. */
    private void add(int start, int end, Vector chord, Vector up, Taper taper) {
        Vector side = up.cross(chord);
        segments.add(new BeamTree.Segment(
                start,
                end,
                chord.turned(heading()),
                side.over(side.length()).turned(heading()),
                chord.length(),
                taper));
    }

    private int node(Tower.LegPoint point, int side) {
        points.add(point(point.dx(), side * point.y() + 0.0, point.z()));
        return points.size() - 1;
    }

    public Tower tower() {
        return tower;
    }

    public String name() {
        return tower.name();
    }

    public Place place() {
        return place;
    }

    /** Returns the number of its tree in the frame. */
    public int index() {
        return index;
    }

    public boolean isPier() {
        return pier;
    }

    public boolean isBent() {
        return bent;
    }

    public BeamTree tree() {
        return tree;
    }

    /** Returns how far its axes are turned about z [radians]. */
    public double heading() {
        return alignment.heading(tower.x());
    }

    /** Returns a point that is given in its axes. */
    public Point point(double dx, double y, double z) {
        return alignment.point(tower.x(), dx, y, z);
    }

    /** Returns the number of the level at a z, or -1. */
    public int levelAt(double z) {
        return grid.node(z - tower.baseZ());
    }

    /** Returns the number of the top's level, which is also that of the segments in one leg. */
    public int topLevel() {
        return twinNodes.length - 1;
    }

    /** Returns where the +y leg is at a level. */
    public Tower.LegPoint leg(int level) {
        return leg.get(level);
    }

    /** Returns the node at a level of the leg on the side of a sign, or of the shaft. */
    public int node(int level, double side) {
        return side < 0 ? twinNodes[level] : level;
    }

    /** Returns the segments of the shafts and of the +y side, each with its image. */
    public Map<Integer, Integer> twins() {
        return Collections.unmodifiableMap(twins);
    }

    /** Returns the +y half of a cross-beam. It ends in the middle, and its image is the next segment. */
    public int crossBeam(int number) {
        return segments.size() - 2 * (tower.crossBeams().size() - number);
    }

    /** Returns the node that carries a girder at a level: the middle of the highest cross-beam not above it, or else the shaft there or at its top; or -1. */
    public int seat(double z) {
        int level = levelAt(Math.min(z, tower.topZ()));
        return IntStream.range(0, tower.crossBeams().size())
                .boxed()
                .filter(i -> tower.crossBeams().get(i).z() <= z + grid.tolerance)
                .max(Comparator.comparingDouble(i -> tower.crossBeams().get(i).z()))
                .map(i -> segments.get(crossBeam(i)).end())
                .orElse(level >= 0 && leg.get(level).y() == 0 ? level : -1);
    }

    /** Returns the refusal of something at a level that it does not reach. */
    public Diagnostic off(String thing, double z, String remedy) {
        return Diagnostic.of(
                "{} at z = {} is off tower {}, which runs from z = {} to {}. {}",
                thing,
                Amount.length(z),
                name(),
                Amount.length(tower.baseZ()),
                Amount.length(tower.topZ()),
                remedy);
    }

    /** Returns the loads of one unit of each unknown that its loops add. Moments are in units of a force times its height. */
    List<FrameLoads> loops(Frame frame) {
        return cuts.stream()
                .flatMap(cut -> Stream.of(Freedom.values())
                        .map(freedom -> Wrench.unit(freedom, tower.topZ() - tower.baseZ()))
                        .map(unit -> new FrameLoads(frame)
                                .add(new Joint(index, cut.end()), unit)
                                .add(new Joint(index, cut.node()), unit.times(-1))))
                .toList();
    }

    /** Returns its forces under given loads, where its loops take the least energy. */
    public TreeForces carry(Frame frame, FrameLoads given) {
        List<FrameLoads> loops = loops(frame);
        FrameLoads loads = given.copy();
        if (!loops.isEmpty()) {
            BendingRows rows = new BendingRows(frame, List.of(index), loops.size());
            IntStream.range(0, loops.size()).forEach(k -> rows.set(k, loops.get(k)));
            rows.set(loops.size(), given);
            double[] alike = new double[loops.size()];
            Arrays.fill(alike, 1);
            double[] least = new LeastSquares(rows.all().toArray(double[][]::new), alike, List.of()).minimum;
            IntStream.range(0, least.length).forEach(k -> loads.add(least[k], loops.get(k)));
        }
        return tree.carry(loads.on(index));
    }
}
