package dev.bridgecable.internal;

import dev.bridgecable.model.History;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Collects the iterates of one solve. */
public final class HistoryLog {
    private final String method;
    private final List<Double> residuals = new ArrayList<>();
    private final List<Double> estimates = new ArrayList<>();
    private int evaluations;

    public HistoryLog(String method) {
        this.method = method;
    }

    public void countEvaluations(int count) {
        evaluations += count;
    }

    public void add(double estimate, double residual) {
        estimates.add(estimate);
        residuals.add(residual);
    }

    public History history() {
        return new History(method, List.copyOf(residuals), List.copyOf(estimates), evaluations);
    }

    /** Returns a history whose scaled first unknown is turned back into the quantity that it stands for. */
    public static History rescaled(History history, DoubleUnaryOperator quantity) {
        List<Double> estimates = new ArrayList<>(history.estimates());
        estimates.replaceAll(quantity::applyAsDouble);
        return new History(history.method(), history.residuals(), List.copyOf(estimates), history.evaluations());
    }
}
