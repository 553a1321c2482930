package dev.bridgecable.selfanchored.internal.erection;

import dev.bridgecable.bridge.Structure;
import dev.bridgecable.erection.ErectionResult;
import dev.bridgecable.internal.span.PlateFriction;
import dev.bridgecable.internal.staging.BuiltStage;
import dev.bridgecable.internal.staging.Erector;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import dev.bridgecable.internal.structure.Mesher;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Place;
import dev.bridgecable.selfanchored.internal.erection.Checklist.Check;
import dev.bridgecable.selfanchored.internal.erection.HangerChoices.Breadth;
import dev.bridgecable.selfanchored.internal.erection.Operations.Outcome;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Stage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plans the tensioning of the hangers, by a beam search. From each of the best few states that some number of operations
 * reach, it tries a few sets of hangers, with and without a move of the saddles before. A search of one state comes first, and a
 * wider one tries to beat it. If both come to a dead end, a third starts again with more states and more choices.
 */
public final class TensioningPlanner {
    /** The solves of all searches times their elements: this takes about half a minute. */
    private static final double MOST_WORK = 2e6;

    /** Once there is a plan, a shorter one is sought for no more than this many further solves. */
    private static final int SOLVES_TO_IMPROVE = 1000;

    /** A state, the way to it, and a measure of the work that is left. */
    private record Step(@Nullable Step before, BuiltStage stage, double toGo) {
        int count() {
            return before == null ? 0 : before.count() + 1;
        }
    }

    private final Erector erector;
    private final TensioningLimits limits;
    private final BiConsumer<Integer, Integer> progress;
    private final Operations operations;
    private final HangerChoices choices;
    private final List<RopePart> hangers;
    private final BuiltStage free;
    private final BuiltStage home;
    private final double[] lastOffsets;
    private final double firstGap;
    private int mostSolves;

    /** What stopped the latest operations. */
    private final Deque<Check> obstacles = new ArrayDeque<>();

    private TensioningPlanner(Mesher structure, TensioningLimits limits, BiConsumer<Integer, Integer> progress) {
        this.limits = limits;
        this.progress = progress;
        List<Double> props = limits.props().orElseGet(() -> FreeCableStage.props(structure.layOut()));
        erector = new Erector(structure, props);
        hangers = erector.bridge().ropes();
        if (hangers.stream().anyMatch(erector.bridge()::isStay)) {
            throw Diagnostic.of("it plans hangers alone, and this bridge has stays too. Write its 'stages' instead.")
                    .invalid();
        }
        erector.requireRoomFor(2 + hangers.size() / limits.jacks());
        operations = new Operations(erector, limits);
        choices = new HangerChoices(erector.bridge(), operations, limits);
        free = FreeCableStage.solve(erector, props, 0);
        requireUprightTowers();
        home = Diagnostic.within(
                new Place("with all hangers home", ""),
                () -> erector.next(free, Stage.named("").withHangers(), erector.start()));
        lastOffsets = lastOffsets();
        firstGap = gaps(free);
        mostSolves = (int) (MOST_WORK / erector.bridge().mesh().members().size());
    }

    public static ErectionResult plan(
            Structure structure, TensioningLimits limits, BiConsumer<Integer, Integer> progress) {
        return Diagnostic.within(
                new Place("tensioning", "tensioning"),
                () -> new TensioningPlanner(structure.mesher(), limits, progress).plan());
    }

    private ErectionResult plan() {
        try {
            Optional<Step> plain = search(Breadth.PLAIN, Limits.JOBS - 2);
            plain.ifPresent(found -> mostSolves = Math.min(mostSolves, operations.solves + SOLVES_TO_IMPROVE));
            return replay(search(Breadth.USUAL, plain.map(Step::count).orElse(Limits.JOBS - 1) - 1)
                    .or(() -> plain)
                    .or(() -> search(Breadth.THOROUGH, Limits.JOBS - 2))
                    .orElseThrow(this::refusal));
        } finally {
            progress.accept(1, 1);
        }
    }

    private void requireUprightTowers() {
        double[] shares = operations.checklist.shares(free.solution());
        for (int i = 0; i < shares.length; i++) {
            Check check = operations.checklist.checks.get(i);
            if (shares[i] > 1 && check.key().equals("max_tower_deflection")) {
                throw broken(check, "the free cable alone breaks it at " + check.place());
            }
        }
    }

    /** Every plan ends with all the hangers home under the bare weights, so that state must be able to keep the limits. */
    private double[] lastOffsets() {

        Outcome centred = operations.centre(home);
        return operations.offsets(centred.stage().orElseThrow(() -> {
            Check check = centred.obstacle().orElseThrow();
            return broken(check, "with all the hangers home, no offsets of the saddles keep it at " + check.place());
        }));
    }

    /** Returns the first state with all hangers home that so many operations reach, or fewer. */
    private Optional<Step> search(Breadth breadth, int mostOperations) {
        List<Step> pulled = List.of(step(null, free));
        List<Step> moved = List.of();
        double whole = pulled.get(0).toGo;
        for (int count = 1; count <= mostOperations && !(pulled.isEmpty() && moved.isEmpty()); count++) {
            List<Step> reached = new ArrayList<>();
            for (Step from : Stream.concat(pulled.stream(), moved.stream()).toList()) {
                if (operations.solves > mostSolves) {
                    return Optional.empty();
                }
                progress.accept((int) (99 * Math.max(0, 1 - from.toGo / whole)), 100);
                reached.addAll(pulls(from, breadth));
            }
            Optional<Step> last = reached.stream()
                    .filter(step -> choices.waiting(step.stage).isEmpty())
                    .findFirst();
            if (last.isPresent()) {
                return last;
            }
            moved = pulled.stream()
                    .flatMap(from -> moves(from, breadth == Breadth.THOROUGH).stream())
                    .toList();
            pulled = best(reached, breadth.states);
        }
        return Optional.empty();
    }

    private List<Step> pulls(Step from, Breadth breadth) {
        List<Step> reached = new ArrayList<>();
        for (List<RopePart> chosen : choices.after(from.stage, breadth)) {
            Outcome outcome = operations.pull(from.stage, chosen);
            note(outcome);
            outcome.stage()
                    .filter(stage -> gains(from.stage, stage, chosen))
                    .ifPresent(stage -> reached.add(step(from, stage)));
            if (breadth == Breadth.PLAIN && !reached.isEmpty()) {
                break;
            }
        }
        return reached;
    }

    private boolean gains(BuiltStage from, BuiltStage to, List<RopePart> chosen) {
        return choices.waiting(to).size() < choices.waiting(from).size()
                || chosen.stream()
                        .anyMatch(hanger ->
                                !from.standing().has(hanger) && to.standing().has(hanger))
                || chosen.stream()
                                .mapToDouble(hanger -> operations.gap(from, hanger) - operations.gap(to, hanger))
                                .sum()
                        > 1e-3 * firstGap / hangers.size();
    }

    private List<Step> moves(Step from, boolean thorough) {
        double[] now = operations.offsets(from.stage);
        List<Outcome> outcomes = new ArrayList<>(List.of(operations.move(from.stage, lastOffsets)));
        if (thorough) {
            outcomes.add(operations.centre(from.stage));
        }
        return outcomes.stream()
                .flatMap(outcome -> outcome.stage().stream())
                .filter(stage -> Operations.distance(now, operations.offsets(stage)) > 1e-3 * travel(free))
                .map(stage -> step(from, stage))
                .toList();
    }

    private void note(Outcome outcome) {
        outcome.obstacle().ifPresent(obstacles::addFirst);
        if (obstacles.size() > 20) {
            obstacles.removeLast();
        }
    }

    /** Returns the most promising states, without those that are as good as the same. */
    private static List<Step> best(List<Step> reached, int width) {
        List<Step> kept = new ArrayList<>();
        for (Step step :
                reached.stream().sorted(Comparator.comparingDouble(Step::toGo)).toList()) {
            if (kept.size() < width && (kept.isEmpty() || step.toGo > 1.001 * kept.get(kept.size() - 1).toGo)) {
                kept.add(step);
            }
        }
        return kept;
    }

    /** Each waiting hanger needs a jack once more, and about as much again goes to closing the gaps and moving the saddles. */
    private Step step(@Nullable Step before, BuiltStage stage) {
        double waiting = (double) choices.waiting(stage).size() / hangers.size();
        double open = firstGap > 0 ? Math.sqrt(gaps(stage) / firstGap) : 0;
        double away = travel(free) > 0 ? travel(stage) / travel(free) : 0;
        return new Step(before, stage, waiting + open + 0.5 * away);
    }

    private double gaps(BuiltStage stage) {
        return hangers.stream()
                .mapToDouble(hanger -> Math.max(0, operations.gap(stage, hanger)))
                .sum();
    }

    private double travel(BuiltStage stage) {
        return Operations.distance(operations.offsets(stage), lastOffsets);
    }

    private ErectionResult replay(Step last) {
        Deque<BuiltStage> way = new ArrayDeque<>();
        for (Step step = last; step.before != null; step = step.before) {
            way.addFirst(step.stage);
        }
        List<Stage> orders = new ArrayList<>(List.of(
                limits.plates().equals(PlateFriction.USUAL)
                        ? free.order()
                        : free.order().withPlateFriction(limits.plates().share())));
        for (BuiltStage stage : way) {
            String what = stage.order().all(Stage.HangerRun.class).isEmpty() ? "saddles" : "hangers";
            orders.add(new Stage(stage.order().changes(), Loads.named("operation " + orders.size() + ", " + what)));
        }
        LastStage finish = new LastStage(erector, operations, last.stage);
        orders.add(finish.order(lastOffsets, operations.offsets(home))
                .orElseThrow(() -> broken(
                        finish.lean(), "the finished weights break it even in " + LastStage.MOST_STEPS + " steps")));
        return new ErectionResult(
                erector,
                erector.inOrder(orders, (done, whole) -> {}),
                Optional.of(
                        new ErectionResult.Plan(
                                "tensioning",
                                way.size(),
                                "The tensioning plan is the shortest that a beam search found; each operation goes as far as the limits allow.")));
    }

    private NoSolutionException refusal() {
        Map<String, Long> counts = obstacles.stream().collect(Collectors.groupingBy(Check::key, Collectors.counting()));
        String how = operations.solves <= mostSolves
                ? "every order that was tried came to a stop"
                : "the steps that it allows are too small for the search to finish";
        return obstacles.stream()
                .max(Comparator.comparingLong(check -> counts.getOrDefault(check.key(), 0L)))
                .map(check -> broken(check, how + (check.place().isEmpty() ? "" : ", last at " + check.place())))
                .orElseGet(() -> Diagnostic.of(
                                "no plan was found with jacks = {}: {}. Give it more jacks, or more props.",
                                limits.jacks(),
                                how)
                        .about("jacks", limits.jacks())
                        .noSolution());
    }

    private static NoSolutionException broken(Check check, String why) {
        return Diagnostic.of(
                        "no plan keeps {} = {}: {}. Ease that limit{}.",
                        check.key(),
                        check.limit(),
                        why,
                        check.ofSaddle() ? "" : ", or give more jacks")
                .about(check.key(), check.limit().value())
                .noSolution();
    }
}
