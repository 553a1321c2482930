package dev.bridgecable.suspension.internal.site;

/**
 * Aitken's relaxation of a substitution (Irons and Tuck 1969): from two successive corrections, the factor that takes
 * their common mode to its end. It serves where plain substitution would creep, or swing ever wider.
 */
final class Relaxation {
    private static final double LARGEST = 100;

    private double[] last = new double[0];
    private double factor = 1;

    /** Returns the factor by which to apply a correction. */
    double factor(double[] correction) {
        double along = 0;
        double square = 0;
        for (int i = 0; i < last.length; i++) {
            along += last[i] * (correction[i] - last[i]);
            square += (correction[i] - last[i]) * (correction[i] - last[i]);
        }
        last = correction;
        if (square > 0) {
            factor = Math.max(-LARGEST, Math.min(LARGEST, -factor * along / square));
        }
        return factor;
    }
}
