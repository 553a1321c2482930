package dev.bridgecable.suspension;

import dev.bridgecable.deadload.DisplacementCheck;
import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Review;
import dev.bridgecable.report.Result;
import dev.bridgecable.report.Table;
import dev.bridgecable.report.Tables;
import dev.bridgecable.structure.Structure;
import dev.bridgecable.suspension.internal.SuspensionOutline;
import dev.bridgecable.suspension.internal.layout.CableLayout;
import dev.bridgecable.suspension.internal.report.SuspensionDrawings;
import dev.bridgecable.suspension.internal.report.SuspensionTables;
import dev.bridgecable.suspension.internal.report.SuspensionWarnings;
import java.util.List;
import java.util.Optional;

/** A solved suspension bridge: the finished state, the free cable, and all else that its model asked for. Immutable. */
public final class SuspensionResult implements Result {
    /** What was solved beyond the finished state and the free cable. */
    record Extras(
            List<SuspensionState> stages,
            Optional<JackingPlan> jacking,
            Optional<SetOutSheet> setOut,
            Optional<AsBuilt> asBuilt,
            Optional<ToleranceStudy> tolerances,
            List<DisplacementCheck> zeroDisplacement) {}

    private final SuspensionBridge bridge;
    private final CableLayout layout;
    private final SuspensionMethod method;
    private final SuspensionState finished;
    private final SuspensionState freeCable;
    private final Extras extras;

    SuspensionResult(
            SuspensionBridge bridge,
            CableLayout layout,
            SuspensionMethod method,
            SuspensionState finished,
            SuspensionState freeCable,
            Extras extras) {
        this.bridge = bridge;
        this.layout = layout;
        this.method = method;
        this.finished = finished;
        this.freeCable = freeCable;
        this.extras = extras;
    }

    /** Returns the bridge that was solved. */
    public SuspensionBridge bridge() {
        return bridge;
    }

    /** Returns the method that found the finished shape. */
    public SuspensionMethod method() {
        return method;
    }

    /** Returns the state under dead load, at the design temperature. */
    public SuspensionState finished() {
        return finished;
    }

    /** Returns the bare cable, with each saddle at the offset or rotation that balances it. */
    public SuspensionState freeCable() {
        return freeCable;
    }

    /** Returns the erection stages in order, with any jacking plan applied. */
    public List<SuspensionState> stages() {
        return extras.stages;
    }

    /** Returns the jacking plan, if one was asked for. */
    public Optional<JackingPlan> jacking() {
        return extras.jacking;
    }

    /** Returns the set-out figures, if they were asked for. */
    public Optional<SetOutSheet> setOut() {
        return extras.setOut;
    }

    /** Returns the correction for the surveyed cable, if there was a survey. */
    public Optional<AsBuilt> asBuilt() {
        return extras.asBuilt;
    }

    /** Returns the tolerance study, if one was asked for. */
    public Optional<ToleranceStudy> tolerances() {
        return extras.tolerances;
    }

    /** Returns the FE check's one state, {@code all_forces}, or nothing if it was not asked for. */
    public List<DisplacementCheck> zeroDisplacement() {
        return extras.zeroDisplacement;
    }

    /**
     * Returns the whole bridge as a structure, for load cases, traffic and modes. Without a girder it is one cable, held
     * at its saddles, which takes no load case.
     *
     * @throws InvalidInputException by an approximate method, whose cable does not stand still
     */
    public Structure structure() {
        if (method != SuspensionMethod.CATENARY) {
            throw Diagnostic.of(
                            "an approximate cable is not in equilibrium, so no structure can stand on it. Use the catenary method.")
                    .about("method")
                    .invalid();
        }
        return SuspensionOutline.of(bridge, layout, finished);
    }

    @Override
    public List<Table> tables() {
        return SuspensionTables.all(this, layout);
    }

    @Override
    public Review review() {
        return SuspensionWarnings.all(this, layout, jacking().map(plan -> plan.schedule), state -> state.equilibrium);
    }

    @Override
    public List<Drawing> drawings() {
        return SuspensionDrawings.all(this, layout);
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }
}
