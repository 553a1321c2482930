package dev.bridgecable.model;

/**
 * A limit that a result should keep. {@link Review#judge} gives both the verdict and the warning.
 *
 * @param name for a reader, such as {@code Safety factor of a hanger}; it holds no users' text
 * @param least whether the limit is a lower one
 * @param rounding by how much a value may pass the limit and still keep it
 * @param imposed whether the solver itself keeps the limit, so that keeping it proves nothing
 */
public record Criterion(
        String name, Dimension dimension, boolean least, double limit, double rounding, boolean imposed) {
    public static Criterion atLeast(String name, double limit, Dimension dimension) {
        return new Criterion(name, dimension, true, limit, 0, false);
    }

    public static Criterion atMost(String name, double limit, Dimension dimension) {
        return new Criterion(name, dimension, false, limit, 0, false);
    }

    public Criterion allowing(double roundingError) {
        return new Criterion(name, dimension, least, limit, roundingError, imposed);
    }

    public Criterion imposed(boolean bySolver) {
        return new Criterion(name, dimension, least, limit, rounding, bySolver);
    }

    boolean isBrokenBy(double value) {
        return least ? value < limit - rounding : value > limit + rounding;
    }

    /** Returns how far a value is inside the limit, as a share of a limit that is not zero. */
    double margin(double value) {
        return (least ? value - limit : limit - value) / (limit == 0 ? 1 : Math.abs(limit));
    }
}
