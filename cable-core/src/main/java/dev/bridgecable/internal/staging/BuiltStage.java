package dev.bridgecable.internal.staging;

import dev.bridgecable.internal.fe.solve.Solution;

/** A stage in equilibrium. In what stands, every rope has its extension: a jack's has been found. */
public record BuiltStage(StageOrder order, Standing standing, Solution solution) {}
