package dev.bridgecable.stayed.internal.stay;

/** How a stay is measured for cutting. Each of the first three is NaN if it was not given. */
public record Shop(double allowance, double temperatureChange, double proofLoad, double thermalExpansion) {
    boolean isAsked() {
        return !(Double.isNaN(allowance) && Double.isNaN(temperatureChange) && Double.isNaN(proofLoad));
    }

    /** {@code (L0 + allowance)(1 + α ΔT)(1 + P/EA)}. */
    double length(double unstressedLength, double axialStiffness) {
        return (unstressedLength + orZero(allowance))
                * (1 + thermalExpansion * orZero(temperatureChange))
                * (1 + orZero(proofLoad) / axialStiffness);
    }

    private static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }
}
