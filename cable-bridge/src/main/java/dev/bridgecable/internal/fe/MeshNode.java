package dev.bridgecable.internal.fe;

import dev.bridgecable.model.Point;
import dev.bridgecable.model.Vector;
import org.jspecify.annotations.Nullable;

/**
 * A node, where the model has it before any movement.
 *
 * @param turns whether it has a rotation, of its own or its carrier's
 * @param carrier the earlier node that carries it on a rigid arm, or {@link #FREE}
 * @param slide the direction in which it may slide on that arm, which turns with the carrier
 * @param twinned whether it stands for itself and its image about y = 0
 */
public record MeshNode(
        Point position,
        boolean turns,
        int carrier,
        @Nullable Vector slide,
        boolean twinned) {
    public static final int FREE = -1;

    public boolean isCarried() {
        return carrier != FREE;
    }

    /** Returns whether the node has this freedom of its own. */
    public boolean has(Dof freedom) {
        if (freedom == Dof.SLIDE) {
            return slide != null;
        }
        return !isCarried() && (turns || Dof.MOVES.contains(freedom));
    }

    public int copies() {
        return twinned ? 2 : 1;
    }
}
