package dev.bridgecable.selfanchored.internal.formfinding;

import dev.bridgecable.internal.HistoryLog;
import dev.bridgecable.internal.span.CableState;
import dev.bridgecable.internal.span.HangerLoads;
import dev.bridgecable.internal.span.SpanMarch;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.History;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Control;
import dev.bridgecable.solver.Newton;
import dev.bridgecable.solver.Root;
import dev.bridgecable.solver.Steffensen;
import org.jspecify.annotations.Nullable;

/**
 * Finds a span's start forces by marching from them (Wang et al. 2010, eq. 13). The unknowns are the changes in (H, Y, V)
 * over H, and the misses are the control's z and the far support's y and z, over the chord. A span of known H has the
 * last two of each.
 */
final class SpanShooting {
    private static final double TOLERANCE = 1e-12;

    /** Up to this magnification, rounding in the start forces keeps the far end's y within the tolerance. */
    private static final double HARMLESS_MAGNIFICATION = 1e3;

    private static final double MOST_EASING = 1e3;

    private final SpatialLayout span;
    private final boolean steffensen;
    private final double[] pull;
    private final double[] clampWeight;
    private final HangerLoads hangers;
    private final SpanMarch march;
    private final CableState end = new CableState();
    private final double chord;

    /** The first of (H, Y, V) that is unknown. */
    private final int first;

    /** (H, Y, V) at the left support: the start of the next solve, and the outcome of the last. */
    private double[] forces = new double[0];

    private double planScale;
    private @Nullable History history;
    private int marches;

    SpanShooting(SpatialLayout span, boolean steffensen) {
        this.span = span;
        this.steffensen = steffensen;
        pull = new double[span.count()];
        clampWeight = new double[span.count()];
        hangers = new HangerLoads(pull, clampWeight, span.footY, span.footZ, span.hangers.sections);
        march = new SpanMarch(span.cable, span.hangers.x, hangers);
        chord = Math.hypot(span.length, span.rise);
        first = span.target == null ? 1 : 0;
    }

    /** Solves another span for this one's H. */
    SpanShooting next(SpatialLayout other, double[] pulls) {
        SpanShooting shooting = new SpanShooting(other, steffensen);
        shooting.solveAfresh(pulls, end.horizontal);
        return shooting;
    }

    /** Solves from a new polygon, and returns H. The one passed serves only a span that has no point to meet. */
    double solveAfresh(double[] pulls, double horizontal) {
        return solve(
                pulls,
                span.target == null
                        ? StartingPolygon.withForce(span, pulls, horizontal)
                        : StartingPolygon.through(span.target, span, pulls, new double[pulls.length]));
    }

    /** Solves from a polygon, and returns H. */
    double solve(double[] pulls, StartingPolygon start) {
        forces = new double[] {start.horizontal, start.transverse, start.vertical};
        double easing = start.magnification() / HARMLESS_MAGNIFICATION;
        planScale = chord * (easing < MOST_EASING ? Math.max(1, easing) : MOST_EASING);

        try {
            return solve(pulls);
        } catch (NoSolutionException e) {
            span.blameShortestHanger(start.nodeZ);
            throw e;
        }
    }

    /** Solves from the last solution, and returns H. */
    double solve(double[] pulls) {
        for (int i = 0; i < pull.length; i++) {
            // A pass of the coupling may ask for a push that the last pass will not. It goes on the clamp meanwhile.
            pull[i] = pulls[i] > 0 ? pulls[i] : 1e-12 * forces[0];
            clampWeight[i] = span.hangers.clampWeight[i] + (pulls[i] - pull[i]);
        }
        Root root;
        try {
            root = iterate();
        } catch (NoSolutionException e) {
            throw Diagnostic.of(
                            "no shape was found for the cable ({}) Check the sections, the loads and their units,"
                                    + " and lengthen any very short inclined hanger.",
                            e.diagnostic())
                    .at(Place.span(span.index))
                    .noSolution(inForces(e.history().orElseThrow()));
        }
        history = history == null ? inForces(root.history()) : history;
        forces = new double[] {end.horizontal, march.transverseStart[0], march.verticalStart[0]};
        return end.horizontal;
    }

    private Root iterate() {
        double[] unchanged = new double[CableState.UNKNOWNS - first];
        if (steffensen) {
            try {
                return Steffensen.solve(this::misses, unchanged, TOLERANCE);
            } catch (NoSolutionException stalled) {
                // Its probes can be longer than a very short inclined hanger. The history then names Newton's method.
                return newton(unchanged);
            }
        }
        return newton(unchanged);
    }

    /** A start that takes a short hanger's node under its foot is aimed higher until it clears. */
    private Root newton(double[] start) {
        for (double lift = 1e-6; ; lift *= 4) {
            try {
                return Newton.solve(this::missesAndJacobian, start, TOLERANCE);
            } catch (NoSolutionException e) {
                if (!e.history().orElseThrow().residuals().isEmpty() || lift > 0.01) {
                    throw e;
                }
                start[2 - first] = lift;
            }
        }
    }

    Vector pullAtStart() {
        return new Vector(end.horizontal, march.transverseStart[0], march.verticalStart[0]);
    }

    Vector pullAtEnd() {
        return new Vector(end.horizontal, end.transverse, end.vertical);
    }

    int marches() {
        return marches;
    }

    /** Returns the last solution, with the history of the first. */
    SpatialCable result() {
        span.requireAboveFeet(march.nodeZ);
        if (span.target != null && span.target.x() != span.length / 2) {
            run(new double[CableState.UNKNOWNS - first], span.length / 2);
        }
        SpatialCable cable = new SpatialCable(span, end.horizontal, pull, march.probe.z, history);
        for (int i = 0; i < pull.length; i++) {
            cable.nodeY[i] = march.nodeY[i];
            cable.nodeZ[i] = march.nodeZ[i];
            cable.hangerTransverse[i] = hangers.transverse[i];
            cable.hangerLengths[i] = hangers.lengths[i];
            cable.hangerTop[i] = pull[i] + span.hangers.sections.get(i).weight() * hangers.lengths[i];
        }
        for (int i = 0; i <= pull.length; i++) {
            cable.transverse[i] = march.transverseStart[i];
            cable.verticalStart[i] = march.verticalStart[i];
            cable.verticalEnd[i] = march.verticalStart[i] + span.cable.weight() * march.lengths[i];
            cable.lengths[i] = march.lengths[i];
        }
        return cable;
    }

    private boolean run(double[] at, double probeX) {
        double forceScale = forces[0];
        double horizontal = forces[0] + (first == 0 ? at[0] * forceScale : 0);
        end.reset(0, 0, 0, horizontal, forces[1] + at[1 - first] * forceScale, forces[2] + at[2 - first] * forceScale);
        end.horizontalBy[0] = forceScale;
        end.transverseBy[1] = forceScale;
        end.verticalBy[2] = forceScale;
        return march.run(end, span.length, probeX);
    }

    private boolean misses(double[] at, double[] misses) {
        marches++;
        Control.Target target = span.target;
        if (!run(at, target == null ? span.length / 2 : target.x())) {
            return false;
        }
        if (target != null) {
            misses[0] = (march.probe.z - target.z()) / chord;
        }
        misses[1 - first] = (end.y - span.across) / planScale;
        misses[2 - first] = (end.z - span.rise) / chord;
        return true;
    }

    private boolean missesAndJacobian(double[] at, double[] misses, double[][] jacobian) {
        if (!misses(at, misses)) {
            return false;
        }
        for (int k = first; k < CableState.UNKNOWNS; k++) {
            if (first == 0) {
                jacobian[0][k] = march.probe.zBy[k] / chord;
            }
            jacobian[1 - first][k - first] = end.yBy[k] / planScale;
            jacobian[2 - first][k - first] = end.zBy[k] / chord;
        }
        return true;
    }

    private History inForces(History scaled) {
        HistoryLog log = new HistoryLog(scaled.method());
        log.countEvaluations(scaled.evaluations());
        for (int i = 0; i < scaled.residuals().size(); i++) {
            log.add(
                    forces[first] + scaled.estimates().get(i) * forces[0],
                    scaled.residuals().get(i));
        }
        return log.history();
    }
}
