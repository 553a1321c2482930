package dev.bridgecable.internal.traffic;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What a model knows of its deck beyond the {@link Roadway}.
 *
 * @param y where a load stands that has no carriageways
 * @param lack why all lanes must stand at y = 0, as "for want of ..."; null in space
 * @param frequency finds that of the first vertical mode [Hz]; null in a theory that has no modes
 */
public record Deck(
        double y, @Nullable String lack, @Nullable DoubleSupplier frequency) {
    public static final Deck OF_THEORY = new Deck(0, "as deflection theory is plane", null);

    /** Returns where this model takes a lane whose centre is at a y. */
    double standing(double centre) {
        return lack == null ? centre + 0.0 : 0;
    }
}
