package dev.bridgecable.selfanchored.internal.formfinding;

import dev.bridgecable.internal.HistoryLog;
import dev.bridgecable.internal.cables.Hanging;
import dev.bridgecable.internal.cables.HungCables;
import dev.bridgecable.internal.deadload.DeadLoadChecks;
import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.History;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Control;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;

/**
 * The catenary method: from an H, the girder gives the pulls and the controlled span gives the next H (Wang et al. 2010,
 * figure 6). Where the pulls are linear in H, two solves of the girder serve every pass, and the form-finder is left
 * nothing to do.
 */
final class AnchoredHanging implements Hanging {
    private static final int MOST_PASSES = 50;

    /** After a smaller change in H than this, the last pass's start forces are closer than a new polygon's. */
    private static final double WARM_START = 1e-5;

    private final AnchoredLayout layout;
    private final SpatialLayout controlled;
    private final boolean steffensen;
    private final SpanShooting shooting;

    /** The other spans, as far as they were needed since the pulls last changed. */
    private final Map<Integer, SpanShooting> others = new HashMap<>();

    private List<double[]> pulls = List.of();
    private HistoryLog log = new HistoryLog("");

    /** The H at which the passes have left the controlled span, if they settled. */
    private double settled = Double.NaN;

    AnchoredHanging(AnchoredLayout layout, boolean steffensen) {
        this.layout = layout;
        this.steffensen = steffensen;
        controlled = layout.controlled;
        shooting = new SpanShooting(controlled, steffensen);
    }

    /** The controlled span's pulls are taken as {@code fixed + 2H relief}. */
    @Override
    public double thrust(DoubleFunction<DeadLoadState> girder, boolean linear, HistoryLog passes) {
        log = passes;
        Control.Target target = controlled.target;
        if (target == null) {
            return layout.control.value();
        }
        double[] fixed = girder.apply(0).forces(controlled.index);
        // A trial H of the pulls' own size leaves their difference all its digits.
        double trial = Arrays.stream(fixed).map(Math::abs).sum();
        double[] thrusted = girder.apply(trial).forces(controlled.index);
        double[] relief = new double[fixed.length];
        Arrays.setAll(relief, i -> trial == 0 ? 0 : (thrusted[i] - fixed[i]) / (2 * trial));
        StartingPolygon start = StartingPolygon.through(target, controlled, fixed, relief);
        if (!linear) {
            return start.horizontal;
        }
        settled = couple(girder, start, fixed, relief);
        return settled;
    }

    @Override
    public double hang(List<double[]> forces, double thrust) {
        pulls = forces;
        others.clear();
        return thrust == settled ? thrust : shooting.solveAfresh(forces.get(controlled.index), thrust);
    }

    @Override
    public Vector force(int mount) {
        return (mount < layout.spans.size() ? span(mount).pullAtStart() : Vector.ZERO)
                .minus(mount > 0 ? span(mount - 1).pullAtEnd() : Vector.ZERO);
    }

    @Override
    public HungCables finish() {
        log.countEvaluations(shooting.marches());
        return new AnchoredShape(
                layout,
                layout.mounts,
                layout.spans.stream().map(span -> span(span.index).result()).toList(),
                "Cable segments and inclined hangers as elastic catenaries, by "
                        + (steffensen ? "the Steffensen–Newton" : "Newton's")
                        + " method, coupled with the girder until the horizontal force changes by under 1e-10 of itself (Wang et al. 2010, section 2).");
    }

    private SpanShooting span(int index) {
        return index == controlled.index
                ? shooting
                : others.computeIfAbsent(index, unused -> shooting.next(layout.spans.get(index), pulls.get(index)));
    }

    /**
     * Each change in H is divided by {@code 1 - feedback}, which the polygon knows. Plain substitution would take ten
     * passes on a usual camber, and diverge on one as deep as the cable's sag.
     */
    private double couple(
            DoubleFunction<DeadLoadState> girder, StartingPolygon start, double[] fixed, double[] relief) {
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
                DeadLoadChecks.requirePulling(girder.apply(horizontal));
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
            DeadLoadChecks.requirePulling(girder.apply(horizontal));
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
