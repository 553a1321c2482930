package dev.bridgecable.suspension;

import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.Checks;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.suspension.internal.jacking.JackingRules;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a plan that moves each level sliding saddle that no stage names. They start locked at the free cable's
 * offsets, keep the limits in every stage, and are at zero in the last. Immutable.
 */
public final class Jacking {
    final JackingRules rules;

    private Jacking(double deflection, double slip, double stroke, boolean throughout, OptionalDouble plateFriction) {
        rules = new JackingRules(deflection, slip, stroke, throughout, plateFriction);
    }

    /**
     * Sets the limits.
     *
     * @param maxTowerDeflection [length]; infinity for no limit
     * @param minSlipSafety the least {@link SaddleState#slipSafety}; 0 for no limit
     */
    public static Jacking within(double maxTowerDeflection, double minSlipSafety) {
        return new Jacking(
                Checks.positiveOrInfinite("max_tower_deflection", maxTowerDeflection, LENGTH),
                Checks.notNegative("min_slip_safety", minSlipSafety, NONE),
                Double.POSITIVE_INFINITY,
                false,
                OptionalDouble.empty());
    }

    /** Keeps the limits between the stages too: each stage's change of load is cut into as many equal steps as that takes. */
    public Jacking throughout() {
        return new Jacking(maxTowerDeflection(), minSlipSafety(), maxStroke(), true, plateFriction());
    }

    /** Sets the longest travel of one operation [length]; by default infinity. */
    public Jacking withMaxStroke(double stroke) {
        return new Jacking(
                maxTowerDeflection(),
                minSlipSafety(),
                Checks.positiveOrInfinite("max_stroke", stroke, LENGTH),
                isThroughout(),
                plateFriction());
    }

    /** Adds this share of the saddle's load, from 0 to 1, to each jack's force. By default friction is left out. */
    public Jacking withPlateFriction(double coefficient) {
        if (!(coefficient >= 0 && coefficient <= 1)) {
            throw Problem.of("plate_friction is a share from 0 to 1, such as 0.05 for 5%, but it is {}.", coefficient)
                    .about("plate_friction", coefficient)
                    .invalid();
        }
        return new Jacking(
                maxTowerDeflection(), minSlipSafety(), maxStroke(), isThroughout(), OptionalDouble.of(coefficient));
    }

    /** Returns the limit on a tower's lean [length]. */
    public double maxTowerDeflection() {
        return rules.maxTowerDeflection();
    }

    /** Returns the limit on the safety against slip. */
    public double minSlipSafety() {
        return rules.minSlipSafety();
    }

    /** Returns the longest travel of one operation [length]. */
    public double maxStroke() {
        return rules.maxStroke();
    }

    /** Returns whether the limits hold between the stages too. */
    public boolean isThroughout() {
        return rules.throughout();
    }

    /** Returns the sliding plate's friction coefficient, if it was given. */
    public OptionalDouble plateFriction() {
        return rules.plateFriction();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Jacking that && rules.equals(that.rules);
    }

    @Override
    public int hashCode() {
        return rules.hashCode();
    }

    @Override
    public String toString() {
        return "Jacking within a tower deflection of " + maxTowerDeflection() + ", a slip safety of " + minSlipSafety()
                + " and a stroke of " + maxStroke() + (isThroughout() ? ", throughout" : "");
    }
}
