package dev.bridgecable.selfanchored.deflection;

import static dev.bridgecable.model.Dimension.AREA;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;

/**
 * What the nonlinear FE model needs beyond the theory's own input. An infinite stiffness is rigid.
 *
 * @param hangerStiffness EA of all the hangers at one x [force]
 */
public record FeCheck(
        double hangerSpacing, double hangerStiffness, double towerVerticalStiffness, double towerHorizontalStiffness) {
    private static final double RIGID = Double.POSITIVE_INFINITY;

    /**
     * Returns a check with rigid hangers and with tower tops that are rigid along z and free along x, as in the theory.
     *
     * @param spacing of the hangers [length]; each suspended span gets the nearest whole number of equal panels
     */
    public static FeCheck ofHangerSpacing(double spacing) {
        return new FeCheck(Require.positive("hanger_spacing", spacing, LENGTH), RIGID, RIGID, 0);
    }

    /** Makes the hangers elastic, by their E [force/length²] and the area of all those at one x [length²]. */
    public FeCheck withHanger(double modulus, double area) {
        double stiffness = Require.positive("modulus", modulus, STRESS) * Require.positive("area", area, AREA);
        return new FeCheck(hangerSpacing, stiffness, towerVerticalStiffness, towerHorizontalStiffness);
    }

    /** The same by a section of all the hangers at one x. Its weight is not read. */
    public FeCheck withHanger(Section all) {
        return withHanger(all.modulus(), all.area());
    }

    /** Sets each tower top's stiffness along z [force/length]. */
    public FeCheck withTowerVerticalStiffness(double stiffness) {
        Require.positiveOrInfinite("vertical_stiffness", stiffness, FORCE_PER_LENGTH);
        return new FeCheck(hangerSpacing, hangerStiffness, stiffness, towerHorizontalStiffness);
    }

    /** Sets each tower top's stiffness along x [force/length]. */
    public FeCheck withTowerHorizontalStiffness(double stiffness) {
        Require.notNegative("horizontal_stiffness", stiffness, FORCE_PER_LENGTH);
        return new FeCheck(hangerSpacing, hangerStiffness, towerVerticalStiffness, stiffness);
    }
}
