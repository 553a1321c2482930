package dev.bridgecable.selfanchored.deflection;

import dev.bridgecable.model.Numbers;
import java.util.OptionalDouble;

/**
 * One figure by the theory and by the nonlinear FE model.
 *
 * @param difference {@code theory/fe - 1}, or nothing where the FE value is zero to rounding
 */
public record FeValue(double theory, double fe, OptionalDouble difference) {
    @Override
    public String toString() {
        return "theory " + Numbers.significant(theory, 6) + ", FE " + Numbers.significant(fe, 6);
    }
}
