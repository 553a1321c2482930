package dev.bridgecable.selfanchored.deflection;

import dev.bridgecable.model.Closure;
import dev.bridgecable.model.History;
import dev.bridgecable.model.Require;
import dev.bridgecable.model.Review;
import dev.bridgecable.selfanchored.deflection.Effect.Quantity;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import dev.bridgecable.selfanchored.deflection.internal.report.LoadTables;
import dev.bridgecable.selfanchored.deflection.internal.theory.Doubts;
import dev.bridgecable.selfanchored.deflection.internal.theory.LiveForceSearch;
import dev.bridgecable.selfanchored.deflection.internal.theory.LiveState;
import dev.bridgecable.selfanchored.deflection.internal.theory.LocatedEffect;
import dev.bridgecable.selfanchored.deflection.internal.theory.Peaks;
import dev.bridgecable.selfanchored.deflection.internal.theory.Stations;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The bridge under one load case, as changes from the dead-load state. Immutable. */
public final class LoadCaseResult {
    private final BayLayout layout;
    private final LoadCase loads;
    private final LiveState state;
    private final History history;
    private final List<SpanResponse> spans;
    private final Closure closure;

    /** Each span's, worked out on first use. Threads that race find equal values. */
    private volatile @Nullable List<Peaks> peaks;

    LoadCaseResult(BayLayout layout, int divisions, LoadCase loads, LiveForceSearch.Found found) {
        this.loads = loads;
        this.layout = layout;
        state = found.state();
        history = found.history();
        closure = state.closure();
        spans = IntStream.range(0, layout.bays().size())
                .mapToObj(span -> filled(new SpanResponse(layout.stations(span, divisions))))
                .toList();
    }

    private SpanResponse filled(SpanResponse span) {
        for (int station = 0; station < span.count(); station++) {
            Require.notInterrupted();
            for (Quantity quantity : Stations.QUANTITIES) {
                span.set(quantity, station, value(span.effect(quantity, station)));
            }
        }
        return span;
    }

    /** Returns the case's name. */
    public String name() {
        return loads.name();
    }

    /** Returns the loads that were applied. */
    public LoadCase loads() {
        return loads;
    }

    /** Returns the cable's live horizontal force Hp [force], positive in tension. */
    public double horizontalForce() {
        return state.liveForce();
    }

    /** Returns the girder's bearing forces by support [force], positive up, without the towers'. */
    public double[] reactions() {
        return layout.piers().stream()
                .mapToDouble(pier -> state.value(new LocatedEffect(Quantity.REACTION, layout.cut(pier.x(), 1))))
                .toArray();
    }

    /** Returns the values at each span's stations. */
    public List<SpanResponse> spans() {
        return spans;
    }

    /** Returns any effect, at a station or between two, in closed form. */
    public double value(Effect effect) {
        return state.value(effect.on(layout));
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
                        * Arrays.stream(reactions())
                                .map(force -> sign * force)
                                .max()
                                .orElseThrow();
            case MOMENT, SHEAR, DEFLECTION -> Peaks.extreme(peaks(), quantity, sign);
        };
    }

    private List<Peaks> peaks() {
        List<Peaks> known = peaks;
        if (known == null) {
            known = state.peaks();
            peaks = known;
        }
        return known;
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
        return Doubts.slackHangers(layout, horizontalForce(), peaks());
    }

    @Override
    public String toString() {
        return "\n" + LoadTables.summary(List.of(this));
    }
}
