package dev.bridgecable.internal;

import dev.bridgecable.model.Plausible;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Units;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The unit of length that beams' sections show. A model may state none, but gravity and a profile's tolerances have one. */
public final class LengthUnit {
    /** {@code EA/w} [m] of a usual girder with its deck, of steel or of concrete. */
    private static final double USUAL_REACH = 1.2e6;

    /** A little over that of bare steel. */
    private static final double MOST_REACH = 3e6;

    /** Of timber and of steel [MPa]. */
    private static final double LEAST_MODULUS = 11_000;

    private static final double MOST_MODULUS = 220_000;

    private LengthUnit() {}

    /** Returns one metre in the sections' unit, or 1 if they show none. */
    public static double metre(List<Section> sections) {
        double modulus = sections.stream().mapToDouble(Section::modulus).max().orElse(0);
        // Only kN/m², as in every file, and Pa give numbers as large as this.
        if (modulus >= 1000 * Plausible.LEAST_BEAM_MODULUS) {
            return 1;
        }
        double reach = sections.stream().mapToDouble(Section::axialStiffness).sum()
                / sections.stream().mapToDouble(Section::weight).sum();
        // Metres go with other units of force too, such as MN and tf.
        return Stream.of(Units.values())
                .filter(units -> units.metre() == 1 ? reach < MOST_REACH : isOfAGirder(modulus, units))
                .map(Units::metre)
                .min(Comparator.comparingDouble(metre -> Math.abs(Math.log(reach / (USUAL_REACH * metre)))))
                .orElse(1.0);
    }

    private static boolean isOfAGirder(double modulus, Units units) {
        double megapascals = modulus * units.metre() * units.metre() / units.kilonewton() / 1000;
        return megapascals >= LEAST_MODULUS && megapascals <= MOST_MODULUS;
    }
}
