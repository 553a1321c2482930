package dev.bridgecable.internal.deadload;

import dev.bridgecable.internal.deadload.BeamTree.Segment;
import dev.bridgecable.internal.deadload.BeamTree.Strain;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Vector;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The forces in a tree of beams. At a cut they are what the part beyond it exerts on the part before it, so a girder's
 * moment is positive when sagging. Nobody changes them once they are solved.
 */
public final class TreeForces {
    /** Three for each segment: the mean force along the bridge's axes. */
    final double[] force;

    /** By strain and segment, at its two ends. */
    final double[][] atStart;

    final double[][] atEnd;

    /** All the loads of the march that made these forces, about the first node. */
    Wrench resultant = Wrench.ZERO;

    private final BeamTree tree;

    TreeForces(BeamTree tree) {
        this.tree = tree;
        force = new double[3 * tree.segments().size()];
        atStart = new double[tree.strains.size()][tree.segments().size()];
        atEnd = new double[tree.strains.size()][tree.segments().size()];
    }

    void set(int segment, Vector mean, Vector startMoment, Vector endMoment) {
        mean.addTo(force, 3 * segment, 1);
        for (int k = 0; k < atStart.length; k++) {
            Vector axis = tree.strains.get(k).axis(tree.segments().get(segment));
            atStart[k][segment] = startMoment.dot(axis) + 0.0;
            atEnd[k][segment] = endMoment.dot(axis) + 0.0;
        }
    }

    public BeamTree tree() {
        return tree;
    }

    /** Returns the forces at a cut just inside a segment's start. The node exerts their opposite on the segment. */
    public Wrench start(int segment) {
        return cut(segment, -tree.weight.atStart[segment], atStart);
    }

    /** Returns the forces at a cut just inside a segment's end. The node exerts them on the segment. */
    public Wrench end(int segment) {
        return cut(segment, tree.weight.atEnd[segment], atEnd);
    }

    private Wrench cut(int segment, double lift, double[][] moments) {
        Vector moment = Vector.ZERO;
        for (int k = 0; k < moments.length; k++) {
            moment = moment.plus(
                    moments[k][segment],
                    tree.strains.get(k).axis(tree.segments().get(segment)));
        }
        return new Wrench(Vector.at(force, 3 * segment).plus(lift, Vector.Z), moment);
    }

    /** Returns the sagging moment at a share of a segment's length. */
    public double moment(int segment, double share) {
        return at(Strain.BENDING, segment, share);
    }

    /** Returns the moment about its upper side. */
    public double lateralMoment(int segment, double share) {
        return tree.isPlane() ? 0 : at(Strain.LATERAL, segment, share);
    }

    public double torque(int segment) {
        return tree.isPlane() ? 0 : at(Strain.TWIST, segment, 0);
    }

    private double at(Strain strain, int segment, double share) {
        int piece = tree.weight.pieceAt(segment, share);
        return at(
                tree.strains.indexOf(strain),
                segment,
                share,
                tree.weight.freeMoment(segment, piece, tree.weight.partOf(segment, piece, share)));
    }

    private double at(int strain, int segment, double share, double free) {
        Segment beam = tree.segments().get(segment);
        return atStart[strain][segment] * (1 - share)
                + atEnd[strain][segment] * share
                + free * beam.sagging().dot(tree.strains.get(strain).axis(beam));
    }

    /** Returns the sagging moment at a share of one piece. */
    double onPiece(int segment, int piece, double part) {
        double share = tree.weight.shareBefore(segment, piece) * (1 - part) + tree.weight.share[piece] * part;
        return at(0, segment, share, tree.weight.freeMoment(segment, piece, part));
    }

    /** Returns the greatest sagging moment along a prism. */
    double maxMoment(int segment) {
        double most = atStart[0][segment];
        for (int p = tree.weight.firstPiece[segment]; p < tree.weight.firstPiece[segment + 1]; p++) {
            double end = onPiece(segment, p, 1);
            double crest = 0.5 + (end - onPiece(segment, p, 0)) / (8 * tree.weight.bulge[p]);
            most = Math.max(most, crest > 0 && crest < 1 ? Math.max(end, onPiece(segment, p, crest)) : end);
        }
        return most;
    }

    /** Returns a segment's mean compression. */
    double compression(int segment) {
        return compression(segment, Vector.at(force, 3 * segment));
    }

    /** All dead load acts downward, so the greatest is at an end. */
    double maxCompression(int segment) {
        return Math.max(
                compression(segment, start(segment).force()),
                compression(segment, end(segment).force()));
    }

    double compression(int segment, Vector atCut) {
        Vector chord = tree.segments().get(segment).chord();
        return 0 - atCut.dot(chord) / chord.length();
    }

    /** Wang et al. (2010), eqs 3 and 4. A taper's is the mean of that over its length. */
    double unstressedLength(int segment) {
        Segment beam = tree.segments().get(segment);
        Taper taper = beam.taper();
        if (taper.isPrism()) {
            return beam.chord().length()
                    / (1 - compression(segment) / taper.start().axialStiffness());
        }
        return beam.chord().length()
                * tree.mean(segment, (share, free) -> {
                    Section section = taper.at(share);
                    double passed = share * beam.run() * (taper.start().weight() + section.weight()) / 2;
                    return 1
                            / (1
                                    - compression(
                                                    segment,
                                                    start(segment).force().plus(passed, Vector.Z))
                                            / section.axialStiffness());
                });
    }

    /** Returns {@code ∫ (M²/EI + M_lateral²/EI_lateral + T²/GJ)}. */
    double energy() {
        double sum = 0;
        for (int i = 0; i < tree.segments().size(); i++) {
            for (int k = 0; k < atStart.length; k++) {
                sum += energy(k, i);
            }
        }
        return sum;
    }

    private double energy(int strain, int segment) {
        Segment beam = tree.segments().get(segment);
        return beam.run()
                * tree.mean(segment, (share, free) -> {
                    double moment = at(strain, segment, share, free);
                    return moment
                            * moment
                            / tree.strains.get(strain).rigidity(beam.taper().at(share));
                });
    }

    /** Returns {@code ∫M (1 - ξ)} over a prism of unit length: how its start turns against its chord, if EI is 1. */
    double startTurn(int segment) {
        return atStart[0][segment] / 3 + atEnd[0][segment] / 6 + tree.weight.startArea[segment];
    }

    /** Returns {@code ∫M ξ} likewise. */
    double endTurn(int segment) {
        return atStart[0][segment] / 6 + atEnd[0][segment] / 3 + tree.weight.endArea[segment];
    }

    /**
     * Returns the largest force by which any node or segment fails to balance.
     *
     * @param loads six for each node, besides its dead load
     * @param rooted whether the ground takes what the roots lack
     */
    double imbalance(double[] loads, boolean rooted) {
        List<Segment> segments = tree.segments();
        double length = segments.stream().mapToDouble(Segment::run).sum();
        Wrench[] lack = new Wrench[tree.nodeCount()];
        Arrays.setAll(
                lack,
                node -> new Wrench(
                        Vector.at(loads, 6 * node).plus(-tree.weight.onNode[node], Vector.Z),
                        Vector.at(loads, 6 * node + 3)));
        BitSet free = new BitSet();
        free.set(0, !rooted);
        double most = 0;
        for (int i = 0; i < segments.size(); i++) {
            Segment beam = segments.get(i);
            lack[beam.start()] = lack[beam.start()].plus(1, start(i));
            lack[beam.end()] = lack[beam.end()].plus(-1, end(i));
            free.set(beam.end());
            most = Math.max(
                    most,
                    end(i).moment()
                                    .plus(beam.chord().cross(Vector.at(force, 3 * i)))
                                    .minus(start(i).moment())
                                    .size()
                            / length);
        }
        for (BeamTree.Cut cut : tree.cuts()) {
            lack[cut.node()] = lack[cut.node()].plus(1, lack[cut.end()]);
            free.clear(cut.end());
        }
        return free.stream()
                .mapToDouble(
                        node -> lack[node].force().size() + lack[node].moment().size() / length)
                .reduce(most, Math::max);
    }

    /** Refuses a compression that would leave a segment no length. */
    void requireUncrushed(String member, Place place) {
        for (int i = 0; i < tree.segments().size(); i++) {
            Taper taper = tree.segments().get(i).taper();
            double stiffness =
                    Math.min(taper.start().axialStiffness(), taper.end().axialStiffness());
            if (compression(i) >= stiffness) {
                throw Diagnostic.of(
                                "a compression of {} would crush the {}, whose EA is {}. Check its modulus, area and units.",
                                Amount.force(compression(i)),
                                member,
                                Amount.force(stiffness))
                        .about(member, compression(i))
                        .at(place)
                        .noSolution();
            }
        }
    }
}
