package dev.bridgecable.internal.deadload;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import java.util.stream.IntStream;

/**
 * The forces in a chain of beams. At a cut they are what the part beyond it exerts on the part before it, so a girder's
 * moment is positive when sagging and its {@code fx} is negative in compression. Nobody changes them once they are solved.
 */
public final class ChainForces {
    final double[] fx;

    /** The mean over each segment. */
    final double[] meanFz;

    final double[] startMoment;
    final double[] endMoment;

    /** All the loads of the march that made these forces, about the first node. */
    PlaneLoad resultant = PlaneLoad.ZERO;

    private final BeamChain chain;

    ChainForces(BeamChain chain) {
        this.chain = chain;
        fx = new double[chain.segmentCount()];
        meanFz = new double[fx.length];
        startMoment = new double[fx.length];
        endMoment = new double[fx.length];
    }

    public BeamChain chain() {
        return chain;
    }

    /** Returns the forces at a cut just inside a segment's start. The node exerts their opposite on the segment. */
    public PlaneLoad start(int segment) {
        return new PlaneLoad(fx[segment], meanFz[segment] - chain.weight.atStart[segment], startMoment[segment]);
    }

    /** Returns the forces at a cut just inside a segment's end. The node exerts them on the segment. */
    public PlaneLoad end(int segment) {
        return new PlaneLoad(fx[segment], meanFz[segment] + chain.weight.atEnd[segment], endMoment[segment]);
    }

    /** Returns the moment just beyond a node; at the last, just before it. */
    public double moment(int node) {
        return node < fx.length ? startMoment[node] : endMoment[node - 1];
    }

    /** Returns the moment at a share of a segment's length. */
    public double moment(int segment, double share) {
        int piece = chain.weight.pieceAt(segment, share);
        return onPiece(segment, piece, chain.weight.partOf(segment, piece, share));
    }

    public double maxMoment(int segment) {
        double most = startMoment[segment];
        for (int p = chain.weight.firstPiece[segment]; p < chain.weight.firstPiece[segment + 1]; p++) {
            double end = onPiece(segment, p, 1);
            double crest = 0.5 + (end - onPiece(segment, p, 0)) / (8 * chain.weight.bulge[p]);
            most = Math.max(most, crest > 0 && crest < 1 ? Math.max(end, onPiece(segment, p, crest)) : end);
        }
        return most;
    }

    /** Returns a segment's mean compression. */
    public double compression(int segment) {
        return compression(segment, meanFz[segment]);
    }

    /** All dead load acts downward, so the greatest is at an end. */
    double maxCompression(int segment) {
        return Math.max(
                compression(segment, start(segment).fz()),
                compression(segment, end(segment).fz()));
    }

    double compression(int segment, double fz) {
        return 0 - (fx[segment] * chain.run[segment] + fz * chain.rise[segment]) / chain.length(segment);
    }

    /** Wang et al. (2010), eqs 3 and 4. */
    public double unstressedLength(int segment) {
        return chain.length(segment)
                / (1 - compression(segment) / chain.section(segment).axialStiffness());
    }

    double unstressedLength() {
        return IntStream.range(0, fx.length).mapToDouble(this::unstressedLength).sum();
    }

    /** Returns {@code ∫M²/EI}, exactly. */
    double bendingEnergy() {
        ChainWeight weight = chain.weight;
        double sum = 0;
        for (int i = 0; i < fx.length; i++) {
            for (int p = weight.firstPiece[i]; p < weight.firstPiece[i + 1]; p++) {
                double start = onPiece(i, p, 0);
                double end = onPiece(i, p, 1);
                double bulge = weight.bulge[p];
                double meanSquare = (start * start + start * end + end * end + 2 * bulge * (start + end)) / 3
                        + 8 * bulge * bulge / 15;
                sum += chain.flexibility[i] * (weight.share[p] - weight.shareBefore(i, p)) * meanSquare;
            }
        }
        return sum;
    }

    /** Returns {@code ∫M (1 - ξ)/EI} over a segment: how its start turns against its chord. */
    double startTurn(int segment) {
        return chain.flexibility[segment]
                * (startMoment[segment] / 3 + endMoment[segment] / 6 + chain.weight.startArea[segment]);
    }

    /** Returns {@code ∫M ξ/EI} over a segment. */
    double endTurn(int segment) {
        return chain.flexibility[segment]
                * (startMoment[segment] / 6 + endMoment[segment] / 3 + chain.weight.endArea[segment]);
    }

    /** Returns the load that a node needs, besides its dead load and these loads, to be in balance. */
    PlaneLoad lacking(int node, ChainLoads loads) {
        PlaneLoad lack =
                new PlaneLoad(-loads.fx[node], chain.weight.onNode[node] - loads.fz[node], -loads.moment[node]);
        return lack.plus(1, node > 0 ? end(node - 1) : PlaneLoad.ZERO)
                .plus(-1, node < fx.length ? start(node) : PlaneLoad.ZERO);
    }

    /** Returns the largest force by which the nodes from {@code first} on, or any segment, fail to balance. */
    double imbalance(ChainLoads loads, int first) {
        double length = IntStream.range(0, fx.length).mapToDouble(chain::length).sum();
        double most = 0;
        for (int node = first; node <= fx.length; node++) {
            PlaneLoad lack = lacking(node, loads);
            most = Math.max(most, Math.abs(lack.fx()) + Math.abs(lack.fz()) + Math.abs(lack.moment()) / length);
        }
        for (int i = 0; i < fx.length; i++) {
            double couple = endMoment[i] - startMoment[i] + chain.run[i] * meanFz[i] - chain.rise[i] * fx[i];
            most = Math.max(most, Math.abs(couple) / length);
        }
        return most;
    }

    /** Refuses a compression that would leave a segment no length. */
    void requireUncrushed(String member, Place place) {
        for (int i = 0; i < fx.length; i++) {
            double stiffness = chain.section(i).axialStiffness();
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

    /** Returns the moment at a share of one piece. */
    double onPiece(int segment, int piece, double part) {
        ChainWeight weight = chain.weight;
        double share = weight.shareBefore(segment, piece) * (1 - part) + weight.share[piece] * part;
        double free = weight.freeBefore(segment, piece) * (1 - part) + weight.free[piece] * part;
        return startMoment[segment] * (1 - share)
                + endMoment[segment] * share
                + free
                + 4 * weight.bulge[piece] * part * (1 - part);
    }
}
