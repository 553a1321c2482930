package dev.bridgecable.selfanchored.deflection;

import dev.bridgecable.model.Numbers;
import dev.bridgecable.selfanchored.deflection.internal.FeComparer;
import java.util.OptionalDouble;

/** One figure by the theory and by the FE model. Immutable. */
public final class FeValue {
    private final FeComparer.Pair pair;

    FeValue(FeComparer.Pair pair) {
        this.pair = pair;
    }

    /** Returns the value by deflection theory. */
    public double theory() {
        return pair.theory();
    }

    /** Returns the value by the nonlinear FE model. */
    public double fe() {
        return pair.fe() + 0.0;
    }

    /** Returns {@code theory/fe - 1}, or nothing where the FE value is zero to rounding. */
    public OptionalDouble difference() {
        return Math.abs(fe()) > pair.negligible() ? OptionalDouble.of(theory() / fe() - 1) : OptionalDouble.empty();
    }

    @Override
    public String toString() {
        return "theory " + Numbers.significant(theory(), 6) + ", FE " + Numbers.significant(fe(), 6);
    }
}
