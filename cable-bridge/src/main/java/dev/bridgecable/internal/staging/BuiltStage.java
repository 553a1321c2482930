package dev.bridgecable.internal.staging;

import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.element.Cable;
import dev.bridgecable.internal.fe.solve.Sensitivity;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.structure.BridgeParts.RopePart;
import dev.bridgecable.model.Vector;
import dev.bridgecable.structure.Stage;
import java.util.List;

/**
 * A stage in equilibrium. In what stands, every rope has its extension: a jack's has been found.
 *
 * @param onTheWay if it has steps: the state before them, and then each step's once it is jacked and once it is loaded
 */
public record BuiltStage(Stage order, Standing standing, Solution solution, List<BuiltStage> onTheWay) {
    BuiltStage(Stage order, Standing standing, Solution solution) {
        this(order, standing, solution, List.of());
    }

    /** Returns the derivative by the extension of a rope that is in. */
    public Sensitivity toExtension(RopePart rope) {
        return Sensitivity.toLength(
                solution,
                rope.member(),
                ((Cable) solution.mesh().members().get(rope.member()).element()).catenary());
    }

    /** Returns how a node would have moved on a rigid arm from another. */
    public Vector carried(int carrier, int node) {
        Mesh mesh = solution.mesh();
        return solution.movement(carrier)
                .plus(solution.turn(carrier).sweep(Vector.between(mesh.position(carrier), mesh.position(node))));
    }
}
