package dev.bridgecable.stayed;

import dev.bridgecable.deadload.DisplacementCheck;
import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Review;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.stayed.internal.erection.CantileverPlanner;
import dev.bridgecable.stayed.internal.report.CableStayedDrawings;
import dev.bridgecable.stayed.internal.report.CableStayedTables;
import dev.bridgecable.stayed.internal.report.CableStayedWarnings;
import dev.bridgecable.stayed.internal.tuning.StayedOutline;
import dev.bridgecable.structure.ErectionResult;
import dev.bridgecable.structure.Structure;
import java.util.List;

/** A solved cable-stayed bridge. Immutable. */
public final class CableStayedResult implements Result {
    private final CableStayedBridge bridge;
    private final CableStayedState finished;
    private final List<DisplacementCheck> zeroDisplacement;

    CableStayedResult(CableStayedBridge bridge, CableStayedState finished, List<DisplacementCheck> zeroDisplacement) {
        this.zeroDisplacement = zeroDisplacement;
        this.bridge = bridge;
        this.finished = finished;
    }

    /** Returns the bridge that was solved. */
    public CableStayedBridge bridge() {
        return bridge;
    }

    /** Returns the state under dead load. */
    public CableStayedState finished() {
        return finished;
    }

    /** Returns the FE check's one state, {@code all_forces}, if it was asked for. Its supports are the towers' tops. */
    public List<DisplacementCheck> zeroDisplacement() {
        return zeroDisplacement;
    }

    /** Returns the whole bridge as a structure, for load cases, traffic, modes and stages. */
    public Structure structure() {
        return StayedOutline.of(bridge, finished);
    }

    /**
     * Plans the stages from the towers to this state, with few resets of stays. An interrupt of the thread stops it.
     *
     * @throws InvalidInputException if a tower has no bearing or joint to hold its first length of girder
     * @throws NoSolutionException if no plan is found; it names the limit that stopped it
     */
    public ErectionResult plan(Cantilever request) {
        return CantileverPlanner.plan(structure(), request.limits, request.progress);
    }

    @Override
    public List<Table> tables() {
        return CableStayedTables.all(this);
    }

    @Override
    public Review review() {
        return CableStayedWarnings.of(finished);
    }

    @Override
    public List<Drawing> drawings() {
        return CableStayedDrawings.all(finished);
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }
}
