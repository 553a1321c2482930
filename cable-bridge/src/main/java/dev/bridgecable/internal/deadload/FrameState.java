package dev.bridgecable.internal.deadload;

import dev.bridgecable.deadload.SolvedBalance;
import dev.bridgecable.deadload.SolvedGirder;
import dev.bridgecable.deadload.SolvedTower;
import dev.bridgecable.internal.Lazy;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Vector;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A whole frame under dead load and its solved cables: all that a structure is built from. Immutable. */
public final class FrameState {
    private final Frame frame;
    private final @Nullable DeadLoadState chosen;
    private final FrameLoads mounted;
    private final List<TreeForces> towers;
    private final Lazy<SolvedGirder> girder = new Lazy<>(() -> GirderReading.of(chosen()));

    /**
     * Puts a main cable's forces on its supports, and refuses what cannot be built.
     *
     * @param state chosen without the vertical pulls of anchors that are held down; null if there is no girder
     * @param force that of one cable on each of the mounts
     */
    public FrameState(Frame frame, @Nullable DeadLoadState state, List<Mount> mounts, IntFunction<Vector> force) {
        this.frame = frame;
        mounted = new FrameLoads(frame);
        DeadLoadState relieved = state;
        for (int i = 0; i < mounts.size(); i++) {
            Mount mount = mounts.get(i);
            if (!mount.joints().isEmpty()) {
                mount.load(mounted, force.apply(i));
                relieved = relieved != null && frame.isHeldDown(mount)
                        ? relieved.liftedAt(
                                mount.joints().get(0).node(), 2 * force.apply(i).z())
                        : relieved;
            }
        }
        chosen = relieved;
        FrameLoads carried = mounted.copy();
        findChosen().ifPresent(found -> found.addReactions(carried));
        towers = frame.towers().stream()
                .map(tower ->
                        findChosen().flatMap(bent -> bent.tower(tower)).orElseGet(() -> tower.carry(frame, carried)))
                .toList();
        findChosen().ifPresent(found -> found.girder().requireUncrushed("girder", Place.NOWHERE));
        frame.towers()
                .forEach(tower -> forces(tower).requireUncrushed(tower.isPier() ? "pier" : "tower", tower.place()));
        if (chosen != null && !Double.isFinite(chosen.energy())) {
            throw outOfRange();
        }
    }

    public static NoSolutionException outOfRange() {
        return Diagnostic.of("the forces are out of the range of numbers. Check the values and their units.")
                .noSolution();
    }

    public Frame frame() {
        return frame;
    }

    public Optional<DeadLoadState> findChosen() {
        return Optional.ofNullable(chosen);
    }

    /** Returns the state of the girder and its ties, or refuses work that needs a girder. */
    public DeadLoadState chosen() {
        return findChosen().orElseThrow(Frame::noGirder);
    }

    public TreeForces forces(TowerFrame tower) {
        return towers.get(tower.index() - 1);
    }

    public SolvedGirder girder() {
        return girder.get();
    }

    public List<SolvedTower> towers() {
        return read(false);
    }

    public List<SolvedTower> piers() {
        return read(true);
    }

    private List<SolvedTower> read(boolean piers) {
        return frame.towers().stream()
                .filter(tower -> tower.isPier() == piers)
                .map(tower -> TowerReading.of(tower, forces(tower)))
                .toList();
    }

    public SolvedBalance balance() {
        return new SolvedBalance(
                chosen().energy(),
                chosen().binding.stream()
                        .map(limit -> new SolvedBalance.Limit(limit.key(), limit.member()))
                        .toList());
    }

    /** Returns the largest force by which the girder, or a tower that it bends, fails to balance the solved cables. */
    public double imbalance() {
        return chosen == null ? 0 : chosen.imbalance(mounted);
    }
}
