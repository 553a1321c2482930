package dev.bridgecable.suspension.internal.jacking;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Place;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds steps in which a plan exists if every saddle may move in each, or says why there are none. */
final class Cutting {

    private static final int MOST_SLOTS = 3000;
    private static final int MOST_STEP_NODES = 2_000_000;
    private static final Place STROKE = Place.key("jacking");

    /** Steps, with offsets in each that keep the limits. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Cut(Steps steps, double[][] offsets) {}

    private final LoadPath path;
    private final Job job;
    private final int[] counts;

    /** Refuses a stage that no offsets can bring within the limits. */
    Cutting(LoadPath path) {
        this.path = path;
        job = path.job;
        counts = new int[path.stageCount];
        Arrays.fill(counts, 1);
        Steps whole = new Steps(path, counts, false);
        if (job.rules().throughout()) {
            requireKept(whole.get(0).before(), whole.initial, "before any load, in the free cable");
        }
        for (int stage = 0; stage <= whole.last(); stage++) {
            OffsetFit fit = alone(whole, stage, null);
            requireKept(
                    whole.get(stage).load(),
                    fit.offsets()[0],
                    stage == whole.last()
                            ? "with the saddles at zero, as the last stage needs"
                            : "at the best offsets");
        }
    }

    /** Returns the stages as they are, or if the limits hold throughout, in as few steps as that takes. */
    Cut cut() {
        while (true) {
            Steps steps = new Steps(path, counts, job.rules().throughout());
            double[][] offsets = new double[steps.last() + 1][];
            double[] excess = new double[counts.length];
            boolean[] byStroke = new boolean[counts.length];
            excess[0] = job.rules().throughout()
                    ? steps.get(0).load().at(steps.initial).worst()
                    : 0;
            for (int step = 0; step <= steps.last(); step++) {
                double[] before = step == 0 ? steps.initial : offsets[step - 1];
                OffsetFit fit = alone(steps, step, before);
                offsets[step] = fit.offsets()[0];
                if (fit.worst() > 1) {
                    OffsetFit anyStroke = alone(steps, step, null);
                    double[] wanted = step == steps.last()
                            ? offsets[step]
                            : steps.get(step).load().balanced;
                    boolean behind = anyStroke.worst() <= 1
                            && LoadPoint.distance(before, wanted) > job.rules().maxStroke();
                    int stage = behind ? steps.get(step).stage() : coarser(steps, step);
                    excess[stage] = Math.max(excess[stage], fit.worst());
                    byStroke[stage] = behind;
                    offsets[step] = anyStroke.offsets()[0];
                }
            }
            if (DoubleStream.of(excess).allMatch(share -> share <= 1)) {
                return new Cut(steps, offsets);
            }
            if (!job.rules().throughout()) {
                return new Cut(steps, withinStroke(steps, offsets));
            }
            for (int stage = 0; stage < counts.length; stage++) {
                if (excess[stage] > 1) {
                    refine(stage, excess[stage], byStroke[stage]);
                }
            }
        }
    }

    /** Gives a stage more steps. The share that they use falls at best in proportion to their length, but a
     * jack that fell behind shows the whole lag in one step.
     */
    void refine(int stage, double excess, boolean byStroke) {
        counts[stage] = Math.max(
                counts[stage] + 1 + counts[stage] / 16, (int) (counts[stage] * Math.min(excess, byStroke ? 1.5 : 4)));
        long steps = IntStream.of(counts).sum();
        if (steps * job.saddles().size() > MOST_SLOTS || steps * job.layout().nodeCount() > MOST_STEP_NODES) {
            int finest = IntStream.range(0, counts.length)
                    .boxed()
                    .max(Comparator.comparingInt(i -> counts[i]))
                    .orElseThrow();
            Place place = path.at(finest, 1, 1).plan.place();
            throw byStroke
                    ? strokeTooShort(place, "needs too many steps. Use a longer stroke.")
                    : Diagnostic.of(
                                    "no jacking plan was found that keeps the limits throughout: {} steps in this stage, and {} in all, are too many. Ease max_tower_deflection or min_slip_safety.",
                                    counts[finest],
                                    steps)
                            .at(place)
                            .noSolution();
        }
    }

    /**
     * Fits one step. It starts as near its balanced offsets as the stroke allows, so that the jacks do not fall behind.
     * In the last stage those are steered to zero, where the plan ends.
     */
    private static OffsetFit alone(Steps steps, int index, double @Nullable [] before) {
        Steps.Step step = steps.get(index);
        Steps.Step last = steps.get(steps.last());
        double steered = step.stage() == last.stage() ? (double) step.number() / step.count() : 0;
        double reach = (1 - 1e-9) * steps.job.rules().maxStroke();
        List<Rest> rests = Rest.of(steps, index, index, steps.allMoves()).stream()
                .map(rest -> {
                    double wanted = rest.offset() - steered * last.load().balanced[rest.saddle()];
                    double from = before == null ? wanted : before[rest.saddle()];
                    return rest.startingAt(Math.max(from - reach, Math.min(from + reach, wanted)));
                })
                .toList();
        OffsetFit fit = new OffsetFit(steps, rests, before);
        fit.reaches(1);
        return fit;
    }

    /** A step's offsets meet its own change of load and the next. Returns the stage of the larger. */
    private static int coarser(Steps steps, int index) {
        Steps.Step step = steps.get(index);
        Steps.Step next = steps.get(Math.min(index + 1, steps.last()));
        double[] balanced = step.load().balanced;
        return next.load().at(balanced).worst() > step.before().at(balanced).worst() ? next.stage() : step.stage();
    }

    /** A short stroke may do if the saddles are moved ahead of their load, so all stages are fitted together. */
    private double[][] withinStroke(Steps steps, double[][] start) {
        IntFunction<OffsetFit> upTo = last -> OffsetFit.of(
                steps,
                Rest.of(steps, 0, last, steps.allMoves()).stream()
                        .map(rest -> rest.startingAt(start[rest.from()][rest.saddle()]))
                        .toList());
        OffsetFit all = upTo.apply(steps.last());
        if (all.reaches(1)) {
            return all.offsets();
        }
        int works = -1;
        int fails = steps.last();
        while (fails - works > 1) {
            int middle = (works + fails) / 2;
            if (upTo.apply(middle).reaches(1)) {
                works = middle;
            } else {
                fails = middle;
            }
        }
        throw strokeTooShort(
                steps.get(fails).load().plan.place(),
                "cannot be reached with one move a stage. Use a longer stroke, more stages, or 'throughout: true'.");
    }

    private NoSolutionException strokeTooShort(Place stage, String remedy) {
        double stroke = job.rules().maxStroke();
        return Diagnostic.of(
                        "no jacking plan exists with a max_stroke of {}: {} {}",
                        Amount.length(stroke),
                        stage.label(),
                        remedy)
                .about("max_stroke", stroke)
                .at(STROKE)
                .noSolution();
    }

    private void requireKept(LoadPoint load, double[] offsets, String where) {
        LoadPoint.Reading reading = load.at(offsets);
        if (reading.worst() <= 1) {
            return;
        }
        if (reading.state().isEmpty()) {
            throw Diagnostic.of("no jacking plan exists: {}, this stage has no equilibrium.", where)
                    .about(Limit.MAX_TOWER_DEFLECTION.key())
                    .at(load.plan.place())
                    .noSolution();
        }
        List<Job.Check> checks = job.checks();
        Job.Check worst = checks.get(IntStream.range(0, checks.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(reading.shares[i])))
                .orElseThrow());
        String missed = IntStream.range(0, checks.size())
                .filter(i -> checks.get(i).support() == worst.support() && Math.abs(reading.shares[i]) > 1)
                .mapToObj(i -> checks.get(i).limit().key())
                .collect(Collectors.joining(" and "));
        throw Diagnostic.of(
                        "no jacking plan exists: {}, saddle {} misses {} by a factor of {}.",
                        where,
                        job.name(worst.support()),
                        missed,
                        Numbers.significant(reading.worst(), 3))
                .about(worst.limit().key())
                .at(load.plan.place())
                .noSolution();
    }
}
