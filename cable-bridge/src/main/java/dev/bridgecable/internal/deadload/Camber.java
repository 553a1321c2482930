package dev.bridgecable.internal.deadload;

import java.util.DoubleSummaryStatistics;

/**
 * A girder's level to fabricate less its design level: {@code camber'' = -M/EI}, with zero at its ends and hinges. The
 * moment is a parabola on each piece of {@link BeamWeights}, so the camber is a quartic there, exactly. Immutable.
 */
public final class Camber {
    /** The error of a crest's height falls with the square of its place's, so these leave only rounding. */
    private static final int HALVINGS = 26;

    /** {@code Σ cₖ tᵏ} at a share t of a piece. */
    private record Quartic(double c0, double c1, double c2, double c3, double c4) {
        double at(double t) {
            return c0 + t * (c1 + t * (c2 + t * (c3 + t * c4)));
        }

        double slope(double t) {
            return c1 + t * (2 * c2 + t * (3 * c3 + t * 4 * c4));
        }

        /** Between two points of inflection there is one crest or trough at most. */
        void addExtremes(DoubleSummaryStatistics heights) {
            // The roots of c₂ + 3 c₃ t + 6 c₄ t², in the form that needs no branch where c₄ is zero.
            double q = -(3 * c3 + Math.copySign(Math.sqrt(9 * c3 * c3 - 24 * c2 * c4), c3)) / 2;
            double first = within(q / (6 * c4));
            double second = within(c2 / q);
            addTurn(heights, 0, Math.min(first, second));
            addTurn(heights, Math.min(first, second), Math.max(first, second));
            addTurn(heights, Math.max(first, second), 1);
        }

        private static double within(double t) {
            return t > 0 && t < 1 ? t : 0;
        }

        private void addTurn(DoubleSummaryStatistics heights, double from, double to) {
            boolean rising = slope(from) > 0;
            if (rising != (slope(to) > 0)) {
                double before = from;
                double step = to - from;
                for (int i = 0; i < HALVINGS; i++) {
                    step /= 2;
                    before += (slope(before + step) > 0) == rising ? step : 0;
                }
                heights.accept(at(before));
            }
        }
    }

    private final TreeForces forces;
    private final GirderLayout girder;
    private final double[] atNode;

    public Camber(DeadLoadState state) {
        forces = state.girder();
        girder = state.layout();
        atNode = new double[girder.nodeCount()];
        int from = 0;
        for (GirderSeat seat : state.layout().seats()) {
            if (seat.isHinged() || seat.node() == girder.segmentCount()) {
                integrate(from, seat.node());
                from = seat.node();
            }
        }
    }

    double at(int node) {
        return atNode[node];
    }

    /** Returns it at a share of a segment. */
    public double at(int segment, double share) {
        BeamWeights weight = girder.tree().weight;
        int piece = weight.pieceAt(segment, share);
        return pieces(segment)[piece - weight.firstPiece[segment]].at(weight.partOf(segment, piece, share));
    }

    /** Returns the least and the greatest of the whole girder. */
    DoubleSummaryStatistics extremes() {
        DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
        for (int segment = 0; segment < girder.segmentCount(); segment++) {
            for (Quartic piece : pieces(segment)) {
                heights.accept(piece.c0);
                piece.addExtremes(heights);
            }
        }
        return heights;
    }

    /** Finds it at the nodes between two at which it is zero. */
    private void integrate(int from, int to) {
        double slope = 0;
        double length = 0;
        for (int i = from; i < to; i++) {
            slope -= girder.flexibility[i] * forces.startTurn(i);
            atNode[i + 1] = atNode[i] + slope * girder.run[i];
            slope -= girder.flexibility[i] * forces.endTurn(i);
            length += girder.run[i];
        }
        double tilt = atNode[to] / length;
        double along = 0;
        for (int i = from + 1; i < to; i++) {
            along += girder.run[i - 1];
            atNode[i] -= tilt * along;
        }
        atNode[to] = 0;
    }

    /** Slopes are by the share of the segment. */
    private Quartic[] pieces(int segment) {
        BeamWeights weight = girder.tree().weight;
        Quartic[] pieces = new Quartic[weight.firstPiece[segment + 1] - weight.firstPiece[segment]];
        double height = atNode[segment];
        double slope = atNode[segment + 1]
                - height
                + girder.run[segment] * girder.flexibility[segment] * forces.startTurn(segment);
        for (int i = 0; i < pieces.length; i++) {
            int piece = weight.firstPiece[segment] + i;
            double width = weight.share[piece] - weight.shareBefore(segment, piece);
            double bend = -girder.run[segment] * girder.flexibility[segment] * width;
            double start = forces.onPiece(segment, piece, 0);
            double end = forces.onPiece(segment, piece, 1);
            double bulge = weight.bulge[piece];
            pieces[i] = new Quartic(
                    height,
                    slope * width,
                    bend * width * start / 2,
                    bend * width * (end - start + 4 * bulge) / 6,
                    -bend * width * bulge / 3);
            height = pieces[i].at(1);
            slope += bend * ((start + end) / 2 + 2 * bulge / 3);
        }
        return pieces;
    }
}
