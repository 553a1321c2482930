package dev.bridgecable.parts;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.NONE;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Require;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Limits on the dead-load state. Of all the states that keep them, a bridge takes the one of least bending energy. A
 * cable's force is the vertical pull at a hanger's foot, or a stay's tension at the tower; only those that are found are
 * limited. Immutable.
 *
 * <pre>{@code
 * Balance.unlimited().withMinForce(400).withMaxStep(0.15)
 * }</pre>
 */
public final class Balance {
    private static final Balance UNLIMITED = new Balance(Map.of());

    /** By their keys in files. */
    private final Map<String, Double> limits;

    private Balance(Map<String, Double> limits) {
        this.limits = limits;
    }

    /** Returns no limits at all. */
    public static Balance unlimited() {
        return UNLIMITED;
    }

    /** Sets the least force of a cable [force]. */
    public Balance withMinForce(double force) {
        return with("min_force", Require.notNegative("min_force", force, FORCE));
    }

    /** Sets the greatest force of a cable [force]. */
    public Balance withMaxForce(double force) {
        return with("max_force", Require.positive("max_force", force, FORCE));
    }

    /** Sets the least force of a cable over its area [force/length²]. */
    public Balance withMinStress(double stress) {
        return with("min_stress", Require.notNegative("min_stress", stress, STRESS));
    }

    /** Sets the greatest force of a cable over its area [force/length²]. */
    public Balance withMaxStress(double stress) {
        return with("max_stress", Require.positive("max_stress", stress, STRESS));
    }

    /** Sets the share of their mean, from 0 to 2, by which two neighbours in one span or fan may differ. */
    public Balance withMaxStep(double share) {
        if (Require.notNegative("max_step", share, NONE) > 2) {
            throw Diagnostic.of("max_step is a share of the mean, and {} limits nothing. Write 15% as 0.15.", share)
                    .about("max_step", share)
                    .invalid();
        }
        return with("max_step", share);
    }

    /**
     * Sets the least upward force [force] of each bearing that holds z, but for those at a self-anchored bridge's anchors.
     * A negative one allows that much uplift.
     */
    public Balance withMinReaction(double force) {
        return with("min_reaction", Require.finite("min_reaction", force));
    }

    /** Sets the greatest force along x [force], either way, of the bearing that holds x. A joint is no bearing. */
    public Balance withMaxLongitudinal(double force) {
        return with("max_longitudinal", Require.notNegative("max_longitudinal", force, FORCE));
    }

    /** Returns what {@link #withMinForce} set. */
    public OptionalDouble minForce() {
        return get("min_force");
    }

    /** Returns what {@link #withMaxForce} set. */
    public OptionalDouble maxForce() {
        return get("max_force");
    }

    /** Returns what {@link #withMinStress} set. */
    public OptionalDouble minStress() {
        return get("min_stress");
    }

    /** Returns what {@link #withMaxStress} set. */
    public OptionalDouble maxStress() {
        return get("max_stress");
    }

    /** Returns what {@link #withMaxStep} set. */
    public OptionalDouble maxStep() {
        return get("max_step");
    }

    /** Returns what {@link #withMinReaction} set. */
    public OptionalDouble minReaction() {
        return get("min_reaction");
    }

    /** Returns what {@link #withMaxLongitudinal} set. */
    public OptionalDouble maxLongitudinal() {
        return get("max_longitudinal");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Balance that && limits.equals(that.limits);
    }

    @Override
    public int hashCode() {
        return limits.hashCode();
    }

    @Override
    public String toString() {
        return "Balance" + limits;
    }

    private Balance with(String key, double value) {
        Map<String, Double> more = new TreeMap<>(limits);
        more.put(key, value);
        return new Balance(more);
    }

    private OptionalDouble get(String key) {
        Double value = limits.get(key);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
