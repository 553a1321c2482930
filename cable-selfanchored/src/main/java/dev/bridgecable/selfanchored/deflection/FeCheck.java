package dev.bridgecable.selfanchored.deflection;

import static dev.bridgecable.model.Dimension.AREA;
import static dev.bridgecable.model.Dimension.FORCE_PER_LENGTH;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.model.Require;
import dev.bridgecable.model.Section;
import dev.bridgecable.selfanchored.deflection.internal.FeBridge;
import org.jspecify.annotations.Nullable;

/** What the nonlinear FE model needs beyond the theory's own input. Immutable. */
public final class FeCheck {
    private static final double RIGID = Double.POSITIVE_INFINITY;

    final FeBridge.Details details;

    private FeCheck(double spacing, double hanger, double vertical, double horizontal) {
        details = new FeBridge.Details(spacing, hanger, vertical, horizontal);
    }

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
        return new FeCheck(details.hangerSpacing(), stiffness, details.towerVertical(), details.towerHorizontal());
    }

    /** The same by a section of all the hangers at one x. Its weight is not read. */
    public FeCheck withHanger(Section all) {
        return withHanger(all.modulus(), all.area());
    }

    /** Sets each tower top's stiffness along z [force/length]. */
    public FeCheck withTowerVerticalStiffness(double stiffness) {
        Require.positiveOrInfinite("vertical_stiffness", stiffness, FORCE_PER_LENGTH);
        return new FeCheck(details.hangerSpacing(), details.hangerStiffness(), stiffness, details.towerHorizontal());
    }

    /** Sets each tower top's stiffness along x [force/length]. */
    public FeCheck withTowerHorizontalStiffness(double stiffness) {
        Require.notNegative("horizontal_stiffness", stiffness, FORCE_PER_LENGTH);
        return new FeCheck(details.hangerSpacing(), details.hangerStiffness(), details.towerVertical(), stiffness);
    }

    /** Returns the hangers' spacing [length]. */
    public double hangerSpacing() {
        return details.hangerSpacing();
    }

    /** Returns EA of all the hangers at one x [force]; infinity if they are rigid. */
    public double hangerStiffness() {
        return details.hangerStiffness();
    }

    /** Returns a tower top's stiffness along z [force/length]; infinity if it is rigid. */
    public double towerVerticalStiffness() {
        return details.towerVertical();
    }

    /** Returns a tower top's stiffness along x [force/length]. */
    public double towerHorizontalStiffness() {
        return details.towerHorizontal();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FeCheck that && details.equals(that.details);
    }

    @Override
    public int hashCode() {
        return details.hashCode();
    }

    @Override
    public String toString() {
        return "FeCheck[hangerSpacing=" + hangerSpacing() + ", hangerStiffness=" + hangerStiffness()
                + ", towerVerticalStiffness=" + towerVerticalStiffness() + ", towerHorizontalStiffness="
                + towerHorizontalStiffness() + "]";
    }
}
