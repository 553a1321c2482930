package dev.bridgecable.internal.deadload;

import dev.bridgecable.model.Require;
import dev.bridgecable.model.Vector;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Freedom;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The choice of a bridge's dead-load state: of all the forces that are in equilibrium in the design geometry and keep the
 * limits, those of least bending energy. Immutable.
 */
public final class DeadLoad {
    final Frame frame;
    final List<List<Tie>> ties;
    final Balance balance;
    final List<StateLimit> limits;
    private final @Nullable ContinuousBeam beam;

    /** Poses the problem, with the ties by span or fan. */
    public DeadLoad(Frame frame, List<List<Tie>> ties, Balance balance) {
        this(
                frame,
                ties,
                balance,
                limits(frame.girder(), ties, balance),
                frame.bentTowers().isEmpty() && frame.isSymmetric() ? ContinuousBeam.of(frame.girder(), ties) : null);
        if (beam == null) {
            LeastBending.requireSmall(frame.girder(), ties);
        }
        GirderRestraint.require(frame.girder(), ties);
    }

    private DeadLoad(
            Frame frame,
            List<List<Tie>> ties,
            Balance balance,
            List<StateLimit> limits,
            @Nullable ContinuousBeam beam) {
        this.frame = frame;
        this.ties = ties;
        this.balance = balance;
        this.limits = limits;
        this.beam = beam;
    }

    private static List<StateLimit> limits(GirderLayout layout, List<List<Tie>> ties, Balance balance) {
        if (!balance.equals(Balance.unlimited())) {
            LeastBending.requireSmall(layout, ties);
        }
        return StateLimit.all(balance, ties, layout);
    }

    public Frame frame() {
        return frame;
    }

    public boolean hasLimits() {
        return !limits.isEmpty();
    }

    /** Returns whether the girder is a plain beam on rigid supports, as {@link #sunk} needs. */
    public boolean isContinuousBeam() {
        return beam != null;
    }

    public DeadLoad withoutLimits() {
        return new DeadLoad(frame, ties, Balance.unlimited(), List.of(), beam);
    }

    public DeadLoad withoutMinReaction() {
        return new DeadLoad(
                frame,
                ties,
                balance,
                limits.stream()
                        .filter(limit -> limit.row() != StateLimit.UPWARD)
                        .toList(),
                beam);
    }

    /**
     * Returns the state. A cable in it may yet push, so that a coupling can pass through it.
     *
     * @param held loads besides the dead load and the ties': those of a main cable on its anchors and towers
     */
    public DeadLoadState solve(FrameLoads held) {
        if (beam != null) {
            DeadLoadState free = sunk(held, 0);
            if (limits.stream().allMatch(free::keeps)) {
                return free;
            }
        }
        return new LeastBending(this, held).solve();
    }

    /** Returns the state of the continuous beam, with no limits, when each found hanger's support sinks [length]. */
    public DeadLoadState sunk(FrameLoads held, double sinking) {
        Require.notInterrupted();
        ContinuousBeam plain = Objects.requireNonNull(beam);
        FrameLoads given = held.copy();
        for (List<Tie> row : ties) {
            for (Tie tie : row) {
                if (!tie.isFound()) {
                    tie.pull(tie.given()).addTo(given, tie.given());
                }
            }
        }
        double[] loads = given.on(Joint.GIRDER);
        TreeForces girder = plain.solve(loads, sinking);
        List<Wrench> reactions = frame.girder().seats().stream()
                .map(seat ->
                        Wrench.of(new Vector(0, 0, seat.holds(Freedom.Z) ? plain.lift(girder, seat.node(), loads) : 0)))
                .toList();
        return new DeadLoadState(
                this,
                held,
                forces(tie -> plain.lift(girder, tie.node(), loads) / 2),
                reactions,
                Map.of(Joint.GIRDER, girder),
                List.of());
    }

    /** Returns each tie's force: as given, or else from a function. */
    double[][] forces(ToDoubleFunction<Tie> found) {
        double[][] forces = new double[ties.size()][];
        for (int r = 0; r < forces.length; r++) {
            List<Tie> row = ties.get(r);
            forces[r] = new double[row.size()];
            for (int i = 0; i < row.size(); i++) {
                forces[r][i] = row.get(i).isFound()
                        ? found.applyAsDouble(row.get(i))
                        : row.get(i).given();
            }
        }
        return forces;
    }
}
