package dev.bridgecable.internal.deadload;

import java.util.List;

/**
 * A tree's dead load, as each segment carries it to its two nodes like a simple beam. That beam's moment, the free
 * moment, is a parabola on each piece between the points and the ends of patches. A place in a segment is a share ξ of it.
 */
final class BeamWeights {
    /** At a distance along x from the first node: a downward force, and a change in the downward line load. */
    record Step(double at, double force, double loadChange) {}

    /** For each node: the points that lie on it. */
    final double[] onNode;

    /** For each segment: the weight that it puts on each end. */
    final double[] atStart;

    final double[] atEnd;

    /** For each prism, with m its free moment: {@code ∫m (1 - ξ) dξ} and {@code ∫m ξ dξ}. */
    final double[] startArea;

    final double[] endArea;

    /** Segment i has the pieces from {@code firstPiece[i]} up to {@code firstPiece[i + 1]}. */
    final int[] firstPiece;

    /** For each piece: ξ and the free moment at its end, and how far its parabola's middle lies off its chord. */
    final double[] share;

    final double[] free;
    final double[] bulge;

    /** For each segment: its run times how much more the whole of it would weigh with its end's section than with its start's. */
    private final double[] skew;

    /**
     * Carries the weights.
     *
     * @param nodeAt each node's distance from the first, where there are steps
     * @param steps by rising x, along segments that follow each other
     */
    BeamWeights(List<BeamTree.Segment> segments, double[] onNode, double[] nodeAt, List<Step> steps) {
        this.onNode = onNode;
        int count = segments.size();
        skew = new double[count];
        atStart = new double[count];
        atEnd = new double[count];
        startArea = new double[count];
        endArea = new double[count];
        firstPiece = new int[count + 1];
        share = new double[count + steps.size()];
        free = new double[share.length];
        bulge = new double[share.length];
        int next = 0;
        int piece = 0;
        double patchLoad = 0;
        for (int i = 0; i < count; i++) {
            double run = segments.get(i).run();
            Taper taper = segments.get(i).taper();
            double weight = (taper.start().weight() + taper.end().weight()) / 2 * run;
            // First as a cantilever from the segment's end, with moments over the run.
            double carried = 0;
            double moment = 0;
            double from = 0;
            for (boolean inside = true; inside; piece++) {
                inside = next < steps.size() && steps.get(next).at() < nodeAt[i + 1];
                share[piece] = inside ? Math.max(0, (steps.get(next).at() - nodeAt[i]) / run) : 1;
                double width = share[piece] - from;
                double load = (weight + patchLoad * run) * width;
                moment -= (carried + load / 2) * width;
                carried += load;
                free[piece] = moment;
                bulge[piece] = load * width * run / 8;
                from = share[piece];
                if (inside) {
                    carried += steps.get(next).force();
                    patchLoad += steps.get(next++).loadChange();
                }
            }
            firstPiece[i + 1] = piece;
            atStart[i] = -moment;
            atEnd[i] = carried + moment;
            support(i, run);
            double growth = (taper.end().weight() - taper.start().weight()) * run;
            skew[i] = growth * run;
            atStart[i] -= growth / 12;
            atEnd[i] += growth / 12;
        }
    }

    /** Returns the piece at a share of a segment; never one without length. */
    int pieceAt(int segment, double at) {
        int piece = firstPiece[segment];
        while (share[piece] < at || share[piece] == 0) {
            piece++;
        }
        return piece;
    }

    /** Returns the free moment at a share of one piece. A taper adds a cubic to the parabola. */
    double freeMoment(int segment, int piece, double part) {
        return freeBefore(segment, piece) * (1 - part)
                + free[piece] * part
                + part * (1 - part) * (4 * bulge[piece] + skew[segment] * (2 * part - 1) / 12);
    }

    /** Returns a share of a segment as one of its piece. */
    double partOf(int segment, int piece, double at) {
        double from = shareBefore(segment, piece);
        return (at - from) / (share[piece] - from);
    }

    double shareBefore(int segment, int piece) {
        return piece == firstPiece[segment] ? 0 : share[piece - 1];
    }

    double freeBefore(int segment, int piece) {
        return piece == firstPiece[segment] ? 0 : free[piece - 1];
    }

    /** Turns the cantilever's moments into the simple beam's, and integrates them. */
    private void support(int segment, double run) {
        for (int p = firstPiece[segment]; p < firstPiece[segment + 1]; p++) {
            free[p] = (free[p] + atStart[segment] * share[p]) * run;
            double from = shareBefore(segment, p);
            double width = share[p] - from;
            double before = freeBefore(segment, p);
            double area = width * ((before + free[p]) / 2 + 2 * bulge[p] / 3);
            double firstMoment = area * from + width * width * (before / 6 + (free[p] + bulge[p]) / 3);
            startArea[segment] += area - firstMoment;
            endArea[segment] += firstMoment;
        }
    }
}
