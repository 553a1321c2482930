package dev.bridgecable.suspension.internal.setting;

import static dev.bridgecable.suspension.internal.setting.SettingEquations.STRIDE;

import dev.bridgecable.internal.HistoryLog;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.History;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.solver.Bisection;
import dev.bridgecable.solver.Root;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The free cable by the non-slip algorithm of Dai, Zhu and Hu (2023). Its one unknown is the left anchor span's H: a
 * march from each anchor places the last tower's fixed point, and a search in a bracket closes the gap between the two.
 * Where the paper halves the bracket, we interpolate through the last marches, and halve only if that leaves it.
 */
public final class NonSlipSolver {
    private static final int MOST_PASSES = 100;
    private static final int MOST_INTERPOLATIONS = 20;

    /** The share of the force by which the second march differs from the first. */
    private static final double FIRST_STEP = 1e-3;

    /** A march that reached the last tower: the logarithm of its first force is its first unknown. */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record March(double[] unknowns, double gap) {}

    private final SettingEquations equations;
    private final List<Block> fromLeft = new ArrayList<>();
    private final Block fromRight;
    private final int lastTower;
    private final double gapPerUnknown;
    private final double[] unknowns;
    private final double estimate;

    /** The marches so far, the latest first. */
    private final List<March> marches = new ArrayList<>();

    private NonSlipSolver(Setting setting, HungCable from, double mostRotation, boolean close) {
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
        unknowns = close ? equations.unknowns(from) : SettingSolver.start(setting, from, equations);
        estimate = Math.exp(unknowns[0]);
    }

    /** Returns the balance of a setting with no locks, with the history of its last bisection. */
    public static HungCable solve(Setting setting, HungCable finished, CableLayout layout) {
        return solve(setting, finished, layout, 1e-11 * layout.length());
    }

    /** The same, to a given gap [length]. */
    public static HungCable solve(Setting setting, HungCable finished, CableLayout layout, double tolerance) {
        for (int seat = 1; seat < setting.spanCount(); seat++) {
            if (setting.isLocked(seat)) {
                throw Diagnostic.of(
                                "the non-slip algorithm needs every saddle to move, and this one is fixed. Use newton.")
                        .about("saddle")
                        .at(layout.place(seat))
                        .invalid();
            }
        }
        if (setting.spanCount() == 1) {
            return SettingSolver.solve(setting, finished);
        }

        HungCable state = finished;
        Seat[] towers = frozenTowers(setting, state);
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            Setting held = new Setting(setting.cables, towers, setting.locks);
            state = search(held, state, pass > 0, finished.poses[0].horizontal(), tolerance);
            Seat[] next = frozenTowers(setting, state);
            double moved = 0;
            for (int seat = 0; seat < towers.length; seat++) {
                moved = Math.max(moved, Math.abs(next[seat].centreX() - towers[seat].centreX()));
                moved = Math.max(moved, Math.abs(next[seat].centreZ() - towers[seat].centreZ()));
            }
            if (moved <= tolerance) {
                return new HungCable(
                                setting, state.poses, thawed(setting, state), state.movements, state.history, finished)
                        .checked();
            }
            towers = next;
        }
        throw Diagnostic.of("the flexible towers have not settled after {} bisections. Use newton.", MOST_PASSES)
                .noSolution(state.history);
    }

    private static Seat[] frozenTowers(Setting setting, HungCable state) {
        Seat[] towers = setting.seats.clone();
        for (int seat = 1; seat < setting.spanCount(); seat++) {
            Seat standing = setting.bends(seat)
                    ? towers[seat].bent(state.top(towers[seat], seat).underFreeSaddle())
                    : towers[seat];
            towers[seat] = standing.frozen(springLean(towers[seat], state, seat), state.load(seat));
        }
        return towers;
    }

    /** A Newton step: a rocker's push grows with the lean that it gives, so that plain repetition may run away. */
    private static double springLean(Seat unmoved, HungCable state, int seat) {
        double gain = unmoved.overturning(state.load(seat)) * unmoved.saddle().leaning();
        double before = state.seats[seat].pivotX() - unmoved.pivotX();
        return (unmoved.springLean(state.shear(seat)) - gain * before) / (1 - gain);
    }

    /** Returns the seats where they are, on the real towers: later work asks them how far they can lean. */
    private static Seat[] thawed(Setting setting, HungCable state) {
        Seat[] seats = new Seat[state.seats.length];
        Arrays.setAll(seats, i -> state.seats[i].with(setting.seats[i].saddle(), setting.seats[i].pull()));
        return seats;
    }

    private static HungCable search(
            Setting setting, HungCable from, boolean close, double finishedForce, double tolerance) {
        NoSolutionException failure = null;
        for (double bound : setting.rotationBounds()) {
            try {
                return new NonSlipSolver(setting, from, bound, close).search(finishedForce, tolerance);
            } catch (NoSolutionException e) {
                failure = e;
            }
        }
        throw new NoSolutionException(
                Diagnostic.of(
                        "the non-slip marches do not meet; {} Use newton.",
                        Objects.requireNonNull(failure).diagnostic()),
                failure.history().orElse(null));
    }

    private HungCable search(double finishedForce, double tolerance) {
        History history = interpolate(finishedForce, tolerance)
                .orElseGet(() -> halve(finishedForce, tolerance).history());
        int size = equations.size();
        equations.evaluate(marches.get(0).unknowns, new double[size], new double[size][size]);
        return equations.equilibrium(history, null);
    }

    /** Inverse quadratic interpolation from the estimate. The gap grows with the force, which gives the bracket. */
    private Optional<History> interpolate(double finishedForce, double tolerance) {
        HistoryLog log = new HistoryLog("bisection");
        double low = 0;
        double high = 2 * Math.max(finishedForce, estimate);
        double force = estimate;
        for (int i = 0; i < MOST_INTERPOLATIONS; i++) {
            double gap = gap(force, true);
            log.countEvaluations(1);
            if (!Double.isFinite(gap)) {
                break;
            }
            log.add(force, Math.abs(gap));
            if (Math.abs(gap) <= tolerance) {
                return Optional.of(log.history());
            }
            low = gap < 0 ? force : low;
            high = gap < 0 ? high : force;
            double next = i == 0 ? force * (1 - Math.copySign(FIRST_STEP, gap)) : Math.exp(through(March::gap, 0)[0]);
            force = next > low && next < high ? next : (low + high) / 2;
        }
        return Optional.empty();
    }

    /** Returns the unknowns at which a quantity has a value, by Lagrange's polynomial through the last three marches. */
    private double[] through(ToDoubleFunction<March> quantity, double value) {
        double[] found = new double[unknowns.length];
        int count = Math.min(3, marches.size());
        for (int i = 0; i < count; i++) {
            double own = quantity.applyAsDouble(marches.get(i));
            double weight = 1;
            for (int k = 0; k < count; k++) {
                double other = quantity.applyAsDouble(marches.get(k));
                weight *= k == i ? 1 : (value - other) / (own - other);
            }
            for (int j = 0; j < found.length; j++) {
                found[j] += weight * marches.get(i).unknowns[j];
            }
        }
        return found;
    }

    private Root halve(double finishedForce, double tolerance) {
        double high = finishedForce;
        for (int i = 0; i < 60 && gap(high) < 0; i++) {
            high *= 2;
        }
        try {
            return Bisection.solve(this::gap, 0, high, tolerance);
        } catch (NoSolutionException e) {
            return nearEstimate(tolerance).orElseThrow(() -> e);
        }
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

    private double gap(double force) {
        return force == 0 ? Double.NEGATIVE_INFINITY : gap(force, false);
    }

    /**
     * Returns how far right of the right march's last tower the left march puts it.
     *
     * @param converging whether the last marches are close enough to start from a curve through them
     */
    private double gap(double force, boolean converging) {
        double first = Math.log(force);
        double[] nearest = marches.isEmpty()
                ? unknowns
                : Collections.min(marches, Comparator.comparingDouble(march -> Math.abs(march.unknowns[0] - first)))
                        .unknowns;
        double[] trial =
                converging && marches.size() > 1 ? through(march -> march.unknowns[0], first) : nearest.clone();
        double change = first - trial[0];
        double flattening = Math.expm1(-change);
        for (int at = 0; at < trial.length; at += STRIDE) {
            double halfTurn = (trial[at + 2] - trial[at + 1]) / 2 * flattening;
            trial[at] += change;
            trial[at + 1] -= halfTurn;
            trial[at + 2] += halfTurn;
        }
        try {
            fromLeft.forEach(block -> block.solve(trial));
            double left = trial[STRIDE * lastTower - 1];
            fromRight.solve(trial);
            marches.add(0, new March(trial, (left - trial[STRIDE * lastTower - 1]) * gapPerUnknown));
            return marches.get(0).gap;
        } catch (NoSolutionException outOfReach) {
            // A force so far off that a span cannot reach its saddle still tells on which side the root lies.
            return Math.copySign(Double.POSITIVE_INFINITY, first - nearest[0]);
        }
    }

    private static int[] range(int from, int to) {
        return IntStream.range(from, to).toArray();
    }
}
