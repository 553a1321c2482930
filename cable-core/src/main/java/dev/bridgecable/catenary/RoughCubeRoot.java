package dev.bridgecable.catenary;

/**
 * A cube root within 3e-5, for a starting value only: no result's accuracy depends on it. {@code Math.cbrt} in its place
 * makes the whole two-point solve about a tenth slower.
 */
final class RoughCubeRoot {
    /**
     * A double's bits are nearly {@code 2⁵² (log₂ x + 1023)}, so a third of them lacks two thirds of that bias. Taking off
     * 0.033 centres the error of "nearly", which is then within 3.2%.
     */
    private static final long BIAS = (long) ((1023 * 2 / 3.0 - 0.03306235651) * 0x1p20) << 32;

    private RoughCubeRoot() {}

    /** Takes a value from 1e-200 to 1e200. One Halley step leaves two thirds of the cube of the guess's error. */
    static double of(double value) {
        double guess = Double.longBitsToDouble(Double.doubleToRawLongBits(value) / 3 + BIAS);
        double cube = guess * guess * guess;
        return guess * (cube + 2 * value) / (2 * cube + value);
    }
}
