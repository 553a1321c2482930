package dev.bridgecable.internal.deadload;

import dev.bridgecable.internal.LengthUnit;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Freedom;
import dev.bridgecable.parts.Girder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A girder in its bridge: its nodes, sections, dead load and bearings. Immutable. */
public final class GirderLayout {
    /** Places that need a node, such as one span's hangers, measured from an origin so that a chainage costs no digits. */
    public static final class Places {
        private final double origin;
        private final double[] offsets;

        public Places(double origin, double... offsets) {
            this.origin = origin;
            this.offsets = offsets;
        }
    }

    private final Girder girder;
    private final double start;
    private final double end;
    private final GradeLine gradeLine;
    private final NodeGrid grid;
    private final List<GirderSeat> seats;
    private final Alignment alignment;

    /** Each node's chainage. */
    private final double[] x;

    private final BeamTree tree;

    /** For each segment: its run along the chainage, and that over EI. */
    final double[] run;

    final double[] flexibility;

    /**
     * Lays a girder out, and refuses what does not fit it. Places that lie off it get no node.
     *
     * @param bearings from {@link GirderSeats}
     * @param spanSections sections that override the girder's own, and that its parts override in turn
     * @param plane whether dead load leaves it in the x-z plane
     */
    public GirderLayout(
            Girder girder,
            List<GirderSeat> bearings,
            List<Places> places,
            List<Girder.Part> spanSections,
            boolean plane) {
        this.girder = girder;
        start = bearings.get(0).x();
        end = bearings.get(bearings.size() - 1).x();
        gradeLine = new GradeLine(girder.profile(), start, end);
        alignment = new Alignment(start, girder.plan());
        List<Places> all = new ArrayList<>();
        alignment.ends().forEach(corner -> all.add(new Places(corner, 0)));
        girder.parts().forEach(part -> all.addAll(List.of(new Places(part.from(), 0), new Places(part.to(), 0))));
        all.addAll(places);
        bearings.forEach(bearing -> all.add(new Places(bearing.x(), 0)));
        NodeGrid needed = new NodeGrid(length(), tolerance(places), all.stream().flatMapToDouble(this::distances));
        double[] inPlan = alignment.cuts(needed.at);
        NodeGrid curved = needed.with(inPlan);
        double[] cuts = new ProfileCuts(gradeLine, start, length(), metre(spanSections)).between(curved.at);
        all.addAll(0, List.of(new Places(start, inPlan), new Places(start, cuts)));
        grid = curved.with(cuts);
        seats = seated(bearings);

        // A node takes the x that the user gave, and not that of a sum with its rounding.
        x = new double[grid.at.length];
        for (Places row : all) {
            int[] nodes = nodes(row);
            for (int i = 0; i < nodes.length; i++) {
                if (nodes[i] >= 0) {
                    x[nodes[i]] = row.origin + row.offsets[i];
                }
            }
        }
        run = grid.gaps();
        Section[] sections = sections(spanSections);
        flexibility = new double[run.length];
        Arrays.setAll(flexibility, i -> run[i] / BeamTree.Strain.BENDING.rigidity(sections[i]));
        tree = tree(sections, plane);
        tree.requireSectionsInSpace("girder", Place.key("girder"));
    }

    private BeamTree tree(Section[] sections, boolean plane) {
        double[] z = gradeLine.levels(start, grid.at);
        List<Point> points = IntStream.range(0, x.length)
                .mapToObj(i -> alignment.point(x[i], 0, 0, z[i]))
                .toList();
        List<BeamTree.Segment> segments = new ArrayList<>(run.length);
        for (int i = 0; i < run.length; i++) {
            // A straight girder's runs are measured from its start, so that a chainage costs no digits.
            Vector chord = alignment.isStraight()
                    ? new Vector(run[i], 0, z[i + 1] - z[i])
                    : Vector.between(points.get(i), points.get(i + 1));
            Vector side =
                    alignment.isStraight() ? Vector.Y : Vector.Z.cross(chord).direction();
            segments.add(new BeamTree.Segment(i, i + 1, chord, side, run[i], Taper.prism(sections[i])));
        }
        return new BeamTree(points, segments, List.of(), weigh(segments), plane);
    }

    private GirderLayout(GirderLayout other, BeamTree tree) {
        alignment = other.alignment;
        x = other.x;
        run = other.run;
        flexibility = other.flexibility;
        girder = other.girder;
        start = other.start;
        end = other.end;
        gradeLine = other.gradeLine;
        grid = other.grid;
        seats = other.seats;
        this.tree = tree;
    }

    /** Returns the girder as given. Its points act on a node if {@link #nodeAt} finds one, and else within a segment. */
    public Girder girder() {
        return girder;
    }

    /** Returns its beams. Segment i lies between nodes i and i + 1. */
    public BeamTree tree() {
        return tree;
    }

    public Alignment alignment() {
        return alignment;
    }

    public int nodeCount() {
        return x.length;
    }

    public int segmentCount() {
        return run.length;
    }

    /** Returns a node's chainage. */
    public double x(int node) {
        return x[node];
    }

    /** Returns the chainage at a share of a segment. Its ends are the nodes' own, to the last bit. */
    public double x(int segment, double share) {
        return share == 1 ? x[segment + 1] : x[segment] + share * (x[segment + 1] - x[segment]);
    }

    public double z(int node) {
        return tree.position(node).z();
    }

    /** Returns how far the axes of a node's bearing and loads are turned about z [radians]. */
    public double heading(int node) {
        return alignment.heading(x[node]);
    }

    public Section section(int segment) {
        return tree.segments().get(segment).taper().start();
    }

    /** Returns the ways in which dead load could move it. */
    List<Freedom> freedoms() {
        return tree.isPlane() ? List.of(Freedom.X, Freedom.Z, Freedom.PITCH) : List.of(Freedom.values());
    }

    /** Returns the bearings, from the left. */
    public List<GirderSeat> seats() {
        return seats;
    }

    public GradeLine gradeLine() {
        return gradeLine;
    }

    public double length() {
        return end - start;
    }

    /** Returns the node at an x, or -1. */
    public int nodeAt(double x) {
        return grid.node(x - start);
    }

    /** Returns the node of each place, or -1 for one that lies off the girder. */
    public int[] nodes(Places places) {
        int[] nodes = new int[places.offsets.length];
        for (int i = 0; i < nodes.length; i++) {
            double distance = places.origin - start + places.offsets[i];
            int next = i > 0 ? nodes[i - 1] + 1 : 0;
            nodes[i] = next < grid.at.length && grid.at[next] == distance ? next : grid.node(distance);
        }
        return nodes;
    }

    /** Returns this girder with the statics of a level one. Its nodes keep their levels. */
    public GirderLayout levelled() {
        return new GirderLayout(this, tree.levelled());
    }

    /** Returns the refusal of something that lies off the girder. */
    public Diagnostic off(String thing, double x) {
        return Diagnostic.of(
                "{} at x = {} is off the girder, which runs from its first bearing at {} to its last at {}."
                        + " Move it, or add a bearing beyond it.",
                thing,
                Amount.length(x),
                Amount.length(start),
                Amount.length(end));
    }

    private double metre(List<Girder.Part> spanSections) {
        Stream<Section> others =
                Stream.concat(spanSections.stream(), girder.parts().stream()).map(Girder.Part::section);
        return LengthUnit.metre(Stream.concat(girder.section().stream(), others).toList());
    }

    private DoubleStream distances(Places places) {
        return Arrays.stream(places.offsets).map(offset -> places.origin - start + offset);
    }

    /** Neighbours in one span or fan share a node only if they are given the same place. */
    private double tolerance(List<Places> places) {
        double tolerance = NodeGrid.SAME_PLACE * length();
        for (Places row : places) {
            for (int i = 1; i < row.offsets.length; i++) {
                double gap = Math.abs(row.offsets[i] - row.offsets[i - 1]);
                tolerance = gap > 0 ? Math.min(tolerance, gap / 4) : tolerance;
            }
        }
        return tolerance;
    }

    private List<GirderSeat> seated(List<GirderSeat> bearings) {
        List<GirderSeat> placed = new ArrayList<>();
        for (int i = 0; i < bearings.size(); i++) {
            GirderSeat seat = bearings.get(i).atNode(nodeAt(bearings.get(i).x()), i == 0 || i == bearings.size() - 1);
            if (i > 0 && seat.node() == placed.get(i - 1).node()) {
                throw Diagnostic.of(
                                "bearing {} is at x = {} too. Keep one; a bearing under a support takes the support's name.",
                                seat.name(),
                                Amount.length(seat.x()))
                        .about("x", seat.x())
                        .at(placed.get(i - 1).place())
                        .invalid();
            }
            placed.add(seat);
        }
        return List.copyOf(placed);
    }

    private Section[] sections(List<Girder.Part> spanSections) {
        Section[] sections = new Section[x.length - 1];
        girder.section().ifPresent(section -> Arrays.fill(sections, section));
        spanSections.stream()
                .filter(span -> span.to() > start && span.from() < end)
                .forEach(span -> Arrays.fill(
                        sections,
                        nodeAt(Math.max(start, span.from())),
                        nodeAt(Math.min(end, span.to())),
                        span.section()));
        BitSet inPart = new BitSet();
        for (int i = 0; i < girder.parts().size(); i++) {
            Girder.Part part = girder.parts().get(i);
            Place place = Place.ofGirder("part", "parts", i);
            if (part.to() <= start || part.from() >= end) {
                throw off("the part", part.from())
                        .about("from", part.from())
                        .at(place)
                        .invalid();
            }
            int from = nodeAt(Math.max(start, part.from()));
            int to = nodeAt(Math.min(end, part.to()));
            if (!inPart.get(from, to).isEmpty()) {
                throw Diagnostic.of(
                                "it overlaps an earlier part at x = {}. Let one end where the other starts.",
                                Amount.length(x[inPart.nextSetBit(from)]))
                        .about("from", part.from())
                        .at(place)
                        .invalid();
            }
            inPart.set(from, to);
            Arrays.fill(sections, from, to, part.section());
        }
        int bare = Arrays.asList(sections).indexOf(null);
        if (bare >= 0) {
            throw Diagnostic.of(
                            "the girder has no section to the right of x = {}. Give the girder a section.",
                            Amount.length(x[bare]))
                    .about("section")
                    .at(Place.key("girder"))
                    .invalid();
        }
        return sections;
    }

    private BeamWeights weigh(List<BeamTree.Segment> segments) {
        double[] onNode = new double[run.length + 1];
        List<BeamWeights.Step> steps = new ArrayList<>();
        for (int i = 0; i < girder.points().size(); i++) {
            Girder.PointWeight point = girder.points().get(i);
            double at = distanceOfLoad(point.x(), "x", Place.ofGirder("point", "points", i));
            int node = grid.node(at);
            if (node >= 0) {
                onNode[node] += point.force();
            } else {
                steps.add(new BeamWeights.Step(at, point.force(), 0));
            }
        }
        for (int i = 0; i < girder.patches().size(); i++) {
            Girder.PatchWeight patch = girder.patches().get(i);
            Place place = Place.ofGirder("patch", "patches", i);
            steps.add(new BeamWeights.Step(distanceOfLoad(patch.from(), "from", place), 0, patch.load()));
            steps.add(new BeamWeights.Step(distanceOfLoad(patch.to(), "to", place), 0, -patch.load()));
        }
        steps.sort(Comparator.comparingDouble(BeamWeights.Step::at));
        return new BeamWeights(segments, onNode, grid.at, steps);
    }

    private double distanceOfLoad(double x, String key, Place place) {
        if ((x < start || x > end) && nodeAt(x) < 0) {
            throw off("the load", x).about(key, x).at(place).invalid();
        }
        return x - start;
    }
}
