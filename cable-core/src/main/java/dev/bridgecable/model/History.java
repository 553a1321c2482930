package dev.bridgecable.model;

import java.util.List;

/**
 * The course of an iteration. Entry 0 is its start.
 *
 * @param method its name, such as {@code newton}
 * @param residuals the largest of each iterate, in the scale of the equations
 * @param estimates the first unknown of each iterate
 * @param evaluations how often the equations were evaluated, probes and rejected steps included
 */
public record History(String method, List<Double> residuals, List<Double> estimates, int evaluations) {
    /** Returns the number of steps taken. */
    public int iterations() {
        return Math.max(0, residuals.size() - 1);
    }
}
