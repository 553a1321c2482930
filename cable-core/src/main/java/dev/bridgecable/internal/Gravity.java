package dev.bridgecable.internal;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Units;
import java.util.Optional;

/** What turns a weight into a mass. It is the one constant that depends on the caller's unit of length. */
public final class Gravity {

    private Gravity() {}

    /**
     * Checks that lengths are in metres, for a member whose gravity was left at its default. {@code EA/w} is a length:
     * 1,000 to 3,500 km for steel. Fibre reaches further, as steel in feet does, but weighs 12 to 30 kN/m³.
     */
    public static Optional<Diagnostic> notMetres(double weight, double modulus, double area) {
        double reach = modulus * area / weight;
        // Units of force differ by thousands: N, kN and MN, or kgf and tf.
        double density = weight / area / Math.pow(1000, Math.floor(Math.log10(weight / area) / 3));
        boolean fibre = reach < 3e7 && ((density >= 12 && density <= 30) || (density >= 1.2 && density <= 3));
        // Past steel in millimetres, the weight is only nominal.
        if (!(reach > 4e6 && reach < 4e9) || fibre) {
            return Optional.empty();
        }
        return Optional.of(notMetres());
    }

    /** Returns the refusal of the default gravity. */
    public static Diagnostic notMetres() {
        return Diagnostic.of("weight, area and modulus show that lengths are not in metres, but gravity is the default"
                        + " 9.80665, so what rests on frequencies would be wrong. Set gravity: 32.174 for feet,"
                        + " 386.09 for inches or 9806.65 for millimetres, or 9.80665 if they are metres after all.")
                .about("gravity", Units.GRAVITY);
    }
}
