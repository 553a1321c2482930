package dev.bridgecable.internal.structure;

import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.model.Vector;

/** A bridge with the solution of its mesh. */
public record Equilibrium(BridgeMesh bridge, Solution solution) {
    /** Returns how a node has moved from the finished state. */
    public Vector moved(Solution loaded, int node) {
        return bridge.isOwn() ? loaded.movement(node).minus(solution.movement(node)) : loaded.movement(node);
    }

    public static Equilibrium of(BridgeMesh bridge) {
        return new Equilibrium(
                bridge,
                Diagnostic.within(
                        new Place(bridge.added().members().isEmpty() ? "the finished structure" : "", ""),
                        () -> Solution.of(bridge.mesh())));
    }
}
