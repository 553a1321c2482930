package dev.bridgecable.stayed.internal.stay;

import dev.bridgecable.internal.Gravity;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Units;
import dev.bridgecable.stayed.internal.vibration.Vibration;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * A stay's checked inputs. A number that was not given, and has no default, is NaN.
 *
 * @param safety the least safety factor that draws no warning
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
        double safety,
        Swing swing,
        Given given,
        double value,
        int mode,
        double targetTension,
        Shop shop,
        Strands strands) {
    /** What only the frequencies need. */
    public record Swing(double bendingStiffness, boolean clamped, double gravity) {}

    public boolean hasAxialStiffness() {
        return !Double.isNaN(modulus * area);
    }

    /** Returns why it has no frequencies, if its lengths are not in the metres of the default gravity. */
    public Optional<Diagnostic> lackOfGravity() {
        return weight > 0 && Double.isNaN(swing.gravity) ? Gravity.notMetres(weight, modulus, area) : Optional.empty();
    }

    /** Returns EA, or refuses with what needs it. */
    public double axialStiffness(String purpose) {
        if (!hasAxialStiffness()) {
            String missing = Double.isNaN(modulus) ? "modulus" : "area";
            throw Diagnostic.of("{} is missing, and {} needs it. Give modulus and area.", missing, purpose)
                    .about(missing)
                    .invalid();
        }
        return modulus * area;
    }

    public double gravity() {
        return Double.isNaN(swing.gravity) ? Units.GRAVITY : swing.gravity;
    }

    /** Takes, for a mean tension, the length that the weight is per over the stressed length. */
    public Vibration vibration(DoubleUnaryOperator thinning) {
        if (weight == 0) {
            throw Diagnostic.of("a weightless stay has no mass, and so no frequencies. Give its weight.")
                    .about("weight", 0)
                    .invalid();
        }
        lackOfGravity().ifPresent(lack -> {
            throw lack.invalid();
        });
        return new Vibration(
                ends.chord(),
                tension -> weight / gravity() * thinning.applyAsDouble(tension),
                weight * ends.distance(),
                axialStiffness("a frequency"),
                swing.bendingStiffness,
                swing.clamped);
    }

    public Place place() {
        return name.isEmpty() ? Place.NOWHERE : new Place("stay " + name, "");
    }
}
