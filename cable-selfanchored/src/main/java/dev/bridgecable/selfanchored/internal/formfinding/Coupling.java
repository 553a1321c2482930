package dev.bridgecable.selfanchored.internal.formfinding;

import dev.bridgecable.internal.HistoryLog;
import dev.bridgecable.internal.deadload.DeadLoadChecks;
import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.span.Control;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.History;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Place;
import dev.bridgecable.selfanchored.CableSolver;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The catenary method: from an H, the girder gives the pulls and the controlled span gives the next H (Wang et al. 2010,
 * figure 6). With no limits, and both anchors held down, the pulls are linear in H, so two solves of the girder serve every
 * pass. {@link GeneralCoupling} takes the other bridges.
 */
public final class Coupling {
    static final double TOLERANCE = 1e-10;

    private static final int MOST_PASSES = 50;

    /** After a smaller change in H than this, the last pass's start forces are closer than a new polygon's. */
    private static final double WARM_START = 1e-5;

    private final AnchoredLayout layout;
    private final SpatialLayout controlled;
    private final CableSolver solver;
    private final SpanShooting shooting;
    private final HistoryLog log = new HistoryLog("coupling");

    /** The controlled span's pulls without limits are {@code fixed + 2H relief}. */
    private final double[] fixed;

    private final double[] relief;

    private Coupling(AnchoredLayout layout, CableSolver solver) {
        this.layout = layout;
        this.solver = solver;
        controlled = layout.controlled;
        shooting = new SpanShooting(controlled, solver);
        fixed = unlimited(0).forces(controlled.index);
        // A trial H of the pulls' own size leaves their difference all its digits.
        double trial = Arrays.stream(fixed).map(Math::abs).sum();
        double[] thrusted = unlimited(trial).forces(controlled.index);
        relief = new double[fixed.length];
        Arrays.setAll(relief, i -> trial == 0 ? 0 : (thrusted[i] - fixed[i]) / (2 * trial));
    }

    public static FoundShape solve(AnchoredLayout layout, CableSolver solver) {
        return new Coupling(layout, solver).solve();
    }

    private FoundShape solve() {
        Control.Target target = controlled.target;
        if (target == null
                || layout.deadLoad.hasLimits()
                || !Stream.of(AnchoredLayout.End.values()).allMatch(layout::isHeldDown)) {
            double start = target == null
                    ? layout.control.value()
                    : StartingPolygon.through(target, controlled, fixed, relief).horizontal;
            return GeneralCoupling.solve(layout, solver, start);
        }
        double horizontal = couple(target);
        log.countEvaluations(shooting.marches());
        return finish(layout, shooting, unlimited(horizontal), log.history());
    }

    /** Hangs the other spans, once the controlled one agrees with the girder. */
    static FoundShape finish(AnchoredLayout layout, SpanShooting controlled, DeadLoadState girder, History history) {
        DeadLoadChecks.requirePulling(girder);
        List<SpatialCable> spans = layout.spans.stream()
                .map(span -> (span.index == layout.controlled.index
                                ? controlled
                                : controlled.next(span, girder.forces(span.index)))
                        .result())
                .toList();
        return FoundShape.of(layout, spans, girder, history);
    }

    private DeadLoadState unlimited(double horizontal) {
        return layout.deadLoad.withoutLimits().solve(layout.anchorLoads(horizontal, 0, 0, false));
    }

    /**
     * Each change in H is divided by {@code 1 - feedback}, which the polygon knows. Plain substitution would take ten
     * passes on a usual camber, and diverge on one as deep as the cable's sag.
     */
    private double couple(Control.Target target) {
        StartingPolygon start = StartingPolygon.through(target, controlled, fixed, relief);
        double gain = start.feedback < 1 ? 1 / (1 - start.feedback) : 1;
        double horizontal = start.horizontal;
        double[] pull = new double[fixed.length];
        double change = 0;
        for (int pass = 0; pass < MOST_PASSES && horizontal > 0; pass++) {
            for (int i = 0; i < pull.length; i++) {
                pull[i] = fixed[i] + 2 * horizontal * relief[i];
            }
            double next;
            try {
                next = pass == 0
                        ? shooting.solve(pull, start)
                        : change < WARM_START ? shooting.solve(pull) : shooting.solveAfresh(pull, horizontal);
            } catch (NoSolutionException e) {
                if (start.feedback >= 1) {
                    break;
                }
                DeadLoadChecks.requirePulling(unlimited(horizontal));
                throw e;
            }
            change = Math.abs(next - horizontal) / next;
            log.add(horizontal, change);
            if (change < TOLERANCE) {
                return next;
            }
            horizontal += gain * (next - horizontal);
        }
        if (start.feedback < 1 && Double.isFinite(horizontal)) {
            DeadLoadChecks.requirePulling(unlimited(horizontal));
        }
        throw diverged(start.feedback);
    }

    private NoSolutionException diverged(double feedback) {
        Diagnostic cause = feedback >= 1
                ? Diagnostic.of(
                        "Each unit of H loads the hangers by enough to need {} more. The girder's axis must dip less"
                                + " than the cable sags: flatten its profile or deepen the sag.",
                        feedback)
                : Diagnostic.of("Check the profile, the loads and their units.");
        History history = log.history();
        return Diagnostic.of(
                        "the coupling of cable and girder does not converge after {} passes. {}",
                        history.residuals().size(),
                        cause)
                .about("control")
                .at(Place.span(controlled.index))
                .noSolution(history);
    }
}
