package dev.bridgecable.selfanchored.deflection;

import dev.bridgecable.model.Require;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A rigid bearing under the girder, with the height of the cable if it passes or ends there. Immutable. */
public final class DeflectionSupport {
    final String name;
    final double x;
    final OptionalDouble z;
    final double deckZ;
    final boolean hinge;

    private DeflectionSupport(String name, double x, OptionalDouble z, double deckZ, boolean hinge) {
        this.name = name;
        this.x = x;
        this.z = z;
        this.deckZ = deckZ;
        this.hinge = hinge;
    }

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
        return new DeflectionSupport(name, x, z, Require.finite("deck_z", height), hinge);
    }

    /** Hinges the girder here, so that its moment is zero. For earth anchorage only. */
    public DeflectionSupport withHinge() {
        return new DeflectionSupport(name, x, z, deckZ, true);
    }

    /** Returns the user's name for it. */
    public String name() {
        return name;
    }

    /** Returns its place along the bridge [length]. */
    public double x() {
        return x;
    }

    /** Returns the cable's height [length], if the cable reaches it. */
    public OptionalDouble z() {
        return z;
    }

    /** Returns the height of the girder's axis [length]. */
    public double deckZ() {
        return deckZ;
    }

    /** Returns whether the girder was hinged here. */
    public boolean hasHinge() {
        return hinge;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DeflectionSupport that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    private List<Object> values() {
        return List.of(name, x, z, deckZ, hinge);
    }

    @Override
    public String toString() {
        return "DeflectionSupport[" + name + ", x=" + x + (z.isPresent() ? ", z=" + z.getAsDouble() : "")
                + (deckZ == 0 ? "" : ", deckZ=" + deckZ) + (hinge ? ", hinge]" : "]");
    }
}
