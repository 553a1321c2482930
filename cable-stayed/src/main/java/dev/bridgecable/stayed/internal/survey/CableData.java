package dev.bridgecable.stayed.internal.survey;

import dev.bridgecable.model.Place;
import dev.bridgecable.model.Units;
import dev.bridgecable.stayed.internal.vibration.Reading;
import dev.bridgecable.stayed.internal.vibration.Vibration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A surveyed cable's checked inputs. What was not given is NaN or null; of mass and weight, one was. */
public record CableData(
        String name,
        double length,
        double givenMass,
        double givenWeight,
        double givenGravity,
        double angle,
        double modulus,
        double area,
        double bendingStiffness,
        @Nullable Boolean clamped,
        double designTension,
        List<Reading> readings) {
    /** {@code EA/w} of a steel cable with its sheath [m]. */
    private static final double STEEL_REACH = 2.3e6;

    public double gravity() {
        return Double.isNaN(givenGravity) ? Units.GRAVITY : givenGravity;
    }

    public double mass() {
        return Double.isNaN(givenMass) ? givenWeight / gravity() : givenMass;
    }

    public Place place() {
        return name.isEmpty() ? Place.NOWHERE : new Place("cable " + name, "");
    }

    double weight() {
        return mass() * gravity();
    }

    /** Returns a metre in the user's unit of length. */
    double metre() {
        return gravity() / Units.GRAVITY;
    }

    /** Returns the EA of a steel cable of this weight. */
    double steelStiffness() {
        return STEEL_REACH * metre() * weight();
    }

    boolean isFibre() {
        return modulus * area > 2 * steelStiffness();
    }

    boolean knowsSag() {
        return !Double.isNaN(angle * modulus * area);
    }

    boolean bendingIsOpen() {
        return Double.isNaN(bendingStiffness);
    }

    /** Returns the whole weight square to the chord, at a slope [force]. */
    double normalLoad(double slope) {
        // The cosine of a right angle is not quite 0.
        return Math.cos(slope) < 1e-9 ? 0 : weight() * length * Math.cos(slope);
    }

    Vibration vibration() {
        double mass = mass();
        return new Vibration(
                length,
                tension -> mass,
                knowsSag() ? normalLoad(angle) : 0,
                modulus * area,
                bendingIsOpen() ? 0 : bendingStiffness,
                Objects.requireNonNullElse(clamped, false));
    }
}
