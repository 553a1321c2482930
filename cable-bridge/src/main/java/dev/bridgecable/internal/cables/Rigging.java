package dev.bridgecable.internal.cables;

import dev.bridgecable.internal.deadload.Mount;
import dev.bridgecable.internal.deadload.Tie;
import java.util.List;
import java.util.OptionalDouble;

/** A cable system on its frame, checked and ready to solve. Immutable. */
public interface Rigging {
    /** Returns its hangers by span, or its stays by fan, on the girder's nodes. */
    List<List<Tie>> ties();

    /** Returns a main cable's supports, from the left. */
    default List<Mount> mounts() {
        return List.of();
    }

    /** Returns the H of a cable that is anchored in the girder, if that is given [force]. */
    default OptionalDouble givenThrust() {
        return OptionalDouble.empty();
    }

    /** Starts one solve, by the exact method. */
    Hanging hanging();
}
