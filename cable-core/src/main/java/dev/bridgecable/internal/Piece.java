package dev.bridgecable.internal;

/**
 * A catenary from its start forces: the one home of these equations. It is a scratch pad that a march reuses.
 *
 * <p>With the half turn {@code u = (asinh(V1/H) - asinh(V0/H))/2}, {@code tanh u = w L0/(T0 + T1)}. Nothing here
 * subtracts two tensions or two {@code asinh}, so short, taut pieces keep their digits and {@code w = 0} needs no case.
 */
public final class Piece {
    /** Up to this tanh u, six terms of atanh's series are exact to rounding. */
    private static final double SERIES_LIMIT = 0.05;

    public double verticalEnd;
    public double tensionStart;
    public double tensionEnd;

    /** {@code g = ∫ds0/T} [length/force]; infinite if the piece hangs folded. */
    public double turn;

    /** The distance in plan over the horizontal force, {@code L0/EA + g} [length/force]. */
    public double reach;

    /** The end's height above the start [length]. */
    public double rise;

    /** {@code p = ∫H²/T³ ds0}, after {@link #differentiate}. */
    public double bending;

    /** {@code ∂rise/∂V0}, after {@link #differentiate}. */
    public double riseByVertical;

    /** {@code ∂rise/∂H} and {@code ∂span/∂V0}, over H, after {@link #differentiate}. */
    public double coupling;

    /** {@code 1/EA + 1/T1}: times the end's force, how the end moves with L0. After {@link #differentiate}. */
    public double growth;

    private double horizontal;
    private double verticalStart;
    private double length;
    private double compliance;
    private double weight;
    private double overTensionSum;
    private double tanh;

    /**
     * Hangs the piece.
     *
     * @param horizontal the force in plan, zero or more
     * @param compliance 1/EA
     */
    public Piece hang(double horizontal, double verticalStart, double length, double compliance, double weight) {
        this.horizontal = horizontal;
        this.verticalStart = verticalStart;
        this.length = length;
        this.compliance = compliance;
        this.weight = weight;
        verticalEnd = verticalStart + weight * length;
        tensionStart = Math.sqrt(horizontal * horizontal + verticalStart * verticalStart);
        tensionEnd = Math.sqrt(horizontal * horizontal + verticalEnd * verticalEnd);
        overTensionSum = 1 / (tensionStart + tensionEnd);
        tanh = Math.abs(weight * length) * overTensionSum;
        if (tanh <= SERIES_LIMIT) {
            double t = tanh * tanh;
            double series = 1 + t * (1. / 3 + t * (1. / 5 + t * (1. / 7 + t * (1. / 9 + t * (1. / 11)))));
            turn = 2 * length * overTensionSum * series;
        } else {
            turn = deepTurn();
        }
        reach = length * compliance + turn;
        rise = length * (verticalStart + verticalEnd) * (0.5 * compliance + overTensionSum);
        return this;
    }

    private double deepTurn() {
        double sign = Math.signum(weight * length);
        double slack = plus(tensionStart, sign * verticalStart) + plus(tensionEnd, -sign * verticalEnd);
        return Math.log1p(2 * Math.abs(weight * length) / slack) / (sign * weight);
    }

    /** Returns T + V without cancellation. */
    private double plus(double tension, double vertical) {
        return vertical >= 0 ? tension + vertical : horizontal * horizontal / (tension - vertical);
    }

    /** Adds the derivatives of the last {@link #hang}. */
    public Piece differentiate() {
        double verticalSum = verticalStart + verticalEnd;
        double overProduct = 1 / (tensionStart * tensionEnd);
        double scale = horizontal * horizontal * length * overProduct;
        if (tanh <= SERIES_LIMIT) {
            bending = 2 * scale * overTensionSum / (1 - tanh * tanh);
        } else if (verticalStart * verticalEnd <= 0) {
            bending = (sine(verticalEnd, tensionEnd) - sine(verticalStart, tensionStart)) / weight;
        } else {
            bending = scale * verticalSum / (verticalEnd * tensionStart + verticalStart * tensionEnd);
        }
        riseByVertical = length * compliance + bending;
        coupling = -length * verticalSum * overProduct * overTensionSum;
        growth = compliance + (tensionStart > 0 ? tensionStart * overProduct : 1 / tensionEnd);
        return this;
    }

    private static double sine(double vertical, double tension) {
        return tension == 0 ? 0 : vertical / tension;
    }

    /** Returns the distance in plan [length]. */
    public double span() {
        return horizontal == 0 ? 0 : horizontal * reach;
    }

    /** Returns {@code ∫T ds0} [force · length]. */
    public double tensionIntegral() {
        double verticalSum = verticalStart + verticalEnd;
        double level = horizontal == 0 ? 0 : horizontal * horizontal * turn / 2;
        return level + length * (tensionStart + tensionEnd + verticalSum * verticalSum * overTensionSum) / 4;
    }

    /**
     * Hangs the piece whose end lies {@code run} further along x, and returns its unstressed length, or NaN.
     *
     * <p>The last Newton step is under 1e-8 of the length, so it is applied to {@link #rise}, {@link #reach} and
     * {@link #verticalEnd} as a straight line, which is exact to rounding.
     *
     * @param along the force's part along x, positive
     * @param plan the whole force in plan
     */
    public double hangAcross(double run, double along, double plan, double vertical, double compliance, double weight) {
        double trial = firstLength(run / along, plan, vertical, compliance, weight);
        return hangAcross(trial, run, along, plan, vertical, compliance, weight);
    }

    /** The same, from a length that is known to be close. */
    public double hangAcross(
            double trial, double run, double along, double plan, double vertical, double compliance, double weight) {
        double wanted = run / along;
        double low = run < 0 ? Double.NEGATIVE_INFINITY : 0;
        double high = run < 0 ? 0 : Double.POSITIVE_INFINITY;
        for (int i = 0; i < 200; i++) {
            hang(plan, vertical, trial, compliance, weight).differentiate();
            double miss = wanted - reach;
            double step = miss / growth;
            if (Math.abs(step) <= 1e-8 * Math.abs(trial)) {
                rise += miss * verticalEnd;
                reach = wanted;
                verticalEnd += weight * step;
                return trial + step;
            }
            if (miss > 0) {
                low = trial;
            } else {
                high = trial;
            }
            trial = trial + step > low && trial + step < high ? trial + step : (low + high) / 2;
        }
        return Double.NaN;
    }

    /** The inextensible length {@code (T sinh k + V (cosh k - 1))/w}, with the stretch taken off first. */
    private static double firstLength(double reach, double plan, double vertical, double compliance, double weight) {
        double start = Math.sqrt(plan * plan + vertical * vertical);
        double rigidK = weight * reach;
        // The mean tension, near enough for the stretch.
        double tension = Math.abs(rigidK) < 1 ? start + rigidK * (0.5 * vertical + (1. / 6) * rigidK * start) : start;
        double turn = reach / (1 + tension * compliance);
        double k = weight * turn;
        if (Math.abs(k) < 0.1) {
            return turn * (start * (1 + k * k * (1. / 6)) + vertical * k * (0.5 + k * k * (1. / 24)));
        }
        double half = Math.sinh(Math.max(-20, Math.min(20, k)) / 2);
        return 2 * half * (start * Math.sqrt(1 + half * half) + vertical * half) / weight;
    }
}
