package dev.bridgecable.examples.trials;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.model.Point;
import dev.bridgecable.model.Section;
import dev.bridgecable.suspension.SaddleState;
import dev.bridgecable.suspension.SuspensionState;
import java.util.List;

/** Equilibrium and fit of a solved suspension bridge, by quadrature of the cable's differential equation. */
final class SuspensionCheck {
    /** The share of its finished load that a node carries. */
    interface Shares {
        double of(int span, int node);
    }

    private static final double[] GAUSS_POINTS = {-Math.sqrt(0.6), 0, Math.sqrt(0.6)};
    private static final double[] GAUSS_WEIGHTS = {5. / 18, 8. / 18, 5. / 18};

    private final SuspensionDraw draw;
    private final SuspensionState finished;
    private final double stiffness;

    /** One micrometre for each kilometre of main span, and the rounding of the chainage. */
    private final double gap;

    SuspensionCheck(SuspensionDraw draw, SuspensionState finished) {
        this.draw = draw;
        this.finished = finished;
        stiffness = draw.cable.axialStiffness();
        gap = 1e-9 * draw.run(draw.controlled)
                + 8 * Math.ulp(draw.piers.get(draw.bays.size()).x());
    }

    /** The control, the hangers, and that each saddle lies where its IP and plane put it. */
    void design() {
        double chord = (draw.piers.get(draw.controlled).z()
                        + draw.piers.get(draw.controlled + 1).z())
                / 2;
        Trial.requireClose("sag", chord - finished.spans().get(draw.controlled).midSpanZ(), draw.sag, gap);
        for (int i = 0; i < draw.bays.size(); i++) {
            SuspensionDraw.Bay bay = draw.bays.get(i);
            List<SpanState.Hanger> hangers = finished.spans().get(i).hangers();
            for (int k = 0; k < hangers.size(); k++) {
                Point node = finished.spans().get(i).nodes().get(k);
                Trial.requireClose(
                        "node x", node.x(), draw.piers.get(i).x() + bay.at().get(k), gap);
                Section hanger = bay.hanger();
                if (hanger != null) {
                    double length = hangers.get(k).unstressedLength().orElseThrow();
                    double stretch =
                            length * (bay.pulls().get(k) + hanger.weight() * length / 2) / hanger.axialStiffness();
                    Trial.requireClose("hanger", length + stretch, node.z() - bay.deckZ(), gap);
                }
            }
        }
        for (int i = 1; i < draw.bays.size(); i++) {
            SaddleState saddle = finished.saddles().get(i - 1);
            requireOnLine("left tangent", saddle.leftTangent(), draw.piers.get(i), saddle.leftAngle());
            requireOnLine("right tangent", saddle.rightTangent(), draw.piers.get(i), saddle.rightAngle());
            requireOnLine(
                    "fixed point",
                    saddle.fixedPoint(),
                    draw.piers.get(i),
                    draw.piers.get(i).slope() + Math.PI / 2);
        }
    }

    /** A tower that is pulled back balances the free cable, and keeps that force in a later state. */
    void pullBack(SuspensionState free, SuspensionState later) {
        for (int i = 1; i < draw.bays.size(); i++) {
            double scale = 1e-10 * free.spans().get(i).horizontalForce();
            double force = free.saddles().get(i - 1).pullBackForce().orElse(0);
            boolean pulled = draw.piers.get(i).duty() == SuspensionDraw.Duty.PULL_BACK;
            Trial.requireClose("a pull-back's balance", pulled ? shear(free, i) : force, 0, scale);
            Trial.requireClose(
                    "a pull-back's force",
                    later.saddles().get(i - 1).pullBackForce().orElse(0),
                    force,
                    scale);
        }
    }

    @SuppressWarnings("ReferenceEquality") // The design is told from the other states by identity.
    void state(SuspensionState state, double weight, double warming, Shares shares) {
        for (int i = 0; i < draw.bays.size(); i++) {
            span(state, i, weight, 1 + 1.2e-5 * warming, shares);
        }
        for (int i = 1; i < draw.bays.size(); i++) {
            saddle(state, i, state == finished);
        }
    }

    private void span(SuspensionState state, int i, double weight, double expansion, Shares shares) {
        SpanState span = state.spans().get(i);
        SuspensionDraw.Bay bay = draw.bays.get(i);
        List<SpanState.Segment> cut = finished.spans().get(i).segments();
        List<SpanState.Hanger> hangers = finished.spans().get(i).hangers();
        double h = span.horizontalForce();
        double v = span.verticalForceStart();
        Point at = i == 0 ? anchor(0) : state.saddles().get(i - 1).rightTangent();
        for (int k = 0; k < cut.size(); k++) {
            boolean last = k == cut.size() - 1;
            double length = cut.get(k).unstressedLength() * expansion
                    - (k == 0 ? onSaddle(state, i, h, v) : 0)
                    + (last ? onSaddle(state, i + 1, h, span.verticalForceEnd()) : 0);
            Point end = !last
                    ? span.nodes().get(k)
                    : i + 1 == draw.bays.size()
                            ? anchor(i + 1)
                            : state.saddles().get(i).leftTangent();
            requireReaches(at, end, h, v, length, weight / expansion);
            v += weight / expansion * length;
            if (!last) {
                double own = bay.hanger() == null
                        ? 0
                        : bay.hanger().weight()
                                * hangers.get(k).unstressedLength().orElseThrow();
                v += shares.of(i, k) * (bay.pulls().get(k) + bay.clamp() + own);
            }
            at = end;
        }
        Trial.requireClose("V at the end", span.verticalForceEnd(), v, 1e-9 * h + 4 * weight * gap);
    }

    /** The unstressed cable from a fixed point forward to the tangent point of a force. */
    private double onSaddle(SuspensionState state, int pier, double h, double v) {
        double radius = draw.piers.get(pier).radius();
        if (radius == 0) {
            return 0;
        }
        SaddleState saddle = state.saddles().get(pier - 1);
        Point centre = centre(saddle, radius);
        double fixedAngle = Math.atan2(
                centre.x() - saddle.fixedPoint().x(), saddle.fixedPoint().z() - centre.z());
        return radius * (fixedAngle - Math.atan2(v, h)) / (1 + Math.hypot(h, v) / stiffness);
    }

    private void requireReaches(Point start, Point end, double h, double v, double length, double weight) {
        int parts = 2 + (int) (40 * weight * length / h);
        double run = 0;
        double rise = 0;
        for (int part = 0; part < parts; part++) {
            for (int g = 0; g < GAUSS_POINTS.length; g++) {
                double vertical = v + weight * length * (part + (1 + GAUSS_POINTS[g]) / 2) / parts;
                double step = GAUSS_WEIGHTS[g] * length / parts * (1 / stiffness + 1 / Math.hypot(h, vertical));
                run += h * step;
                rise += vertical * step;
            }
        }
        Trial.requireClose("a segment's run", end.x() - start.x(), run, gap);
        Trial.requireClose("a segment's rise", end.z() - start.z(), rise, gap);
    }

    private void saddle(SuspensionState state, int i, boolean design) {
        SuspensionDraw.Pier pier = draw.piers.get(i);
        SaddleState saddle = state.saddles().get(i - 1);
        SpanState left = state.spans().get(i - 1);
        SpanState right = state.spans().get(i);
        double cos = Math.cos(pier.slope());
        double sin = Math.sin(pier.slope());
        double scale = left.horizontalForce() + right.horizontalForce();
        Trial.requireClose(
                "left angle", saddle.leftAngle(), Math.atan2(left.verticalForceEnd(), left.horizontalForce()), 1e-12);
        Trial.requireClose(
                "right angle",
                saddle.rightAngle(),
                Math.atan2(right.verticalForceStart(), right.horizontalForce()),
                1e-12);
        double downward = Math.signum(saddle.leftAngle() - saddle.rightAngle());
        Trial.requireClose(
                "the way the cable turns", downward, pier.duty() == SuspensionDraw.Duty.HOLD_DOWN ? -1 : 1, 0);
        Point centre = centre(saddle, pier.radius());
        requireAt(
                "right tangent",
                saddle.rightTangent(),
                centre.x() - pier.radius() * Math.sin(saddle.rightAngle()),
                centre.z() + pier.radius() * Math.cos(saddle.rightAngle()));
        SaddleState designed = finished.saddles().get(i - 1);
        Point[][] moved = {{designed.fixedPoint(), saddle.fixedPoint()}, {centre(designed, pier.radius()), centre}};
        if (pier.pivot() > 0) {
            Point pivot = new Point(pier.x() + pier.pivot() * sin, 0, pier.z() - pier.pivot() * cos);
            double moment = moment(pivot, saddle.rightTangent(), right.horizontalForce(), right.verticalForceStart())
                    - moment(pivot, saddle.leftTangent(), left.horizontalForce(), left.verticalForceEnd());
            Trial.requireClose("a rocker's moment", moment, 0, gap * (left.maxTension() + right.maxTension()));
            for (Point[] pair : moved) {
                double dx = pair[0].x() - pivot.x();
                double dz = pair[0].z() - pivot.z();
                double turn = saddle.rotation();
                requireAt(
                        "a rocker",
                        pair[1],
                        pivot.x() + dx * Math.cos(turn) - dz * Math.sin(turn),
                        pivot.z() + dx * Math.sin(turn) + dz * Math.cos(turn));
            }
            return;
        }
        if (design || !pier.fixed()) {
            Trial.requireClose("a saddle's balance", shear(state, i) * cos - load(state, i) * sin, 0, 1e-10 * scale);
        }
        double offset = pier.fixed() ? 0 : saddle.offset();
        double lean =
                (shear(state, i) - shear(finished, i) + saddle.pullBackForce().orElse(0)) / pier.horizontal();
        double rise = (load(finished, i) - load(state, i)) / pier.vertical();
        for (Point[] pair : moved) {
            requireAt("a saddle", pair[1], pair[0].x() + offset * cos + lean, pair[0].z() + offset * sin + rise);
        }
    }

    private static double shear(SuspensionState state, int pier) {
        return state.spans().get(pier).horizontalForce()
                - state.spans().get(pier - 1).horizontalForce();
    }

    private static double load(SuspensionState state, int pier) {
        return state.spans().get(pier - 1).verticalForceEnd()
                - state.spans().get(pier).verticalForceStart();
    }

    private static double moment(Point pivot, Point at, double h, double v) {
        return (at.x() - pivot.x()) * v - (at.z() - pivot.z()) * h;
    }

    private static Point centre(SaddleState saddle, double radius) {
        Point tangent = saddle.leftTangent();
        return new Point(
                tangent.x() + radius * Math.sin(saddle.leftAngle()),
                0,
                tangent.z() - radius * Math.cos(saddle.leftAngle()));
    }

    private Point anchor(int pier) {
        return new Point(draw.piers.get(pier).x(), 0, draw.piers.get(pier).z());
    }

    private void requireOnLine(String what, Point point, SuspensionDraw.Pier through, double angle) {
        Trial.requireClose(
                what, (point.x() - through.x()) * Math.sin(angle), (point.z() - through.z()) * Math.cos(angle), gap);
    }

    private void requireAt(String what, Point point, double x, double z) {
        Trial.requireClose(what, Math.hypot(point.x() - x, point.z() - z), 0, gap);
    }
}
