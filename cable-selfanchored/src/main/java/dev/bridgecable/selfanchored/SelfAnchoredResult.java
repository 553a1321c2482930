package dev.bridgecable.selfanchored;

import dev.bridgecable.deadload.DisplacementCheck;
import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.model.History;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Review;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.selfanchored.internal.SelfAnchoredOutline;
import dev.bridgecable.selfanchored.internal.erection.FreeCableReading;
import dev.bridgecable.selfanchored.internal.erection.TensioningPlanner;
import dev.bridgecable.selfanchored.internal.report.SelfAnchoredDrawings;
import dev.bridgecable.selfanchored.internal.report.SelfAnchoredTables;
import dev.bridgecable.selfanchored.internal.report.SelfAnchoredWarnings;
import dev.bridgecable.structure.ErectionResult;
import dev.bridgecable.structure.Structure;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A solved self-anchored bridge. Immutable. */
public final class SelfAnchoredResult implements Result {
    private final SelfAnchoredBridge bridge;
    private final SelfAnchoredMethod method;
    private final SelfAnchoredState finished;
    private final @Nullable History history;
    private final List<DisplacementCheck> zeroDisplacement;

    SelfAnchoredResult(
            SelfAnchoredBridge bridge,
            SelfAnchoredMethod method,
            SelfAnchoredState finished,
            @Nullable History history,
            List<DisplacementCheck> zeroDisplacement) {
        this.zeroDisplacement = zeroDisplacement;
        this.bridge = bridge;
        this.method = method;
        this.finished = finished;
        this.history = history;
    }

    /** Returns the bridge that was solved. */
    public SelfAnchoredBridge bridge() {
        return bridge;
    }

    /** Returns how it was solved. */
    public SelfAnchoredMethod method() {
        return method;
    }

    /** Returns the state under dead load. */
    public SelfAnchoredState finished() {
        return finished;
    }

    /**
     * Returns the coupling of cable and girder; nothing by the simplified method. Each pass has the H that it put on the
     * girder, and the share by which the cable's H then differed. The evaluations are the controlled span's marches.
     */
    public Optional<History> history() {
        return Optional.ofNullable(history);
    }

    /**
     * Returns the finite-element check: {@code all_forces} (the paper's Model II), then {@code cable_forces_only} (its
     * Model I). It is empty unless the bridge asks for it and the method is the catenary one.
     */
    public List<DisplacementCheck> zeroDisplacement() {
        return zeroDisplacement;
    }

    /**
     * Returns the whole bridge as a structure, for load cases, traffic, modes and stages.
     *
     * @throws InvalidInputException by the simplified method, which finds no unstressed lengths
     */
    public Structure structure() {
        return SelfAnchoredOutline.of(this);
    }

    /**
     * Returns the bare cables, before any hanger is in, at a change from the design temperature.
     *
     * @throws InvalidInputException by the simplified method, which finds no unstressed lengths
     */
    public FreeCable freeCable(double temperatureChange) {
        return FreeCableReading.of(this, temperatureChange);
    }

    /**
     * Plans the stages from the free cable to this state, in few operations. An interrupt of the thread stops it.
     *
     * @throws NoSolutionException if no plan is found; it names the limit that stopped it
     */
    public ErectionResult plan(Tensioning request) {
        return TensioningPlanner.plan(structure(), request.limits, request.progress);
    }

    SelfAnchoredResult checked() {
        return new SelfAnchoredResult(bridge, method, finished, history, SelfAnchoredOutline.check(this));
    }

    @Override
    public List<Table> tables() {
        return SelfAnchoredTables.all(this);
    }

    @Override
    public Review review() {
        return SelfAnchoredWarnings.of(bridge, finished, bridge.layout);
    }

    @Override
    public List<Drawing> drawings() {
        return SelfAnchoredDrawings.all(this);
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }
}
