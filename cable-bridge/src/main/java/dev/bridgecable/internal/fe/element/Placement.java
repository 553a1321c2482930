package dev.bridgecable.internal.fe.element;

import dev.bridgecable.model.Vector;
import org.jspecify.annotations.Nullable;

/**
 * Where an element's ends are, from their places in the model.
 *
 * @param apart the end's movement less the start's
 * @param expectedPull the force on its end that the solver's last linear step foretold, if there was one
 */
public record Placement(
        Vector apart,
        Rotation start,
        Rotation end,
        @Nullable Vector expectedPull) {
    public static final Placement AS_MODELLED = new Placement(Vector.ZERO, Rotation.NONE, Rotation.NONE, null);
}
