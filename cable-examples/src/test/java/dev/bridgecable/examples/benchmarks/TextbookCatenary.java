package dev.bridgecable.examples.benchmarks;

/** The baseline: Newton's method on both end forces, from the start of Peyrot and Goulois. */
final class TextbookCatenary {
    record Forces(double horizontal, double verticalStart, double verticalEnd) {}

    private TextbookCatenary() {}

    static Forces solve(double length, double axialStiffness, double weight, double span, double rise) {
        double slack = (length * length - rise * rise) / (span * span) - 1;
        double lambda = slack <= 0 ? 0.2 : Math.sqrt(3 * slack);
        double h = weight * span / (2 * lambda);
        double v0 = weight / 2 * (rise / Math.tanh(lambda) - length);
        double compliance = length / axialStiffness;
        for (int i = 0; i < 200; i++) {
            double v1 = v0 + weight * length;
            double t0 = Math.sqrt(h * h + v0 * v0);
            double t1 = Math.sqrt(h * h + v1 * v1);
            double turn = Math.log(v0 + v1 > 0 ? (v1 + t1) / (v0 + t0) : (t0 - v0) / (t1 - v1)) / weight;
            double missX = span - h * (compliance + turn);
            double missZ = rise - (v0 + v1) * (compliance / 2 + length / (t0 + t1));
            double bending = (v1 / t1 - v0 / t0) / weight;
            double f11 = compliance + turn - bending;
            double f22 = compliance + bending;
            double f12 = h * (1 / t1 - 1 / t0) / weight;
            double determinant = f11 * f22 - f12 * f12;
            double stepH = (f22 * missX - f12 * missZ) / determinant;
            double stepV = (f11 * missZ - f12 * missX) / determinant;
            double share = h + stepH > 0 ? 1 : -0.5 * h / stepH;
            h += share * stepH;
            v0 += share * stepV;
            // Convergence is quadratic, so a step of 1e-6 leaves about 1e-12.
            if (Math.abs(stepH) + Math.abs(stepV) < 1e-6 * t1) {
                return new Forces(h, v0, v0 + weight * length);
            }
        }
        throw new IllegalStateException("the textbook iteration did not converge");
    }
}
