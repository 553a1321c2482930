package dev.bridgecable.selfanchored.deflection;

import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Review;
import dev.bridgecable.selfanchored.deflection.Effect.Quantity;
import dev.bridgecable.selfanchored.deflection.internal.report.TrafficTables;
import dev.bridgecable.selfanchored.deflection.internal.theory.Doubts;
import dev.bridgecable.selfanchored.deflection.internal.theory.LinearBridge;
import dev.bridgecable.selfanchored.deflection.internal.theory.Loading;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The extremes that one traffic gives, each with its loads at their own worst places. Axial terms are taken at the dead
 * load's Hg. Values are within 0.05% of the continuous optimum. Immutable.
 *
 * <p>The extreme of one {@link Effect} costs one influence line. The stations are worked out once, when first needed.
 */
public final class Envelope {
    private final LinearBridge bridge;
    private final int divisions;
    private final NamedTraffic traffic;

    /** Worked out on first use, so that one section costs one line. Threads that race find equal values. */
    private volatile @Nullable EnvelopeBounds bounds;

    Envelope(LinearBridge bridge, int divisions, NamedTraffic traffic) {
        this.bridge = bridge;
        this.divisions = divisions;
        this.traffic = traffic;
    }

    /** Does the work at all stations now. */
    Envelope completed() {
        bound(1);
        return this;
    }

    private EnvelopeBounds.Bound bound(int sign) {
        EnvelopeBounds known = bounds;
        if (known == null) {
            known = new EnvelopeBounds(bridge, divisions, traffic);
            bounds = known;
        }
        return sign > 0 ? known.upper : known.lower;
    }

    /** Returns the traffic's name. */
    public String name() {
        return traffic.name();
    }

    /** Returns the greatest value of any effect, at a station or between two, with its loads. */
    public Extreme max(Effect effect) {
        return traffic.extreme(effect, effect.lobes(bridge), 1);
    }

    /** Returns the least value of any effect, with its loads. */
    public Extreme min(Effect effect) {
        return traffic.extreme(effect, effect.lobes(bridge), -1);
    }

    /** Returns the greatest value of a quantity anywhere on the girder, or over all supports; of equal ones, the leftmost. */
    public Extreme max(Quantity quantity) {
        return governing(quantity, 1);
    }

    /** Returns the least value of a quantity anywhere on the girder, or over all supports; of equal ones, the leftmost. */
    public Extreme min(Quantity quantity) {
        return governing(quantity, -1);
    }

    private Extreme governing(Quantity quantity, int sign) {
        return Objects.requireNonNull(bound(sign).governing.get(quantity));
    }

    /** Returns the greatest bearing forces by support [force], positive up. */
    public double[] reactionsMax() {
        return bound(1).reactions.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Returns the least bearing forces by support [force]; they are zero or uplift. */
    public double[] reactionsMin() {
        return bound(-1).reactions.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Returns the greatest values at each span's stations. */
    public List<SpanResponse> spansMax() {
        return List.copyOf(bound(1).spans);
    }

    /** Returns the least values at each span's stations. */
    public List<SpanResponse> spansMin() {
        return List.copyOf(bound(-1).spans);
    }

    /** Returns the closure of the placement for the greatest moment, solved afresh as a linear load case. */
    public Closure closure() {
        return bridge.solve(Loading.of(bridge.layout(), max(Quantity.MOMENT).placement()))
                .closure();
    }

    /** Returns the code figures that no source confirms, a girder too long for the code, and any cable force beyond the theory's range. */
    public Review review() {
        Review review = traffic.placer().review();
        review.addAll(Doubts.cableForce(bridge.layout(), this));
        return review;
    }

    /** Returns the loads that were placed. */
    public List<TrafficLoad> loads() {
        return traffic.loads();
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("\n", "\n", "")
                .add(TrafficTables.summary(List.of(this)).toString());
        review().warnings().forEach(warning -> text.add("Warning: " + warning));
        return text.toString();
    }
}
