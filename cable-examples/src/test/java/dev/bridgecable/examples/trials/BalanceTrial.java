package dev.bridgecable.examples.trials;

import dev.bridgecable.bridge.FinishedState;
import dev.bridgecable.bridge.SolvedBridge;
import dev.bridgecable.deadload.Reaction;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.parts.Balance;
import dev.bridgecable.parts.Bearing;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A random bridge with a girder and limits. It must meet the conditions of {@link BalanceCheck}, or be refused for limits
 * that the check finds to conflict, or for a cable that would push: the best state with all but no least force must then
 * be at that force.
 *
 * @param <R> the solved bridge
 */
abstract class BalanceTrial<R extends SolvedBridge> implements Trial {
    /** Returns the limits of a seed's bridge. */
    abstract Balance limits(long seed);

    abstract R solve(long seed, Balance limits);

    /** Returns the check of a solved bridge's forces against some limits. */
    abstract BalanceCheck check(R solved, Balance limits);

    /** Returns limits with a least force or stress at which a cable is all but slack. */
    Balance allButSlack(long seed, Balance limits) {
        return limits.withMinStress(1e-4 * GirderDraw.USUAL_STRESS);
    }

    @Override
    public final Verdict run(long seed) {
        Balance limits = limits(seed);
        try {
            requireBest(solve(seed, limits), limits);
            return Verdict.SOLVED;
        } catch (NoSolutionException refusal) {
            if (refusal.diagnostic().path().equals("balance")) {
                check(nearest(seed, limits), limits).requireConflict();
            } else if (refusal.diagnostic().quantity().equals("force")) {
                Balance taut = allButSlack(seed, limits);
                R solved = solve(seed, taut);
                requireBest(solved, taut);
                if (solved.finished().balance().binding().stream()
                        .noneMatch(limit -> limit.key().equals("min_stress"))) {
                    throw refusal;
                }
            } else {
                throw refusal;
            }
            return Verdict.REFUSED;
        }
    }

    final void requireBest(R solved, Balance limits) {
        check(solved, limits)
                .requireBest(
                        solved.finished().girder().nodes(),
                        solved.finished().balance().bendingEnergy());
    }

    /** Adds every bearing with the forces that the solver claims. */
    static void addBearings(
            BalanceCheck check, FinishedState finished, ToDoubleFunction<String> support, List<String> anchors) {
        for (Reaction claimed : finished.girder().bearings()) {
            Bearing bearing = check.bodies.girder.bearings().stream()
                    .filter(given -> given.name().equals(claimed.name()))
                    .findFirst()
                    .orElseThrow();
            check.bearing(
                    bearing,
                    bearing.x().orElseGet(() -> support.applyAsDouble(claimed.name())),
                    anchors.contains(claimed.name()) ? 1 - 2 * anchors.indexOf(claimed.name()) : 0,
                    claimed);
        }
    }

    /** Returns the bridge under as many of the limits as it can keep: a conflict is judged at its thrust and its tangents. */
    private R nearest(long seed, Balance limits) {
        Balance floor = Balance.unlimited().withMinStress(limits.minStress().orElse(0.3 * GirderDraw.USUAL_STRESS));
        Balance least = limits.minForce().isPresent()
                ? Balance.unlimited().withMinForce(limits.minForce().getAsDouble())
                : floor;
        Balance even = limits.maxStep().isPresent()
                ? least.withMaxStep(limits.maxStep().getAsDouble())
                : least;
        try {
            return solve(seed, even);
        } catch (NoSolutionException e) {
            return solve(seed, Balance.unlimited().withMinStress(0.3 * GirderDraw.USUAL_STRESS));
        }
    }
}
