package dev.bridgecable.stayed.internal.spectrum;

import dev.bridgecable.stayed.internal.spectrum.Density.Peak;

/**
 * The weighted straight line {@code (f/n)² = α + β n²} through numbered peaks, with β not negative. A search draws
 * thousands of them, so it is five sums. The tension comes later, from the whole model.
 */
final class StiffString {
    /** Past this B, a member is more a beam than a cable. */
    private static final double STIFFEST = 0.2;

    private double weights;
    private double sumX;
    private double sumXx;
    private double sumY;
    private double sumXy;
    private int count;
    private int highestMode;
    private double alpha;
    private double beta;

    /** Takes the modes in rising order. */
    void add(int mode, Peak peak) {
        double x = (double) mode * mode;
        double y = peak.frequency() * peak.frequency() / x;
        double error = 2 * y * peak.error() / peak.frequency();
        double weight = 1 / (error * error);
        weights += weight;
        sumX += weight * x;
        sumXx += weight * x * x;
        sumY += weight * y;
        sumXy += weight * x * y;
        count++;
        highestMode = mode;
    }

    /** Draws the line, and returns whether a cable could have it. */
    boolean settle() {
        beta = Math.max(0, (weights * sumXy - sumX * sumY) / determinant());
        alpha = (sumY - beta * sumX) / weights;
        return count >= 2 && beta < STIFFEST * alpha;
    }

    int highestMode() {
        return highestMode;
    }

    double spacing() {
        return Math.sqrt(alpha);
    }

    /** Returns B, which is {@code π² EI/(T c²)}. */
    double bending() {
        return beta / alpha;
    }

    double frequency(int mode) {
        return mode * Math.sqrt(alpha + beta * mode * mode);
    }

    /** Returns the standard error of {@link #frequency}. */
    double error(int mode) {
        double x = (double) mode * mode;
        return Math.sqrt(x * (sumXx - 2 * x * sumX + x * x * weights) / (4 * determinant() * (alpha + beta * x)));
    }

    private double determinant() {
        return weights * sumXx - sumX * sumX;
    }
}
