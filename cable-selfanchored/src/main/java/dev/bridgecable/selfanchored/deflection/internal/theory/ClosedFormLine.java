package dev.bridgecable.selfanchored.deflection.internal.theory;

import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.internal.traffic.CubicLine;
import dev.bridgecable.selfanchored.deflection.internal.Bay;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout.Cut;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * An influence line in closed form. By reciprocity it is the deflection of one solve: under a unit load, kink or jump at
 * the section, or under unit slack in the cable. Immutable.
 */
final class ClosedFormLine {
    /** The ends of a span, as the directions in which they lie from its middle. */
    private static final int LEFT_END = -1;

    private static final int RIGHT_END = 1;

    /** Cubics this short keep within about 1e-7 of the line's peak. */
    private static final int CELLS_A_SPAN = 64;

    private static final double CELL_TIMES_K = 0.08;

    private final BayLayout layout;
    private final LocatedEffect gauge;
    private final LiveState state;

    ClosedFormLine(LinearBridge bridge, Measure measure) {
        gauge = LocatedEffect.of(measure, bridge.layout());
        layout = bridge.layout();
        state = bridge.solve(reciprocal(bridge, gauge));
    }

    private static Loading reciprocal(LinearBridge bridge, LocatedEffect gauge) {
        BayLayout layout = bridge.layout();
        Loading loading = new Loading(layout);
        if (gauge.isAlwaysZero(layout)) {
            return loading;
        }
        Cut cut = gauge.cut();
        double stiffness = layout.bays().get(cut.span()).bendingStiffness();
        switch (gauge.quantity()) {
            case HORIZONTAL_FORCE -> loading.addSlack(1);
            case DEFLECTION -> loading.add(cut.span(), cut.x(), 0, 1);
            case MOMENT -> loading.add(cut.span(), cut.x(), 2, -stiffness);
            case SHEAR -> loading.add(cut.span(), cut.x(), 3, stiffness);
            default -> {
                int support = layout.supportAt(cut.x());
                addEndForce(bridge, loading, support - 1, RIGHT_END);
                addEndForce(bridge, loading, support, LEFT_END);
            }
        }
        return loading;
    }

    /** The three terms of {@code V + Hp g' + Nη'}, which count up at a span's left end and down at its right. */
    private static void addEndForce(LinearBridge bridge, Loading loading, int span, int end) {
        BayLayout layout = bridge.layout();
        if (span < 0 || span == layout.bays().size()) {
            return;
        }
        Bay bay = layout.bays().get(span);
        double x = end == LEFT_END ? bay.left() : bay.right();
        loading.add(span, x, 3, -end * bay.bendingStiffness());
        loading.addSlack(-end * layout.thrustSlope(span, end));
        if (layout.isAnchoredAt(span, end)) {
            loading.add(span, x, 1, end * bridge.axialForce(span));
        }
    }

    /** Returns the spans from left to right, with the one that holds the section in two parts. */
    private List<SmoothPiece> pieces() {
        List<SmoothPiece> pieces = new ArrayList<>();
        double section = gauge.cut().x();
        for (int span = 0; span < layout.bays().size(); span++) {
            Bay bay = layout.bays().get(span);
            boolean split = section > bay.left() && section < bay.right();
            if (split) {
                pieces.add(new SmoothPiece(state.shape(span), bay.left(), section));
            }
            pieces.add(new SmoothPiece(state.shape(span), split ? section : bay.left(), bay.right()));
        }
        return pieces;
    }

    /** Returns the effect of a unit load at x on the girder, exactly as a load case would give it. */
    double ordinate(double x) {
        int support = layout.supportAt(x);
        if (support >= 0) {
            return gauge.quantity() == Quantity.REACTION
                            && Math.abs(x - gauge.cut().x()) <= layout.tolerance()
                    ? 1
                    : 0;
        }
        return state.shape(layout.spanAt(x)).at(0, x, -gauge.cut().side());
    }

    /** Returns it as cubics, on which traffic is placed. They end at the supports and the section. */
    CubicLine cubics() {
        DoubleStream.Builder knots = DoubleStream.builder().add(layout.start());
        DoubleStream.Builder ends = DoubleStream.builder();
        for (SmoothPiece piece : pieces()) {
            double span = piece.shape().beam.right() - piece.shape().beam.left();
            // Away from its ends a taut span's line is a parabola, as its bending dies out within 1/k.
            double layer = CELL_TIMES_K / piece.shape().k();
            double value = piece.at(0, piece.from());
            double slope = piece.at(1, piece.from());
            for (double x = piece.from(); x < piece.to(); ) {
                double cell = Math.min(
                        span / CELLS_A_SPAN,
                        layer * Math.exp(piece.shape().k() * Math.min(x - piece.from(), (piece.to() - x) / 2) / 4));
                x = x + 1.01 * cell < piece.to() ? x + cell : piece.to();
                ends.add(value).add(slope);
                value = piece.at(0, x);
                slope = piece.at(1, x);
                ends.add(value).add(slope);
                knots.add(x);
            }
        }
        return new CubicLine(knots.build().toArray(), ends.build().toArray());
    }
}
