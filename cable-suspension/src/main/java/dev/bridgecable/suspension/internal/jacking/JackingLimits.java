package dev.bridgecable.suspension.internal.jacking;

import dev.bridgecable.model.NoSolutionException;
import dev.bridgecable.suspension.internal.setting.HungCable;
import dev.bridgecable.suspension.internal.setting.StagePlan;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Measures how much of the jacking limits a stage uses, with the planned saddles at given offsets. Each saddle has two
 * signed shares, of the tower deflection and of the friction; a plan keeps them all between -1 and 1.
 */
final class JackingLimits {
    static final int SHARES = 2;

    final List<StagePlan> stages;

    /** The supports whose offsets are planned. */
    final int[] saddles;

    /** For each stage, their offsets if they were left free. */
    final double[][] balanced;

    /** How many stages have been solved for their shares. */
    long solves;

    private final double mostDeflection;
    private final double mostFriction;
    private final HungCable[] nearby;

    /** The most friction is the coefficient over the least safety against slip. */
    JackingLimits(List<StagePlan> stages, int[] saddles, HungCable free, double mostDeflection, double mostFriction) {
        this.stages = stages;
        this.saddles = saddles;
        this.mostDeflection = mostDeflection;
        this.mostFriction = mostFriction;
        nearby = new HungCable[stages.size()];
        balanced = new double[stages.size()][];
        for (int stage = 0; stage < nearby.length; stage++) {
            nearby[stage] = stages.get(stage).solve(stage == 0 ? free : nearby[stage - 1]);
            balanced[stage] = offsets(nearby[stage]);
        }
    }

    double[] offsets(HungCable state) {
        return IntStream.of(saddles)
                .mapToDouble(saddle -> state.movements[saddle])
                .toArray();
    }

    /** Returns a stage with the planned saddles locked at offsets. */
    StagePlan locked(int stage, double[] offsets) {
        double[] locks = stages.get(stage).setting().locks.clone();
        for (int j = 0; j < saddles.length; j++) {
            locks[saddles[j]] = offsets[j];
        }
        return stages.get(stage).withLocks(locks);
    }

    /** Returns the shares, saddle by saddle; all are infinite where the stage has no equilibrium. */
    double[] shares(int stage, double[] offsets) {
        solves++;
        double[] shares = new double[SHARES * saddles.length];
        try {
            HungCable state = locked(stage, offsets).solve(nearby[stage]);
            for (int j = 0; j < saddles.length; j++) {
                shares[SHARES * j] = state.towerDeflection(saddles[j]) / mostDeflection;
                shares[SHARES * j + 1] = state.frictionNeeded(saddles[j]) / mostFriction;
            }
        } catch (NoSolutionException e) {
            Arrays.fill(shares, Double.POSITIVE_INFINITY);
        }
        return shares;
    }
}
