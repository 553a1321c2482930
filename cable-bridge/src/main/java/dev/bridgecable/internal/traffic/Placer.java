package dev.bridgecable.internal.traffic;

import dev.bridgecable.internal.traffic.Sweep.Spot;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Numbers;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** Makes the rules by which each kind of load is placed on one bridge's influence lines. */
final class Placer {
    /** The most positions that one vehicle is tried at on one line; they are held in memory. */
    private static final int MOST_POSITIONS = 4_000_000;

    /** Finds a load's worst placement for the maximum ({@code sign = 1}) or the minimum ({@code -1}). */
    interface Search {
        PlacedLoads place(Lobes lobes, int sign);
    }

    /**
     * A search.
     *
     * @param work about how many ordinates it reads on one line
     * @param uniform what it can put on every unit of the girder's length
     */
    record Rule(Search search, double work, double uniform) {
        Rule plus(Rule other) {
            return new Rule(
                    (lobes, sign) -> search.place(lobes, sign).plus(other.search.place(lobes, sign)),
                    work + other.work,
                    uniform + other.uniform);
        }

        Rule times(double factor) {
            return new Rule((lobes, sign) -> search.place(lobes, sign).times(factor), work, factor * uniform);
        }

        /** Takes the worse of this rule and, where it applies, another. */
        Rule or(Rule other, BiPredicate<Lobes, Integer> applies) {
            return new Rule(
                    (lobes, sign) -> applies.test(lobes, sign)
                            ? search.place(lobes, sign).orWorse(other.search.place(lobes, sign))
                            : search.place(lobes, sign),
                    work + other.work,
                    Math.max(uniform, other.uniform));
        }

        /** Says that this places a file of vehicles. */
        Rule inFile(AxleRow vehicle, double gap) {
            return new Rule(search, work, vehicle.weight() / (vehicle.length() + gap));
        }

        Rule or(Rule other) {
            return or(other, (lobes, sign) -> true);
        }
    }

    private final double length;
    private final int spans;
    private final int corners;
    private final double step;

    Placer(Roadway roadway) {
        length = roadway.length();
        spans = roadway.spans();
        corners = roadway.corners();
        step = roadway.step();
    }

    /** A uniform load on the adverse parts and a force on the peak; the force is another for shears and reactions. */
    Rule lane(double load, double force, double shearForce) {
        return new Rule(
                (lobes, sign) -> {
                    boolean shear = lobes.kind() == EffectKind.SHEAR || lobes.kind() == EffectKind.INNER_REACTION;
                    return lobes.uniform(load, sign).plus(lobes.concentrated(shear ? shearForce : force, sign));
                },
                200.0 * spans,
                load);
    }

    Rule uniform(double load) {
        return lane(load, 0, 0);
    }

    Rule single(AxleRow vehicle) {
        double positions = (length + vehicle.length()) / step + (double) corners * vehicle.count();
        return swept(sweep -> sweep.single(vehicle), positions, vehicle.count());
    }

    Rule train(AxleRow vehicle, double gap) {
        double positions = positions(vehicle, gap, vehicle.length(), vehicle.count());
        return swept(sweep -> Convoy.of(sweep, vehicle, capped(gap)), positions, vehicle.count())
                .inFile(vehicle, gap);
    }

    Rule train(AxleRow vehicle, double gap, AxleRow heavy, double gapAhead, double gapBehind) {
        int axles = 2 * vehicle.count() + heavy.count();
        double reach = 2 * vehicle.length() + heavy.length() + capped(gapAhead) + capped(gapBehind);
        return swept(
                        sweep -> Convoy.of(sweep, vehicle, capped(gap), heavy, capped(gapAhead), capped(gapBehind)),
                        positions(vehicle, gap, reach, axles),
                        axles)
                .inFile(vehicle, gap);
    }

    /** At most two vehicles whose relieving axles are dropped. */
    Rule pair(AxleRow vehicle, double gap) {
        double positions = positions(vehicle, gap, vehicle.length(), vehicle.count());
        return swept(sweep -> Convoy.pair(sweep, vehicle, capped(gap)), positions, vehicle.count())
                .or(single(vehicle));
    }

    /**
     * A tractor with one more axle at a free distance behind it. Strictly between its two limits that distance is
     * best only with the axle on a peak, so the caller tries the limits as plain vehicles.
     */
    Rule stretched(AxleRow tractor, AxleRow trailer, double least, double most) {
        return new Rule(
                (lobes, sign) -> Sweep.eitherWay(lobes, sign, step, sweep -> {
                    PlacedLoads worst = PlacedLoads.EMPTY;
                    double summit = lobes.summit(sign);
                    if (Double.isNaN(summit)) {
                        return worst;
                    }
                    // The summit goes first, and then few other peaks can still be worse.
                    double pulled = tractor.weight() * lobes.adverse(summit, sign);
                    for (int i = -1; i < lobes.peaks().size(); i++) {
                        double x = i < 0 ? summit : lobes.peaks().get(i);
                        double drawn = trailer.weight() * lobes.adverse(x, sign);
                        if (drawn > 0 && pulled + drawn > worst.severity() && (i < 0 || x != summit)) {
                            double peak = sweep.along(x);
                            Spot front = sweep.best(
                                    tractor, peak + tractor.length() + least, peak + tractor.length() + most);
                            worst = worst.orWorse(sweep.placement(List.of(new Spot(trailer, peak, 0), front)));
                        }
                    }
                    return worst;
                }),
                6.0 * spans * tractor.count() * (most - least) / step,
                0);
    }

    /** Returns whether a line is that of a reaction at an inner support, or sought for a hogging moment. */
    static boolean isOverAPier(Lobes lobes, int sign) {
        return lobes.kind() == EffectKind.INNER_REACTION
                || (lobes.kind() == EffectKind.GIRDER_MOMENT && sign < 0 && lobes.netArea() < 0);
    }

    /** Any gap longer than the girder keeps the next vehicle off it. */
    private double capped(double gap) {
        return Math.min(gap, length + step);
    }

    private double positions(AxleRow vehicle, double gap, double reach, int axles) {
        double pitch = vehicle.length() + capped(gap);
        return ((length + reach) / pitch + 1) * (Math.ceil(pitch / step) + (double) corners * axles);
    }

    private Rule swept(Function<Sweep, PlacedLoads> search, double positions, int axles) {
        if (!(positions <= MOST_POSITIONS)) {
            throw Diagnostic.of(
                            "placing this vehicle needs {} positions on each influence line, over the limit of {}. Check"
                                    + " its spacing and gaps, and the shortest and most slender span.",
                            Numbers.significant(positions, 2),
                            MOST_POSITIONS)
                    .invalid();
        }
        return new Rule((lobes, sign) -> Sweep.eitherWay(lobes, sign, step, search), 2 * positions * axles, 0);
    }
}
