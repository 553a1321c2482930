package dev.bridgecable.internal.cables;

import dev.bridgecable.internal.HistoryLog;
import dev.bridgecable.internal.deadload.DeadLoad;
import dev.bridgecable.internal.deadload.DeadLoadChecks;
import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.internal.deadload.Frame;
import dev.bridgecable.internal.deadload.FrameLoads;
import dev.bridgecable.internal.deadload.Mount;
import dev.bridgecable.internal.deadload.TowerFrame;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.History;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Vector;
import dev.bridgecable.solver.Root;
import dev.bridgecable.solver.Steffensen;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The coupling of a main cable and its frame. What the cable puts on the girder and on towers with stays is held while the
 * pulls are chosen, and must be what the cable then has. Substitution would diverge on a free anchor, so these few
 * equations are solved by Steffensen's method.
 */
final class Coupling {
    /** One part of a cable's force on a mount. */
    private record Held(int mount, int axis) {}

    private final DeadLoad deadLoad;
    private final Frame frame;
    private final Rigging cable;
    private final Hanging hanging;
    private final HistoryLog log;
    private final boolean anchored;
    private final List<Held> held = new ArrayList<>();

    /** 1 if H is unknown, or 0: the index of the first held force among the unknowns, which are forces over the scale. */
    private final int firstHeld;

    private double thrust;
    private double scale = 1;

    /** The unknowns and the state of the last pass. */
    private double[] passed = {Double.NaN};

    private @Nullable DeadLoadState state;

    /** Why the last trial failed, if it did. */
    private @Nullable NoSolutionException refusal;

    Coupling(DeadLoad deadLoad, Rigging cable, Hanging hanging, HistoryLog log) {
        this.deadLoad = deadLoad;
        this.cable = cable;
        this.hanging = hanging;
        this.log = log;
        frame = deadLoad.frame();
        anchored = cable.mounts().stream().anyMatch(Mount::isInGirder);
        firstHeld = anchored && cable.givenThrust().isEmpty() ? 1 : 0;
        for (int i = 0; i < cable.mounts().size(); i++) {
            for (int axis : heldAxes(cable.mounts().get(i))) {
                held.add(new Held(i, axis));
            }
        }
    }

    /** Both cables' forces across the bridge cancel in the girder, and in a shaft. */
    private int[] heldAxes(Mount mount) {
        if (mount.isInGirder()) {
            return frame.isHeldDown(mount) ? new int[0] : new int[] {2};
        }
        return frame.tower(mount.name())
                .filter(TowerFrame::isBent)
                .map(tower -> tower.tower().isFrame() ? new int[] {0, 1, 2} : new int[] {0, 2})
                .orElse(new int[0]);
    }

    DeadLoadState solve() {
        double[] at = new double[firstHeld + held.size()];
        if (anchored) {
            DeadLoad trial = frame.bentTowers().isEmpty() ? deadLoad.withoutLimits() : deadLoad;
            thrust = hanging.thrust(
                    horizontal -> trial.solve(loads(horizontal, new double[firstHeld + held.size()])),
                    held.isEmpty() && !deadLoad.hasLimits(),
                    log);
            scale = thrust;
            Arrays.fill(at, 0, firstHeld, 1);
        }
        if (!frame.bentTowers().isEmpty() && !held.isEmpty()) {
            startTowers(at);
        }
        if (at.length > 0) {
            Root root = root(at);
            at = root.values();
            History course = root.history();
            for (int i = course.iterations() == 0 && !log.history().residuals().isEmpty() ? 1 : 0;
                    i < course.residuals().size();
                    i++) {
                log.add(
                        anchored && firstHeld == 0
                                ? thrust
                                : scale * course.estimates().get(i),
                        course.residuals().get(i));
            }
        } else if (anchored) {
            log.add(thrust, 0);
        }
        return state != null && Arrays.equals(at, passed) ? state : pass(deadLoad, at, new double[at.length]);
    }

    /** The cable's load on a tower is large, and hardly depends on itself. */
    private void startTowers(double[] at) {
        double[] misses = new double[at.length];
        pass(deadLoad, at, misses);
        double largest =
                anchored ? 1 : Arrays.stream(misses).map(Math::abs).max().orElseThrow();
        for (int k = 0; k < held.size(); k++) {
            at[firstHeld + k] =
                    cable.mounts().get(held.get(k).mount).isInGirder() ? 0 : misses[firstHeld + k] / largest;
        }
        scale *= largest;
    }

    /** The reactions depend on H, so a least one may seem out of reach only because the first H is rough. */
    private Root root(double[] start) {
        try {
            return root(deadLoad, start);
        } catch (NoSolutionException conflict) {
            double[] nearer;
            try {
                nearer = root(deadLoad.withoutMinReaction(), start).values();
            } catch (NoSolutionException alsoWithout) {
                throw conflict;
            }
            return root(deadLoad, nearer);
        }
    }

    private Root root(DeadLoad problem, double[] start) {
        refusal = null;
        try {
            return Steffensen.solve((at, misses) -> tryPass(problem, at, misses), start, Hanging.TOLERANCE);
        } catch (NoSolutionException e) {
            if (refusal != null) {
                throw refusal;
            }
            throw Diagnostic.of(
                            "the coupling of cable and girder does not converge. Check the profile, the bearings, the limits and their units.")
                    .about("spans")
                    .noSolution(e.history().orElseThrow());
        }
    }

    private boolean tryPass(DeadLoad problem, double[] at, double[] misses) {
        if (firstHeld > 0 && !(at[0] > 0)) {
            return false;
        }
        try {
            pass(problem, at, misses);
            return true;
        } catch (NoSolutionException e) {
            refusal = e;
            return false;
        }
    }

    private DeadLoadState pass(DeadLoad problem, double[] at, double[] misses) {
        state = null;
        double horizontal = firstHeld == 0 ? thrust : scale * at[0];
        DeadLoadState found = problem.solve(loads(horizontal, at));
        try {
            double next = hanging.hang(found.forces(0, cable.ties().size()), horizontal);
            Arrays.fill(misses, 0, firstHeld, (next - horizontal) / scale);
            for (int k = 0; k < held.size(); k++) {
                misses[firstHeld + k] =
                        hanging.force(held.get(k).mount).get(held.get(k).axis) / scale - at[firstHeld + k];
            }
        } catch (NoSolutionException e) {
            DeadLoadChecks.requirePulling(found);
            throw e;
        }
        passed = at.clone();
        state = found;
        return found;
    }

    private FrameLoads loads(double horizontal, double[] at) {
        FrameLoads loads = new FrameLoads(frame);
        List<Mount> mounts = cable.mounts();
        if (anchored) {
            mounts.get(0).load(loads, Vector.X.times(horizontal));
            mounts.get(mounts.size() - 1).load(loads, Vector.X.times(-horizontal));
        }
        for (int k = 0; k < held.size(); k++) {
            mounts.get(held.get(k).mount)
                    .load(loads, Vector.unit(held.get(k).axis).times(scale * at[firstHeld + k]));
        }
        return loads;
    }
}
