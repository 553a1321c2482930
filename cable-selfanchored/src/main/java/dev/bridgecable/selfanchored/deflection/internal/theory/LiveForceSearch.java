package dev.bridgecable.selfanchored.deflection.internal.theory;

import dev.bridgecable.internal.Brackets;
import dev.bridgecable.internal.HistoryLog;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.History;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.selfanchored.deflection.internal.Bay;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import java.util.function.DoubleUnaryOperator;

/** Finds the horizontal force at which a loading's axial terms agree with the cable force that it causes. */
public final class LiveForceSearch {
    /** How near the search goes to a slack cable or a buckled span, as a share of that limit. */
    private static final double MARGIN = 1e-9;

    private final BayLayout layout;
    private final Loading loading;
    private final double dead;
    private final HistoryLog log = new HistoryLog("brent");

    /** The state, and the way to it; a linear bridge takes no steps. */
    public record Found(LiveState state, History history) {}

    private LiveForceSearch(BayLayout layout, Loading loading) {
        this.layout = layout;
        this.loading = loading;
        dead = layout.deadHorizontalForce().orElse(Double.POSITIVE_INFINITY);
    }

    /** Factors the bridge at its dead-load force, and refuses one that buckles there. */
    public static LinearBridge atDeadLoad(BayLayout layout) {
        double dead = layout.deadHorizontalForce().orElse(0);
        if (dead >= bucklingForce(layout) * (1 - MARGIN)) {
            throw buckling(layout, "the dead load").noSolution();
        }
        return new LinearBridge(layout, dead);
    }

    public static Found of(LinearBridge atDeadLoad, Loading loading) {
        return new LiveForceSearch(atDeadLoad.layout(), loading).from(atDeadLoad.solve(loading));
    }

    private Found from(LiveState first) {
        log.countEvaluations(1);
        if (layout.isLinear() || first.liveForce() == 0) {
            log.add(first.liveForce(), 0);
            if (dead + first.liveForce() <= 0) {
                throw slack();
            }
            return new Found(first, log.history());
        }
        log.add(0, Math.abs(first.liveForce()) / dead);
        double root = search(first.liveForce());
        LiveState state = at(root);
        log.add(state.liveForce(), Math.abs(state.liveForce() - root) / dead);
        return new Found(state, log.history());
    }

    /** Walks from the dead load, the way the linear answer points, to the first change of sign. */
    private double search(double estimate) {
        double sign = Math.signum(estimate);
        double limit = sign > 0 ? bucklingForce(layout) * (1 - MARGIN) - dead : dead * (MARGIN - 1);
        DoubleUnaryOperator shortfall = live -> sign * excess(live);
        double before = 0;
        double near = 0;
        double atNear = 1;
        boolean falling = false;
        for (double reach = 1.1 * estimate; ; reach *= 1.5) {
            boolean last = Math.abs(limit - near) <= MARGIN * dead;
            double far = last ? limit : sign * Math.min(Math.abs(reach), Math.abs(near + limit) / 2);
            double atFar = shortfall.applyAsDouble(far);
            if (atFar <= 0) {
                return Brackets.root(shortfall, Math.min(near, far), Math.max(near, far));
            }
            if (falling && atFar > atNear) {
                // Near a limit load two roots lie close together, and may both be between the probes.
                double valley = Brackets.minimum(shortfall, Math.min(before, far), Math.max(before, far));
                if (shortfall.applyAsDouble(valley) <= 0) {
                    return Brackets.root(shortfall, Math.min(before, valley), Math.max(before, valley));
                }
            }
            if (last) {
                throw sign > 0 ? buckling(layout, "this load").noSolution(log.history()) : slack();
            }
            falling = atFar < atNear;
            before = near;
            near = far;
            atNear = atFar;
        }
    }

    /** Returns the Hp caused less the Hp assumed, as a share of the two; agreement to rounding counts as zero. */
    private double excess(double assumed) {
        double caused = at(assumed).liveForce();
        log.add(assumed, Math.abs(caused - assumed) / dead);
        double excess = (caused - assumed) / (Math.abs(caused) + Math.abs(assumed) + Double.MIN_NORMAL);
        return Math.abs(excess) <= 1e-14 ? 0 : excess;
    }

    private LiveState at(double live) {
        Require.notInterrupted();
        log.countEvaluations(1);
        return new LinearBridge(layout, dead + live).solve(loading);
    }

    private NoSolutionException slack() {
        return Diagnostic.of(
                        "the cable goes slack: under this load no equilibrium keeps any of its horizontal force of {}."
                                + " Check dead_load, and the loads' signs (down is positive).",
                        Amount.force(dead))
                .noSolution(log.history());
    }

    /** Returns the least Euler load of the spans that are pressed but not suspended; infinite if there is none. */
    public static double bucklingForce(BayLayout layout) {
        double least = Double.POSITIVE_INFINITY;
        for (Bay bay : layout.bays()) {
            least = Math.min(least, eulerLoad(bay));
        }
        return least;
    }

    private static double eulerLoad(Bay bay) {
        return bay.axialSign() < 0
                ? Math.PI * Math.PI * bay.bendingStiffness() / (bay.length() * bay.length())
                : Double.POSITIVE_INFINITY;
    }

    private static Diagnostic buckling(BayLayout layout, String cause) {
        double force = bucklingForce(layout);
        int span =
                layout.bays().stream().map(LiveForceSearch::eulerLoad).toList().indexOf(force);
        return Diagnostic.of(
                        "the girder buckles: under {} the cable's thrust reaches this unsuspended span's Euler load"
                                + " of {}. Give the span more inertia, or shorten or suspend it.",
                        cause,
                        Amount.force(force))
                .at(Place.span(span));
    }
}
