package dev.bridgecable.suspension.internal.setting;

import static dev.bridgecable.suspension.internal.setting.SettingEquations.STRIDE;

import dev.bridgecable.internal.Problem;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.solver.Bisection;
import dev.bridgecable.solver.Root;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The free cable by the non-slip algorithm of Dai, Zhu and Hu (2023). Its one unknown is the left anchor span's H: a
 * march from each anchor places the last tower's fixed point, and bisection closes the gap between the two.
 */
public final class NonSlipSolver {
    private static final int MOST_PASSES = 100;

    private final SettingEquations equations;
    private final List<Block> fromLeft = new ArrayList<>();
    private final Block fromRight;
    private final int lastTower;
    private final double gapPerUnknown;
    private final double[] unknowns;
    private final double estimate;

    /** The marches that reached the last tower, by their first force. Each new one starts from the nearest. */
    private final TreeMap<Double, double[]> reached = new TreeMap<>();

    private NonSlipSolver(Setting setting, HungCable from, double mostRotation) {
        equations = new SettingEquations(setting, mostRotation);
        int count = setting.spanCount();
        lastTower = Math.max(1, count - 2);
        // The anchor span's force is given; each later span's follows from the balance of the saddle before it.
        fromLeft.add(new Block(equations, 0, 0, range(0, 3), range(1, 4)));
        for (int span = 1; span < lastTower; span++) {
            int at = STRIDE * span;
            fromLeft.add(new Block(equations, span - 1, span, range(at - 1, at + 3), range(at, at + 4)));
        }
        int[] rest = range(STRIDE * lastTower - 1, equations.size());
        fromRight = new Block(equations, lastTower - 1, count - 1, rest, rest);
        gapPerUnknown =
                equations.movementScale(lastTower) * SettingSolver.travelPerMovement(setting.seats[lastTower].saddle());
        unknowns = SettingSolver.start(setting, from, equations);
        estimate = Math.exp(unknowns[0]);
        gap(estimate);
    }

    /** Returns the balance of a setting with no locks, with the history of its last bisection. */
    public static HungCable solve(Setting setting, HungCable finished, CableLayout layout) {
        for (int seat = 1; seat < setting.spanCount(); seat++) {
            if (setting.isLocked(seat)) {
                throw Problem.of(
                                "the non-slip algorithm needs every saddle to move, and this one is fixed. Use newton.")
                        .about("saddle")
                        .at(layout.place(seat))
                        .invalid();
            }
        }
        if (setting.spanCount() == 1) {
            return SettingSolver.solve(setting, finished);
        }
        double tolerance = 1e-11 * layout.length();
        HungCable state = finished;
        Seat[] towers = frozenTowers(setting, state);
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            Setting held = new Setting(setting.cables, towers, setting.locks);
            state = bisect(held, state, finished.poses[0].horizontal(), tolerance);
            Seat[] next = frozenTowers(setting, state);
            double moved = 0;
            for (int seat = 0; seat < towers.length; seat++) {
                moved = Math.max(moved, Math.abs(next[seat].centreX() - towers[seat].centreX()));
                moved = Math.max(moved, Math.abs(next[seat].centreZ() - towers[seat].centreZ()));
            }
            if (moved <= tolerance) {
                return new HungCable(setting, state.poses, state.seats, state.movements, state.history, finished)
                        .checked();
            }
            towers = next;
        }
        throw Problem.of("the flexible towers have not settled after {} bisections. Use newton.", MOST_PASSES)
                .noSolution(state.history);
    }

    private static Seat[] frozenTowers(Setting setting, HungCable state) {
        Seat[] towers = setting.seats.clone();
        for (int seat = 1; seat < setting.spanCount(); seat++) {
            towers[seat] = towers[seat].frozen(state.shear(seat), state.load(seat));
        }
        return towers;
    }

    private static HungCable bisect(Setting setting, HungCable from, double finishedForce, double tolerance) {
        NoSolutionException failure = null;
        for (double bound : setting.rotationBounds()) {
            try {
                return new NonSlipSolver(setting, from, bound).bisect(finishedForce, tolerance);
            } catch (NoSolutionException e) {
                failure = e;
            }
        }
        throw new NoSolutionException(
                Problem.of(
                        "the non-slip marches do not meet; {} Use newton.",
                        Objects.requireNonNull(failure).diagnostic()),
                failure.history().orElse(null));
    }

    private HungCable bisect(double finishedForce, double tolerance) {
        double high = finishedForce;
        for (int i = 0; i < 60 && gap(high) < 0; i++) {
            high *= 2;
        }
        Root root;
        try {
            root = Bisection.solve(this::gap, 0, high, tolerance);
        } catch (NoSolutionException e) {
            root = nearEstimate(tolerance).orElseThrow(() -> e);
        }
        int size = equations.size();
        equations.evaluate(
                Objects.requireNonNull(reached.get(root.values()[0])), new double[size], new double[size][size]);
        return equations.equilibrium(root.history(), null);
    }

    /**
     * A rocker on a tower is an inverted pendulum: the marches arrive only within a narrow band of forces, and the gap
     * may fall across it. This looks for a change of sign in small steps outward from the estimate.
     */
    private Optional<Root> nearEstimate(double tolerance) {
        for (int step = 0; step < 200; step++) {
            double low = estimate * Math.pow(1.004, step % 2 == 0 ? step * 0.5 : -(step + 1) * 0.5);
            double product = gap(low) * gap(1.004 * low);
            if (product <= 0 && Double.isFinite(product)) {
                return Optional.of(Bisection.solve(this::gap, low, 1.004 * low, tolerance));
            }
        }
        return Optional.empty();
    }

    /** Returns how far right of the right march's last tower the left march puts it. */
    private double gap(double force) {
        if (force == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double nearest = reached.keySet().stream()
                .min(Comparator.comparingDouble(other -> Math.abs(other - force)))
                .orElse(estimate);
        double[] trial = reached.getOrDefault(nearest, unknowns).clone();
        double change = Math.log(force) - trial[0];
        for (int at = 0; at < trial.length; at += STRIDE) {
            double halfTurn = (trial[at + 2] - trial[at + 1]) / 2 * Math.expm1(-change);
            trial[at] += change;
            trial[at + 1] -= halfTurn;
            trial[at + 2] += halfTurn;
        }
        try {
            fromLeft.forEach(block -> block.solve(trial));
            double left = trial[STRIDE * lastTower - 1];
            fromRight.solve(trial);
            reached.put(force, trial);
            return (left - trial[STRIDE * lastTower - 1]) * gapPerUnknown;
        } catch (NoSolutionException outOfReach) {
            // A force so far off that a span cannot reach its saddle still tells on which side the root lies.
            return Math.copySign(Double.POSITIVE_INFINITY, force - nearest);
        }
    }

    private static int[] range(int from, int to) {
        return IntStream.range(from, to).toArray();
    }
}
