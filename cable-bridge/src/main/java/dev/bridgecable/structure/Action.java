package dev.bridgecable.structure;

import dev.bridgecable.internal.structure.Loading;

/** One thing that acts on a bridge, such as a load on its deck or a change of temperature. Only the library implements it. */
@SuppressWarnings("exports") // As the method that is hidden.
public interface Action {
    /** Returns it times a factor. */
    Action times(double factor);

    /**
     * Adds itself to what acts on a bridge.
     *
     * @param index among the actions of its class in one case, for a refusal
     * @hidden
     */
    void addTo(Loading loading, int index);
}
