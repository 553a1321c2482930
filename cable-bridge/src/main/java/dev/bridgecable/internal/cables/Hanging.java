package dev.bridgecable.internal.cables;

import dev.bridgecable.internal.HistoryLog;
import dev.bridgecable.internal.deadload.DeadLoadState;
import dev.bridgecable.model.Vector;
import java.util.List;
import java.util.function.DoubleFunction;

/** A cable system while it is solved: it says what it puts on the frame for given pulls. A scratch pad for one solve. */
public interface Hanging {
    /** The share of H by which what was held may differ from what the cable has. */
    double TOLERANCE = 1e-10;

    /**
     * Returns the H from which the search starts, for a cable that is anchored in the girder.
     *
     * @param girder the state under an H alone, in which this cable's ties come first
     * @param linear whether that is the true state, with pulls that are linear in H
     * @param log for the passes that it makes
     */
    default double thrust(DoubleFunction<DeadLoadState> girder, boolean linear, HistoryLog log) {
        return 0;
    }

    /** Takes the forces of its ties, and returns the H that it then puts on the girder. The one passed was held meanwhile. */
    double hang(List<double[]> pulls, double thrust);

    /** Returns one cable's force on one of its mounts, as it last hung. */
    default Vector force(int mount) {
        return Vector.ZERO;
    }

    /** Returns it as it last hung. */
    HungCables finish();
}
