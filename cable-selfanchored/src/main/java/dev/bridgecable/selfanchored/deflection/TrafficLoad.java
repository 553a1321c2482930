package dev.bridgecable.selfanchored.deflection;

import dev.bridgecable.model.Units;
import dev.bridgecable.traffic.MovingLoad;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A {@link MovingLoad} for deflection theory. A bridge that carries a code's load must state its {@link Units}. */
public final class TrafficLoad {
    final MovingLoad moving;

    private TrafficLoad(MovingLoad moving) {
        this.moving = moving;
    }

    /** Returns a load that other kinds of bridge also take. */
    public static TrafficLoad of(MovingLoad load) {
        return new TrafficLoad(Objects.requireNonNull(load, "load"));
    }

    /** Returns a uniform load [force/length] with one concentrated force [force]; either may be zero. */
    public static TrafficLoad lane(double load, double force) {
        return of(MovingLoad.lane(load, force));
    }

    /** Returns one vehicle alone on the bridge. */
    public static TrafficLoad train(Vehicle vehicle) {
        return of(MovingLoad.train(vehicle.axles));
    }

    /** Returns any number of a vehicle; the gap [length] is the least distance from a last axle to the next first. */
    public static TrafficLoad train(Vehicle vehicle, double gap) {
        return of(MovingLoad.train(vehicle.axles, gap));
    }

    /** Returns any number of a vehicle and at most one heavy one, which keeps its own gaps [length]. */
    public static TrafficLoad train(Vehicle vehicle, double gap, Vehicle heavy, double gapAhead, double gapBehind) {
        return of(MovingLoad.train(vehicle.axles, gap, heavy.axles, gapAhead, gapBehind));
    }

    /** Returns JTG D60's crowd on footways of this total width [length]. */
    public static TrafficLoad crowd(double width) {
        return of(MovingLoad.crowd(width));
    }

    /** Returns one lane of JTG D60's class I (公路-I级), by the edition of 2004 or 2015. */
    public static TrafficLoad highwayI(int edition) {
        return of(MovingLoad.highwayI(edition));
    }

    /** Returns one lane of JTG D60's class II (公路-II级), by the edition of 2004 or 2015. */
    public static TrafficLoad highwayII(int edition) {
        return of(MovingLoad.highwayII(edition));
    }

    /** Returns one lane of JTJ 021-89's 汽-20. Its figures are unconfirmed, and the result says so. */
    public static TrafficLoad qi20() {
        return of(MovingLoad.qi20());
    }

    /** Returns one lane of JTJ 021-89's 汽-超20. Its figures are unconfirmed, and the result says so. */
    public static TrafficLoad qiChao20() {
        return of(MovingLoad.qiChao20());
    }

    /** Returns JTJ 021-89's trailer 挂-120, alone on the bridge. Its figures are unconfirmed, and the result says so. */
    public static TrafficLoad gua120() {
        return of(MovingLoad.gua120());
    }

    /** Returns EN 1991-2's Load Model 1, with every α = 1, on a carriageway of this width [length], 3 m or more. */
    public static TrafficLoad lm1(double width) {
        return of(MovingLoad.lm1(width));
    }

    /** Returns one lane of AASHTO's HL-93, with the dynamic allowance on its vehicles. */
    public static TrafficLoad hl93() {
        return of(MovingLoad.hl93());
    }

    /** Multiplies a code's lane by a number of lanes, 1 to 100, and by that code's factors for lanes and long spans. */
    public TrafficLoad withLanes(int count) {
        return of(moving.withLanes(count));
    }

    /** Replaces the code's factors for lanes and long spans by one number. */
    public TrafficLoad withReduction(double value) {
        return of(moving.withReduction(value));
    }

    /** Sets a further factor, as for impact or eccentricity; by default 1. */
    public TrafficLoad withFactor(double value) {
        return of(moving.withFactor(value));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TrafficLoad that && moving.equals(that.moving);
    }

    @Override
    public int hashCode() {
        return moving.hashCode();
    }

    @Override
    public String toString() {
        return moving.toString();
    }
}
