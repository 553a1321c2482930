package dev.bridgecable.suspension;

import static dev.bridgecable.model.Dimension.FORCE;

import dev.bridgecable.model.In;
import java.util.OptionalDouble;

/**
 * What a support exerts on one cable.
 *
 * @param horizontal toward +x
 * @param vertical upward, with the weight of the cable that lies on its saddle
 * @param lateral toward +y, if the cable is spatial
 */
public record SupportReaction(
        String name,
        @In(value = FORCE, key = "horizontal_reaction") double horizontal,
        @In(value = FORCE, key = "vertical_reaction") double vertical,
        @In(value = FORCE, key = "lateral_reaction") OptionalDouble lateral) {}
