package dev.bridgecable.tools.internal.export;

import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.suspension.SaddleState;
import java.util.List;
import java.util.function.Supplier;

/**
 * What the formats read of a structure.
 *
 * @param mesh its FE model; a symmetric one is written out on both sides, and held in its plane
 * @param saddles the arcs, which only a drawing has
 * @param fields its load cases and modes, solved only for a format that shows them
 */
public record FinishedBridge(Mesh mesh, List<SaddleState> saddles, double gravity, Supplier<List<NodeField>> fields) {
    /** For any mesh in kN and m, such as a load case's or a stage's. It need not be in equilibrium as it is given. */
    public FinishedBridge(Mesh mesh, List<SaddleState> saddles) {
        this(mesh, saddles, 9.80665, List::of);
    }
}
