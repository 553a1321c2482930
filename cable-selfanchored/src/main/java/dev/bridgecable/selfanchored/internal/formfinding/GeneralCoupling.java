package dev.bridgecable.selfanchored.internal.formfinding;

import dev.bridgecable.internal.HistoryLog;
import dev.bridgecable.internal.deadload.DeadLoad;
import dev.bridgecable.internal.deadload.DeadLoadChecks;
import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.History;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Place;
import dev.bridgecable.selfanchored.CableSolver;
import dev.bridgecable.solver.Root;
import dev.bridgecable.solver.Steffensen;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The coupling of cable and girder where limits make the pulls only piecewise linear in H, or an anchor that is not held
 * down lifts the girder. What the girder is given (H, unless that is the control, and each such anchor's V) must be what the
 * cable then has. Substitution would diverge on a free anchor, so these few equations are solved by Steffensen's method.
 */
final class GeneralCoupling {
    private final AnchoredLayout layout;
    private final SpatialLayout controlled;
    private final SpanShooting shooting;
    private final double scale;
    private final List<AnchoredLayout.End> freeAnchors;

    /** 1 if H is unknown, or 0: the index of the first V among the unknowns, which are forces over the scale. */
    private final int firstVertical;

    /** Why the last trial failed, if it did. */
    private @Nullable NoSolutionException refusal;

    private GeneralCoupling(AnchoredLayout layout, CableSolver solver, double horizontal) {
        this.layout = layout;
        controlled = layout.controlled;
        shooting = new SpanShooting(controlled, solver);
        scale = horizontal;
        freeAnchors = Stream.of(AnchoredLayout.End.values())
                .filter(end -> !layout.isHeldDown(end))
                .toList();
        firstVertical = controlled.target == null ? 0 : 1;
    }

    /** Solves from an estimate of H, or from H itself if that is the control. */
    static FoundShape solve(AnchoredLayout layout, CableSolver solver, double horizontal) {
        return new GeneralCoupling(layout, solver, horizontal).solve();
    }

    private FoundShape solve() {
        double[] at = new double[firstVertical + freeAnchors.size()];
        Arrays.fill(at, 0, firstVertical, 1);
        HistoryLog log = new HistoryLog("coupling");
        if (at.length == 0) {
            log.add(scale, 0);
        } else {
            Root root = root(at);
            at = root.values();
            History course = root.history();
            for (int i = 0; i < course.residuals().size(); i++) {
                log.add(
                        scale * (firstVertical == 0 ? 1 : course.estimates().get(i)),
                        course.residuals().get(i));
            }
        }
        DeadLoadState girder = pass(layout.deadLoad, at, new double[at.length]);
        log.countEvaluations(shooting.marches());
        return Coupling.finish(layout, shooting, girder, log.history());
    }

    /** The reactions depend on H, so a least one may seem out of reach only because the first H is rough. */
    private Root root(double[] start) {
        try {
            return root(layout.deadLoad, start);
        } catch (NoSolutionException conflict) {
            double[] nearer;
            try {
                nearer = root(layout.deadLoad.withoutMinReaction(), start).values();
            } catch (NoSolutionException alsoWithout) {
                throw conflict;
            }
            return root(layout.deadLoad, nearer);
        }
    }

    private Root root(DeadLoad girder, double[] start) {
        refusal = null;
        try {
            return Steffensen.solve((at, misses) -> tryPass(girder, at, misses), start, Coupling.TOLERANCE);
        } catch (NoSolutionException e) {
            if (refusal != null) {
                throw refusal;
            }
            throw Diagnostic.of(
                            "the coupling of cable and girder does not converge. Check the profile, the bearings, the limits and their units.")
                    .about("control")
                    .at(Place.span(controlled.index))
                    .noSolution(e.history().orElseThrow());
        }
    }

    private boolean tryPass(DeadLoad girder, double[] at, double[] misses) {
        if (firstVertical > 0 && !(at[0] > 0)) {
            return false;
        }
        try {
            pass(girder, at, misses);
            return true;
        } catch (NoSolutionException e) {
            refusal = e;
            return false;
        }
    }

    private DeadLoadState pass(DeadLoad problem, double[] at, double[] misses) {
        double horizontal = firstVertical == 0 ? scale : scale * at[0];
        ToDoubleFunction<AnchoredLayout.End> vertical =
                end -> freeAnchors.contains(end) ? scale * at[firstVertical + freeAnchors.indexOf(end)] : 0;
        DeadLoadState girder = problem.solve(layout.anchorLoads(
                horizontal,
                vertical.applyAsDouble(AnchoredLayout.End.FIRST),
                vertical.applyAsDouble(AnchoredLayout.End.LAST),
                false));
        try {
            double next = shooting.solveAfresh(girder.forces(controlled.index), horizontal);
            Arrays.fill(misses, 0, firstVertical, (next - horizontal) / scale);
            for (int k = 0; k < freeAnchors.size(); k++) {
                boolean first = freeAnchors.get(k) == AnchoredLayout.End.FIRST;
                SpatialLayout span = layout.spans.get(first ? 0 : layout.spans.size() - 1);
                SpanShooting hung =
                        span.index == controlled.index ? shooting : shooting.next(span, girder.forces(span.index));
                misses[firstVertical + k] =
                        (first ? hung.firstVertical() : hung.lastVertical()) / scale - at[firstVertical + k];
            }
        } catch (NoSolutionException e) {
            DeadLoadChecks.requirePulling(girder);
            throw e;
        }
        return girder;
    }
}
