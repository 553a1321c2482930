package dev.bridgecable.internal.structure;

import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;

/** A bridge with the solution of its mesh. */
public record Equilibrium(BridgeMesh bridge, Solution solution) {
    public static Equilibrium of(BridgeMesh bridge) {
        return new Equilibrium(
                bridge,
                Diagnostic.within(
                        new Place(bridge.added().members().isEmpty() ? "the finished structure" : "", ""),
                        () -> Solution.of(bridge.mesh())));
    }
}
