package dev.bridgecable.suspension.internal.setting;

import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.solver.DifferentiableEquations;
import dev.bridgecable.solver.Newton;
import dev.bridgecable.solver.Root;

/**
 * Newton's method with a way out: if it fails, the start's residuals are released in shares, each a smaller problem.
 * For a cable that is moving its supports and loads there gradually.
 */
public final class Continuation {
    private static final double SMALLEST_SHARE = 1e-4;
    private static final int MOST_ATTEMPTS = 200;

    private Continuation() {}

    public static Root solve(DifferentiableEquations equations, double[] start, double tolerance) {
        try {
            return Newton.solve(equations, start, tolerance);
        } catch (NoSolutionException direct) {
            return inShares(equations, start, tolerance, direct);
        }
    }

    private static Root inShares(
            DifferentiableEquations equations, double[] start, double tolerance, NoSolutionException direct) {
        double[] initial = new double[start.length];
        if (!equations.evaluate(start, initial, new double[start.length][start.length])) {
            throw direct;
        }
        double[] reached = start;
        double left = 1;
        double share = 0.25;
        for (int attempt = 0; attempt < MOST_ATTEMPTS && share >= SMALLEST_SHARE; attempt++) {
            double held = Math.max(0, left - share);
            try {
                Root root = Newton.solve(holding(equations, initial, held), reached, held == 0 ? tolerance : 1e-8);
                if (held == 0) {
                    return root;
                }
                reached = root.values();
                left = held;
                share *= 2;
            } catch (NoSolutionException tooFar) {
                share = Math.min(share, left) / 4;
            }
        }
        throw direct;
    }

    private static DifferentiableEquations holding(DifferentiableEquations equations, double[] initial, double held) {
        return (unknowns, residuals, jacobian) -> {
            boolean valid = equations.evaluate(unknowns, residuals, jacobian);
            for (int i = 0; i < residuals.length; i++) {
                residuals[i] -= held * initial[i];
            }
            return valid;
        };
    }
}
