package dev.bridgecable.internal.traffic;

import dev.bridgecable.model.Units;
import dev.bridgecable.structure.Axles;
import java.util.Arrays;

/** A vehicle's axles, each with its distance behind the first. Immutable. */
final class AxleRow {
    private final double[] forces;
    private final double[] offsets;
    private final boolean dropsRelieving;

    /** Takes a vehicle that is in the model's units. */
    AxleRow(Axles vehicle) {
        this(vehicle, Units.KILONEWTON_METRE, false);
    }

    /** Converts a code's vehicle from kN and m. */
    AxleRow(Axles vehicle, Units units, boolean dropsRelieving) {
        forces = Arrays.stream(vehicle.forces())
                .map(force -> force * units.kilonewton())
                .toArray();
        double[] spacing = vehicle.spacing();
        this.dropsRelieving = dropsRelieving;
        offsets = new double[forces.length];
        for (int i = 1; i < offsets.length; i++) {
            offsets[i] = offsets[i - 1] + spacing[i - 1] * units.metre();
        }
    }

    int count() {
        return forces.length;
    }

    double force(int axle) {
        return forces[axle];
    }

    double weight() {
        double sum = 0;
        for (double force : forces) {
            sum += force;
        }
        return sum;
    }

    double offset(int axle) {
        return offsets[axle];
    }

    double length() {
        return offsets[offsets.length - 1];
    }

    /** Returns whether an axle is left out where it would relieve the effect. */
    boolean dropsRelieving() {
        return dropsRelieving;
    }
}
