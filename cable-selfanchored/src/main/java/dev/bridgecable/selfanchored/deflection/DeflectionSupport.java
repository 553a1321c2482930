package dev.bridgecable.selfanchored.deflection;

import dev.bridgecable.model.Require;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * A rigid bearing under the girder [length].
 *
 * @param z the cable's height, if it passes or ends there
 * @param deckZ that of the girder's axis
 */
public record DeflectionSupport(String name, double x, OptionalDouble z, double deckZ, boolean hasHinge) {

    /** Returns a bearing at x [length] that the cable does not reach. */
    public static DeflectionSupport at(String name, double x) {
        return new DeflectionSupport(
                Objects.requireNonNull(name, "name"), Require.finite("x", x), OptionalDouble.empty(), 0, false);
    }

    /** Returns a bearing at x with the cable at height z [length]: a tower, or at the cable's ends an anchorage. */
    public static DeflectionSupport at(String name, double x, double z) {
        return new DeflectionSupport(
                Objects.requireNonNull(name, "name"),
                Require.finite("x", x),
                OptionalDouble.of(Require.finite("z", z)),
                0,
                false);
    }

    /** Sets the height of the girder's axis [length]; by default 0. A self-anchored cable must end on it. */
    public DeflectionSupport withDeckZ(double height) {
        return new DeflectionSupport(name, x, z, Require.finite("deck_z", height), hasHinge);
    }

    /** Hinges the girder here, so that its moment is zero. For earth anchorage only. */
    public DeflectionSupport withHinge() {
        return new DeflectionSupport(name, x, z, deckZ, true);
    }
}
