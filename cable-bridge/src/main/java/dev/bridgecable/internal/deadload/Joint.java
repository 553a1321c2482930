package dev.bridgecable.internal.deadload;

/**
 * A node of a {@link Frame}.
 *
 * @param tree {@link #GIRDER}, or one more than a tower's index
 */
public record Joint(int tree, int node) {
    public static final int GIRDER = 0;
}
