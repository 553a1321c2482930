package dev.bridgecable.bridge;

import dev.bridgecable.internal.cables.Rigging;
import dev.bridgecable.internal.deadload.Frame;
import dev.bridgecable.internal.deadload.Needs;
import dev.bridgecable.parts.RopeSections;

/**
 * A main cable with its hangers, or fans of stays. Each kind's module supplies its own; only the library implements this.
 */
@SuppressWarnings("exports") // Its methods are for the kinds' modules.
public interface CableSystem {
    /**
     * Returns what it asks of the girder and the towers.
     *
     * @hidden
     */
    Needs needs(Bridge bridge);

    /**
     * Returns it on a frame that has all that it needs, or refuses what does not fit.
     *
     * @hidden
     */
    Rigging rig(Bridge bridge, Frame frame);

    /**
     * Returns it with other sections, if it can be added to a bridge.
     *
     * @hidden
     */
    default CableSystem resized(RopeSections sections) {
        return this;
    }
}
