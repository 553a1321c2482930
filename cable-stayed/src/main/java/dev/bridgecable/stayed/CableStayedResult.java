package dev.bridgecable.stayed;

import static dev.bridgecable.model.Dimension.LENGTH;

import dev.bridgecable.bridge.SolvedBridge;
import dev.bridgecable.erection.CutRope;
import dev.bridgecable.erection.CuttingList;
import dev.bridgecable.erection.ErectionResult;
import dev.bridgecable.erection.SetOut;
import dev.bridgecable.internal.cables.FoundForm;
import dev.bridgecable.internal.deadload.GirderLayout;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Require;
import dev.bridgecable.stayed.internal.erection.CantileverPlanner;
import java.util.List;
import java.util.stream.IntStream;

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

    /** Returns the stays as a shop cuts and measures them, with fittings that take up this much of each [length]. */
    public CuttingList cuttingList(SetOut shop, double fittings) {
        Require.notNegative("fittings", fittings, LENGTH);
        TunedStays tuned = (TunedStays) report().form().cables().get(0);
        List<StayTie> ties = tuned.ties();
        GirderLayout girder = report().form().state().frame().girder();
        return new CuttingList(
                IntStream.range(0, ties.size())
                        .mapToObj(i -> CutRope.of(
                                ties.get(i).name(),
                                new Place(ties.get(i).place().label(), "set_out"),
                                girder.x(ties.get(i).node()),
                                ties.get(i).section(),
                                finished.stays().get(i).unstressedLength(),
                                fittings,
                                shop))
                        .toList(),
                units());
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
