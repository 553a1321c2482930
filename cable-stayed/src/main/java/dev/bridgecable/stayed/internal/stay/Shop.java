package dev.bridgecable.stayed.internal.stay;

import dev.bridgecable.internal.span.ShopLength;

/** How a stay is measured for cutting. Each of the first three is NaN if it was not given. */
public record Shop(double allowance, double temperatureChange, double proofLoad, double thermalExpansion) {
    boolean isAsked() {
        return !(Double.isNaN(allowance) && Double.isNaN(temperatureChange) && Double.isNaN(proofLoad));
    }

    double length(double unstressedLength, double axialStiffness) {
        return ShopLength.of(
                unstressedLength + orZero(allowance),
                thermalExpansion * orZero(temperatureChange),
                orZero(proofLoad) / axialStiffness);
    }

    private static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }
}
