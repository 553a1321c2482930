package dev.bridgecable.internal.deadload;

import dev.bridgecable.internal.LengthUnit;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Section;
import dev.bridgecable.parts.Girder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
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
    private final BeamChain chain;

    /**
     * Lays a girder out, and refuses what does not fit it. Places that lie off it get no node.
     *
     * @param bearings from {@link GirderSeats}
     * @param spanSections sections that override the girder's own, and that its parts override in turn
     */
    public GirderLayout(Girder girder, List<GirderSeat> bearings, List<Places> places, List<Girder.Part> spanSections) {
        this.girder = girder;
        start = bearings.get(0).x();
        end = bearings.get(bearings.size() - 1).x();
        gradeLine = new GradeLine(girder.profile(), start, end);
        List<Places> all = new ArrayList<>();
        girder.parts().forEach(part -> all.addAll(List.of(new Places(part.from(), 0), new Places(part.to(), 0))));
        all.addAll(places);
        bearings.forEach(bearing -> all.add(new Places(bearing.x(), 0)));
        NodeGrid needed = new NodeGrid(length(), tolerance(places), all.stream().flatMapToDouble(this::distances));
        double[] cuts = new ProfileCuts(gradeLine, start, length(), metre(spanSections)).between(needed.at);
        all.add(0, new Places(start, cuts));
        grid = cuts.length == 0 ? needed : needed.with(cuts);
        seats = seated(bearings);

        // A node takes the x that the user gave, and not that of a sum with its rounding.
        double[] x = new double[grid.at.length];
        for (Places row : all) {
            int[] nodes = nodes(row);
            for (int i = 0; i < nodes.length; i++) {
                if (nodes[i] >= 0) {
                    x[nodes[i]] = row.origin + row.offsets[i];
                }
            }
        }
        double[] z = gradeLine.levels(start, grid.at);
        Section[] sections = sections(spanSections, x);
        double[] run = grid.gaps();
        double[] flexibility = new double[run.length];
        Arrays.setAll(flexibility, i -> run[i] / BeamChain.bendingStiffness(sections[i]));
        chain = new BeamChain(x, z, sections, run, NodeGrid.differences(z), flexibility, weigh(sections, run));
    }

    private GirderLayout(GirderLayout other, BeamChain chain) {
        girder = other.girder;
        start = other.start;
        end = other.end;
        gradeLine = other.gradeLine;
        grid = other.grid;
        seats = other.seats;
        this.chain = chain;
    }

    /** Returns the girder as given. Its points act on a node if {@link #nodeAt} finds one, and else within a segment. */
    public Girder girder() {
        return girder;
    }

    public BeamChain chain() {
        return chain;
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
        return new GirderLayout(this, chain.levelled());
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

    private Section[] sections(List<Girder.Part> spanSections, double[] x) {
        Section[] sections = new Section[x.length - 1];
        girder.section().ifPresent(section -> Arrays.fill(sections, section));
        spanSections.forEach(span -> Arrays.fill(sections, nodeAt(span.from()), nodeAt(span.to()), span.section()));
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

    private ChainWeight weigh(Section[] sections, double[] run) {
        double[] own = new double[run.length];
        Arrays.setAll(own, i -> sections[i].weight() * run[i]);
        double[] onNode = new double[run.length + 1];
        List<ChainWeight.Step> steps = new ArrayList<>();
        for (int i = 0; i < girder.points().size(); i++) {
            Girder.PointWeight point = girder.points().get(i);
            double at = distanceOfLoad(point.x(), "x", Place.ofGirder("point", "points", i));
            int node = grid.node(at);
            if (node >= 0) {
                onNode[node] += point.force();
            } else {
                steps.add(new ChainWeight.Step(at, point.force(), 0));
            }
        }
        for (int i = 0; i < girder.patches().size(); i++) {
            Girder.PatchWeight patch = girder.patches().get(i);
            Place place = Place.ofGirder("patch", "patches", i);
            steps.add(new ChainWeight.Step(distanceOfLoad(patch.from(), "from", place), 0, patch.load()));
            steps.add(new ChainWeight.Step(distanceOfLoad(patch.to(), "to", place), 0, -patch.load()));
        }
        steps.sort(Comparator.comparingDouble(ChainWeight.Step::at));
        return new ChainWeight(run, own, onNode, grid.at, steps);
    }

    private double distanceOfLoad(double x, String key, Place place) {
        if ((x < start || x > end) && nodeAt(x) < 0) {
            throw off("the load", x).about(key, x).at(place).invalid();
        }
        return x - start;
    }
}
