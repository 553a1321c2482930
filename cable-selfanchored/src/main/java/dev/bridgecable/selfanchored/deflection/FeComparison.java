package dev.bridgecable.selfanchored.deflection;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.model.In;

/**
 * One load case or envelope by the theory and by the FE model. For an envelope, each FE figure is for the placement that governs it in the theory.
 *
 * @param horizontalForce Hp, for an envelope its greatest. The FE model's is in the middle of the main span
 */
public record FeComparison(
        String name,
        @In(MOMENT) FeValue momentMax,
        @In(MOMENT) FeValue momentMin,
        @In(LENGTH) FeValue deflectionMax,
        @In(FORCE) FeValue horizontalForce) {}
