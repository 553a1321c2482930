package dev.bridgecable.structure;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Require;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A vehicle as a row of axles, front first. Immutable. */
public final class Axles {
    private static final int MOST_AXLES = 1000;

    private final double[] axles;
    private final double[] spacing;

    private Axles(double[] axles, double[] spacing) {
        this.axles = axles;
        this.spacing = spacing;
    }

    /**
     * Returns a vehicle.
     *
     * @param axles each axle's load [force], front first; at most 1,000
     * @param spacing the distances between them [length], one fewer
     */
    public static Axles of(double[] axles, double... spacing) {
        Require.between("axles", axles.length, 1, MOST_AXLES);
        if (spacing.length != axles.length - 1) {
            throw Diagnostic.of(
                            "spacing has {} values for {} axles. Give {}: one between each axle and the next.",
                            spacing.length,
                            axles.length,
                            axles.length - 1)
                    .about("spacing")
                    .invalid();
        }
        return new Axles(
                Arrays.stream(axles)
                        .map(force -> Require.notNegative("axles", force, FORCE))
                        .toArray(),
                Arrays.stream(spacing)
                        .map(length -> Require.positive("spacing", length, LENGTH))
                        .toArray());
    }

    /** Returns each axle's load [force], front first. */
    public double[] forces() {
        return axles.clone();
    }

    /** Returns the distances between the axles [length]. */
    public double[] spacing() {
        return spacing.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Axles that && Arrays.equals(axles, that.axles) && Arrays.equals(spacing, that.spacing);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(axles) + Arrays.hashCode(spacing);
    }

    @Override
    public String toString() {
        return Arrays.toString(axles) + (spacing.length == 0 ? "" : " at " + Arrays.toString(spacing));
    }
}
