package dev.bridgecable.internal.staging;

import dev.bridgecable.internal.fe.element.Cable;
import dev.bridgecable.internal.fe.solve.Sensitivity;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;

/** A stage in equilibrium. In what stands, every rope has its extension: a jack's has been found. */
public record BuiltStage(StageOrder order, Standing standing, Solution solution) {
    /** Returns the derivative by the extension of a rope that is in. */
    public Sensitivity toExtension(RopePart rope) {
        return Sensitivity.toLength(
                solution,
                rope.member(),
                ((Cable) solution.mesh().members().get(rope.member()).element()).catenary());
    }
}
