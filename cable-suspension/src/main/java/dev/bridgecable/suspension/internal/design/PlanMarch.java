package dev.bridgecable.suspension.internal.design;

import dev.bridgecable.internal.deadload.HangerLayout;
import dev.bridgecable.internal.span.HangerLoads;
import dev.bridgecable.internal.span.PlanPolygon;
import dev.bridgecable.suspension.internal.layout.LaidSpan;
import dev.bridgecable.suspension.internal.setting.SpanPose;
import java.util.Arrays;

/** The plan of one finished span. Its nodes keep their x, so it is a polygon, which depends on the levels only through the hangers' heights. */
final class PlanMarch {
    /** Each segment's dy/dx. */
    final double[] slopes;

    private final LaidSpan span;
    private final double[] run;
    private final double[] footY;
    private final double[] springs;

    /** Starts from some levels of the nodes. */
    PlanMarch(LaidSpan span, double[] nodeZ) {
        this.span = span;
        HangerLayout hangers = span.hangers();
        slopes = span.spatial() ? new double[nodeZ.length + 1] : SpanPose.PLANE;
        run = new double[slopes.length];
        footY = new double[span.spatial() ? nodeZ.length : 0];
        springs = new double[footY.length];
        Arrays.setAll(run, i -> (i < nodeZ.length ? hangers.x[i] : span.run()) - (i > 0 ? hangers.x[i - 1] : 0));
        Arrays.setAll(footY, span::footY);
        if (span.leans()) {
            Arrays.setAll(
                    springs,
                    i -> hangers.pull[i] / Math.max(span.left().z() + nodeZ[i] - hangers.deckZ[i], 1e-4 * span.run()));
        }
    }

    /** Finds the slopes for an H, and returns the first. */
    double lay(double horizontal) {
        if (!span.spatial()) {
            return 0;
        }
        double[] y = PlanPolygon.solve(run, footY, span.across(), horizontal, springs);
        Arrays.setAll(slopes, i -> (y[i + 1] - y[i]) / run[i]);
        return slopes[0];
    }

    /** Takes the hangers of a march, and returns whether they are those that were assumed. */
    boolean settles(HangerLoads hangers) {
        double change = 0;
        for (int i = 0; i < springs.length; i++) {
            double found = hangers.springs[i] > 0 ? hangers.springs[i] : springs[i];
            change = Math.max(change, Math.abs(found - springs[i]) / (found + Double.MIN_NORMAL));
            springs[i] = found;
        }
        return change < 1e-11;
    }
}
