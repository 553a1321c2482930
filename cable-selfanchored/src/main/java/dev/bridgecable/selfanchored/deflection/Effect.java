package dev.bridgecable.selfanchored.deflection;

import dev.bridgecable.internal.traffic.Lobes;
import dev.bridgecable.model.Require;
import dev.bridgecable.selfanchored.deflection.internal.BayLayout;
import dev.bridgecable.selfanchored.deflection.internal.report.QuantityNames;
import dev.bridgecable.selfanchored.deflection.internal.theory.ClosedFormLine;
import dev.bridgecable.selfanchored.deflection.internal.theory.LinearBridge;
import dev.bridgecable.selfanchored.deflection.internal.theory.LocatedEffect;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One result at one place, such as the moment at x: what an influence line or an extreme is of. Immutable. */
public final class Effect {
    /** What is measured. More may be added. */
    public enum Quantity {
        /** The cable's live horizontal force Hp [force], positive in tension. */
        HORIZONTAL_FORCE,
        /** The girder's bearing force, without the tower's [force], positive up. */
        REACTION,
        /** The girder's bending moment [force · length], positive sagging. */
        MOMENT,
        /** The girder's shear {@code dM/dx} [force]. */
        SHEAR,
        /** The girder's deflection [length], positive down. */
        DEFLECTION
    }

    private final Quantity quantity;
    private final OptionalDouble x;
    private final int side;
    private final @Nullable String support;

    private Effect(Quantity quantity, OptionalDouble x, int side, @Nullable String support) {
        this.quantity = quantity;
        this.x = x;
        this.side = side;
        this.support = support;
    }

    static Effect at(Quantity quantity, double x, int side) {
        return new Effect(quantity, OptionalDouble.of(Require.finite("x", x)), side, null);
    }

    /** Returns the cable's live horizontal force. */
    public static Effect horizontalForce() {
        return new Effect(Quantity.HORIZONTAL_FORCE, OptionalDouble.empty(), 1, null);
    }

    /** Returns the girder's bearing force at a named support. */
    public static Effect reaction(String support) {
        return new Effect(Quantity.REACTION, OptionalDouble.empty(), 1, Objects.requireNonNull(support, "support"));
    }

    /** Returns the moment at x. */
    public static Effect moment(double x) {
        return at(Quantity.MOMENT, x, 1);
    }

    /** Returns the shear cut just right of x, so that a load at x is left of the cut; at the girder's end, just left. */
    public static Effect shear(double x) {
        return at(Quantity.SHEAR, x, 1);
    }

    /** Returns the shear cut just left of x; at the girder's start, just right. */
    public static Effect shearLeftOf(double x) {
        return at(Quantity.SHEAR, x, -1);
    }

    /** Returns the deflection at x. */
    public static Effect deflection(double x) {
        return at(Quantity.DEFLECTION, x, 1);
    }

    /** Returns what is measured. */
    public Quantity quantity() {
        return quantity;
    }

    /** Returns the section [length] of a moment, a shear or a deflection. */
    public OptionalDouble x() {
        return x;
    }

    /** Returns whether this is a shear that was asked for just left of its section. */
    public boolean isLeftOfSection() {
        return quantity == Quantity.SHEAR && side < 0;
    }

    /** Returns the support of a reaction. */
    public Optional<String> support() {
        return Optional.ofNullable(support);
    }

    Lobes lobes(LinearBridge bridge) {
        return new ClosedFormLine(bridge, on(bridge.layout())).lobes();
    }

    LocatedEffect on(BayLayout layout) {
        double at =
                support != null ? layout.piers().get(layout.support(support)).x() : x.orElse(layout.start());
        return new LocatedEffect(quantity, layout.cut(at, side));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Effect that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    private List<Object> values() {
        return List.of(quantity, x, isLeftOfSection(), support());
    }

    @Override
    public String toString() {
        return QuantityNames.phrase(this).toString();
    }
}
