package dev.bridgecable.tools.internal.input;

import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Plausible;
import java.util.Optional;

/** Warnings that need the units to be known: a weight or a modulus far from any real cable's. */
public final class UnitSlips {
    private UnitSlips() {}

    /** Checks a cable's weight [kN/m] against its area [m²]. */
    public static Optional<Diagnostic> weight(String quantity, double weight, double area) {
        double density = weight / area;
        // Fibre ropes and carbon fibre with a sheath, then steel with sheath, wrapping or grout.
        if (weight == 0 || (density >= 12 && density <= 30) || (density >= 60 && density <= 160)) {
            return Optional.empty();
        }
        return Optional.of(Diagnostic.of(
                        "{} over area is {} kN/m³, far from any real cable's (steel with sheath: 77 to 100;"
                                + " carbon fibre: 16 to 20). Check both, and their units.",
                        quantity,
                        Numbers.significant(density, 3))
                .about(quantity, weight));
    }

    /** Checks a weight [kN/m] without an area: steel breaks under 25 km of itself. */
    public static Optional<Diagnostic> tension(double tension, double weight) {
        if (weight == 0 || tension <= 25_000 * weight) {
            return Optional.empty();
        }
        return Optional.of(Diagnostic.of(
                        "tension over weight is {} km, and steel breaks at about 25 km. Check both, and their units.",
                        Numbers.significant(tension / weight / 1000, 3))
                .about("weight", weight));
    }

    /** Checks a cable's EI [kN·m²] against a solid round bar's of its modulus and area. Sheath and grout add less. */
    public static Optional<Diagnostic> bendingStiffness(double stiffness, double modulus, double area) {
        double ratio = stiffness / (modulus * area * area / (4 * Math.PI));
        if (ratio <= 10) {
            return Optional.empty();
        }
        return Optional.of(Diagnostic.of(
                        "bending_stiffness is {} times that of a solid bar of this area. Check its unit.",
                        Numbers.significant(ratio, 3))
                .about("bending_stiffness", stiffness));
    }

    /** Checks a cable's modulus [kN/m²]. */
    public static Optional<Diagnostic> modulus(double modulus) {
        if (Plausible.isModulus(modulus / 1000, Plausible.LEAST_CABLE_MODULUS)) {
            return Optional.empty();
        }
        return Optional.of(Diagnostic.of(
                        "a modulus of {} is far from any real cable's (steel wire: about 200000 MPa). Check its unit.",
                        new Amount(modulus, STRESS))
                .about("modulus", modulus));
    }
}
