package dev.bridgecable.selfanchored;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.span.PlateFriction;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Require;
import dev.bridgecable.selfanchored.internal.erection.TensioningLimits;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a plan that takes a bridge from its free cable to its finished state. Each operation sets some hangers, or moves
 * the saddles. A limit that is not set does not apply. Immutable.
 *
 * <pre>{@code
 * Tensioning.byJacks(4).withMaxForce(1100).withMaxExtension(1.5).withMaxTowerDeflection(0.02).withMinSlipSafety(2)
 * }</pre>
 */
public final class Tensioning {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    final TensioningLimits limits;
    final BiConsumer<Integer, Integer> progress;

    private Tensioning(TensioningLimits limits, BiConsumer<Integer, Integer> progress) {
        this.limits = limits;
        this.progress = progress;
    }

    /** Starts a request in which an operation sets at most this many hangers of one cable, and their twins. */
    public static Tensioning byJacks(int jacks) {
        return new Tensioning(
                new TensioningLimits(
                        Require.between("jacks", jacks, 1, Limits.CABLE_NODES),
                        Optional.empty(),
                        NO_LIMIT,
                        NO_LIMIT,
                        NO_LIMIT,
                        0,
                        PlateFriction.USUAL),
                (done, whole) -> {});
    }

    /** Sets the x of the props under the girder [length]. By default there is one at every hanger. */
    public Tensioning withProps(double... x) {
        List<Double> props =
                DoubleStream.of(x).mapToObj(at -> Require.finite("props", at)).toList();
        return new Tensioning(
                new TensioningLimits(
                        limits.jacks(),
                        Optional.of(props),
                        limits.force(),
                        limits.extension(),
                        limits.lean(),
                        limits.slipSafety(),
                        limits.plates()),
                progress);
    }

    /** Limits the tension at every hanger's foot [force]. */
    public Tensioning withMaxForce(double force) {
        return with(
                Require.positive("max_force", force, FORCE), limits.extension(), limits.lean(), limits.slipSafety());
    }

    /** Limits the length of the extension rods [length]. */
    public Tensioning withMaxExtension(double length) {
        return with(
                limits.force(),
                Require.notNegative("max_extension", length, LENGTH),
                limits.lean(),
                limits.slipSafety());
    }

    /** Limits how far each tower's top moves along x from its finished place, either way [length]. */
    public Tensioning withMaxTowerDeflection(double length) {
        return with(
                limits.force(),
                limits.extension(),
                Require.positive("max_tower_deflection", length, LENGTH),
                limits.slipSafety());
    }

    /** Sets the least safety of the cable against slip in a locked saddle. */
    public Tensioning withMinSlipSafety(double factor) {
        return with(
                limits.force(),
                limits.extension(),
                limits.lean(),
                Require.notNegative("min_slip_safety", factor, NONE));
    }

    /** Sets the share of a saddle's load, from 0 to 1, that its plate's friction adds to a jack's force. By default 0.05. */
    public Tensioning withPlateFriction(double coefficient) {
        return new Tensioning(
                new TensioningLimits(
                        limits.jacks(),
                        limits.props(),
                        limits.force(),
                        limits.extension(),
                        limits.lean(),
                        limits.slipSafety(),
                        new PlateFriction(coefficient)),
                progress);
    }

    /** Returns the same, which tells a listener how much of the search is done, and of how much. */
    public Tensioning withProgress(BiConsumer<Integer, Integer> listener) {
        return new Tensioning(limits, Objects.requireNonNull(listener, "listener"));
    }

    private Tensioning with(double force, double extension, double lean, double slipSafety) {
        return new Tensioning(
                new TensioningLimits(
                        limits.jacks(), limits.props(), force, extension, lean, slipSafety, limits.plates()),
                progress);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tensioning that && limits.equals(that.limits);
    }

    @Override
    public int hashCode() {
        return limits.hashCode();
    }

    @Override
    public String toString() {
        return "Tensioning[jacks=" + limits.jacks()
                + limits.props().map(x -> ", props=" + x).orElse("") + ", max_force=" + limits.force()
                + ", max_extension=" + limits.extension() + ", max_tower_deflection=" + limits.lean()
                + ", min_slip_safety=" + limits.slipSafety() + ", plate_friction="
                + limits.plates().share() + "]";
    }
}
