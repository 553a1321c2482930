package dev.bridgecable.stayed.internal.stay;

import dev.bridgecable.internal.Place;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.stayed.internal.vibration.Vibration;

/**
 * A stay's checked inputs. The modulus, area, strength and target tension are NaN where they were not given.
 *
 * @param value of the given
 * @param mode the rank of a given frequency, or 0
 */
public record StayData(
        String name,
        Anchorages ends,
        double weight,
        double modulus,
        double area,
        double strength,
        double bendingStiffness,
        double gravity,
        Given given,
        double value,
        int mode,
        double targetTension) {
    public boolean hasAxialStiffness() {
        return !Double.isNaN(modulus * area);
    }

    /** Returns EA, or refuses with what needs it. */
    public double axialStiffness(String purpose) {
        if (!hasAxialStiffness()) {
            String missing = Double.isNaN(modulus) ? "modulus" : "area";
            throw Problem.of("{} is missing, and {} needs it. Give modulus and area.", missing, purpose)
                    .about(missing)
                    .invalid();
        }
        return modulus * area;
    }

    public Vibration vibration() {
        if (weight == 0) {
            throw Problem.of("a weightless stay has no mass, and so no frequencies. Give its weight.")
                    .about("weight", 0)
                    .invalid();
        }
        return new Vibration(
                ends.chord(),
                weight / gravity,
                weight * ends.distance(),
                axialStiffness("a frequency"),
                bendingStiffness);
    }

    public Place place() {
        return name.isEmpty() ? Place.NOWHERE : new Place("stay " + name, "");
    }
}
