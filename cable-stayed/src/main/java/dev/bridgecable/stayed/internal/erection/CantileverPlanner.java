package dev.bridgecable.stayed.internal.erection;

import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.bridge.Structure;
import dev.bridgecable.erection.ErectionResult;
import dev.bridgecable.internal.fe.solve.Sensitivity;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.staging.BuiltStage;
import dev.bridgecable.internal.staging.Erector;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import dev.bridgecable.internal.structure.Mesher;
import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Place;
import dev.bridgecable.stayed.internal.erection.Resets.Bound;
import dev.bridgecable.stayed.internal.erection.Resets.Found;
import dev.bridgecable.stayed.internal.erection.Resets.Linear;
import dev.bridgecable.stayed.internal.erection.Resets.Reset;
import dev.bridgecable.stayed.internal.erection.Sequence.Slot;
import dev.bridgecable.structure.Stage;
import dev.bridgecable.structure.Stage.RopeSetting;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * Plans the cantilevering of a stayed bridge. Each pass solves all the stages, makes the stays' stresses linear in their
 * extensions, and lets {@link Resets} choose those anew, until the full solves keep the limits.
 */
public final class CantileverPlanner {
    private static final int PASSES = 16;

    /** Later passes keep their resets, if those still serve. */
    private static final int SEARCHING_PASSES = 2;

    /** The linear model aims inside the limits by this share of the usual stress, so that the last pass ends there. */
    private static final double MARGIN = 2e-4;

    private static final int MOST_STAYS = 300;

    private final CantileverLimits limits;
    private final Sequence sequence;
    private final Erector erector;
    private final BridgeMesh bridge;
    private final List<RopePart> stays;

    /** The stays' mean finished stress. */
    private final double usual;

    private CantileverPlanner(Mesher structure, CantileverLimits limits) {
        this.limits = limits;
        sequence = new Sequence(structure.layOut(), limits);
        erector = Erector.of(structure, sequence.slots.stream().map(Slot::order).toList());
        bridge = erector.bridge();
        stays = bridge.stays();
        Limits.require("fans", "stays in a plan", stays.size(), MOST_STAYS);
        usual = stays.stream()
                .mapToDouble(stay -> stress(erector.finished().solution(), stay))
                .average()
                .orElseThrow();
    }

    public static ErectionResult plan(
            Structure structure, CantileverLimits limits, BiConsumer<Integer, Integer> progress) {
        try {
            return Diagnostic.within(
                    new Place("cantilever", "cantilever"),
                    () -> new CantileverPlanner(structure.mesher(), limits).plan(progress));
        } finally {
            progress.accept(1, 1);
        }
    }

    private ErectionResult plan(BiConsumer<Integer, Integer> progress) {
        Found found = new Found(Map.of(), 0, Optional.empty());
        double work = 0;
        for (int pass = 0; ; pass++) {
            int before = pass;
            List<BuiltStage> built = erector.inOrder(
                    orders(found.sizes()),
                    (done, whole) -> progress.accept(before * whole + done, Math.max(4, before + 2) * whole));
            List<BuiltStage> bare = built.subList(0, built.size() - 1);
            Optional<Bound> broken = broken(bare);
            if (broken.isEmpty() && (pass >= SEARCHING_PASSES || found.sizes().isEmpty())) {
                return new ErectionResult(
                        erector, built, plan(stays.size() + found.sizes().size()));
            }
            if (pass == PASSES) {
                throw refusal(broken.orElseThrow(), "after the last pass of the search,");
            }
            Resets resets = new Resets(
                    bare.stream().map(this::linear).toList(),
                    limits.least() > 0 ? limits.least() / usual + MARGIN : Double.NEGATIVE_INFINITY,
                    limits.most() / usual - MARGIN,
                    work);
            boolean searching = pass == 0 || (pass < SEARCHING_PASSES && resets.hasTimeToThin());
            Found next = searching
                    ? resets.fewest(allowed())
                    : resets.using(found.sizes().keySet());
            next = next.keepsLimits() || searching ? next : resets.fewest(allowed());
            work = resets.work();
            if (resets.isExhausted()) {
                if (broken.isEmpty()) {
                    return new ErectionResult(
                            erector, built, plan(stays.size() + found.sizes().size()));
                }
                throw refusal(broken.get(), "the search for resets grew too long, and");
            }
            if (!next.keepsLimits()
                    && !found.keepsLimits()
                    && (next.excess() > 0.7 * found.excess() || pass == PASSES - 1)
                    && broken.isPresent()) {
                throw refusal(next.obstacle().orElse(broken.get()), "whatever the extensions,");
            }
            found = next;
        }
    }

    private List<Reset> allowed() {
        List<Reset> resets = new ArrayList<>();
        List<Integer> present = new ArrayList<>();
        for (int stage = 0; stage < sequence.slots.size(); stage++) {
            Slot slot = sequence.slots.get(stage);
            for (int i = 0; i < present.size() && slot.open(); i++) {
                resets.add(new Reset(present.get(i), stage));
            }
            present.addAll(slot.installed());
        }
        return resets;
    }

    private List<Stage> orders(Map<Reset, Double> sizes) {
        List<Stage> orders = new ArrayList<>();
        for (Slot slot : sequence.slots) {
            int stage = orders.size();
            double[] extensions = Resets.extensions(sizes, stage, stays.size());
            Stage order = slot.order();
            for (int i = 0; i < stays.size(); i++) {
                if (slot.installed().contains(i) || sizes.containsKey(new Reset(i, stage))) {
                    order = set(order, stays.get(i), RopeSetting.extension(extensions[i] * unit(stays.get(i))));
                }
            }
            orders.add(order);
        }
        return orders;
    }

    private Stage set(Stage order, RopePart stay, RopeSetting setting) {
        return order.withStays(bridge.fans().get(stay.row()).name(), stay.number(), stay.number(), setting);
    }

    private Optional<Bound> broken(List<BuiltStage> built) {
        for (int stage = 0; stage < built.size(); stage++) {
            for (int stay : present(built.get(stage))) {
                double stress = stress(built.get(stage).solution(), stays.get(stay));
                if (stress < limits.least() * (1 + 1e-7) || stress > limits.most() * (1 - 1e-7)) {
                    return Optional.of(new Bound(stay, stage, stress > (limits.least() + limits.most()) / 2));
                }
            }
        }
        return Optional.empty();
    }

    private Linear linear(BuiltStage planned) {
        BuiltStage stage = tautened(planned);
        Solution solution = stage.solution();
        Linear model = new Linear(present(stage), stays.size());
        for (int stay : model.present) {
            model.atZero[stay] = stress(solution, stays.get(stay)) / usual;
        }
        for (int extended : model.present) {
            RopePart cause = stays.get(extended);
            Sensitivity change = stage.toExtension(cause);
            for (int stay : model.present) {
                int member = stays.get(stay).member();
                double rate =
                        change.pullAtEnd(member).dot(solution.pullAtEnd(member).direction())
                                / (bridge.section(member).area() * usual);
                model.rates[extended][stay] = rate * unit(cause);
                model.atZero[stay] -= rate * stage.standing().setting(cause).value();
            }
        }
        return model;
    }

    /** A slack stay's tangent tells nothing of it when taut, so the model is taken with such stays jacked to the limit. */
    private BuiltStage tautened(BuiltStage stage) {
        Stage order = Stage.named("").withLoads(stage.order().loads());
        for (int index : present(stage)) {
            RopePart stay = stays.get(index);
            if (stress(stage.solution(), stay) < 0.7 * limits.least()) {
                order = set(
                        order,
                        stay,
                        RopeSetting.tension(
                                limits.least() * bridge.section(stay.member()).area()));
            }
        }
        try {
            return order.changes().isEmpty() ? stage : erector.next(stage, order);
        } catch (NoSolutionException | InvalidInputException cannotBeJacked) {
            return stage;
        }
    }

    private int[] present(BuiltStage stage) {
        return IntStream.range(0, stays.size())
                .filter(stay -> stage.standing().has(stays.get(stay)))
                .toArray();
    }

    private double stress(Solution solution, RopePart stay) {
        return solution.pullAtEnd(stay.member()).length()
                / bridge.section(stay.member()).area();
    }

    /** Returns how far the usual stress stretches a stay. */
    private double unit(RopePart stay) {
        return bridge.cable(stay.member()).length()
                * usual
                / bridge.section(stay.member()).modulus();
    }

    private NoSolutionException refusal(Bound bound, String how) {
        String key = bound.upper() ? "max_stress" : "min_stress";
        double limit = bound.upper() ? limits.most() : limits.least();
        return Diagnostic.of(
                        "no plan keeps {} = {}: {} stay {} breaks it in the stage '{}', or another stay breaks"
                                + " a limit in its place. Widen the limits, or lighten the crane.",
                        key,
                        new Amount(limit, STRESS),
                        how,
                        stays.get(bound.stay()).name(),
                        sequence.slots.get(bound.stage()).order().name())
                .about(key, limit)
                .noSolution();
    }

    private static Optional<ErectionResult.Plan> plan(int operations) {
        return Optional.of(
                new ErectionResult.Plan(
                        "cantilever",
                        operations,
                        "The cantilever plan's extensions come from linear programs that favour few resets, repeated on full solves of every stage."));
    }
}
