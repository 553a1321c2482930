package dev.bridgecable.selfanchored.deflection;

import dev.bridgecable.internal.Lazy;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.History;
import dev.bridgecable.model.Review;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import dev.bridgecable.selfanchored.deflection.internal.theory.Doubts;
import dev.bridgecable.selfanchored.deflection.internal.theory.LiveForceSearch;
import dev.bridgecable.selfanchored.deflection.internal.theory.LiveState;
import dev.bridgecable.selfanchored.deflection.internal.theory.Peaks;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Measure;
import dev.bridgecable.structure.Quantity;
import java.util.List;
import java.util.function.Supplier;

/** The bridge under one load case, as changes from the dead-load state. Immutable. */
public final class LoadCaseResult {
    private final BayLayout layout;
    private final Loads loads;
    private final LiveState state;
    private final History history;
    private final List<SpanResponse> spans;
    private final Closure closure;
    private final Supplier<List<Peaks>> peaks;

    LoadCaseResult(BayLayout layout, int divisions, Loads loads, LiveForceSearch.Found found) {
        this.loads = loads;
        this.layout = layout;
        state = found.state();
        history = found.history();
        closure = state.closure();
        spans = SpanResponse.of(layout, divisions, state::value);
        peaks = new Lazy<>(state::peaks);
    }

    /** Returns the case's name. */
    public String name() {
        return loads.name();
    }

    /** Returns the loads that were applied. */
    public Loads loads() {
        return loads;
    }

    /** Returns the cable's live horizontal force Hp [force], positive in tension. */
    public double horizontalForce() {
        return state.liveForce();
    }

    /** Returns the girder's bearing forces by support [force], positive up, without the towers'. */
    public List<Double> reactions() {
        return layout.piers().stream()
                .map(pier -> value(Measure.reaction(pier.name())))
                .toList();
    }

    /** Returns the values at each span's stations. */
    public List<SpanResponse> spans() {
        return spans;
    }

    /** Returns any result, at a station or between two, in closed form. */
    public double value(Measure measure) {
        return state.value(measure);
    }

    /** Returns the greatest value of a quantity anywhere on the girder, on either side of a load, or over all supports. */
    public double max(Quantity quantity) {
        return extreme(quantity, 1);
    }

    /** Returns the least value of a quantity anywhere on the girder, on either side of a load, or over all supports. */
    public double min(Quantity quantity) {
        return extreme(quantity, -1);
    }

    private double extreme(Quantity quantity, int sign) {
        return switch (quantity) {
            case HORIZONTAL_FORCE -> horizontalForce();
            case REACTION ->
                sign
                        * reactions().stream()
                                .mapToDouble(force -> sign * force)
                                .max()
                                .orElseThrow();
            case MOMENT, SHEAR, DEFLECTION -> Peaks.extreme(peaks.get(), quantity, sign);
            default ->
                throw Diagnostic.of("deflection theory gives no {}.", quantity.words())
                        .about("quantity")
                        .invalid();
        };
    }

    /** Returns how well the shapes satisfy each span's equilibrium, the bearings and the cable's equation. */
    public Closure closure() {
        return closure;
    }

    /** Returns the iteration on Hp; its residuals are shares of Hg. A linear bridge takes no step. */
    public History history() {
        return history;
    }

    /** Returns what is doubtful about this case: hangers that would have to push. */
    public Review review() {
        return Doubts.slackHangers(layout, horizontalForce(), peaks.get());
    }

    @Override
    public String toString() {
        return "\n" + DeflectionReport.summary(List.of(this));
    }
}
