package dev.bridgecable.selfanchored;

import dev.bridgecable.bridge.SolvedBridge;
import dev.bridgecable.erection.ErectionResult;
import dev.bridgecable.internal.cables.FoundForm;
import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.report.Data;
import dev.bridgecable.selfanchored.internal.erection.TensioningPlanner;
import java.util.Locale;

/** A solved self-anchored bridge. Immutable. */
public final class SelfAnchoredResult extends SolvedBridge {
    private final SelfAnchoredBridge bridge;
    private final SelfAnchoredMethod method;

    SelfAnchoredResult(SelfAnchoredBridge bridge, SelfAnchoredMethod method, FoundForm form) {
        super(bridge, form);
        this.bridge = bridge;
        this.method = method;
    }

    @Override
    public SelfAnchoredBridge bridge() {
        return bridge;
    }

    /** Returns how it was solved. */
    public SelfAnchoredMethod method() {
        return method;
    }

    /**
     * Returns the bare cables, before any hanger is in, at a change from the design temperature.
     *
     * @throws InvalidInputException by the simplified method, which finds no unstressed lengths
     */
    public FreeCable freeCable(double temperatureChange) {
        return FreeCable.of(this, temperatureChange);
    }

    /**
     * Plans the stages from the free cable to this state, in few operations. An interrupt of the thread stops it.
     *
     * @throws NoSolutionException if no plan is found; it names the limit that stopped it
     */
    public ErectionResult plan(Tensioning request) {
        return TensioningPlanner.plan(structure(), request.limits, request.progress);
    }

    @Override
    public Data data() {
        return Data.NONE.with("method", method.name().toLowerCase(Locale.ROOT)).and(super.data());
    }
}
