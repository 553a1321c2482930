package dev.bridgecable.deadload;

import dev.bridgecable.internal.structure.CheckedState;
import dev.bridgecable.model.Displacement;
import java.util.List;

/**
 * One state of the zero-displacement check (Wang et al. 2010): how a geometrically nonlinear FE model, built in the
 * finished geometry from the unstressed lengths, moves under dead load. Immutable. Methods may be added.
 */
public sealed interface DisplacementCheck permits CheckedState {
    /** Returns the state's key: {@code all_forces}, which must stand still, or {@code cable_forces_only}. */
    String state();

    /** Returns the farthest that any node moves [length]. */
    double maxDisplacement();

    /** Returns how the cable moves at each support, from left to right. */
    List<Displacement> supports();

    /** Returns how each node of the girder moves, from left to right; empty if the model has no girder. */
    List<Displacement> girderNodes();

    /** Returns the spans, from left to right. */
    List<CheckedSpan> spans();

    /** The cable of one span in a check. */
    sealed interface CheckedSpan permits CheckedState.MovedSpan {
        /** Returns how the cable moves at each hanger. */
        List<Displacement> nodes();

        /** Returns the force along x in the first segment, less the finished state's [force]. */
        double horizontalForceChange();
    }
}
