package dev.bridgecable.examples.trials;

import dev.bridgecable.bridge.Structure;
import dev.bridgecable.erection.ErectionResult;
import dev.bridgecable.erection.StagedState;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.statics.LoadedState;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the trials of erection share: a bridge that has a finished state, and the checks of every plan. */
final class ErectionTrial {
    /** How nearly the last stage must be the finished state [m]. */
    static final double HOME = 1e-6;

    private ErectionTrial() {}

    /** Returns the first of a seed's own run of bridges whose dead-load limits do not conflict. */
    static <T> T solvable(long seed, LongFunction<T> solve) {
        for (long attempt = 0; ; attempt++) {
            try {
                return solve.apply(1000 * seed + attempt);
            } catch (NoSolutionException conflict) {
                if (attempt == 100) {
                    throw conflict;
                }
            }
        }
    }

    /** Plans, solves the plan's stages afresh and checks them; or checks that the refusal names one of the limits. */
    static Trial.Verdict judge(
            Structure structure,
            Supplier<ErectionResult> planner,
            List<String> limits,
            ToIntFunction<List<StagedState>> operations) {
        ErectionResult plan;
        try {
            plan = planner.get();
        } catch (NoSolutionException refusal) {
            if (!limits.contains(refusal.diagnostic().quantity())
                    || !refusal.diagnostic()
                            .toString()
                            .contains(refusal.diagnostic().quantity())) {
                throw refusal;
            }
            return Trial.Verdict.REFUSED;
        }
        List<StagedState> replayed = structure
                .erect(plan.stages().stream().map(StagedState::stage).toList())
                .stages();
        Trial.requireClose(
                "the number of operations", plan.operations().orElseThrow(), operations.applyAsInt(replayed), 0);
        requireFinished(replayed.get(replayed.size() - 1));
        // A plan leaves no piece loose, so each stage has its factor in space.
        replayed.forEach(stage -> requireWithin(
                "a buckling factor", stage.bucklingFactor().orElse(0), Double.MIN_NORMAL, Double.MAX_VALUE));
        return Trial.Verdict.SOLVED;
    }

    static void requireFinished(StagedState last) {
        Stream.concat(
                        last.state().stations().stream().map(LoadedState.GirderStation::displacement),
                        last.state().towers().stream().map(LoadedState.LoadedTower::top))
                .forEach(moved ->
                        Trial.requireClose("the last stage's movement", Math.hypot(moved.dx(), moved.dz()), 0, HOME));
    }

    static void requireWithin(String what, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new IllegalStateException(what + " is " + value + ", outside " + least + " to " + most);
        }
    }

    /** Returns the extension of each hanger or stay that is in, by its name. */
    static Map<String, Double> extensions(StagedState stage) {
        return ropes(stage.state()).stream()
                .collect(Collectors.toMap(
                        LoadedState.LoadedRope::name, rope -> rope.extension().orElseThrow()));
    }

    static List<LoadedState.LoadedRope> ropes(LoadedState state) {
        return Stream.concat(state.spans().stream().flatMap(span -> span.hangers().stream()), state.stays().stream())
                .toList();
    }

    /** Returns how many ropes a stage puts in or resets. */
    static int ropesSet(StagedState before, StagedState after) {
        Map<String, Double> old = extensions(before);
        return (int) extensions(after).entrySet().stream()
                .filter(rope -> !rope.getValue().equals(old.get(rope.getKey())))
                .count();
    }
}
