package dev.bridgecable.model;

import java.util.OptionalDouble;

/**
 * The worst value that was judged by a criterion.
 *
 * @param linear the same on the tangent, where the value is from a full solve of an envelope's placement
 */
public record Check(Criterion criterion, double value, OptionalDouble linear, Place place) {
    /** Returns whether the value breaks the limit. */
    public boolean fails() {
        return criterion.isBrokenBy(value);
    }

    Check worse(Check other) {
        if (fails() != other.fails()) {
            return fails() ? this : other;
        }
        return other.criterion.margin(other.value) < criterion.margin(value) ? other : this;
    }

    @Override
    public String toString() {
        return criterion.name() + ": " + Numbers.significant(value, 4)
                + (criterion.least() ? ", at least " : ", at most ") + Numbers.significant(criterion.limit(), 4)
                + (fails() ? ", fails" : ", passes") + (place.label().isEmpty() ? "" : " (" + place.label() + ")");
    }
}
