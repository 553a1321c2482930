package dev.bridgecable.internal.deadload;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Criterion;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Phrase;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Review;
import dev.bridgecable.parts.Freedom;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What cannot be built in a dead-load state, and what is doubtful. */
public final class DeadLoadChecks {
    /** A force under this share of the largest is zero but for rounding, which is greatest where states tie. */
    private static final double NEGLIGIBLE = 1e-6;

    private static final double UNEVEN = 0.5;

    private DeadLoadChecks() {}

    /** Refuses the found cable that pushes hardest in the first span or fan where any does. */
    public static void requirePulling(DeadLoadState state) {
        for (int row = 0; row < state.ties().size(); row++) {
            List<Tie> ties = state.ties().get(row);
            double[] forces = state.forces(row);
            int worst = -1;
            double largest = 0;
            for (int i = 0; i < forces.length; i++) {
                largest = Math.max(largest, forces[i]);
                if (ties.get(i).isFound()
                        && (worst < 0
                                || forces[i] - ties.get(i).leastForce()
                                        < forces[worst] - ties.get(worst).leastForce())) {
                    worst = i;
                }
            }
            if (worst >= 0 && forces[worst] <= ties.get(worst).leastForce() + NEGLIGIBLE * largest) {
                throw pushing(
                                state,
                                ties.get(worst),
                                Math.abs(forces[worst]) <= NEGLIGIBLE * largest ? 0 : forces[worst])
                        .noSolution();
            }
        }
    }

    private static Diagnostic pushing(DeadLoadState state, Tie tie, double force) {
        boolean stay = tie.isStay();
        Diagnostic fault = force > 0
                ? Diagnostic.of(
                        "the stay could not carry its own weight: the bridge needs a tension of only {} there, and it"
                                + " takes about {} to hang taut",
                        Amount.force(force),
                        Amount.force(tie.leastForce()))
                : Diagnostic.of(
                        "the {} would have to push: the girder needs a pull of {} there",
                        stay ? "stay" : "hanger",
                        Amount.force(force));
        return Diagnostic.of(
                        "{}. {} Give balance a {} min_force or min_stress, or give the {}.",
                        fault,
                        cause(state, tie),
                        state.limits().minForce().isPresent()
                                        || state.limits().minStress().isPresent()
                                ? "higher"
                                : "positive",
                        stay ? "stay's tension" : "span's hanger forces")
                .about("force", force)
                .at(tie.place());
    }

    /** Looks for an overhang, or a long bay within two bays of a tie: its weight levers the girder up beyond its ends. */
    private static Diagnostic cause(DeadLoadState state, Tie tie) {
        GirderLayout girder = state.layout();
        BitSet held = new BitSet();
        state.layout().seats().stream().filter(seat -> seat.takes(Freedom.Z)).forEach(seat -> held.set(seat.node()));
        BitSet bearings = held.get(0, girder.nodeCount());
        if (bearings.get(tie.node()) && !tie.isStay()) {
            return Diagnostic.of("It stands over a bearing, which takes its load.");
        }
        state.ties().stream().flatMap(List::stream).filter(Tie::isFound).forEach(other -> held.set(other.node()));
        int[] nodes = held.stream().toArray();
        int own = Arrays.binarySearch(nodes, tie.node());
        for (int end : new int[] {0, girder.segmentCount()}) {
            if (!held.get(end) && (end == 0 ? own : nodes.length - 1 - own) == 1) {
                return Diagnostic.of(
                        "The likely cause is the overhang to x = {}, which levers the girder up here.",
                        Amount.length(girder.x(end)));
            }
        }
        IntToDoubleFunction length = bay -> girder.x(nodes[bay + 1]) - girder.x(nodes[bay]);
        List<Integer> bays = IntStream.range(Math.max(0, own - 2), Math.min(nodes.length - 1, own + 2))
                .boxed()
                .sorted(Comparator.comparingDouble(length::applyAsDouble))
                .toList();
        if (!bays.isEmpty()) {
            int longest = bays.get(bays.size() - 1);
            if (length.applyAsDouble(longest) > 1.8 * length.applyAsDouble(bays.get(0))) {
                return Diagnostic.of(
                        "The likely cause is the {} from x = {} to {}, which levers the girder up here.",
                        bearings.get(nodes[longest]) && bearings.get(nodes[longest + 1])
                                ? "long bare span"
                                : "wide gap",
                        Amount.length(girder.x(nodes[longest])),
                        Amount.length(girder.x(nodes[longest + 1])));
            }
        }
        return Diagnostic.of(
                tie.isStay()
                        ? "The likely cause is a tower whose two sides do not balance, or a pier close by."
                        : "The likely cause is a sharp crest, anchors far off the girder's axis, or given forces close by.");
    }

    static Review review(DeadLoadState state) {
        Review warnings = new Review();
        state.layout().gradeLine().overlap().ifPresent(warnings::add);
        for (int row = 0; row < state.ties().size() && state.limits().maxStep().isEmpty(); row++) {
            uneven(warnings, state.ties().get(row), state.forces(row));
        }
        double largest = state.reactions().stream()
                .mapToDouble(load -> Math.abs(load.force().z()))
                .max()
                .orElseThrow();
        for (int i = 0; i < state.reactions().size(); i++) {
            GirderSeat seat = state.layout().seats().get(i);
            Wrench load = state.reactions().get(i);
            double half = seat.given().y().orElse(load.moment().x() == 0 ? 0 : GirderRestraint.halfWidth(state.ties()));
            double reaction = half == 0 ? load.force().z() : lighter(load, half);
            if (reaction != 0 && !seat.joined()) {
                Criterion down = (half == 0 ? DeadLoadState.NO_UPLIFT : DeadLoadState.NO_UPLIFT_OF_A_PAIR)
                        .allowing(NEGLIGIBLE * largest)
                        .imposed(seat.hasLeastReaction()
                                && (half == 0 || seat.given().y().isPresent())
                                && state.limits().minReaction().orElse(-1) >= 0);
                warnings.judge(
                        down,
                        reaction,
                        seat.place(),
                        () -> Diagnostic.of(
                                        "the bearing has an uplift of {}{}. Tie the girder down there, or add ballast.",
                                        Amount.force(-reaction),
                                        half == 0 ? "" : Phrase.of(" on one of a pair at y = ±", Amount.length(half)))
                                .about("reaction", reaction));
            }
        }
        if (state.binding.stream().anyMatch(limit -> limit.key().equals(StateLimit.MIN_REACTION))) {
            ballast(warnings, state);
        }
        return warnings;
    }

    private static void uneven(Review warnings, List<Tie> ties, double[] forces) {
        IntToDoubleFunction step = i -> 2 * Math.abs(forces[i + 1] - forces[i]) / (forces[i + 1] + forces[i]);
        IntStream.range(0, forces.length - 1)
                .filter(i -> ties.get(i).isFound() && ties.get(i + 1).isFound() && !Double.isNaN(step.applyAsDouble(i)))
                .reduce((a, b) -> step.applyAsDouble(b) > step.applyAsDouble(a) ? b : a)
                .ifPresent(i -> warnings.judge(
                        Criterion.atMost("Step between neighbours' forces", UNEVEN, NONE),
                        step.applyAsDouble(i),
                        ties.get(i).place(),
                        () -> Diagnostic.of(
                                        "its force of {} and the next one's of {} differ by more than half their mean."
                                                + " To even them out, give balance a max_step.",
                                        Amount.force(forces[i]),
                                        Amount.force(forces[i + 1]))
                                .about("force", forces[i])));
    }

    /** Ballast over a bearing goes straight into it, so what each lacks without the limit is what would do. */
    private static void ballast(Review warnings, DeadLoadState state) {
        List<Wrench> unlimited;
        try {
            unlimited = state.problem.withoutMinReaction().solve(state.held).reactions();
        } catch (NoSolutionException e) {
            warnings.add(Diagnostic.of(
                            "min_reaction is kept only by bending the bridge. Add ballast over the bearings where it binds.")
                    .about("min_reaction")
                    .at(Place.key("balance")));
            return;
        }
        for (int i = 0; i < unlimited.size(); i++) {
            GirderSeat seat = state.layout().seats().get(i);
            double lack = state.limits().minReaction().orElseThrow()
                    - 2 * lighter(unlimited.get(i), seat.given().y().orElse(Double.POSITIVE_INFINITY));
            if (seat.hasLeastReaction() && lack > 0) {
                warnings.add(Diagnostic.of(
                                "min_reaction is kept only by bending the {}. About {} of ballast over this bearing would do instead.",
                                state.frame().bentTowers().isEmpty() ? "girder" : "girder and the towers",
                                Amount.force(lack))
                        .about("min_reaction", lack)
                        .at(seat.place()));
            }
        }
    }

    /** Returns the less of the upward forces of a pair at ± a y. */
    private static double lighter(Wrench load, double y) {
        return (load.force().z() - Math.abs(load.moment().x()) / y) / 2;
    }
}
