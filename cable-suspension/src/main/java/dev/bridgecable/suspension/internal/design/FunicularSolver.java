package dev.bridgecable.suspension.internal.design;

import dev.bridgecable.internal.HistoryLog;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.History;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.parts.Control;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import dev.bridgecable.suspension.internal.layout.LaidSpan;
import dev.bridgecable.suspension.internal.layout.SaddleSpec;
import java.util.Arrays;
import java.util.function.DoubleSupplier;

/** Shapes the controlled span, then passes its force over the saddles to the others, span by span. */
final class FunicularSolver {
    private static final int MOST_PASSES = 2000;

    /** Enough for Newton's method to take over. */
    private static final int STARTING_PASSES = 2;

    final Funicular[] spans;
    final History history;
    private final CableLayout layout;
    private final Funicular.Lumping lumping;

    FunicularSolver(CableLayout layout, Funicular.Lumping lumping) {
        this.layout = layout;
        this.lumping = lumping;
        spans = new Funicular[layout.spanCount()];
        Arrays.setAll(spans, i -> new Funicular(layout.spans().get(i), lumping));
        history = settle(layout.controlled(), this::controlledForce).history();
        for (int span = layout.controlled() + 1; span < spans.length; span++) {
            int current = span;
            settle(span, () -> balancingForce(current, current - 1));
        }
        for (int span = layout.controlled() - 1; span >= 0; span--) {
            int current = span;
            settle(span, () -> balancingForce(current, current + 1));
        }
    }

    private double controlledForce() {
        Control.Target target = layout.target();
        if (target == null) {
            return layout.control().value();
        }
        double moment = spans[layout.controlled()].moment(target.x());
        if (moment == 0) {
            throw Diagnostic.of(
                            lumping == Funicular.Lumping.BARS
                                    ? "with no hangers the nodal line is one straight bar, which cannot sag. Use another method."
                                    : "a span with no weight and no hangers cannot sag. Give its section a weight.")
                    .about("control")
                    .at(Place.span(layout.controlled()))
                    .noSolution();
        }
        return moment / target.depth();
    }

    /** From {@code (F_right - F_left)·e = 0}, with the span's V as H times its chord's slope, and its beam reaction. */
    private double balancingForce(int span, int known) {
        int support = Math.max(span, known);
        SaddleSpec saddle = layout.supports().get(support).saddle();
        LaidSpan own = layout.spans().get(span);
        double vertical = known < span
                ? spans[known].verticalEnd() + spans[span].leftReaction()
                : spans[known].verticalStart() - spans[span].rightReaction();
        double force = saddle.along(spans[known].horizontal, vertical) / saddle.along(1, own.rise() / own.run());
        if (!(force > 0 && force < Double.POSITIVE_INFINITY)) {
            throw Diagnostic.of(
                            "no pull in span {} can balance the saddle along its plane. Check the saddle's slope.",
                            span + 1)
                    .about("saddle", saddle.slope())
                    .at(layout.place(support))
                    .noSolution();
        }
        return force;
    }

    private HistoryLog settle(int index, DoubleSupplier force) {
        Funicular span = spans[index];
        HistoryLog log = new HistoryLog("substitution");
        double tolerance = CableLayout.tolerance(span.nodeZ.length);
        for (int pass = 1; pass <= MOST_PASSES; pass++) {
            Require.notInterrupted();
            double left = span.leftReaction();
            double right = span.rightReaction();
            span.reshape(force.getAsDouble());
            double change = (Math.abs(span.leftReaction() - left) + Math.abs(span.rightReaction() - right))
                    / (span.horizontal + left + right);
            if (!Double.isFinite(change)) {
                break;
            }
            log.countEvaluations(1);
            log.add(span.horizontal, change);
            if (lumping == Funicular.Lumping.SEGMENTS ? pass == STARTING_PASSES : change <= tolerance && pass > 1) {
                span.horizontal = force.getAsDouble();
                return log;
            }
        }
        throw Diagnostic.of("the shape does not settle: the horizontal force is too small for the cable's own weight.")
                .at(Place.span(index))
                .noSolution(log.history());
    }
}
