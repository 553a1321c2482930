package dev.bridgecable.suspension.internal.setting;

import java.util.function.IntToDoubleFunction;

/**
 * How much of its finished load each node of a span carries, by its index.
 *
 * @param deck of the hanger's pull
 * @param rigging of the weight of the hanger and its clamp
 */
public record NodeShares(IntToDoubleFunction deck, IntToDoubleFunction rigging) {
    public static final NodeShares BARE = new NodeShares(node -> 0, node -> 0);
    public static final NodeShares WHOLE = new NodeShares(node -> 1, node -> 1);
}
