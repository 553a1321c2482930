package dev.bridgecable.solver;

import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.internal.HistoryLog;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.model.Require;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;
import org.ejml.dense.row.linsol.lu.LinearSolverLu_DDRM;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One run of a Newton-like method; subclasses say where the Jacobian comes from. */
abstract class DampedIteration {
    private static final Logger LOG = LoggerFactory.getLogger(DampedIteration.class);
    private static final int MOST_ITERATIONS = 100;
    private static final double SHORTEST_STEP = 1e-10;

    final double[][] jacobian;
    private final String method;
    private final boolean exactJacobian;
    private final HistoryLog log;
    private final double tolerance;
    private final double[] unknowns;
    private final double[] residuals;
    private final LUDecompositionAlt_DDRM factors = new LUDecompositionAlt_DDRM();
    private final LinearSolverLu_DDRM solver = new LinearSolverLu_DDRM(factors);

    DampedIteration(String method, boolean exactJacobian, double[] start, double tolerance) {
        int size = Require.between("unknowns", start.length, 1, 10_000);
        this.method = method;
        this.exactJacobian = exactJacobian;
        this.tolerance = Require.positive("tolerance", tolerance, NONE);
        log = new HistoryLog(method);
        unknowns = start.clone();
        residuals = new double[size];
        jacobian = new double[size][];
        Arrays.setAll(jacobian, row -> new double[size]);
        factors.setExpectedMaxSize(size, size);
    }

    abstract boolean evaluate(double[] unknowns, double[] residuals);

    abstract void differentiate(double[] unknowns, double[] residuals);

    final Root run() {
        if (!tryAt(unknowns, residuals)) {
            throw failure("the equations fail at the start");
        }
        double factoredAt = Double.POSITIVE_INFINITY;
        for (int iteration = 0; ; iteration++) {
            double residual = largest(residuals);
            log.add(unknowns[0], residual);
            if (LOG.isDebugEnabled()) {
                LOG.debug("{} iteration {}: residual {}", method, iteration, residual);
            }
            if (residual <= tolerance) {
                return new Root(unknowns, log.history());
            }
            if (iteration == MOST_ITERATIONS) {
                throw failure("it has not converged in " + MOST_ITERATIONS + " iterations");
            }
            // Old factors are wrong by about the residual at which they were made, which may be too little to matter.
            if (exactJacobian && residual * factoredAt <= tolerance) {
                factoredAt = Double.POSITIVE_INFINITY;
            } else {
                factor();
                factoredAt = residual;
            }
            step(residual);
        }
    }

    private void factor() {
        differentiate(unknowns, residuals);
        // The factors overwrite their own matrix, which saves a second one and its copy.
        DMatrixRMaj matrix = factors.getLU();
        for (int i = 0; i < unknowns.length; i++) {
            System.arraycopy(jacobian[i], 0, matrix.data, i * unknowns.length, unknowns.length);
        }
        solver.setA(matrix);
    }

    /**
     * Halves the step until the residual falls, or the next correction would be shorter. The second test, Deuflhard's,
     * does not depend on how the equations are scaled, and lets a stiff cable pass through a larger residual.
     */
    private void step(double residual) {
        double[] correction = correction();
        double length = largest(correction);
        if (!Double.isFinite(length)) {
            throw failure("the Jacobian is singular");
        }
        double[] from = unknowns.clone();
        for (double share = 1; share >= SHORTEST_STEP; share /= 2) {
            for (int i = 0; i < unknowns.length; i++) {
                unknowns[i] = from[i] - share * correction[i];
            }
            double wanted = 1 - share / 4;
            if (tryAt(unknowns, residuals)
                    && (largest(residuals) <= Math.max(tolerance, wanted * residual)
                            || largest(correction()) < wanted * length)) {
                return;
            }
        }
        throw failure("no step reduces its residual of " + Numbers.significant(residual, 2));
    }

    private double[] correction() {
        DMatrixRMaj correction = new DMatrixRMaj(residuals.length, 1);
        solver.solve(DMatrixRMaj.wrap(residuals.length, 1, residuals), correction);
        return correction.data;
    }

    final boolean tryAt(double[] at, double[] into) {
        Require.notInterrupted();
        log.countEvaluations(1);
        return Double.isFinite(largest(at)) && evaluate(at, into) && Double.isFinite(largest(into));
    }

    final NoSolutionException failure(String cause) {
        return Diagnostic.of("the {} solver stopped: {}.", method, cause).noSolution(log.history());
    }

    /** Returns NaN if any value is. */
    private static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            if (!(Math.abs(value) <= largest)) {
                if (Double.isNaN(value)) {
                    return value;
                }
                largest = Math.abs(value);
            }
        }
        return largest;
    }
}
