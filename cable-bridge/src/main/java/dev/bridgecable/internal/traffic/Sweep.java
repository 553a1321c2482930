package dev.bridgecable.internal.traffic;

import dev.bridgecable.internal.traffic.PlacedLoads.Force;
import dev.bridgecable.model.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Drives vehicles one way over an influence line. A position is that of the front axle, measured along the heading.
 *
 * <p>The positions tried include each one that puts an axle on a corner of the line. Between them the effect is smooth,
 * so the error is of second order in the step, whatever the spacings and units.
 */
final class Sweep {
    /** A vehicle in place; its front must be at least {@code room} ahead of the front of the one behind. */
    record Spot(AxleRow vehicle, double front, double room) {}

    private final Lobes lobes;
    private final int sign;
    private final int heading;
    private final double leastStep;
    /** The x of the highest peak, if the line has one; else NaN. */
    private final double summit;

    private Sweep(Lobes lobes, int sign, int heading, double leastStep) {
        this.lobes = lobes;

        this.sign = sign;
        this.heading = heading;
        this.leastStep = leastStep;
        summit = lobes.summit(sign);
    }

    /** Returns the worse of a search's answers for the two headings. */
    static PlacedLoads eitherWay(Lobes lobes, int sign, double least, Function<Sweep, PlacedLoads> search) {
        return search.apply(new Sweep(lobes, sign, 1, least)).orWorse(search.apply(new Sweep(lobes, sign, -1, least)));
    }

    /** Turns x into a position, and back. */
    double along(double x) {
        return heading * x;
    }

    double entry() {
        return Math.min(along(lobes.line().start()), along(lobes.line().end()));
    }

    double exit() {
        return Math.max(along(lobes.line().start()), along(lobes.line().end()));
    }

    double step() {
        return lobes.step(leastStep);
    }

    /** Returns the positions that put an axle on a corner. */
    DoubleStream cornered(AxleRow vehicle) {
        return Arrays.stream(lobes.line().corners(step()))
                .map(this::along)
                .flatMap(corner -> IntStream.range(0, vehicle.count()).mapToDouble(i -> corner + vehicle.offset(i)));
    }

    /** Returns the vehicle's effect times the sign sought. */
    double effect(AxleRow vehicle, double front) {
        double sum = 0;
        for (int axle = 0; axle < vehicle.count(); axle++) {
            double ordinate = lobes.adverse(along(front - vehicle.offset(axle)), sign);
            if (ordinate > 0 || !vehicle.dropsRelieving()) {
                sum += vehicle.force(axle) * ordinate;
            }
        }
        return sum;
    }

    /** Returns the same by position, in the quickest form for a run of near ones. */
    DoubleUnaryOperator rolling(AxleRow vehicle) {
        DoubleUnaryOperator plain = front -> effect(vehicle, front);
        return vehicle.dropsRelieving() ? plain : new RollingEffect(lobes.line(), vehicle, sign, heading, plain);
    }

    /** Places one vehicle anywhere. */
    PlacedLoads single(AxleRow vehicle) {
        return placement(List.of(best(vehicle, entry(), exit() + vehicle.length())));
    }

    /** Returns one vehicle's worst spot between two positions. */
    Spot best(AxleRow vehicle, double from, double to) {
        if (vehicle.count() <= Crossing.MOST_AXLES) {
            return exactly(lobes.line(), vehicle, from, to);
        }
        int steps = (int) Math.ceil((to - from) / step());
        double[] fronts = DoubleStream.concat(
                        cornered(vehicle).filter(front -> front >= from && front <= to),
                        IntStream.rangeClosed(0, steps).mapToDouble(i -> from + (to - from) * i / steps))
                .toArray();
        double worst = Double.NEGATIVE_INFINITY;
        double at = from;
        for (double front : fronts) {
            Require.notInterrupted();
            double effect = effect(vehicle, front);
            if (effect > worst) {
                worst = effect;
                at = front;
            }
        }
        return new Spot(vehicle, at + shift(List.of(new Spot(vehicle, at, 0)), at - from, to - at), 0);
    }

    /** Guesses that one of the axles stands on the line's highest peak. */
    private Spot exactly(CubicLine cubics, AxleRow vehicle, double from, double to) {
        double guess = from;
        double effect = effect(vehicle, from);
        for (int axle = 0; axle < vehicle.count(); axle++) {
            double front = along(summit) + vehicle.offset(axle);
            if (front >= from && front <= to && effect(vehicle, front) > effect) {
                guess = front;
                effect = effect(vehicle, front);
            }
        }
        // To be worse, it needs an axle where the line is higher than its mean under the guess.
        double[] high = cubics.above(sign, effect / vehicle.weight());
        double first = Math.max(Math.min(along(from), along(to)), high[0] - vehicle.length());
        double last = Math.min(Math.max(along(from), along(to)), high[1] + vehicle.length());
        return new Spot(
                vehicle,
                along(new Crossing(cubics, vehicle, sign, heading).worst(first, last, along(guess), effect)),
                0);
    }

    /** Moves each run of vehicles that stand nose to tail off the grid to its own optimum. Spots are rear first. */
    List<Spot> polished(List<Spot> rough) {
        List<Spot> spots = new ArrayList<>(rough);
        for (int first = 0, end = 1; end <= spots.size(); end++) {
            if (play(spots, end) > lobes.tolerance()) {
                List<Spot> run = spots.subList(first, end);
                double shift = shift(run, play(spots, first), play(spots, end));
                run.replaceAll(spot -> new Spot(spot.vehicle, spot.front + shift, spot.room));
                first = end;
            }
        }
        return spots;
    }

    /** Returns how far a spot could close up on the one behind. */
    private static double play(List<Spot> spots, int index) {
        return index == 0 || index == spots.size()
                ? Double.POSITIVE_INFINITY
                : Math.max(0, spots.get(index).front - spots.get(index - 1).front - spots.get(index).room);
    }

    /** Returns the move to the top of a parabola through the run's effect, or zero if that gains nothing. */
    private double shift(List<Spot> run, double back, double forward) {
        double step = step();
        double probe = step / 16;
        double here = effect(run, 0);
        double behind = effect(run, -probe);
        double ahead = effect(run, probe);
        double bend = 2 * here - behind - ahead;
        if (!(bend > 0)) {
            return 0;
        }
        double top = probe * (ahead - behind) / (2 * bend);
        double shift = Math.max(-Math.min(back, step), Math.min(Math.min(forward, step), top));
        return effect(run, shift) > here ? shift : 0;
    }

    private double effect(List<Spot> run, double shift) {
        double sum = 0;
        for (Spot spot : run) {
            sum += effect(spot.vehicle, spot.front + shift);
        }
        return sum;
    }

    /** Lists the axles that act, by x, with their exact effect; no load at all if they would relieve it. */
    PlacedLoads placement(List<Spot> spots) {
        double severity = 0;
        List<Force> points = new ArrayList<>();
        for (Spot spot : spots) {
            for (int axle = 0; axle < spot.vehicle.count(); axle++) {
                double x = along(spot.front - spot.vehicle.offset(axle));
                double standing = lobes.standing(x, sign);
                double ordinate = lobes.adverse(x, sign);
                if (lobes.isOnGirder(standing) && (ordinate > 0 || !spot.vehicle.dropsRelieving())) {
                    severity += spot.vehicle.force(axle) * ordinate;
                    points.add(new Force(standing, spot.vehicle.force(axle), 0));
                }
            }
        }
        points.sort(Comparator.comparingDouble(Force::x));
        return Require.noOverflow(severity) > 0 ? new PlacedLoads(severity, points, List.of()) : PlacedLoads.EMPTY;
    }
}
