package dev.bridgecable.internal.span;

/** What a shop measures of a rope, under its proof load and at its own temperature. */
public final class ShopLength {
    private ShopLength() {}

    /** Returns {@code L0 (1 + α ΔT)(1 + P/EA)}, from the two strains. */
    public static double of(double unstressedLength, double thermalStrain, double proofStrain) {
        return unstressedLength * ((1 + thermalStrain) * (1 + proofStrain));
    }
}
