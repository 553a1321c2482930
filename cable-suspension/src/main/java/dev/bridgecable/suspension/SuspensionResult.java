package dev.bridgecable.suspension;

import dev.bridgecable.internal.Place;
import dev.bridgecable.internal.Problem;
import dev.bridgecable.internal.table.Tables;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.DisplacementCheck;
import dev.bridgecable.model.Drawing;
import dev.bridgecable.model.Result;
import dev.bridgecable.model.Table;
import dev.bridgecable.suspension.internal.Design;
import dev.bridgecable.suspension.internal.Equilibrium;
import dev.bridgecable.suspension.internal.NonSlipSolver;
import dev.bridgecable.suspension.internal.Setting;
import dev.bridgecable.suspension.internal.SettingSolver;
import dev.bridgecable.suspension.internal.SuspensionFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A solved suspension bridge: the finished state, the free cable, and all else that its model asked for. Immutable. */
public final class SuspensionResult implements Result {
    final SuspensionBridge bridge;
    final SuspensionMethod method;
    private final SuspensionState finished;
    private final SuspensionState freeCable;
    private final Erection erection;
    private final @Nullable SetOutSheet setOut;
    private final @Nullable AsBuilt asBuilt;
    private final @Nullable ToleranceStudy tolerances;
    private final List<DisplacementCheck> zeroDisplacement;

    SuspensionResult(SuspensionBridge bridge, SuspensionMethod method, FreeCableSolver solver) {
        this.method = method;
        Design design = bridge.design(method);
        this.bridge = bridge;
        Requests requests = bridge.requests;
        Equilibrium free = Problem.within(new Place("free cable", ""), () -> {
            Setting bare = design.bare(requests.freeTemperatureChange);
            return solver == FreeCableSolver.NEWTON
                    ? SettingSolver.solve(bare, design.equilibrium())
                    : NonSlipSolver.solve(bare, design.equilibrium(), design.layout());
        });
        finished = new SuspensionState("finished", design.equilibrium(), design.spans(), requests.friction, false);
        freeCable = new SuspensionState("free cable", free, design.shapes(free), requests.friction, true);
        erection = new Erection(design, free, requests);
        SetOut wanted = requests.setOut;
        setOut = wanted == null
                ? null
                : Problem.within(
                        new Place("set-out", "set_out"),
                        () -> new SetOutSheet(wanted, freeCable, requests.freeTemperatureChange));
        asBuilt = requests.surveys.isEmpty() ? null : new AsBuilt(design, free, requests);
        Tolerances errors = requests.tolerances;
        tolerances = errors == null
                ? null
                : Problem.within(
                        new Place("tolerance study", "tolerances"),
                        () -> new ToleranceStudy(errors, design, free, requests.freeTemperatureChange));
        zeroDisplacement = requests.zeroDisplacement ? List.of(SuspensionFrame.check(finished)) : List.of();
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
        return erection.stages;
    }

    /** Returns the jacking plan, if one was asked for. */
    public Optional<JackingPlan> jacking() {
        return Optional.ofNullable(erection.jacking);
    }

    /** Returns the set-out figures, if they were asked for. */
    public Optional<SetOutSheet> setOut() {
        return Optional.ofNullable(setOut);
    }

    /** Returns the correction for the surveyed cable, if there was a survey. */
    public Optional<AsBuilt> asBuilt() {
        return Optional.ofNullable(asBuilt);
    }

    /** Returns the tolerance study, if one was asked for. */
    public Optional<ToleranceStudy> tolerances() {
        return Optional.ofNullable(tolerances);
    }

    /** Returns the FE check's one state, {@code all_forces}, or nothing if it was not asked for. */
    public List<DisplacementCheck> zeroDisplacement() {
        return zeroDisplacement;
    }

    @Override
    public List<Table> tables() {
        return SuspensionTables.all(this);
    }

    @Override
    public List<Diagnostic> warnings() {
        return SuspensionWarnings.all(this);
    }

    @Override
    public List<Drawing> drawings() {
        return SuspensionDrawings.all(this);
    }

    /** Returns every state that was solved, in the order of the tables. */
    List<SuspensionState> states() {
        List<SuspensionState> states = new ArrayList<>(List.of(finished, freeCable));
        states.addAll(stages());
        asBuilt().ifPresent(built -> states.add(built.finished()));
        return states;
    }

    @Override
    public String toString() {
        return Tables.summary(this);
    }
}
