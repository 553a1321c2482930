package dev.bridgecable.selfanchored.deflection.internal;

import dev.bridgecable.internal.Numbers;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.selfanchored.deflection.Effect.Quantity;
import dev.bridgecable.selfanchored.deflection.internal.Sweep.Spot;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** Makes the rules by which each kind of load is placed on one bridge's influence lines. */
public final class Placer {
    /** The most positions that one vehicle is tried at on one line; they are held in memory. */
    private static final int MOST_POSITIONS = 4_000_000;

    /** Finds a load's worst placement for the maximum ({@code sign = 1}) or the minimum ({@code -1}). */
    public interface Search {
        Placement place(Lobes lobes, int sign);
    }

    /** A search, with about how many ordinates it reads on one line. */
    public record Rule(Search search, double work) {
        public Rule plus(Rule other) {
            return new Rule(
                    (lobes, sign) -> search.place(lobes, sign).plus(other.search.place(lobes, sign)),
                    work + other.work);
        }

        public Rule times(double factor) {
            return new Rule((lobes, sign) -> search.place(lobes, sign).times(factor), work);
        }

        /** Takes the worse of this rule and, where it applies, another. */
        public Rule or(Rule other, BiPredicate<Lobes, Integer> applies) {
            return new Rule(
                    (lobes, sign) -> applies.test(lobes, sign)
                            ? search.place(lobes, sign).orWorse(other.search.place(lobes, sign))
                            : search.place(lobes, sign),
                    work + other.work);
        }

        public Rule or(Rule other) {
            return or(other, (lobes, sign) -> true);
        }
    }

    private final double length;
    private final int spans;
    private final long corners;
    private final double step;

    public Placer(LinearBridge bridge) {
        BayLayout layout = bridge.layout();
        length = layout.end() - layout.start();
        spans = layout.bays().size();
        corners = 1 + layout.piers().stream().filter(BayLayout.Pier::hinged).count();
        // Half a step off a smooth peak loses step² f''/8. With f''/f near (2π/l)² or k², these keep that to 1e-4.
        double least = Double.POSITIVE_INFINITY;
        for (int span = 0; span < spans; span++) {
            Bay bay = layout.bays().get(span);
            least = Math.min(least, Math.min(bay.length() / 200, 0.03 / bridge.k(span)));
        }
        step = least;
    }

    /** A uniform load on the adverse parts and a force on the peak; the force is another for shears and reactions. */
    public Rule lane(double load, double force, double shearForce) {
        return new Rule(
                (lobes, sign) -> {
                    Quantity quantity = lobes.line().gauge().quantity();
                    boolean shear = quantity == Quantity.SHEAR || quantity == Quantity.REACTION;
                    return lobes.uniform(load, sign).plus(lobes.concentrated(shear ? shearForce : force, sign));
                },
                200.0 * spans);
    }

    public Rule uniform(double load) {
        return lane(load, 0, 0);
    }

    public Rule single(Axles vehicle) {
        double positions = (length + vehicle.length()) / step + (double) corners * vehicle.count();
        return swept(sweep -> sweep.single(vehicle), positions, vehicle.count());
    }

    public Rule train(Axles vehicle, double gap) {
        double positions = positions(vehicle, gap, vehicle.length(), vehicle.count());
        return swept(sweep -> Convoy.of(sweep, vehicle, capped(gap)), positions, vehicle.count());
    }

    public Rule train(Axles vehicle, double gap, Axles heavy, double gapAhead, double gapBehind) {
        int axles = 2 * vehicle.count() + heavy.count();
        double reach = 2 * vehicle.length() + heavy.length() + capped(gapAhead) + capped(gapBehind);
        return swept(
                sweep -> Convoy.of(sweep, vehicle, capped(gap), heavy, capped(gapAhead), capped(gapBehind)),
                positions(vehicle, gap, reach, axles),
                axles);
    }

    /** At most two vehicles whose relieving axles are dropped. */
    public Rule pair(Axles vehicle, double gap) {
        double positions = positions(vehicle, gap, vehicle.length(), vehicle.count());
        return swept(sweep -> Convoy.pair(sweep, vehicle, capped(gap)), positions, vehicle.count())
                .or(single(vehicle));
    }

    /**
     * A tractor with one more axle at a free distance behind it. Strictly between its two limits that distance is
     * best only with the axle on a peak, so the caller tries the limits as plain vehicles.
     */
    public Rule stretched(Axles tractor, Axles trailer, double least, double most) {
        return new Rule(
                (lobes, sign) -> Sweep.eitherWay(lobes, sign, step, sweep -> {
                    Placement worst = Placement.EMPTY;
                    for (double x : lobes.peaks()) {
                        if (lobes.line().adverse(x, sign) > 0) {
                            double peak = sweep.along(x);
                            Spot front = sweep.best(
                                    tractor, peak + tractor.length() + least, peak + tractor.length() + most);
                            worst = worst.orWorse(sweep.placement(List.of(new Spot(trailer, peak, 0), front)));
                        }
                    }
                    return worst;
                }),
                6.0 * spans * tractor.count() * (most - least) / step);
    }

    /** Returns whether a line is that of a reaction at an inner support, or sought for a hogging moment. */
    public static boolean isOverAPier(Lobes lobes, int sign) {
        Gauge gauge = lobes.line().gauge();
        BayLayout layout = lobes.line().layout();
        double x = gauge.cut().x();
        return gauge.quantity() == Quantity.REACTION
                ? x > layout.start() && x < layout.end()
                : gauge.quantity() == Quantity.MOMENT && sign < 0 && lobes.netArea() < 0;
    }

    /** Any gap longer than the girder keeps the next vehicle off it. */
    private double capped(double gap) {
        return Math.min(gap, length + step);
    }

    private double positions(Axles vehicle, double gap, double reach, int axles) {
        double pitch = vehicle.length() + capped(gap);
        return ((length + reach) / pitch + 1) * (Math.ceil(pitch / step) + (double) corners * axles);
    }

    private Rule swept(Function<Sweep, Placement> search, double positions, int axles) {
        if (!(positions <= MOST_POSITIONS)) {
            throw Problem.of(
                            "placing this vehicle needs {} positions on each influence line, over the limit of {}. Check"
                                    + " its spacing and gaps, and the shortest and most slender span.",
                            Numbers.significant(positions, 2),
                            MOST_POSITIONS)
                    .invalid();
        }
        return new Rule((lobes, sign) -> Sweep.eitherWay(lobes, sign, step, search), 2 * positions * axles);
    }
}
