package dev.bridgecable.selfanchored.deflection;

import dev.bridgecable.internal.traffic.PlacedLoads;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.selfanchored.deflection.internal.report.QuantityNames;

/** The greatest or least value that traffic gives an effect, with the loads that give it. Immutable. */
public final class Extreme {
    private final String traffic;
    private final Effect effect;
    private final int sign;
    private final PlacedLoads placement;

    Extreme(String traffic, Effect effect, int sign, PlacedLoads placement) {
        this.traffic = traffic;
        this.effect = effect;
        this.sign = sign;
        this.placement = placement;
    }

    /** Returns the quantity and its place. */
    public Effect effect() {
        return effect;
    }

    /** Returns the value. No load at all is allowed, so a maximum is never negative and a minimum never positive. */
    public double value() {
        return placement.value(sign);
    }

    /**
     * Returns the factored loads, load by load and then by x. AxleRow that are dropped or off the girder are left out, and
     * a load at a jump of the influence line stands 1e-6 [length] to its worse side.
     */
    public LoadCase placement() {
        return LoadCase.of(traffic + ": " + QuantityNames.key(effect.quantity(), sign), placement);
    }

    boolean isWorseThan(Extreme other) {
        return PlacedLoads.isWorse(placement.severity(), other.placement.severity());
    }

    @Override
    public String toString() {
        return effect + ": " + Numbers.significant(value(), 7) + placement();
    }
}
