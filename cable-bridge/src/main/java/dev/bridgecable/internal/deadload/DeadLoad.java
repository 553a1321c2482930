package dev.bridgecable.internal.deadload;

import dev.bridgecable.model.Require;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Freedom;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The choice of a bridge's dead-load state: of all the forces that are in equilibrium in the design geometry and keep the
 * limits, those of least bending energy. Immutable.
 */
public final class DeadLoad {
    final GirderLayout layout;
    final List<List<Tie>> ties;
    final List<TowerAxis> towers;
    final Balance balance;
    final List<StateLimit> limits;
    private final @Nullable ContinuousBeam beam;

    /**
     * Poses the problem.
     *
     * @param ties by span or fan
     * @param towers those that the ties or a joint bend
     */
    public DeadLoad(GirderLayout layout, List<List<Tie>> ties, List<TowerAxis> towers, Balance balance) {
        this(
                layout,
                ties,
                towers,
                balance,
                limits(layout, ties, balance),
                towers.isEmpty() ? ContinuousBeam.of(layout, ties) : null);
        if (beam == null) {
            LeastBending.requireSmall(layout, ties);
        }
    }

    private DeadLoad(
            GirderLayout layout,
            List<List<Tie>> ties,
            List<TowerAxis> towers,
            Balance balance,
            List<StateLimit> limits,
            @Nullable ContinuousBeam beam) {
        this.layout = layout;
        this.ties = ties;
        this.towers = towers;
        this.balance = balance;
        this.limits = limits;
        this.beam = beam;
    }

    private static List<StateLimit> limits(GirderLayout layout, List<List<Tie>> ties, Balance balance) {
        if (!balance.equals(Balance.unlimited())) {
            LeastBending.requireSmall(layout, ties);
        }
        return StateLimit.all(balance, ties, layout.seats());
    }

    public GirderLayout layout() {
        return layout;
    }

    public boolean hasLimits() {
        return !limits.isEmpty();
    }

    /** Returns whether the girder is a plain beam on rigid supports, as {@link #sunk} needs. */
    public boolean isContinuousBeam() {
        return beam != null;
    }

    public DeadLoad withoutLimits() {
        return new DeadLoad(layout, ties, towers, Balance.unlimited(), List.of(), beam);
    }

    public DeadLoad withoutMinReaction() {
        List<StateLimit> others = limits.stream()
                .filter(limit -> limit.row() != StateLimit.UPWARD)
                .toList();
        return new DeadLoad(layout, ties, towers, balance, others, beam);
    }

    /**
     * Returns the state. A cable in it may yet push, so that a coupling can pass through it: the last one must be {@link
     * DeadLoadState#accepted}.
     *
     * @param held loads on the girder besides its dead load and its ties: those of a self-anchored bridge's cables
     */
    public DeadLoadState solve(ChainLoads held) {
        if (beam != null) {
            DeadLoadState free = sunk(held, 0);
            if (limits.stream().allMatch(free::keeps)) {
                return free;
            }
        }
        return new LeastBending(this, held).solve();
    }

    /** Returns the state of the continuous beam, with no limits, when each found hanger's support sinks [length]. */
    public DeadLoadState sunk(ChainLoads held, double sinking) {
        Require.notInterrupted();
        ChainLoads loads = held.copy();
        for (List<Tie> row : ties) {
            for (Tie tie : row) {
                if (!tie.isFound()) {
                    loads.add(tie.node(), HangerTie.load(tie.given()));
                }
            }
        }
        ChainForces girder = Objects.requireNonNull(beam).solve(loads, sinking);
        double[][] forces = forces(tie -> girder.lacking(tie.node(), loads).fz() / 2);
        List<PlaneLoad> reactions = layout.seats().stream()
                .map(seat -> new PlaneLoad(
                        0,
                        seat.holds(Freedom.Z)
                                ? girder.lacking(seat.node(), loads).fz()
                                : 0,
                        0))
                .toList();
        return new DeadLoadState(this, held, forces, reactions, girder, List.of(), List.of());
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

    /** Adds each seat's load to the girder's, and a joint's to its tower's, which follow the girder's in the list. */
    void addReactions(List<ChainLoads> loads, List<PlaneLoad> reactions) {
        for (int i = 0; i < reactions.size(); i++) {
            GirderSeat seat = layout.seats().get(i);
            loads.get(0).add(seat.node(), reactions.get(i));
            if (seat.joined()) {
                loads.get(1 + towerOf(seat)).add(towerNodeOf(seat), onTower(seat, reactions.get(i)));
            }
        }
    }

    /** Returns the index of the tower to which a seat is joined. */
    int towerOf(GirderSeat joint) {
        return towers.stream().map(TowerAxis::name).toList().indexOf(joint.name());
    }

    /** Returns the node of its tower to which a seat is joined. */
    int towerNodeOf(GirderSeat joint) {
        return towers.get(towerOf(joint)).nodeAt(layout.chain().z(joint.node()));
    }

    /** Returns what a joint puts on its tower's node, when it puts a load on the girder's. */
    PlaneLoad onTower(GirderSeat joint, PlaneLoad onGirder) {
        double arm = joint.x() - towers.get(towerOf(joint)).chain().x(towerNodeOf(joint));
        return onGirder.opposite().onArm(arm, 0);
    }
}
