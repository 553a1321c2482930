package dev.bridgecable.stayed;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Require;
import dev.bridgecable.stayed.internal.erection.CantileverLimits;
import dev.bridgecable.structure.Stage.GirderLength;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a plan that builds the girder outward from the towers, a ring of stays at a time. A limit that is not set does
 * not apply. Immutable.
 *
 * <pre>{@code
 * Cantilever.byCrane(900).withFalsework(0, 43).withMinStress(220e3).withMaxStress(600e3)
 * }</pre>
 */
public final class Cantilever {
    private static final int MOST_FALSEWORKS = 1000;

    final CantileverLimits limits;
    final BiConsumer<Integer, Integer> progress;

    private Cantilever(CantileverLimits limits, BiConsumer<Integer, Integer> progress) {
        this.limits = limits;
        this.progress = progress;
    }

    /** Starts a request with a crane of this weight [force] on each arm. It may be zero. */
    public static Cantilever byCrane(double weight) {
        return new Cantilever(
                new CantileverLimits(
                        Require.notNegative("crane", weight, FORCE), List.of(), 0, Double.POSITIVE_INFINITY),
                (done, whole) -> {});
    }

    /** Adds a length of girder that is built first, on a prop at each of its nodes between two x [length]. */
    public Cantilever withFalsework(double from, double to) {
        Limits.require("falsework", "lengths of falsework", limits.falsework().size() + 1L, MOST_FALSEWORKS);
        List<GirderLength> more = new ArrayList<>(limits.falsework());
        more.add(new GirderLength(from, to));
        return new Cantilever(
                new CantileverLimits(limits.crane(), List.copyOf(more), limits.least(), limits.most()), progress);
    }

    /** Sets the least tension of any stay at its tower, over its area [stress]. */
    public Cantilever withMinStress(double stress) {
        return with(Require.notNegative("min_stress", stress, STRESS), limits.most());
    }

    /** Sets the greatest tension of any stay at its tower, over its area [stress]. */
    public Cantilever withMaxStress(double stress) {
        return with(limits.least(), Require.positive("max_stress", stress, STRESS));
    }

    /** Returns the same, which tells a listener how much of the search is done, and of how much. */
    public Cantilever withProgress(BiConsumer<Integer, Integer> listener) {
        return new Cantilever(limits, Objects.requireNonNull(listener, "listener"));
    }

    private Cantilever with(double least, double most) {
        if (least >= most) {
            throw Diagnostic.of(
                            "min_stress = {} is not below max_stress = {}. Check them, and their units.",
                            new Amount(least, STRESS),
                            new Amount(most, STRESS))
                    .about("max_stress", most)
                    .invalid();
        }
        return new Cantilever(new CantileverLimits(limits.crane(), limits.falsework(), least, most), progress);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cantilever that && limits.equals(that.limits);
    }

    @Override
    public int hashCode() {
        return limits.hashCode();
    }

    @Override
    public String toString() {
        return "Cantilever[crane=" + limits.crane() + ", falsework="
                + limits.falsework().stream()
                        .map(one -> one.from() + " to " + one.to())
                        .toList() + ", min_stress=" + limits.least() + ", max_stress=" + limits.most() + "]";
    }
}
