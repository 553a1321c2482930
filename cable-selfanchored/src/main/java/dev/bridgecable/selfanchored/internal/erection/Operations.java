package dev.bridgecable.selfanchored.internal.erection;

import dev.bridgecable.internal.deadload.LeastCost;
import dev.bridgecable.internal.deadload.LeastCost.Limit;
import dev.bridgecable.internal.fe.solve.Sensitivity;
import dev.bridgecable.internal.staging.BuiltStage;
import dev.bridgecable.internal.staging.Erector;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import dev.bridgecable.internal.structure.BridgeParts.SupportPart;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.selfanchored.internal.erection.Checklist.Check;
import dev.bridgecable.structure.Stage;
import dev.bridgecable.structure.Stage.RopeSetting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes one operation as far as the limits allow. Each round solves the bridge, makes the limits linear there, and finds the
 * settings nearest to their goals by linear programming. A scratch pad for one search.
 */
final class Operations {
    /** The share of a limit that is aimed at, so that the last round ends inside it. */
    private static final double AIM = 0.995;

    private static final int ROUNDS = 10;

    /** The cost of breaking a limit by its own size, against about 1 for all the settings. */
    private static final double PENALTY = 1e3;

    /** Another round is not worth a smaller gain than this share of the travel. */
    private static final double WORTH = 0.03;

    /** A hanger's extension or a saddle's offset, to be brought from where it is toward a goal. */
    private record Setting(
            double now,
            double goal,
            double least,
            double most,
            double cost,
            Function<BuiltStage, Sensitivity> effect) {}

    /** The stage that an operation reached, if it could keep the limits, and the limit that held it back most. */
    record Outcome(Optional<BuiltStage> stage, Optional<Check> obstacle) {}

    private final Erector erector;
    private final BridgeMesh bridge;
    private final TensioningLimits limits;
    private final List<SupportPart> saddles;
    final Checklist checklist;

    /** A length of the order of the settings. */
    private final double scale;

    int solves;

    Operations(Erector erector, TensioningLimits limits) {
        this.erector = erector;
        this.limits = limits;
        bridge = erector.bridge();
        saddles = bridge.saddles();
        checklist = new Checklist(bridge, limits);
        scale = 2e-3 * bridge.girder().length();
    }

    /** Returns a hanger's extension, or if it is not in, the one at which it would just be taut. */
    double gap(BuiltStage stage, RopePart hanger) {
        return stage.standing().has(hanger)
                ? stage.standing().setting(hanger).value()
                : stage.solution().chord(hanger.member()).length()
                        - bridge.cable(hanger.member()).length();
    }

    double[] offsets(BuiltStage stage) {
        return saddles.stream()
                .mapToDouble(saddle -> stage.solution().slide(saddle.node()))
                .toArray();
    }

    /** Pulls hangers toward home. While that fails, the one that is farthest beyond its rod's reach is left out. */
    Outcome pull(BuiltStage from, List<RopePart> hangers) {
        Outcome outcome = pullAll(from, hangers);
        RopePart farthest = Collections.max(hangers, Comparator.comparingDouble(hanger -> gap(from, hanger)));
        if (outcome.stage.isPresent() || hangers.size() == 1 || gap(from, farthest) <= limits.extension()) {
            return outcome;
        }
        return pull(
                from,
                hangers.stream().filter(hanger -> !hanger.equals(farthest)).toList());
    }

    /** The earlier in the list has a slight preference. */
    private Outcome pullAll(BuiltStage from, List<RopePart> hangers) {
        List<Setting> settings = new ArrayList<>();
        for (RopePart hanger : hangers) {
            double now = Math.max(0, gap(from, hanger));
            double cost = 1 - 0.2 * settings.size() / hangers.size();
            settings.add(new Setting(
                    now, 0, 0, Math.min(limits.extension(), now), cost, stage -> stage.toExtension(hanger)));
        }
        Stage locked = from.standing().isLocked(saddles.get(0).name()) ? Stage.named("") : locking(offsets(from));
        return approach(from, settings, new double[hangers.size()], false, extensions -> {
            Stage order = locked;
            for (int i = 0; i < extensions.length; i++) {
                RopePart hanger = hangers.get(i);
                if (!from.standing().has(hanger) || extensions[i] != gap(from, hanger)) {
                    order = order.withHangers(
                            hanger.row() + 1, hanger.number(), hanger.number(), RopeSetting.extension(extensions[i]));
                }
            }
            return order;
        });
    }

    /** Moves the saddles toward some offsets. */
    Outcome move(BuiltStage from, double[] goals) {
        return approach(from, saddleSettings(from, goals), offsets(from), false, this::locking);
    }

    /** Moves the saddles to where the towers and the cable's grip have most room either way. */
    Outcome centre(BuiltStage from) {
        return approach(from, saddleSettings(from, offsets(from)), offsets(from), true, this::locking);
    }

    private List<Setting> saddleSettings(BuiltStage from, double[] goals) {
        double[] now = offsets(from);
        return IntStream.range(0, now.length)
                .mapToObj(i -> new Setting(
                        now[i],
                        goals[i],
                        Math.min(now[i], goals[i]) - scale,
                        Math.max(now[i], goals[i]) + scale,
                        1,
                        stage -> Sensitivity.toOffset(
                                stage.solution(), saddles.get(i).node())))
                .toList();
    }

    private Stage locking(double[] offsets) {
        Stage order = Stage.named("");
        for (int i = 0; i < offsets.length; i++) {
            order = order.withLocked(saddles.get(i).name(), offsets[i]);
        }
        return order;
    }

    private Outcome approach(
            BuiltStage from,
            List<Setting> settings,
            double[] first,
            boolean centring,
            Function<double[], Stage> order) {
        double[] values = first;
        double[] earlier = first;
        int swung = 0;
        BuiltStage near = from;
        Optional<BuiltStage> best = Optional.empty();
        double bestCost = Double.POSITIVE_INFINITY;
        Optional<Check> obstacle = Optional.empty();
        double lastExcess = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            try {
                solves++;
                near = erector.next(from, order.apply(values), near);
            } catch (NoSolutionException tooFar) {
                values = between(
                        values,
                        settings.stream()
                                .mapToDouble(setting -> Math.min(setting.now, setting.most))
                                .toArray());
                continue;
            }
            double[] shares = checklist.shares(near.solution());
            double excess = Arrays.stream(shares).max().orElse(0) - 1;
            double cost = cost(settings, values);
            if (excess <= -1e-6 && (centring || cost < bestCost)) {
                best = Optional.of(near);
                bestCost = cost;
                if (cost == 0 && !centring) {
                    break;
                }
            }
            LeastCost<Check> program = program(near, settings, values, shares, centring);
            double[] next = read(program.values(), settings);
            obstacle = program.dearest().isPresent() ? program.dearest() : obstacle;
            boolean hopeless = !centring && program.values()[2 * next.length] > 1 - AIM && excess > 0.8 * lastExcess;
            boolean done = excess <= -1e-6
                    && distance(values, next)
                            <= WORTH
                                    * distance(
                                            values,
                                            settings.stream()
                                                    .mapToDouble(Setting::now)
                                                    .toArray());
            if (done || hopeless || distance(values, next) < 1e-6 * scale) {
                break;
            }
            lastExcess = excess;
            // Linear models on the two sides of a hanger's going slack can point at each other for ever.
            boolean swings = distance(earlier, next) < 0.2 * distance(values, next);
            if (swings && ++swung > 1) {
                break;
            }
            earlier = values;
            values = swings ? between(values, next) : next;
        }
        return new Outcome(best, obstacle);
    }

    /** The unknowns are each setting's distance above its goal, then below it, and last the excess over the limits. */
    private LeastCost<Check> program(
            BuiltStage stage, List<Setting> settings, double[] values, double[] shares, boolean centring) {
        int count = settings.size();
        List<double[]> rates = settings.stream()
                .map(setting -> checklist.rates(stage.solution(), shares, setting.effect.apply(stage)))
                .toList();
        List<Limit<Check>> rows = new ArrayList<>();
        for (int k = 0; k < shares.length; k++) {
            Check check = checklist.checks.get(k);
            double[] row = new double[2 * count + 1];
            double room = (centring && check.ofSaddle() ? 0 : AIM) - shares[k];
            for (int i = 0; i < count; i++) {
                row[i] = rates.get(i)[k] * scale;
                row[count + i] = -row[i];
                room -= rates.get(i)[k] * (settings.get(i).goal - values[i]);
            }
            row[2 * count] = -1;
            rows.add(new Limit<>(row, room, check));
        }
        double[] costs = new double[2 * count + 1];
        for (int i = 0; i < count; i++) {
            Setting setting = settings.get(i);
            boolean rodEnds = setting.most == limits.extension();
            rows.add(bound(costs.length, i, setting.most - setting.goal, rodEnds ? checklist.rod : null));
            rows.add(bound(costs.length, count + i, setting.goal - setting.least, null));
            costs[i] = setting.cost;
            costs[count + i] = setting.cost;
        }
        costs[2 * count] = PENALTY;
        return LeastCost.within(costs, rows);
    }

    private Limit<Check> bound(int unknowns, int unknown, double length, @Nullable Check name) {
        double[] row = new double[unknowns];
        row[unknown] = 1;
        return new Limit<>(row, length / scale, name);
    }

    private double[] read(double[] unknowns, List<Setting> settings) {
        double[] values = new double[settings.size()];
        for (int i = 0; i < values.length; i++) {
            Setting setting = settings.get(i);
            double beyond = unknowns[i] - unknowns[values.length + i];
            double value = Math.abs(beyond) < 1e-7 ? setting.goal : setting.goal + scale * beyond;
            values[i] = value > setting.most - 1e-7 * scale ? setting.most : Math.max(setting.least, value);
        }
        return values;
    }

    private static double cost(List<Setting> settings, double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> settings.get(i).cost * Math.abs(values[i] - settings.get(i).goal))
                .sum();
    }

    private static double[] between(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> (one[i] + other[i]) / 2)
                .toArray();
    }

    static double distance(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> Math.abs(one[i] - other[i]))
                .sum();
    }
}
