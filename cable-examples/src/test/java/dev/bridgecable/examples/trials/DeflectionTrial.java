package dev.bridgecable.examples.trials;

import dev.bridgecable.examples.trials.DeflectionSample.Part;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.selfanchored.deflection.DeflectionBridge;
import dev.bridgecable.selfanchored.deflection.LoadCaseResult;
import dev.bridgecable.structure.Axles;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.MovingLoad;
import dev.bridgecable.traffic.Envelope;
import dev.bridgecable.traffic.InfluenceCurve;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Random bridges by deflection theory, each with a load case, an influence line and an envelope. */
public final class DeflectionTrial implements Trial {
    /** What envelopes promise of a quantity's largest value; here it is asked of each section's own. */
    private static final double ENVELOPE_TOLERANCE = 5e-4;

    /** The check's lattice has this many steps along the girder. */
    private static final int STEPS = 6000;

    /** Returns the trial. */
    public DeflectionTrial() {}

    @Override
    public Verdict run(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        DeflectionSample sample = new DeflectionSample(random);
        DeflectionBridge bridge;
        try {
            bridge = sample.builder().build();
        } catch (NoSolutionException refusal) {
            if (sample.deadForce < sample.eulerLoad()) {
                throw refusal;
            }
            return Verdict.REFUSED;
        }
        require(sample.deadForce < sample.eulerLoad(), "a span past its Euler load was accepted");
        Measure effect = effect(random, sample);
        checkLine(random, sample, bridge, effect);
        checkTraffic(random, sample, bridge, effect);
        long loadSeed = random.nextLong();
        try {
            checkCase(sample, bridge.solve(loads(loadSeed, sample, 1)));
            return Verdict.SOLVED;
        } catch (NoSolutionException refusal) {
            confirmLimit(sample, bridge, loadSeed, refusal);
            return Verdict.REFUSED;
        }
    }

    private static void checkCase(DeflectionSample sample, LoadCaseResult result) {
        double force = sample.deadForce + result.horizontalForce();
        require(force > 0 && force < sample.eulerLoad(), "H is " + force + ", outside the theory's range");
        DeflectionBalance.check(sample, result);
    }

    /**
     * A refusal is right if a smaller share of the load, in checked equilibrium, brings H to the limit that it names, or
     * to a limit point: there H changes with the square root of the load, and the path turns back.
     */
    private static void confirmLimit(
            DeflectionSample sample, DeflectionBridge bridge, long loadSeed, NoSolutionException refusal) {
        double share = 0;
        for (double step = 0.5; step > 1e-10; step /= 2) {
            share += solves(bridge, loads(loadSeed, sample, share + step)) ? step : 0;
        }
        double greatest = share;
        List<LoadCaseResult> approach = DoubleStream.of(1e-4, 1e-6, 1e-8)
                .mapToObj(shy -> bridge.solve(loads(loadSeed, sample, greatest * (1 - shy))))
                .toList();
        checkCase(sample, approach.get(0));
        double[] force = approach.stream()
                .mapToDouble(result -> sample.deadForce + result.horizontalForce())
                .toArray();
        double limit = String.valueOf(refusal.getMessage()).contains("slack") ? 0 : sample.eulerLoad();
        boolean turnsBack = Math.abs((force[2] - force[1]) / (force[1] - force[0]) - 0.1) < 0.02;
        require(
                turnsBack || Math.abs(force[2] - limit) < 1e-3 * sample.deadForce,
                "H is " + force[2] + " just short of the refusal: " + refusal.getMessage());
    }

    private static boolean solves(DeflectionBridge bridge, Loads loads) {
        try {
            bridge.solve(loads);
            return true;
        } catch (NoSolutionException refusal) {
            return false;
        }
    }

    /** Draws the same loads for one seed, times a share. One case in thirty lifts the whole girder. */
    private static Loads loads(long seed, DeflectionSample sample, double share) {
        SplittableRandom random = new SplittableRandom(seed);
        double load = share * sample.deadLoad;
        Loads loads = Loads.named("random")
                .withCableTemperatureChange(share * random.nextDouble(-40, 40))
                .withGirderTemperatureChange(share * random.nextDouble(-40, 40));
        for (int i = random.nextInt(4); i > 0; i--) {
            loads = loads.withPoint(place(random, sample), load * sample.metre * random.nextDouble(-2, 10));
        }
        for (int i = random.nextInt(1, 4); i > 0; i--) {
            double one = place(random, sample);
            double other = place(random, sample);
            if (one != other) {
                loads = loads.withPatch(
                        Math.min(one, other), Math.max(one, other), load * random.nextDouble(-0.1, 0.4));
            }
        }
        if (random.nextInt(30) == 0) {
            loads = loads.withPatch(sample.start(), sample.end(), -load * random.nextDouble(0.5, 3));
        }
        return loads;
    }

    /** Draws an x, which is often a support or a station. */
    private static double place(SplittableRandom random, DeflectionSample sample) {
        Part part = sample.parts.get(random.nextInt(sample.parts.size()));
        return switch (random.nextInt(6)) {
            case 0 -> part.left();
            case 1 -> part.right();
            case 2 -> part.left() + part.length() / 2;
            default -> part.left() + part.length() * random.nextDouble(0.001, 0.999);
        };
    }

    private static Measure effect(SplittableRandom random, DeflectionSample sample) {
        double x = place(random, sample);
        return switch (random.nextInt(7)) {
            case 0 -> Measure.horizontalForce();
            case 1 -> Measure.reaction("S" + random.nextInt(sample.parts.size() + 1));
            case 2 -> Measure.shear(x);
            case 3 -> Measure.shearLeftOf(x);
            case 4 -> Measure.deflection(x);
            default -> Measure.moment(x);
        };
    }

    /** An ordinate is the effect of a load too small to change H. */
    private static void checkLine(
            SplittableRandom random, DeflectionSample sample, DeflectionBridge bridge, Measure effect) {
        InfluenceCurve line = bridge.influenceLine(effect);
        double scale = IntStream.rangeClosed(0, 400)
                .mapToDouble(i -> Math.abs(line.ordinate(sample.start() + (sample.end() - sample.start()) * i / 400)))
                .max()
                .orElseThrow();
        double force = 1e-12 * sample.deadForce;
        double x = place(random, sample);
        double direct = bridge.solve(Loads.named("unit").withPoint(x, force)).value(effect);
        Trial.requireClose("the ordinate of " + effect, line.ordinate(x), direct / force, 1e-7 * scale);
    }

    /** Places a lane load and a train again on a lattice, and holds code traffic to its own placement. */
    private static void checkTraffic(
            SplittableRandom random, DeflectionSample sample, DeflectionBridge bridge, Measure effect) {
        double step = (sample.end() - sample.start()) / STEPS;
        int spacing = (int) Math.ceil(random.nextDouble(1, 8) * sample.metre / step);
        int gap = (int) Math.ceil(random.nextDouble(3, 40) * sample.metre / step);
        double[] axles = {random.nextDouble(20, 200) * sample.kilonewton, 130 * sample.kilonewton};
        double lane = 10 * sample.kilonewton / sample.metre;
        int kind = random.nextInt(4);
        MovingLoad load = switch (kind) {
            case 0 -> MovingLoad.lane(lane, axles[0]);
            case 1 -> MovingLoad.train(Axles.of(axles, spacing * step), gap * step);
            default ->
                List.of(
                                MovingLoad.highwayI(2015).withLanes(4),
                                MovingLoad.crowd(3 * sample.metre),
                                MovingLoad.qi20(),
                                MovingLoad.qiChao20(),
                                MovingLoad.gua120(),
                                MovingLoad.lm1(11 * sample.metre),
                                MovingLoad.hl93())
                        .get(random.nextInt(7));
        };
        Envelope envelope = bridge.envelope("random", load);
        InfluenceCurve line = bridge.influenceLine(effect);
        Envelope.Peak greatest = envelope.max(effect);
        Envelope.Peak least = envelope.min(effect);
        double tolerance = ENVELOPE_TOLERANCE * Math.max(greatest.value(), -least.value());
        for (int sign : new int[] {1, -1}) {
            Envelope.Peak extreme = sign > 0 ? greatest : least;
            Loads placement = extreme.placement();
            // Scaled down, so that it leaves H at Hg as the envelope does.
            double small = 1e-12;
            double direct = bridge.solve(Loads.named("governing").plus(small, placement))
                            .value(effect)
                    / small;
            Trial.requireClose("the governing " + effect, extreme.value(), direct, tolerance / 50);

            double[] ordinates = IntStream.range(0, STEPS)
                    .mapToDouble(i -> sign * line.ordinate(sample.start() + (i + 0.5) * step))
                    .toArray();
            if (kind == 0) {
                double peak = Math.max(0, Arrays.stream(ordinates).max().orElseThrow());
                double force = placement.points().stream()
                        .mapToDouble(point -> sign * line.ordinate(point.x()))
                        .sum();
                require(axles[0] * (force - peak) >= -tolerance, "the lane's force is not on the peak");
                requireCovers(placement, ordinates, sample.start(), step);
            } else if (kind == 1) {
                double lattice = Math.max(
                        latticeTrain(ordinates, axles[0], axles[1], spacing, gap),
                        latticeTrain(ordinates, axles[1], axles[0], spacing, gap));
                require(sign * extreme.value() >= lattice - tolerance, "a lattice finds a worse train: " + lattice);
                requireRoom(placement.points(), spacing * step, gap * step);
            }
        }
    }

    private static void requireCovers(Loads placement, double[] ordinates, double start, double step) {
        double noise = 1e-9 * Arrays.stream(ordinates).map(Math::abs).max().orElseThrow();
        for (int i = 0; i < ordinates.length; i++) {
            double x = start + (i + 0.5) * step;
            boolean covered = placement.patches().stream().anyMatch(patch -> patch.from() <= x && x <= patch.to());
            require(Math.abs(ordinates[i]) <= noise || covered == (ordinates[i] > 0), "the lane is wrong at " + x);
        }
    }

    /** Any three axles in a row span a whole vehicle and a gap. */
    private static void requireRoom(List<Loads.DeckPoint> axles, double spacing, double gap) {
        for (int i = 2; i < axles.size(); i++) {
            require(axles.get(i).x() - axles.get(i - 2).x() >= (spacing + gap) * (1 - 1e-5), "two vehicles overlap");
        }
    }

    private static double latticeTrain(double[] ordinates, double front, double rear, int spacing, int gap) {
        double[] best = new double[ordinates.length + spacing];
        for (int i = 0; i < best.length; i++) {
            double effect = (i < ordinates.length ? front * ordinates[i] : 0)
                    + (i >= spacing ? rear * ordinates[i - spacing] : 0);
            best[i] = Math.max(i > 0 ? best[i - 1] : 0, effect + (i >= spacing + gap ? best[i - spacing - gap] : 0));
        }
        return best[best.length - 1];
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException(otherwise);
        }
    }
}
