package dev.bridgecable.suspension;

import static dev.bridgecable.model.Dimension.ANGLE;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.internal.Amount;
import dev.bridgecable.internal.Checks;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.suspension.internal.layout.SaddleSpec;
import java.util.Locale;

/** A circular saddle that touches both finished tangents, and the tower under it. Immutable. */
public final class Saddle {
    final SaddleSpec spec;

    private Saddle(
            SaddleSpec.Type type, double radius, double slope, double pivotDistance, double sinking, double leaning) {
        spec = SaddleSpec.of(
                type, Checks.notNegative("radius", radius, LENGTH), slope, pivotDistance, sinking, leaning);
    }

    /** Returns a saddle that slides along its plane during erection. A radius [length] of 0 makes it a point. */
    public static Saddle sliding(double radius) {
        return new Saddle(SaddleSpec.Type.SLIDING, radius, 0, 0, 0, 0);
    }

    /** Returns a saddle that turns about a pivot, which lies this far below the IP, normal to its plane [length]. */
    public static Saddle rocker(double radius, double pivotDistance) {
        return new Saddle(
                SaddleSpec.Type.ROCKER, radius, 0, Checks.positive("pivot_distance", pivotDistance, LENGTH), 0, 0);
    }

    /** Returns a saddle that is fixed to its tower from the start. */
    public static Saddle fixed(double radius) {
        return new Saddle(SaddleSpec.Type.FIXED, radius, 0, 0, 0, 0);
    }

    /** Tilts the plane along which the saddle balances [radians], positive rising toward +x; by default level. */
    public Saddle withSlope(double slope) {
        if (!(Math.abs(slope) < Math.PI / 2)) {
            throw Problem.of("slope must be between -90 and 90 deg, but it is {}.", new Amount(slope, ANGLE))
                    .about("slope", slope)
                    .invalid();
        }
        return new Saddle(spec.type(), spec.radius(), slope, spec.pivotDistance(), spec.sinking(), spec.leaning());
    }

    /**
     * Makes the tower top flexible. A rocker's pivot stays rigid, and the result warns of it.
     *
     * @param verticalStiffness [force/length] for this one cable; infinity is rigid, as by default
     * @param horizontalStiffness likewise
     */
    public Saddle withTower(double verticalStiffness, double horizontalStiffness) {
        return new Saddle(
                spec.type(),
                spec.radius(),
                spec.slope(),
                spec.pivotDistance(),
                1 / Checks.positiveOrInfinite("vertical_stiffness", verticalStiffness, FORCE_PER_LENGTH),
                1 / Checks.positiveOrInfinite("horizontal_stiffness", horizontalStiffness, FORCE_PER_LENGTH));
    }

    @Override
    public String toString() {
        return spec.type().name().toLowerCase(Locale.ROOT) + " saddle of radius " + spec.radius();
    }
}
