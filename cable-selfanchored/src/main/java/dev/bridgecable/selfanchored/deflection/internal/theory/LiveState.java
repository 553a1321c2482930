package dev.bridgecable.selfanchored.deflection.internal.theory;

import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Require;
import dev.bridgecable.selfanchored.deflection.internal.Bay;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout.Cut;
import dev.bridgecable.selfanchored.deflection.internal.theory.Loading.Source;
import dev.bridgecable.structure.Measure;
import java.util.List;
import java.util.stream.Stream;

/** A solved loading: the cable's live force and the girder's shape. */
public final class LiveState {
    private final LinearBridge bridge;
    private final BayLayout layout;
    private final Loading loading;
    private final DeflectedSpan[] shapes;
    private final double liveForce;

    LiveState(LinearBridge bridge, Loading loading, DeflectedSpan[] shapes, double liveForce) {
        this.bridge = bridge;
        this.loading = loading;
        this.shapes = shapes;
        this.liveForce = liveForce;
        layout = bridge.layout();
    }

    /** Returns Hp. */
    public double liveForce() {
        return liveForce;
    }

    DeflectedSpan shape(int span) {
        return shapes[span];
    }

    /** Returns each span's extremes. */
    public List<Peaks> peaks() {
        return Stream.of(shapes).map(Peaks::new).toList();
    }

    public double value(Measure measure) {
        LocatedEffect gauge = LocatedEffect.of(measure, layout);
        Cut cut = gauge.cut();
        return Require.noOverflow(
                switch (gauge.quantity()) {
                    case HORIZONTAL_FORCE -> liveForce;
                    case REACTION -> reaction(layout.supportAt(cut.x()));
                    case DEFLECTION -> gauge.isAlwaysZero(layout) ? 0 : shapes[cut.span()].at(0, cut.x(), cut.side());
                    case MOMENT -> gauge.isAlwaysZero(layout) ? 0 : bending(2, cut.span(), cut.x(), cut.side());
                    default -> bending(3, cut.span(), cut.x(), cut.side());
                });
    }

    /** Returns M (order 2) or V (order 3). */
    private double bending(int order, int span, double x, int side) {
        return -layout.bays().get(span).bendingStiffness() * shapes[span].at(order, x, side);
    }

    private double reaction(int support) {
        return loading.onSupport(support)
                + (support < shapes.length ? endForce(support, -1) : 0)
                - (support > 0 ? endForce(support - 1, 1) : 0);
    }

    private double endForce(int span, int end) {
        Bay bay = layout.bays().get(span);
        double x = end < 0 ? bay.left() : bay.right();
        double axial = layout.isAnchoredAt(span, end) ? bridge.axialForce(span) * shapes[span].at(1, x, end) : 0;
        return bending(3, span, x, end) + liveForce * layout.thrustSlope(span, end) + axial;
    }

    /**
     * Puts the shapes back into the equations. Forces: each span's balance of forces and of moments. Positions: the
     * cable's equation, the deflection at the bearings, and any kink over a support times the shorter span.
     */
    public Closure closure() {
        double force = 0;
        double position = 0;
        double misfit = liveForce * layout.compliance() + loading.slack();
        for (int span = 0; span < shapes.length; span++) {
            Bay bay = layout.bays().get(span);
            DeflectedSpan shape = shapes[span];
            misfit -= bay.curvature() * shape.area(bay.left(), bay.right());
            force = Math.max(force, imbalance(span));
            position = Math.max(position, Math.abs(shape.at(0, bay.left(), -1)));
            position = Math.max(position, Math.abs(shape.at(0, bay.right(), 1)));
            if (!layout.piers().get(span).hinged()) {
                double kink = shape.at(1, bay.left(), -1) - shapes[span - 1].at(1, bay.left(), 1);
                double arm = Math.min(bay.length(), layout.bays().get(span - 1).length());
                position = Math.max(position, Math.abs(kink) * arm);
            }
        }
        return new Closure(Require.noOverflow(force), Require.noOverflow(Math.max(position, Math.abs(misfit))));
    }

    private double imbalance(int span) {
        Bay bay = layout.bays().get(span);
        double load = -bay.curvature() * liveForce * bay.length();
        double moment = load * bay.length() / 2;
        for (Source source : loading.sources(span)) {
            double arm = bay.right() - source.x();
            load += source.strength() * (source.order() < 0 ? arm : 1);
            moment += source.strength() * (source.order() < 0 ? arm * arm / 2 : arm);
        }
        double axial = bridge.axialForce(span);
        double atLeft = bending(3, span, bay.left(), -1) + axial * shapes[span].at(1, bay.left(), -1);
        double atRight = bending(3, span, bay.right(), 1) + axial * shapes[span].at(1, bay.right(), 1);
        double gained = bending(2, span, bay.right(), 1) - bending(2, span, bay.left(), -1);
        return Math.max(Math.abs(atLeft - load - atRight), Math.abs(atLeft - (moment + gained) / bay.length()));
    }
}
