package dev.bridgecable.suspension;

import static dev.bridgecable.model.Dimension.FORCE;

import dev.bridgecable.model.In;

/**
 * What a support exerts on one cable.
 *
 * @param horizontal toward +x
 * @param vertical upward, with the weight of the cable that lies on its saddle
 */
public record SupportReaction(
        String name,
        @In(value = FORCE, key = "horizontal_reaction") double horizontal,
        @In(value = FORCE, key = "vertical_reaction") double vertical) {}
