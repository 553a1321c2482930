package dev.bridgecable.selfanchored.deflection;

import dev.bridgecable.traffic.Axles;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A row of axles, front first. Immutable. */
public final class Vehicle {
    final Axles axles;

    private Vehicle(Axles axles) {
        this.axles = axles;
    }

    /**
     * Returns a vehicle.
     *
     * @param axles each axle's load [force], front first; at most 1,000
     * @param spacing the distances between them [length], one fewer
     */
    public static Vehicle of(double[] axles, double... spacing) {
        return new Vehicle(Axles.of(axles, spacing));
    }

    /** Returns each axle's load [force], front first. */
    public double[] axles() {
        return axles.forces();
    }

    /** Returns the distances between the axles [length]. */
    public double[] spacing() {
        return axles.spacing();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Vehicle that && axles.equals(that.axles);
    }

    @Override
    public int hashCode() {
        return axles.hashCode();
    }

    @Override
    public String toString() {
        return "Vehicle[axles=" + Arrays.toString(axles.forces()) + ", spacing=" + Arrays.toString(axles.spacing())
                + "]";
    }
}
