package dev.bridgecable.suspension;

import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.span.PlateFriction;
import dev.bridgecable.model.Require;
import dev.bridgecable.suspension.internal.jacking.JackingRules;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a plan that moves each level sliding saddle that no stage names. They start locked at the free cable's
 * offsets, keep the limits in every stage, and are at zero in the last. Immutable.
 */
public final class Jacking {
    final JackingRules rules;

    private Jacking(double deflection, double slip, double stroke, boolean throughout, PlateFriction plateFriction) {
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
                Require.positiveOrInfinite("max_tower_deflection", maxTowerDeflection, LENGTH),
                Require.notNegative("min_slip_safety", minSlipSafety, NONE),
                Double.POSITIVE_INFINITY,
                false,
                PlateFriction.USUAL);
    }

    /** Keeps the limits between the stages too: each stage's change of load is cut into as many equal steps as that takes. */
    public Jacking throughout() {
        return new Jacking(maxTowerDeflection(), minSlipSafety(), maxStroke(), true, rules.plateFriction());
    }

    /** Sets the longest travel of one operation [length]; by default infinity. */
    public Jacking withMaxStroke(double stroke) {
        return new Jacking(
                maxTowerDeflection(),
                minSlipSafety(),
                Require.positiveOrInfinite("max_stroke", stroke, LENGTH),
                isThroughout(),
                rules.plateFriction());
    }

    /** Adds this share of the saddle's load, from 0 to 1, to each jack's force. By default 0.05. */
    public Jacking withPlateFriction(double coefficient) {

        return new Jacking(
                maxTowerDeflection(), minSlipSafety(), maxStroke(), isThroughout(), new PlateFriction(coefficient));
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

    /** Returns the sliding plate's friction coefficient. */
    public double plateFriction() {
        return rules.plateFriction().share();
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
