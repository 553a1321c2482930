package dev.bridgecable.model;

import static dev.bridgecable.model.Dimension.NONE;

/** What real members have. A value outside it is nearly always a slip of a unit. */
public final class Plausible {
    /** The least modulus of a cable, as fibre rope [MPa]. */
    public static final double LEAST_CABLE_MODULUS = 40_000;

    /** That of a beam, as timber [MPa]. */
    public static final double LEAST_BEAM_MODULUS = 5_000;

    /** That of the stiffest carbon fibre [MPa]. */
    public static final double GREATEST_MODULUS = 650_000;

    private static final double LARGEST_STRAIN = 0.02;

    private static final Criterion STRAIN = Criterion.atMost("Strain of any cable", LARGEST_STRAIN, NONE);

    private Plausible() {}

    /** Returns whether a modulus [MPa] lies between a least one and the greatest. */
    public static boolean isModulus(double megapascals, double least) {
        return megapascals >= least && megapascals <= GREATEST_MODULUS;
    }

    /** Checks that a cable's strain is elastic. */
    public static void strain(Review review, Place place, double strain) {
        review.judge(
                STRAIN,
                strain,
                place,
                () -> Diagnostic.of(
                                "the strain is {}%, more than any wire takes elastically. Check modulus, area and loads.",
                                Numbers.significant(100 * strain, 3))
                        .about("strain", strain));
    }
}
