package dev.bridgecable.suspension.internal.layout;

/**
 * One cable's share of a tower that is a member: upright, clamped at its base, and softened by its own weight and the
 * load on its top.
 *
 * @param weight for each unit of height
 */
public record BeamColumn(double bendingStiffness, double weight, double height) implements Column {
    /** Past this {@code (P + W/2) h²/EI} a tower has buckled with both ends clamped, and the signs come round again. */
    private static final double FIRST_MODES = 60;

    private static final int MOST_TERMS = 200;

    /**
     * The force and moment that move the top: {@code F = lean δ + coupling θ} and {@code M = coupling δ + tilt θ}, all
     * positive toward +x. Unloaded they are {@code 12 EI/h³}, {@code -6 EI/h²} and {@code 4 EI/h}.
     */
    public record Stiffness(double lean, double coupling, double tilt) {
        public double force(Bend bend) {
            return lean * bend.lean() + coupling * bend.tilt();
        }

        public double moment(Bend bend) {
            return coupling * bend.lean() + tilt * bend.tilt();
        }

        public double determinant() {
            return lean * tilt - coupling * coupling;
        }
    }

    /** The top's movement [length] and slope [radians] from the finished state, both positive toward +x. */
    public record Bend(double lean, double tilt) {
        public static final Bend PLUMB = new Bend(0, 0);
    }

    /** A slope's value at the base, and its mean over the height. */
    private record Shape(double base, double mean) {}

    @Override
    public Stiffness under(double load) {
        Shape turned = shape(load, 1, 0, 0);
        Shape bent = shape(load, 0, 1, 0);
        Shape pushed = shape(load, 0, 0, 1);
        double scale = bendingStiffness / height / determinant(bent, pushed);
        return new Stiffness(
                -bent.base * scale / (height * height),
                -pushed.base * scale / height,
                (pushed.base * turned.mean - turned.base * pushed.mean) * scale);
    }

    @Override
    public Stiffness softening(double load) {
        double step = 1e-3 * bendingStiffness / (height * height);
        Stiffness more = under(load + step);
        Stiffness less = under(load - step);
        return new Stiffness(
                (more.lean - less.lean) / (2 * step),
                (more.coupling - less.coupling) / (2 * step),
                (more.tilt - less.tilt) / (2 * step));
    }

    @Override
    public boolean carries(double load) {
        return relative(load + weight * height / 2) < FIRST_MODES
                && determinant(shape(load, 0, 1, 0), shape(load, 0, 0, 1)) < 0
                && under(load).tilt > 0;
    }

    private static double determinant(Shape bent, Shape pushed) {
        return pushed.base * bent.mean - bent.base * pushed.mean;
    }

    private double relative(double force) {
        return force * height * height / bendingStiffness;
    }

    /**
     * Sums the power series of the slope in the share t of the height below the top: {@code φ'' + (p + q t) φ = -f},
     * with the load p, the whole weight q and the push f in units of {@code EI/h²}.
     */
    private Shape shape(double load, double slope, double curvature, double push) {
        double p = relative(load);
        double q = relative(weight * height);
        double third = slope;
        double second = curvature;
        double last = -(push + p * slope) / 2;
        double base = third + second + last;
        double mean = third + second / 2 + last / 3;
        for (int n = 3; n < MOST_TERMS && Math.abs(third) + Math.abs(second) + Math.abs(last) > 1e-18; n++) {
            double term = -(p * second + q * third) / (n * (n - 1));
            base += term;
            mean += term / (n + 1);
            third = second;
            second = last;
            last = term;
        }
        return new Shape(base, mean);
    }
}
