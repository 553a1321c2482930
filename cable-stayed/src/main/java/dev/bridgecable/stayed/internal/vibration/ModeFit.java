package dev.bridgecable.stayed.internal.vibration;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.NoSolutionException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.Pair;

/**
 * The tension that minimises {@code Σ (model frequency / measured - 1)²}, with EI too if it is open.
 *
 * @param cable with the fitted EI
 * @param fitsBending whether EI was an unknown
 */
public record ModeFit(Vibration cable, List<Reading> readings, double tension, boolean fitsBending) {
    private static final int MOST_STEPS = 300;

    /** Fits EI where it is open and three or more modes are given. */
    public static ModeFit of(Vibration cable, List<Reading> readings, boolean bendingIsOpen) {
        long modes = readings.stream().mapToInt(Reading::mode).distinct().count();
        ModeFit rough = new ModeFit(cable, readings, Double.NaN, bendingIsOpen && modes >= 3);
        if (modes == 1) {
            return rough.at(
                    cable, Traps.tensions(cable, rough.highest(), rough.least()).get(0));
        }
        ModeFit fit = rough.bestTension();
        return rough.fitsBending
                ? fit.withBending()
                        .filter(stiff -> stiff.cost() < fit.cost() - 1e-24)
                        .orElse(fit)
                : fit;
    }

    /** The same, for a fit that is only tried. */
    public static Optional<ModeFit> attempt(Vibration cable, List<Reading> readings, boolean bendingIsOpen) {
        try {
            return Optional.of(of(cable, readings, bendingIsOpen));
        } catch (NoSolutionException e) {
            return Optional.empty();
        }
    }

    public double frequency(int mode) {
        return cable.inPlane(tension, mode);
    }

    /** Returns the fitted frequency over the measured, less one, and weighted. */
    public double miss(Reading reading) {
        return reading.weight() * (frequency(reading.mode()) / reading.frequency() - 1);
    }

    public double cost() {
        return Math.pow(misses().getNorm(), 2);
    }

    /** Returns the mode whose fitted frequency is nearest. */
    public int nearestMode(double frequency) {
        int mode = 1;
        while (mode < Vibration.MOST_MODES && frequency(mode) + frequency(mode + 1) < 2 * frequency) {
            mode++;
        }
        return mode;
    }

    public boolean hasOneMode() {
        return readings.stream()
                .allMatch(reading -> reading.mode() == readings.get(0).mode());
    }

    /** Returns the highest mode, at the frequency that best fits all its readings. */
    public Reading highest() {
        int mode = readings.stream().mapToInt(Reading::mode).max().orElseThrow();
        double[] periods = readings.stream()
                .filter(reading -> reading.mode() == mode)
                .mapToDouble(reading -> 1 / reading.frequency())
                .toArray();
        return new Reading(
                Arrays.stream(periods).sum()
                        / Arrays.stream(periods).map(p -> p * p).sum(),
                mode);
    }

    /** Under 3/4 of its own weight across the chord, no tension carries a cable. */
    public double least() {
        Reading highest = highest();
        return Math.max(0.75 * cable.normalLoad(), 1e-9 * cable.stringTension(highest.frequency(), highest.mode(), 0));
    }

    /** Returns the tension's, from the scatter about the fit, if there are more readings than unknowns. */
    public OptionalDouble standardError() {
        int spare = readings.size() - (fitsBending ? 2 : 1);
        if (spare < 1) {
            return OptionalDouble.empty();
        }
        RealVector byTension = at(cable, 1.001 * tension)
                .misses()
                .subtract(at(cable, 0.999 * tension).misses())
                .mapDivide(0.002);
        double stiffness = cable.bendingStiffness();
        double scatter = Math.sqrt(cost() / spare);
        if (fitsBending && stiffness > 1e-10 * tension * cable.chord() * cable.chord()) {
            // Only the part of the tension's effect that EI cannot mimic pins the tension down.
            // The step is one that the readings can just tell, since a clamped cable's slope has a cusp at EI = 0.
            double step = 1e-3 * stiffness
                    + 2
                            * scatter
                            * tension
                            * Math.pow(cable.chord() / (Math.PI * highest().mode()), 2);
            RealVector byBending =
                    at(cable.withBending(stiffness + step), tension).misses().subtract(misses());
            byTension = byTension.subtract(byTension.projection(byBending));
        }
        double error = tension * scatter / byTension.getNorm();
        return Double.isFinite(error) ? OptionalDouble.of(error) : OptionalDouble.empty();
    }

    /** Sag lets several tensions fit one mode, so each of them is a start. */
    private ModeFit bestTension() {
        Reading highest = highest();
        double least = least();
        List<Double> starts = new ArrayList<>(cable.tensionsFor(highest.frequency(), highest.mode(), least));
        double string = cable.stringTension(highest.frequency(), highest.mode(), 0);
        if (starts.isEmpty() || starts.get(0) < 0.8 * string) {
            starts.add(string);
        }
        return starts.stream()
                .flatMap(start -> minimise(x -> at(cable, start * x[0]), new double[] {1}, least / start).stream())
                .filter(fit -> fit.tension > 1.001 * least)
                .min(Comparator.comparingDouble(ModeFit::cost))
                .orElseThrow(() -> Diagnostic.of("no tension that carries the cable fits these frequencies."
                                + " Check them, their modes, the mass and bending_stiffness.")
                        .about("frequency")
                        .noSolution());
    }

    /**
     * The unknowns are the apparent tension {@code T (1 + 2√ε)²} of a clamped cable, and ε as the highest mode feels it.
     * In T and EI themselves the valley would be narrow and bent, and have a cusp at EI = 0.
     */
    private Optional<ModeFit> withBending() {
        SimpleRegression line = new SimpleRegression();
        double top = highest().mode();
        // A stiff string's (f/n)² is linear in n².
        readings.forEach(r -> line.addData(Math.pow(r.mode() / top, 2), Math.pow(r.frequency() / r.mode(), 2)));
        double share = Math.min(Math.max(line.getSlope() / Math.abs(line.getIntercept()), 1e-4), 10);
        return minimise(
                x -> {
                    double epsilon = x[1] / Math.pow(Math.PI * top, 2);
                    double clamping = cable.clamped() ? 1 + 2 * Math.sqrt(epsilon) : 1;
                    double force = tension * x[0] / (clamping * clamping);
                    return at(cable.withBending(epsilon * force * cable.chord() * cable.chord()), force);
                },
                new double[] {1 / (1 + share / 2), share},
                least() / tension);
    }

    /** Levenberg and Marquardt's method. The first unknown has a least value, and any other is not negative. */
    private Optional<ModeFit> minimise(Function<double[], ModeFit> trial, double[] start, double least) {
        LeastSquaresBuilder problem = new LeastSquaresBuilder()
                .start(start)
                .target(new double[readings.size()])
                .model(point -> linearised(trial, point.toArray()))
                .parameterValidator(point -> {
                    RealVector bounded = point.map(x -> Math.max(0, x));
                    bounded.setEntry(0, Math.max(least, point.getEntry(0)));
                    return bounded;
                })
                .maxIterations(MOST_STEPS)
                .maxEvaluations(MOST_STEPS);
        try {
            return Optional.of(trial.apply(new LevenbergMarquardtOptimizer()
                            .optimize(problem.build())
                            .getPoint()
                            .toArray()))
                    .filter(fit -> Double.isFinite(fit.cost()));
        } catch (MathIllegalStateException e) {
            return Optional.empty();
        }
    }

    private static Pair<RealVector, RealMatrix> linearised(Function<double[], ModeFit> trial, double[] point) {
        RealVector misses = trial.apply(point).misses();
        RealMatrix jacobian = new Array2DRowRealMatrix(misses.getDimension(), point.length);
        for (int i = 0; i < point.length; i++) {
            double[] moved = point.clone();
            double step = 1e-7 * (point[i] + (i == 0 ? 0 : 0.1));
            moved[i] += step;
            jacobian.setColumnVector(
                    i, trial.apply(moved).misses().subtract(misses).mapDivide(step));
        }
        return new Pair<>(misses, jacobian);
    }

    private RealVector misses() {
        return new ArrayRealVector(readings.stream().mapToDouble(this::miss).toArray(), false);
    }

    private ModeFit at(Vibration trial, double force) {
        return new ModeFit(trial, readings, force, fitsBending);
    }
}
