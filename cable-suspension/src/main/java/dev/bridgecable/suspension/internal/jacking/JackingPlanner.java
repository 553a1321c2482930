package dev.bridgecable.suspension.internal.jacking;

import dev.bridgecable.suspension.internal.setting.StagePlan;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Plans the jacking: cuts the stages into steps, chooses the moves, and centres the offsets between the limits. */
public final class JackingPlanner {
    /** The {@link Effort} that goes into the fewest moves: a second or two. */
    private static final double SEARCH = 2e7;

    /** With limits throughout, finer steps would allow fewer moves anyway, so the proof is worth less. */
    private static final double SEARCH_THROUGHOUT = 2e6;

    /** More rests than this are centred one by one, without the linear program on all of them. */
    private static final int MOST_RESTS_TOGETHER = 80;

    /** Limits that hold throughout are checked at this many loads in each stage, or more. */
    private static final int CHECKS_A_STAGE = 10;

    private JackingPlanner() {}

    public static Schedule plan(Job job, List<StagePlan> stages) {
        LoadPath path = new LoadPath(job, stages);
        Cutting cutting = new Cutting(path);
        while (true) {
            Cutting.Cut cut = cutting.cut();
            Steps steps = cut.steps();
            FewestMoves search = new FewestMoves(steps);
            Optional<BitSet> fewest = search.search(job.rules().throughout() ? SEARCH_THROUGHOUT : SEARCH);
            double[][] offsets = fewest.flatMap(moves -> centred(steps, Rest.of(steps, 0, steps.last(), moves)))
                    .orElseGet(() -> thinned(cut));
            int[] passed = job.rules().throughout() ? passedWithinSteps(path, steps, offsets) : new int[0];
            if (passed.length == 0) {
                return Schedule.of(steps, offsets, search.lowerBound());
            }
            IntStream.of(passed).forEach(stage -> cutting.refine(stage, 2, false));
        }
    }

    private static double[][] thinned(Cutting.Cut cut) {
        double[][] offsets = cut.offsets();
        BitSet moves = Thinning.thin(cut.steps(), offsets);
        List<Rest> rests = Rest.of(cut.steps(), 0, cut.steps().last(), moves).stream()
                .map(rest -> rest.startingAt(offsets[rest.from()][rest.saddle()]))
                .toList();
        return centred(cut.steps(), rests).orElse(offsets);
    }

    private static Optional<double[][]> centred(Steps steps, List<Rest> rests) {
        OffsetFit fit = OffsetFit.of(steps, rests);
        return fit.reaches(rests.size() <= MOST_RESTS_TOGETHER ? 0 : 1)
                ? Optional.of(Centring.of(steps, rests, fit))
                : Optional.empty();
    }

    /** A share need not change steadily along a step. Returns the stages in which one passes its limit on the way. */
    private static int[] passedWithinSteps(LoadPath path, Steps steps, double[][] offsets) {
        return IntStream.rangeClosed(0, steps.last())
                .filter(index -> {
                    Steps.Step step = steps.get(index);
                    int parts = (CHECKS_A_STAGE + step.count() - 1) / step.count();
                    double[] before = index == 0 ? steps.initial : offsets[index - 1];
                    return IntStream.range(1, parts)
                            .mapToObj(part ->
                                    path.at(step.stage(), (step.number() - 1) * parts + part, step.count() * parts))
                            .anyMatch(load -> load.at(before).worst() > 1
                                    || load.at(offsets[index]).worst() > 1);
                })
                .map(index -> steps.get(index).stage())
                .distinct()
                .toArray();
    }
}
