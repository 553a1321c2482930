package dev.bridgecable.stayed;

import dev.bridgecable.bridge.SolvedBridge;
import dev.bridgecable.erection.ErectionResult;
import dev.bridgecable.internal.cables.FoundForm;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.stayed.internal.erection.CantileverPlanner;

/** A solved cable-stayed bridge. Immutable. */
public final class CableStayedResult extends SolvedBridge {
    private final CableStayedBridge bridge;
    private final CableStayedState finished;

    CableStayedResult(CableStayedBridge bridge, FoundForm form) {
        super(bridge, form);
        this.bridge = bridge;
        finished = new CableStayedState(form, bridge.units());
    }

    @Override
    public CableStayedBridge bridge() {
        return bridge;
    }

    @Override
    public CableStayedState finished() {
        return finished;
    }

    /** Plans the stages from the towers to this state, with few resets of stays. An interrupt of the thread stops it.
     *
     * @throws InvalidInputException if a tower has no bearing or joint to hold its first length of girder
     * @throws NoSolutionException if no plan is found; it names the limit that stopped it
     */
    public ErectionResult plan(Cantilever request) {
        return CantileverPlanner.plan(structure(), request.limits, request.progress);
    }
}
