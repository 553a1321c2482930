package dev.bridgecable.internal.deadload;

import dev.bridgecable.internal.Lazy;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;

/**
 * Straight beams in space that branch from their roots, with their dead load: a girder from its left end, or a tower
 * from its feet. A beam that would close a loop ends at a node of its own, across a {@link Cut}. Immutable.
 */
public final class BeamTree {
    /**
     * One beam. Its axes are its chord, its side and its upper side, in right-handed order.
     *
     * @param run the length over which its weight and its energy are taken
     */
    public record Segment(int start, int end, Vector chord, Vector side, double run, Taper taper) {
        public Vector up() {
            return chord.direction().cross(side);
        }

        /** Returns the moment that goes with each unit of the free moment of its weight. */
        Vector sagging() {
            return chord.cross(Vector.Z).over(run);
        }
    }

    /** Two nodes at one place, which are one in the bridge. What passes between them is unknown. */
    public record Cut(int end, int node) {}

    /** What bends or twists a beam. */
    enum Strain {
        BENDING,
        LATERAL,
        TWIST;

        double rigidity(Section section) {
            return switch (this) {
                case BENDING -> section.modulus() * section.inertia().orElseThrow();
                case LATERAL -> section.modulus() * section.lateralInertia().orElseThrow();
                case TWIST -> section.shearModulus() * section.torsionConstant().orElseThrow();
            };
        }

        /** Returns the axis about which it is positive, for the moment of what lies beyond a cut. */
        Vector axis(Segment segment) {
            return switch (this) {
                case BENDING -> segment.side.times(-1);
                case LATERAL -> segment.up();
                case TWIST -> segment.chord.direction();
            };
        }
    }

    final BeamWeights weight;

    /** Bending alone where it stays in the x-z plane, and else all three. */
    final List<Strain> strains;

    final Lazy<List<Compliance>> compliances = new Lazy<>(() -> Compliance.of(this));

    private final List<Point> points;
    private final List<Segment> segments;
    private final List<Cut> cuts;

    /** Takes the segments in an order in which each starts at a root, or where an earlier one ends. */
    BeamTree(List<Point> points, List<Segment> segments, List<Cut> cuts, BeamWeights weight, boolean plane) {
        this.points = points;
        this.segments = segments;
        this.cuts = cuts;
        this.weight = weight;
        strains = plane ? List.of(Strain.BENDING) : List.of(Strain.values());
    }

    public int nodeCount() {
        return points.size();
    }

    public Point position(int node) {
        return points.get(node);
    }

    public List<Segment> segments() {
        return segments;
    }

    public List<Cut> cuts() {
        return cuts;
    }

    public boolean isPlane() {
        return strains.size() == 1;
    }

    /** Returns the point at a share of a segment. Its ends are the tree's own nodes, to the last bit. */
    public Point point(int segment, double share) {
        Point start = points.get(segments.get(segment).start);
        Point end = points.get(segments.get(segment).end);
        return share == 1 ? end : Vector.between(start, end).times(share).from(start);
    }

    /** Returns the same with the statics of a level one. Its nodes keep their levels. */
    BeamTree levelled() {
        return new BeamTree(
                points,
                segments.stream()
                        .map(one -> new Segment(one.start, one.end, one.chord.with(2, 0), one.side, one.run, one.taper))
                        .toList(),
                cuts,
                weight,
                isPlane());
    }

    /** Returns the forces of the tree as a cantilever from its roots, under its dead load and six loads on each node. */
    TreeForces carry(double[] loads) {
        return march(loads, 1, new BitSet());
    }

    /**
     * Sums the loads from the tips to the roots.
     *
     * @param weighed 1 with the dead load, or 0
     * @param restarts nodes at which the vertical force and the moment of all that lies beyond are dropped
     */
    TreeForces march(double[] loads, double weighed, BitSet restarts) {
        TreeForces forces = new TreeForces(this);
        double[] sums = loads.clone();
        for (int i = segments.size() - 1; i >= 0; i--) {
            Segment segment = segments.get(i);
            Vector force = Vector.at(sums, 6 * segment.end)
                    .plus(-weighed * (weight.onNode[segment.end] + weight.atEnd[i]), Vector.Z);
            Vector atEnd = Vector.at(sums, 6 * segment.end + 3);
            Vector atStart = atEnd.plus(segment.chord.cross(force));
            forces.set(i, force, atStart, atEnd);
            if (restarts.get(segment.start)) {
                force.with(2, 0).addTo(sums, 6 * segment.start, 1);
            } else {
                force.plus(-weighed * weight.atStart[i], Vector.Z).addTo(sums, 6 * segment.start, 1);
                atStart.addTo(sums, 6 * segment.start + 3, 1);
            }
        }
        forces.resultant =
                new Wrench(Vector.at(sums, 0).plus(-weighed * weight.onNode[0], Vector.Z), Vector.at(sums, 3));
        return forces;
    }

    /** A function of a share of a segment, and of the free moment of its weight there. */
    interface Integrand {
        double at(double share, double free);
    }

    /** Returns a mean over a segment by Gauss's rule on each piece: exact for a prism, and to 1e-9 for a taper of 10 to 1. */
    double mean(int segment, Integrand integrand) {
        GaussIntegrator rule = segments.get(segment).taper.rule();
        double sum = 0;
        for (int piece = weight.firstPiece[segment]; piece < weight.firstPiece[segment + 1]; piece++) {
            double from = weight.shareBefore(segment, piece);
            double width = weight.share[piece] - from;
            for (int k = 0; k < rule.getNumberOfPoints(); k++) {
                double part = rule.getPoint(k);
                sum += width
                        * rule.getWeight(k)
                        * integrand.at(from + width * part, weight.freeMoment(segment, piece, part));
            }
        }
        return sum;
    }

    /** Refuses sections that lack what it takes to leave the plane. */
    void requireSectionsInSpace(String member, Place place) {
        for (Segment segment : isPlane() ? List.<Segment>of() : segments) {
            Section section = segment.taper.at(0.5);
            if (section.lateralInertia().isEmpty() || section.torsionConstant().isEmpty()) {
                throw Diagnostic.of(
                                "the {} needs a lateral_inertia and a torsion_constant, as dead load bends it out of the x-z plane. Add both to its sections.",
                                member)
                        .about("section")
                        .at(place)
                        .invalid();
            }
        }
    }
}
