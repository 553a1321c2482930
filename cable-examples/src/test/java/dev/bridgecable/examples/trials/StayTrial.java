package dev.bridgecable.examples.trials;

import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Point;
import dev.bridgecable.stayed.SolvedStay;
import dev.bridgecable.stayed.Stay;
import dev.bridgecable.stayed.StayMethod;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One stay of any slope and direction, by either method and from any given, in kN and m or in N and mm. The check
 * integrates the cable's differential equations from the reported forces.
 */
public final class StayTrial implements Trial {
    @Override
    public Verdict run(long seed) {
        return new Draw(new SplittableRandom(seed)).run();
    }

    private static final class Draw {
        private static final int STEPS = 4000;

        private final SplittableRandom random;
        private final StayMethod method;
        private final double metre;
        private final Point deck;
        private final Point tower;
        private final double distance;
        private final double height;
        private final double chord;
        private final double area;
        private final double modulus;
        private final double weight;
        private final double bending;
        private final double working;

        /** 1/EA as the shape feels it. */
        private final double compliance;

        Draw(SplittableRandom random) {
            this.random = random;
            method = random.nextBoolean() ? StayMethod.ELASTIC : StayMethod.INEXTENSIBLE;
            metre = random.nextBoolean() ? 1 : 1000;
            double length = metre * Trial.logUniform(random, 5, 1500);
            double angle = random.nextInt(20) == 0 ? 0 : Math.toRadians(random.nextDouble(-30, 89.5));
            double plan = random.nextDouble(-Math.PI, Math.PI);
            deck = new Point(
                    metre * random.nextDouble(1e6),
                    metre * random.nextDouble(-20, 20),
                    metre * random.nextDouble(3000));
            tower = new Point(
                    deck.x() + length * Math.cos(angle) * Math.cos(plan),
                    deck.y() + length * Math.cos(angle) * Math.sin(plan),
                    deck.z() + length * Math.sin(angle));
            distance = Math.hypot(tower.x() - deck.x(), tower.y() - deck.y());
            height = tower.z() - deck.z();
            chord = Math.hypot(distance, height);
            // A kN is as many N as a metre is millimetres.
            double squareMetres = Trial.logUniform(random, 3e-4, 0.03);
            area = squareMetres * metre * metre;
            modulus = random.nextDouble(140e6, 210e6) / metre;
            weight = squareMetres * (random.nextInt(8) == 0 ? 18 : random.nextDouble(77, 100));
            bending = random.nextBoolean() ? 0 : random.nextDouble() * modulus * area * area / (4 * Math.PI);
            working = Math.max(Trial.logUniform(random, 30e3, 1000e3) / metre * area, 2 * weight * chord);
            compliance = method == StayMethod.ELASTIC ? 1 / (modulus * area) : 0;
        }

        Verdict run() {
            double cos = distance / chord;
            switch (random.nextInt(7)) {
                case 0 -> check(SolvedStay::towerTension, Stay.Builder::towerTension, working);
                case 1 -> check(SolvedStay::deckTension, Stay.Builder::deckTension, working);
                case 2 -> check(SolvedStay::horizontalForce, Stay.Builder::horizontalForce, working * cos);
                case 3 ->
                    check(
                            SolvedStay::deckVerticalForce,
                            Stay.Builder::deckVerticalForce,
                            stressed().deckVerticalForce());
                case 4 ->
                    check(
                            SolvedStay::unstressedLength,
                            Stay.Builder::unstressedLength,
                            chord * random.nextDouble(0.995, 1.01));
                case 5 -> {
                    return checkFrequency();
                }
                default -> {
                    return barelyStressed(weight * chord * Trial.logUniform(random, 0.1, 2));
                }
            }
            return Verdict.SOLVED;
        }

        private Stay.Builder stay() {
            return Stay.builder()
                    .deck(deck.x(), deck.y(), deck.z())
                    .tower(tower.x(), tower.y(), tower.z())
                    .weight(weight)
                    .modulus(modulus)
                    .area(area)
                    .bendingStiffness(bending)
                    .gravity(9.80665 * metre);
        }

        private SolvedStay stressed() {
            return stay().towerTension(working).build().solve(method);
        }

        private void check(
                ToDoubleFunction<SolvedStay> read, BiFunction<Stay.Builder, Double, Stay.Builder> give, double value) {
            SolvedStay solved = give.apply(stay(), value).build().solve(method);
            Trial.requireClose(
                    "the given", read.applyAsDouble(solved), value, 1e-10 * (Math.abs(value) + weight * chord));
            checkEquilibrium(solved);
        }

        /** Simpson's rule on {@code d(x, z)/ds = (H, V)(1/T + 1/EA)}. */
        private void checkEquilibrium(SolvedStay stay) {
            double length = method == StayMethod.ELASTIC ? stay.unstressedLength() : stay.stressedLength();
            double horizontal = stay.horizontalForce();
            double x = 0;
            double z = 0;
            double stretch = 0;
            for (int i = 0; i <= STEPS; i++) {
                double share = length / (3 * STEPS) * (i == 0 || i == STEPS ? 1 : 2 + 2 * (i % 2));
                double vertical = stay.deckVerticalForce() + weight * length * i / STEPS;
                double tension = Math.sqrt(horizontal * horizontal + vertical * vertical);
                x += share * horizontal * (1 / tension + compliance);
                z += share * vertical * (1 / tension + compliance);
                stretch += share * tension / (modulus * area);
            }
            // A nearly vertical, slack stay turns within a few steps, where the rule is rough.
            double tolerance = chord * (1e-10 + Math.pow(weight * length / (STEPS * stay.deckTension()), 3));
            Trial.requireClose("the distance", x, distance, tolerance);
            Trial.requireClose("the height", z, height, tolerance);
            double expected = method == StayMethod.ELASTIC ? stretch : stretch * stay.unstressedLength() / length;
            Trial.requireClose("the stretch", stay.stressedLength() - stay.unstressedLength(), expected, tolerance);
            double top = stay.deckVerticalForce() + weight * length;
            Trial.requireClose("the tower angle", stay.towerAngle(), Math.atan2(top, horizontal), 1e-12);
            Trial.requireClose(
                    "the tower tension", stay.towerTension(), Math.hypot(top, horizontal), 1e-12 * stay.towerTension());
        }

        private Verdict checkFrequency() {
            int mode = random.nextInt(1, 9);
            SolvedStay truth = stressed();
            double frequency = truth.frequencies(mode).get(mode - 1);
            SolvedStay solved;
            try {
                solved = stay().frequency(frequency, mode).build().solve(method);
            } catch (NoSolutionException e) {
                if (!isDoubtful(truth, frequency, mode)) {
                    throw new IllegalStateException("refused, though the frequency is a plain string's", e);
                }
                return Verdict.REFUSED;
            }
            checkEquilibrium(solved);
            double tension = (solved.towerTension() + solved.deckTension()) / 2;
            double thinning = method == StayMethod.ELASTIC ? solved.unstressedLength() / solved.stressedLength() : 1;
            double mass = thinning * weight / (9.80665 * metre);
            if (modesBelow(frequency * (1 - 1e-7), tension, mass) >= mode
                    || modesBelow(frequency * (1 + 1e-7), tension, mass) < mode) {
                throw new IllegalStateException("the frequency is not that of mode " + mode);
            }
            Trial.requireClose("the tension", solved.towerTension(), working, 1e-7 * working);
            return Verdict.SOLVED;
        }

        /** Bending carries most of the frequency, or sag can swap the mode's rank at a tension that it could be taken for. */
        private boolean isDoubtful(SolvedStay truth, double frequency, int mode) {
            double tension = (truth.towerTension() + truth.deckTension()) / 2;
            double mass = weight / (9.80665 * metre);
            double string = 4 * mass * Math.pow(chord * frequency / mode, 2);
            double slack = Math.min(
                    tension,
                    string * Math.pow(mode / (mode + 1.0), 2) - bending * Math.pow((mode + 1) * Math.PI / chord, 2));
            double lambda2 = Math.pow(weight * distance / slack, 2) * modulus * area / slack;
            // Irvine's crossovers are at λ² = n² π² for even n, and a mode feels one from about half of that.
            return tension < 0.3 * string || slack <= 0 || lambda2 > Math.pow(mode * Math.PI, 2) / 2;
        }

        /** Sag adds a stiffness of rank one to the string, which lifts one mode past a frequency if the series is under 1. */
        private int modesBelow(double frequency, double tension, double mass) {
            double omega = 2 * Math.PI * frequency * chord;
            double squared = omega * omega * mass / tension;
            double load = Math.pow(weight * distance / tension, 2);
            double lambda2 = load * modulus * area / (tension * (1 + load / 8));
            int count = 0;
            double series = 0;
            for (int n = 1; n <= STEPS; n++) {
                double wave = n * n * Math.PI * Math.PI;
                double string = wave * (1 + wave * bending / (tension * chord * chord));
                count += string < squared ? 1 : 0;
                series += n % 2 * 8 * lambda2 / (wave * (squared - string));
            }
            return series > 1 ? count - 1 : count;
        }

        private Verdict barelyStressed(double tension) {
            try {
                check(SolvedStay::towerTension, Stay.Builder::towerTension, tension);
                return Verdict.SOLVED;
            } catch (NoSolutionException e) {
                if (IntStream.range(1, 1000).anyMatch(i -> drop(tension, Math.PI * (i / 1000.0 - 0.5)) >= height)) {
                    throw new IllegalStateException("refused, though some angle at the tower reaches the deck", e);
                }
                return Verdict.REFUSED;
            }
        }

        /** How far below the tower the cable is over the deck anchorage, by the textbook's equations. */
        private double drop(double tension, double towerAngle) {
            double horizontal = tension * Math.cos(towerAngle);
            double top = tension * Math.sin(towerAngle);
            double shorter = 0;
            double longer = 100 * chord;
            for (int i = 0; i < 50; i++) {
                double length = (shorter + longer) / 2;
                double turn = asinh(top / horizontal) - asinh((top - weight * length) / horizontal);
                if (horizontal * (length * compliance + turn / weight) < distance) {
                    shorter = length;
                } else {
                    longer = length;
                }
            }
            double bottom = top - weight * longer;
            return longer * compliance * (top + bottom) / 2 + (tension - Math.hypot(horizontal, bottom)) / weight;
        }

        private static double asinh(double value) {
            return Math.copySign(Math.log(Math.abs(value) + Math.sqrt(1 + value * value)), value);
        }
    }
}
